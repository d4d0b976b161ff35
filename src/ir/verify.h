// Checks that a body keeps the rules of ir.h.
#ifndef MACRAME_IR_VERIFY_H
#define MACRAME_IR_VERIFY_H

#include "ir/ir.h"

// The first broken rule, as text in the body's arena, or NULL.
const char *ir_verify(const IrBody *body);

#endif
