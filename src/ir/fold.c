// Integer operations are done in 64 bits, where none can overflow, and then narrowed.
#include "ir/fold.h"

static int64_t wide_result(IrOp op, int64_t a, int64_t b)
{
    switch (op) {
    case IR_ADD:
        return a + b;
    case IR_SUB:
        return a - b;
    case IR_MUL:
        return a * b;
    case IR_DIV:
        return a / b;
    case IR_MOD:
        return a % b;
    case IR_AND:
        return a & b;
    case IR_SHL:
        return (int32_t)((uint32_t)a << b);
    case IR_SHR:
        return (uint32_t)a >> b;
    case IR_SAR:
        return a >> b;
    default:
        return -a;
    }
}

FoldStatus ir_fold_int(IrOp op, int32_t a, int32_t b, int32_t *result)
{
    *result = 0;
    if ((op == IR_DIV || op == IR_MOD) && b == 0)
        return FOLD_DIVISION_BY_ZERO;
    int64_t wide = wide_result(op, a, b);
    *result = (int32_t)wide;
    return *result == wide ? FOLD_OK : FOLD_OVERFLOW;
}

double ir_fold_float(IrOp op, double a, double b)
{
    switch (op) {
    case IR_FADD:
        return a + b;
    case IR_FSUB:
        return a - b;
    case IR_FMUL:
        return a * b;
    case IR_FDIV:
        return a / b;
    default:
        return -a;
    }
}

bool ir_fold_relation(IrRelation relation, double a, double b)
{
    const bool holds[] = {
        [IR_EQ] = a == b, [IR_NE] = a != b, [IR_LT] = (a < b), [IR_LE] = a <= b, [IR_GT] = (a > b), [IR_GE] = a >= b};
    return holds[relation];
}
