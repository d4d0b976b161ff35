// The WebAssembly target: a command module for WASI preview 1, in the binary format or as text.
#ifndef MACRAME_TARGET_WASM_WASM_H
#define MACRAME_TARGET_WASM_WASM_H

#include "ir/module.h"
#include "source/listing.h"

typedef struct WasmModule WasmModule;

// The run-time library is a text in M. A target knows no language, so its caller has that text lowered, with no checks
// and no optimizer.
Text wasm_library_source(void);

// Translates the program, and those functions of the library that it needs.
const WasmModule *wasm_compile(Arena *arena, const IrModule *program, const IrModule *library);
// Appends the binary format. Returns NULL, or a message if the module is larger than engines take.
const char *wasm_encode(const WasmModule *module, Buffer *out);
void wasm_print(const WasmModule *module, Listing *out);

// The words of a command that runs the module at `path` under Node: "node" first, NULL last.
const char **wasm_node_command(Arena *arena, const char *path);
// An executable file that holds the module, and runs it under Node.
Text wasm_node_script(Arena *arena, Text module);

#endif
