// The registers, numbered in the order in which the allocators should hand them out, and their roles.
#ifndef MACRAME_TARGET_MIPS_REGISTERS_H
#define MACRAME_TARGET_MIPS_REGISTERS_H

#include "target/machine.h"

// A float takes a pair of registers, named by the even one.
// clang-format off
enum {
    T0, T1, T2, T3, T4, T5, T6, T7, A0, A1, A2, A3, S0, S1, S2, S3, S4, S5, S6, S7, V0, V1, T8, T9, ZERO, SP, RA,
    F4 = FIRST_FLOAT_REGISTER, F6, F8, F10, F12, F14, F20, F22, F24, F26, F28, F30, F0, F2, F16, F18,
};
// clang-format on

// These are never handed out. Moves leave $v0, $v1, $f0 and $f2 alone, because those carry a call's results.
enum {
    LEFT_SCRATCH = V0, // holds an operand or a result that has no register
    RIGHT_SCRATCH = V1,
    MOVE_SCRATCH = T8,
    ADDRESS_SCRATCH = T9, // holds an address whose offset is too large for an instruction
    LEFT_FLOAT_SCRATCH = F16,
    RIGHT_FLOAT_SCRATCH = F18, // for moves too
    STACK_LIMIT = S7,
};

#define REGISTER_RANGE(first, last) (REGISTER_BIT((last) + 1) - REGISTER_BIT(first))
#define TEMPORARY_REGISTERS (REGISTER_RANGE(T0, T7) | REGISTER_RANGE(F4, F10))
#define ARGUMENT_REGISTERS (REGISTER_RANGE(A0, A3) | REGISTER_RANGE(F12, F14))
#define PRESERVED_REGISTERS (REGISTER_RANGE(S0, S6) | REGISTER_RANGE(F20, F30))

#endif
