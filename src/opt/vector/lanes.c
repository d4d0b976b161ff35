// Operations on lanes. A mask's negation is only noted, since most of its users can take it in for nothing.
#include "opt/vector/lanes.h"

enum { SIGN_SHIFT = 31 };

static IrInstr instr_of(const LaneBuilder *l, Value value)
{
    return *ir_at(l->b->o->body, value);
}

static Value shifted(const LaneBuilder *l, IrOp op, Value x, uint32_t count)
{
    return count ? build_numbered(l->b, op, IR_INTS, x, count) : x;
}

Lanes same_in_all_lanes(const LaneBuilder *l, Value scalar)
{
    Value vector = build_splat(l->b, scalar);
    return (Lanes){.parts = {vector, vector}, .is_wide = instr_of(l, scalar).type == IR_FLOAT};
}

Lanes lanewise(const LaneBuilder *l, IrOp op, Lanes x, Lanes y)
{
    for (uint32_t i = 0; i < part_count(l, x); i++)
        x.parts[i] = build_vector(l->b, op, x.parts[i], y.parts[i]);
    return x;
}

// With a NaN, x <= y is not the negation of x > y.
Lanes compare_lanes(const LaneBuilder *l, Lanes x, IrRelation relation, Lanes y)
{
    if (relation == IR_NE || (!x.is_wide && (relation == IR_LE || relation == IR_GE)))
        return negation(compare_lanes(l, x, ir_negated(relation), y));
    if (relation == IR_LT || relation == IR_LE)
        return compare_lanes(l, y, ir_swapped(relation), x);
    Lanes mask = {.is_wide = x.is_wide, .is_mask = true};
    for (uint32_t i = 0; i < part_count(l, x); i++)
        mask.parts[i] = build(
            l->b,
            (IrInstr){
                .op = IR_VCOMPARE, .type = IR_INTS, .relation = (uint8_t)relation, .a = x.parts[i], .b = y.parts[i]});
    return mask;
}

static Lanes with_width(const LaneBuilder *l, Lanes mask, bool is_wide)
{
    Lanes result = mask;
    result.is_wide = is_wide;
    if (mask.is_wide && !is_wide)
        result.parts[0] = build_vector(l->b, IR_VNARROW, mask.parts[0], mask.parts[l->halves - 1]);
    for (uint32_t i = 0; is_wide && !mask.is_wide && i < l->halves; i++)
        result.parts[i] = build_numbered(l->b, IR_VWIDEN, IR_INTS, mask.parts[0], i);
    return result;
}

Lanes both_masks(const LaneBuilder *l, Lanes x, Lanes y)
{
    if (!x.parts[0] || !y.parts[0])
        return x.parts[0] ? x : y;
    if (y.is_negated && !x.is_negated)
        return both_masks(l, y, x);
    bool is_wide = x.is_wide && y.is_wide ? true : x.is_wide != y.is_wide && l->halves == 1;
    x = with_width(l, x, is_wide);
    y = with_width(l, y, is_wide);
    Lanes result = lanewise(l, y.is_negated ? IR_VOR : x.is_negated ? IR_VUNLESS : IR_VAND, x, y);
    result.is_negated = y.is_negated;
    return result;
}

Lanes either_mask(const LaneBuilder *l, Lanes x, Lanes y)
{
    if (!x.parts[0] || !y.parts[0])
        return ALL_LANES;
    return negation(both_masks(l, negation(x), negation(y)));
}

Value keep_lanes(const LaneBuilder *l, Lanes mask, Value integers)
{
    if (!mask.parts[0])
        return integers;
    return build_vector(l->b, mask.is_negated ? IR_VUNLESS : IR_VAND, with_width(l, mask, false).parts[0], integers);
}

// `mask ? x + y : x` is x + (y where the mask holds), and a mask is -1 where it holds. NO_VALUE if it is no such sum.
static Value masked_sum(const LaneBuilder *l, Lanes mask, Value sum, Value x)
{
    IrInstr instr = instr_of(l, sum);
    bool is_sum = instr.type == IR_INTS && (instr.op == IR_VADD || instr.op == IR_VSUB);
    if (!is_sum || (instr.a != x && (instr.op == IR_VSUB || instr.b != x)))
        return NO_VALUE;
    Value y = instr.a == x ? instr.b : instr.a;
    if (!mask.is_negated && instr_of(l, y).op == IR_VSPLAT && ir_is_int(l->b->o->body, instr_of(l, y).a, 1))
        return build_vector(l->b, instr.op == IR_VADD ? IR_VSUB : IR_VADD, x, mask.parts[0]);
    return build_vector(l->b, instr.op, x, keep_lanes(l, mask, y));
}

static Value choose_part(const LaneBuilder *l, Value mask, Value if_true, Value if_false)
{
    if (if_true == if_false)
        return if_true;
    IrInstr test = instr_of(l, mask);
    if (test.op == IR_VCOMPARE && test.relation == IR_GT && test.a == if_true && test.b == if_false)
        return build_vector(l->b, IR_VMAX, if_true, if_false);
    if (test.op == IR_VCOMPARE && test.relation == IR_GT && test.b == if_true && test.a == if_false)
        return build_vector(l->b, IR_VMIN, if_true, if_false);
    Lanes holds = {.parts = {mask}, .is_mask = true};
    Value sum = masked_sum(l, holds, if_true, if_false);
    sum = sum ? sum : masked_sum(l, negation(holds), if_false, if_true);
    if (sum)
        return sum;
    // The second arm of an `if` replaces what the first has left in the other lanes.
    IrInstr inner = instr_of(l, if_true);
    if (inner.op == IR_VSELECT && inner.a == mask)
        return choose_part(l, mask, inner.b, if_false);
    inner = instr_of(l, if_false);
    if (inner.op == IR_VSELECT && inner.a == mask)
        return choose_part(l, mask, if_true, inner.c);
    return build(l->b, (IrInstr){.op = IR_VSELECT, .type = inner.type, .a = mask, .b = if_true, .c = if_false});
}

Lanes choose_lanes_by(const LaneBuilder *l, Lanes mask, Lanes if_true, Lanes if_false)
{
    if (!mask.parts[0])
        return if_true;
    if (mask.is_negated)
        return choose_lanes_by(l, negation(mask), if_false, if_true);
    mask = with_width(l, mask, if_true.is_wide);
    for (uint32_t i = 0; i < part_count(l, mask); i++)
        if_true.parts[i] = choose_part(l, mask.parts[i], if_true.parts[i], if_false.parts[i]);
    return if_true;
}

Lanes as_mask(const LaneBuilder *l, Lanes boolean)
{
    return boolean.is_mask ? boolean : compare_lanes(l, boolean, IR_GT, narrow_lanes(build_ints(l->b, 0)));
}

Lanes as_numbers(const LaneBuilder *l, Lanes lanes)
{
    return lanes.is_mask ? narrow_lanes(keep_lanes(l, lanes, build_ints(l->b, 1))) : lanes;
}

// The method is that of passes/divide.c.
static Value quotients_of(const LaneBuilder *l, Value x, uint32_t divisor, bool is_natural)
{
    uint32_t bits = 1;
    while (UINT32_C(1) << bits < divisor)
        bits++;
    Value signs = is_natural ? NO_VALUE : shifted(l, IR_VSAR, x, SIGN_SHIFT);
    if (divisor == UINT32_C(1) << bits) {
        if (signs)
            x = build_vector(l->b, IR_VADD, x, shifted(l, IR_VSHR, signs, SIGN_SHIFT + 1 - bits));
        return shifted(l, IR_VSAR, x, bits);
    }
    // The multiplier has its top bit set, so as a signed number it is 2^32 short.
    uint32_t multiplier = (uint32_t)((UINT64_C(1) << (SIGN_SHIFT + bits)) / divisor + 1);
    Value high = build_vector(l->b, IR_VMUL_HIGH, x, build_ints(l->b, (int32_t)multiplier));
    Value rounded_down = shifted(l, IR_VSAR, build_vector(l->b, IR_VADD, high, x), bits - 1);
    return signs ? build_vector(l->b, IR_VSUB, rounded_down, signs) : rounded_down;
}

static Value remainders_of(const LaneBuilder *l, Value dividends, Value quotients, Value divisors)
{
    return build_vector(l->b, IR_VSUB, dividends, build_vector(l->b, IR_VMUL, quotients, divisors));
}

Value divide_by_constant(const LaneBuilder *l, const IrInstr *division, Value dividends, int32_t divisor)
{
    int32_t magnitude = divisor < 0 ? -divisor : divisor;
    bool is_natural = division->flags & IR_NATURAL;
    if (division->op == IR_MOD && is_natural && !(magnitude & (magnitude - 1)))
        return build_vector(l->b, IR_VAND, dividends, build_ints(l->b, magnitude - 1));
    Value quotients = quotients_of(l, dividends, (uint32_t)magnitude, is_natural);
    if (division->op == IR_MOD)
        return remainders_of(l, dividends, quotients, build_ints(l->b, magnitude));
    return divisor < 0 ? build_vector(l->b, IR_VSUB, build_ints(l->b, 0), quotients) : quotients;
}

// Floats hold both operands exactly. A quotient that is not whole is at least 1 / divisor from an integer, which is far
// more than rounding can move it, so it is truncated to the right one.
Value divide_lanes(const LaneBuilder *l, const IrInstr *division, Value dividends, Value divisors)
{
    Value halves[2];
    for (uint32_t i = 0; i < 2; i++) {
        Value dividend = build_numbered(l->b, IR_VTO_FLOAT, IR_FLOATS, dividends, i);
        Value divisor = build_numbered(l->b, IR_VTO_FLOAT, IR_FLOATS, divisors, i);
        halves[i] = build_vector(l->b, IR_VDIV, dividend, divisor);
    }
    Value quotients = build(l->b, (IrInstr){.op = IR_VTO_INT, .type = IR_INTS, .a = halves[0], .b = halves[1]});
    return division->op == IR_MOD ? remainders_of(l, dividends, quotients, divisors) : quotients;
}
