// Random programs in IR, for testing a target without a front end or the optimizer, and an interpreter for them.
#ifndef MACRAME_TESTS_RANDOM_MODULE_H
#define MACRAME_TESTS_RANDOM_MODULE_H

#include "ir/ir.h"

// The program ends without an error and does no input or output. Function 0 takes nothing, and its first result
// depends on all that the program does. The entry returns 0 if that is what the interpreter says, and else 1.
IrModule *random_module(Arena *arena, uint64_t seed, uint32_t function_count, bool optimized);

// The first result of a function that takes nothing.
int32_t interpret(Arena *arena, const IrModule *module, FunctionId function);

#endif
