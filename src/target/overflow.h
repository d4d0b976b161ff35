// What a failed overflow check hands to the run-time library, so that the message shows the operation as it was
// written.
//
// That is two numbers and their meaning. The first is the wrapped result of IR_ADD, IR_SUB or IR_NEG, so that the code
// need not keep an operand that the result overwrites; of IR_MUL and IR_DIV it is the operand a. The second is the
// operand b, or the constant that stood there before the optimizer merged it with another.
#ifndef MACRAME_TARGET_OVERFLOW_H
#define MACRAME_TARGET_OVERFLOW_H

#include "ir/ir.h"
#include "runtime/state.h"

typedef struct {
    unsigned how;      // a RuntimeOperation, with RUNTIME_SWAPPED if need be
    bool has_constant; // the second number is this and not b
    int32_t constant;
} OverflowReport;

static inline OverflowReport overflow_report(const IrInstr *instr)
{
    static const uint8_t operations[IR_OP_COUNT] = {[IR_ADD] = RUNTIME_SUM,
                                                    [IR_SUB] = RUNTIME_DIFFERENCE,
                                                    [IR_MUL] = RUNTIME_PRODUCT,
                                                    [IR_DIV] = RUNTIME_QUOTIENT,
                                                    [IR_NEG] = RUNTIME_NEGATION};
    unsigned written_op = instr->written & ~(unsigned)IR_WRITTEN_SWAPPED;
    unsigned order = instr->written & IR_WRITTEN_SWAPPED ? RUNTIME_SWAPPED : 0;
    return (OverflowReport){operations[written_op ? written_op : instr->op] | order, written_op || instr->op == IR_NEG,
                            written_op ? instr->written_constant : 0};
}

#endif
