// Interval arithmetic.
#include "opt/analysis/interval.h"

static Interval between(int64_t a, int64_t b)
{
    return a < b ? (Interval){a, b} : (Interval){b, a};
}

static int64_t magnitude(Interval a)
{
    return -a.low > a.high ? -a.low : a.high;
}

static Interval quotients(Interval a, Interval b)
{
    if (b.low < 0 || b.high == 0)
        return (Interval){-magnitude(a), magnitude(a)};
    int64_t least = b.low ? b.low : 1;
    return interval_join(between(a.low / least, a.low / b.high), between(a.high / least, a.high / b.high));
}

static Interval remainders(Interval a, Interval b)
{
    int64_t most = magnitude(b) ? magnitude(b) - 1 : 0;
    return interval_meet(interval_join(a, (Interval){0, 0}), (Interval){-most, most});
}

Interval interval_of_operation(IrOp op, Interval a, Interval b)
{
    switch (op) {
    case IR_ADD:
        return (Interval){a.low + b.low, a.high + b.high};
    case IR_SUB:
        return (Interval){a.low - b.high, a.high - b.low};
    case IR_MUL:
        return interval_join(between(a.low * b.low, a.low * b.high), between(a.high * b.low, a.high * b.high));
    case IR_DIV:
        return quotients(a, b);
    case IR_MOD:
        return remainders(a, b);
    case IR_NEG:
        return (Interval){-a.high, -a.low};
    case IR_AND:
        return b.low >= 0 ? (Interval){0, b.high} : ANY_INT;
    default:
        return ANY_INT;
    }
}

Interval interval_where(Interval a, IrRelation relation, Interval b)
{
    switch (relation) {
    case IR_EQ:
        return interval_meet(a, b);
    case IR_NE:
        return b.low == b.high ? (Interval){a.low + (a.low == b.low), a.high - (a.high == b.low)} : a;
    case IR_LT:
    case IR_LE:
        return interval_meet(a, (Interval){INT32_MIN, b.high - (relation == IR_LT)});
    default:
        return interval_meet(a, (Interval){b.low + (relation == IR_GT), INT32_MAX});
    }
}
