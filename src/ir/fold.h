// Arithmetic at compile time, exactly as a program does it. Front ends and the optimizer share it.
#ifndef MACRAME_IR_FOLD_H
#define MACRAME_IR_FOLD_H

#include <stdbool.h>

#include "ir/ops.h"

typedef enum { FOLD_OK, FOLD_OVERFLOW, FOLD_DIVISION_BY_ZERO } FoldStatus;

// On overflow the result is the wrapped one. A unary operation ignores b.
FoldStatus ir_fold_int(IrOp op, int32_t a, int32_t b, int32_t *result);
double ir_fold_float(IrOp op, double a, double b);
// Integers compare through this too: a double holds each of them exactly.
bool ir_fold_relation(IrRelation relation, double a, double b);

#endif
