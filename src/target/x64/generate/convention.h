// The roles of the registers, and how functions call each other.
//
// Arguments go in six integer and eight float registers, as in C on Linux, and the rest on the stack, eight bytes
// each. Results come back in RAX and RDX, or XMM0 and XMM1. Unlike in C, the stack is aligned to eight bytes only, and
// the upper half of a register that holds an integer is always zero, so that it can serve as an index.
#ifndef MACRAME_TARGET_X64_GENERATE_CONVENTION_H
#define MACRAME_TARGET_X64_GENERATE_CONVENTION_H

#include "target/x64/assemble/instructions.h"

// Never handed out: the code of one instruction may use them as it likes.
enum { SCRATCH = R11, FLOAT_SCRATCH = XMM15 };
// Nor is this one, in a function that needs it.
enum { VECTOR_SCRATCH = XMM14 };

enum { WORD_SIZE = 8, INTEGER_ARGUMENT_REGISTERS = 6, FLOAT_ARGUMENT_REGISTERS = 8 };
enum { LARGEST_INLINE_COPY = 128 };

#define REGISTER_RANGE(first, last) (REGISTER_BIT((last) + 1) - REGISTER_BIT(first))
#define ALLOCATED_REGISTERS                                                                                            \
    ((REGISTER_RANGE(RAX, R15) | REGISTER_RANGE(XMM0, XMM14)) & ~(REGISTER_BIT(RSP) | REGISTER_BIT(SCRATCH)))
#define PRESERVED_REGISTERS (REGISTER_BIT(RBX) | REGISTER_BIT(RBP) | REGISTER_RANGE(R12, R15))

extern const Machine x64_machine;

// How many places the arguments so far have taken.
typedef struct {
    uint32_t integers, floats, stack_words;
} ArgumentCounts;

// The register of the next argument. NO_REGISTER if it goes on the stack, in the last of counts->stack_words.
static inline Register next_argument(ArgumentCounts *counts, IrType type)
{
    static const Register integer_registers[INTEGER_ARGUMENT_REGISTERS] = {RDI, RSI, RDX, RCX, R8, R9};
    if (type == IR_FLOAT && counts->floats < FLOAT_ARGUMENT_REGISTERS)
        return (Register)(XMM0 + counts->floats++);
    if (type != IR_FLOAT && counts->integers < INTEGER_ARGUMENT_REGISTERS)
        return integer_registers[counts->integers++];
    counts->stack_words++;
    return NO_REGISTER;
}

// The places that are taken before the operands of an instruction that makes a call. A thunk fills them in: the
// runtime, and the site for a routine that may fail.
static inline ArgumentCounts hidden_arguments(const IrInstr *call)
{
    bool has_site = call->op == IR_RUNTIME && ir_routines[call->callee].may_fail;
    return (ArgumentCounts){.integers = (call->op != IR_CALL) + has_site};
}

static inline Register result_register(uint32_t index, IrType type)
{
    return (Register)(type == IR_FLOAT ? XMM0 + index : index ? RDX : RAX);
}

static inline bool makes_call(const IrInstr *instr)
{
    bool is_block_operation = instr->op == IR_COPY || instr->op == IR_ZERO;
    return instr->op == IR_CALL || instr->op == IR_RUNTIME || (is_block_operation && instr->size > LARGEST_INLINE_COPY);
}

#endif
