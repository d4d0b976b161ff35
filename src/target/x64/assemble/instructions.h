// The instructions that the target uses, and their operands. One table feeds the encoder and the listing.
#ifndef MACRAME_TARGET_X64_ASSEMBLE_INSTRUCTIONS_H
#define MACRAME_TARGET_X64_ASSEMBLE_INSTRUCTIONS_H

#include "target/machine.h"

// The low four bits of a Register are its number in an instruction.
enum { RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8, R9, R10, R11, R12, R13, R14, R15 };
enum { XMM0 = FIRST_FLOAT_REGISTER, XMM1, XMM14 = XMM0 + 14, XMM15 };

// The size of an instruction's integer operands. One that has only float operands takes DWORD.
typedef enum { BYTE, DWORD, QWORD } Width;

// By their numbers in an instruction, so the lowest bit negates one.
typedef enum {
    IF_OVERFLOW,
    IF_BELOW = 2,
    IF_ABOVE_OR_EQUAL,
    IF_EQUAL,
    IF_NOT_EQUAL,
    IF_BELOW_OR_EQUAL,
    IF_ABOVE,
    IF_PARITY = 10,
    IF_LESS = 12,
    IF_GREATER_OR_EQUAL,
    IF_LESS_OR_EQUAL,
    IF_GREATER,
    ALWAYS,
} Condition;

// X(mnemonic, name, memory, prefix, load, store, immediate, small, extension). The four opcodes are those of the forms
// `register, any`, `memory, register`, `any, 32-bit number` and `any, 8-bit number`; one above 0xFF has two bytes.
// In the last two, and with one operand, the extension stands in the place of a register. `memory` is the size of the
// operand that may be in memory, if the width does not tell.
// clang-format off
#define X64_INSTRUCTIONS(X) \
    X(MOV,      "mov",      0,  0,    0x8B,   0x89,   0xC7, 0,    0) \
    X(MOVZX,    "movzx",    1,  0,    0x0FB6, 0,      0,    0,    0) \
    X(MOVSXD,   "movsxd",   4,  0,    0x63,   0,      0,    0,    0) \
    X(LEA,      "lea",      0,  0,    0x8D,   0,      0,    0,    0) \
    X(ADD,      "add",      0,  0,    0x03,   0x01,   0x81, 0x83, 0) \
    X(AND,      "and",      0,  0,    0x23,   0x21,   0x81, 0x83, 4) \
    X(SUB,      "sub",      0,  0,    0x2B,   0x29,   0x81, 0x83, 5) \
    X(XOR,      "xor",      0,  0,    0x33,   0x31,   0x81, 0x83, 6) \
    X(CMP,      "cmp",      0,  0,    0x3B,   0x39,   0x81, 0x83, 7) \
    X(TEST,     "test",     0,  0,    0x85,   0x85,   0xF7, 0,    0) \
    X(IMUL,     "imul",     0,  0,    0x0FAF, 0,      0x69, 0x6B, 0) \
    X(SHL,      "shl",      0,  0,    0,      0,      0,    0xC1, 4) \
    X(SHR,      "shr",      0,  0,    0,      0,      0,    0xC1, 5) \
    X(SAR,      "sar",      0,  0,    0,      0,      0,    0xC1, 7) \
    X(NEG,      "neg",      0,  0,    0xF7,   0,      0,    0,    3) \
    X(DIV,      "div",      0,  0,    0xF7,   0,      0,    0,    6) \
    X(IDIV,     "idiv",     0,  0,    0xF7,   0,      0,    0,    7) \
    X(CMOV,     "cmov",     0,  0,    0x0F40, 0,      0,    0,    0) \
    X(SET,      "set",      0,  0,    0x0F90, 0,      0,    0,    0) \
    X(PUSH,     "push",     0,  0,    0x50,   0,      0x68, 0x6A, 0) \
    X(POP,      "pop",      0,  0,    0x58,   0,      0,    0,    0) \
    X(CALL,     "call",     8,  0,    0xFF,   0,      0,    0,    2) \
    X(CDQ,      "cdq",      0,  0,    0x99,   0,      0,    0,    0) \
    X(LEAVE,    "leave",    0,  0,    0xC9,   0,      0,    0,    0) \
    X(RET,      "ret",      0,  0,    0xC3,   0,      0,    0,    0) \
    X(MOVSD,    "movsd",    8,  0xF2, 0x0F10, 0x0F11, 0,    0,    0) \
    X(MOVUPS,   "movups",   16, 0,    0x0F10, 0x0F11, 0,    0,    0) \
    X(MOVAPS,   "movaps",   16, 0,    0x0F28, 0,      0,    0,    0) \
    X(XORPS,    "xorps",    16, 0,    0x0F57, 0,      0,    0,    0) \
    X(ADDSD,    "addsd",    8,  0xF2, 0x0F58, 0,      0,    0,    0) \
    X(MULSD,    "mulsd",    8,  0xF2, 0x0F59, 0,      0,    0,    0) \
    X(SUBSD,    "subsd",    8,  0xF2, 0x0F5C, 0,      0,    0,    0) \
    X(DIVSD,    "divsd",    8,  0xF2, 0x0F5E, 0,      0,    0,    0) \
    X(UCOMISD,  "ucomisd",  8,  0x66, 0x0F2E, 0,      0,    0,    0) \
    X(CVTSI2SD, "cvtsi2sd", 4,  0xF2, 0x0F2A, 0,      0,    0,    0)
// clang-format on

#define X64_ENUMERATOR(mnemonic, ...) mnemonic,
typedef enum { X64_INSTRUCTIONS(X64_ENUMERATOR) MNEMONIC_COUNT } Mnemonic;

typedef uint32_t Label;  // a position in one function
typedef uint32_t Symbol; // something to call: a FunctionId, or one of the thunks that follow the functions

typedef enum {
    OPERAND_NONE,
    OPERAND_REGISTER,  // base
    OPERAND_IMMEDIATE, // number
    OPERAND_MEMORY,    // at base + (index << shift) + number; each register may be NO_REGISTER
    OPERAND_LABELLED,  // the memory at the label `number`
} OperandKind;

// It fits in one register of the machine that compiles, which matters for speed.
typedef struct {
    unsigned kind : 8, base : 8, index : 8, shift : 2;
    unsigned origin : 6; // only for a listing: tells the printer whose address is part of the number
    int32_t number;
} Operand;

static inline Operand reg(Register number)
{
    return (Operand){.kind = OPERAND_REGISTER, .base = number, .index = NO_REGISTER};
}

static inline Operand immediate(int32_t number)
{
    return (Operand){.kind = OPERAND_IMMEDIATE, .base = NO_REGISTER, .index = NO_REGISTER, .number = number};
}

static inline Operand indexed(Register base, Register index, unsigned shift, int32_t number)
{
    return (Operand){.kind = OPERAND_MEMORY, .base = base, .index = index, .shift = shift, .number = number};
}

static inline Operand memory(Register base, int32_t number)
{
    return indexed(base, NO_REGISTER, 0, number);
}

static inline Operand labelled(Label label)
{
    return (Operand){.kind = OPERAND_LABELLED, .base = NO_REGISTER, .index = NO_REGISTER, .number = (int32_t)label};
}

static inline bool is_memory(Operand operand)
{
    return operand.kind >= OPERAND_MEMORY;
}

static inline bool is_register(Operand operand, Register number)
{
    return operand.kind == OPERAND_REGISTER && operand.base == number;
}

// Whether writing the register would change what the operand stands for.
static inline bool depends_on(Operand operand, Register number)
{
    return operand.base == number || operand.index == number;
}

static inline Condition negated(Condition condition)
{
    return condition ^ 1;
}

#endif
