// Intervals of integers, and what each operation makes of them.
#ifndef MACRAME_OPT_INTERVAL_H
#define MACRAME_OPT_INTERVAL_H

#include <stdbool.h>

#include "ir/ops.h"

// Both ends are included. They have 64 bits, so that a result that overflows can be told.
typedef struct {
    int64_t low, high;
} Interval;

#define ANY_INT ((Interval){INT32_MIN, INT32_MAX})

static inline bool interval_is_empty(Interval a)
{
    return a.low > a.high;
}

static inline bool interval_holds(Interval a, int64_t number)
{
    return a.low <= number && number <= a.high;
}

static inline bool interval_within(Interval inner, Interval outer)
{
    return outer.low <= inner.low && inner.high <= outer.high;
}

static inline Interval interval_meet(Interval a, Interval b)
{
    return (Interval){a.low > b.low ? a.low : b.low, a.high < b.high ? a.high : b.high};
}

static inline Interval interval_join(Interval a, Interval b)
{
    return (Interval){a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high};
}

// The mathematical results of an integer operation on intervals within ANY_INT.
Interval interval_of_operation(IrOp op, Interval a, Interval b);
// The part of `a` that stands in the relation to something in `b`. It may be empty.
Interval interval_where(Interval a, IrRelation relation, Interval b);

#endif
