// Code generation.
#ifndef MACRAME_DRIVER_COMPILE_H
#define MACRAME_DRIVER_COMPILE_H

#include "driver/backend.h"
#include "target/mips/mips.h"
#include "target/x64/x64.h"

// What a back end made of a program.
typedef struct {
    Backend backend;
    const X64Image *image;
    Text text; // MIPS assembly, C, or a WebAssembly module
    MipsSizes mips_sizes;
} Code;

// Runs the whole pipeline.
bool generate_code(Job *job, Code *code);

#endif
