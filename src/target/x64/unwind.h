// Call frame information in DWARF's form: for each instruction, where its function's return address and saved registers
// are. There is no frame pointer, so a debugger or a profiler needs this to find a function's callers.
#ifndef MACRAME_TARGET_X64_UNWIND_H
#define MACRAME_TARGET_X64_UNWIND_H

#include "target/x64/assemble/assembler.h"

// The start of a frame description entry, which its rules follow. The two distances are filled in when an executable
// is written; until then `code` is the Symbol that the entry describes.
typedef struct {
    uint32_t length; // of the rest of the entry
    uint32_t common; // back to the common entry
    uint32_t code, code_size;
} UnwindEntry;

// The common information entry: the rules that hold at the start of every function.
Text unwind_common_entry(void);
// Adds the entry of the function that the assembler has just finished, and that starts at `start` in its code.
void unwind_describe_function(Buffer *out, Symbol symbol, const Assembler *assembler, uint32_t start);
// The same for a thunk, whose caller has pushed some words before the call.
void unwind_describe_thunk(Buffer *out, Symbol symbol, uint32_t size, int pushed_words);

#endif
