// The text that opens every C file: the parts of the run-time library that a program uses, and its macros.
#ifndef MACRAME_TARGET_C_LIBRARY_H
#define MACRAME_TARGET_C_LIBRARY_H

#include "base/buffer.h"

// `routines` has a bit for each IrRoutine that the program calls.
void c_write_library(Arena *arena, uint32_t routines, Buffer *out);

#endif
