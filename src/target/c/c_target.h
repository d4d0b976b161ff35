// The C target: a module as one C11 file, which holds the parts of the run-time library that it uses.
#ifndef MACRAME_TARGET_C_C_TARGET_H
#define MACRAME_TARGET_C_C_TARGET_H

#include "ir/module.h"

// Appends the file to `out`. The module is not optimized, or optimized with for_c_compiler.
void c_write_program(Arena *arena, const IrModule *module, Buffer *out);

typedef struct {
    int level;       // of macrame's -O
    bool debug;      // -g
    bool native_cpu; // the program will run on this processor only
} CCompilerOptions;

// What the C compiler needs besides its input and output files. The list ends in NULL.
const char *const *c_compiler_flags(Arena *arena, CCompilerOptions options);

#endif
