// The WebAssembly target, with the run-time library that it is given.
#ifndef MACRAME_DRIVER_WASM_H
#define MACRAME_DRIVER_WASM_H

#include "target/wasm/wasm.h"

const WasmModule *link_wasm_module(Arena *arena, const IrModule *program);

#endif
