// Instruction selection at -O1: what is folded into each instruction, and what that leaves for the register allocator.
#ifndef MACRAME_TARGET_X64_GENERATE_SELECT_H
#define MACRAME_TARGET_X64_GENERATE_SELECT_H

#include "target/allocation.h"
#include "target/x64/generate/generator.h"

typedef struct {
    Allocation *allocation;
    uint32_t stack_arguments; // the most words that a call passes on the stack
    bool has_calls;
} Selection;

Selection x64_select(const IrBody *body, const Arrival *arrivals);

#endif
