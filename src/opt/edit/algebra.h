// Constant folding and identities, one instruction at a time. No rule removes or moves a run-time error.
#ifndef MACRAME_OPT_ALGEBRA_H
#define MACRAME_OPT_ALGEBRA_H

#include "opt/optimizer.h"

// Returns an earlier value or a constant that equals this one, or else NO_VALUE, and then it may have rewritten the
// instruction in a simpler form. The operands must have been through this already.
Value apply_algebra(Optimizer *o, Value value);

#endif
