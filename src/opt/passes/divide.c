// Strength reduction of division by a constant, after Granlund and Montgomery.
//
//     q = x / 7    =>  q = (x * 2454267027 >> 34) + (x < 0)
//
// A power of two takes shifts, and any other divisor a multiplication by its inverse, scaled to 32 bits. A remainder
// comes from the quotient.
#include "opt/analysis/numbering.h"

enum { SIGN_SHIFT = 31, INT_BITS = 32 };

typedef struct {
    Optimizer *o;
    HashTable *numbers;
    Value position; // of the division
    Value dividend;
    uint32_t divisor; // its magnitude, 2 or more
    int32_t bits;     // the least with 2^bits >= divisor
    bool is_natural;
} Division;

// Through value numbering, n / 10 and n mod 10 share their steps.
static Value insert(const Division *d, IrInstr instr)
{
    Value value = ir_insert_before(d->o->body, d->position, instr);
    Value earlier = number_instruction(d->o, d->numbers, value);
    if (earlier)
        ir_remove(d->o->body, value);
    return earlier ? earlier : value;
}

static Value emit(const Division *d, IrOp op, Value a, Value b)
{
    IrInstr instr = ir_make_int_op(op, a, b);
    instr.flags = op <= IR_NEG ? IR_EXACT : 0;
    return insert(d, instr);
}

static Value emit_with(const Division *d, IrOp op, Value a, int32_t constant)
{
    return emit(d, op, a, constant_int(d->o, constant));
}

static bool is_power_of_two(const Division *d)
{
    return d->divisor == UINT32_C(1) << d->bits;
}

// A shift rounds down, so a negative dividend first gets divisor - 1 added.
static Value biased_dividend(const Division *d)
{
    if (d->is_natural)
        return d->dividend;
    Value sign = d->bits == 1 ? d->dividend : emit_with(d, IR_SAR, d->dividend, SIGN_SHIFT);
    return emit(d, IR_ADD, d->dividend, emit_with(d, IR_SHR, sign, INT_BITS - d->bits));
}

static Value quotient(const Division *d)
{
    if (is_power_of_two(d))
        return emit_with(d, IR_SAR, biased_dividend(d), d->bits);
    IrInstr scale = ir_make_int_op(IR_SCALE, d->dividend, NO_VALUE);
    scale.flags = d->is_natural ? IR_NATURAL : 0;
    scale.shift = SIGN_SHIFT + (uint32_t)d->bits;
    scale.multiplier = (uint32_t)((UINT64_C(1) << scale.shift) / d->divisor + 1);
    Value rounded_down = insert(d, scale);
    return d->is_natural ? rounded_down : emit(d, IR_SUB, rounded_down, emit_with(d, IR_SAR, d->dividend, SIGN_SHIFT));
}

static Value remainder_of(const Division *d)
{
    int32_t divisor = (int32_t)d->divisor;
    if (!is_power_of_two(d))
        return emit(d, IR_SUB, d->dividend, emit_with(d, IR_MUL, quotient(d), divisor));
    if (d->is_natural)
        return emit_with(d, IR_AND, d->dividend, divisor - 1);
    return emit(d, IR_SUB, d->dividend, emit_with(d, IR_AND, biased_dividend(d), -divisor));
}

static bool expand_division(Optimizer *o, HashTable *numbers, Value value)
{
    IrInstr instr = *ir_at(o->body, value);
    int32_t divisor = ir_at(o->body, instr.b)->integer;
    if (divisor == INT32_MIN || (divisor >= -1 && divisor <= 1))
        return false;
    uint32_t magnitude = (uint32_t)(divisor < 0 ? -divisor : divisor);
    Division d = {o, numbers, value, instr.a, magnitude, 1, instr.flags & IR_NATURAL};
    while (UINT32_C(1) << d.bits < d.divisor)
        d.bits++;
    // A C compiler does the rest as well. For a natural number it would allow for a 32nd bit, at twice the latency.
    if (o->options->for_c_compiler && (!d.is_natural || is_power_of_two(&d)))
        return false;
    Value result = instr.op == IR_MOD ? remainder_of(&d) : quotient(&d);
    ir_replace(o->body, value, instr.op == IR_DIV && divisor < 0 ? emit(&d, IR_NEG, result, NO_VALUE) : result);
    return true;
}

bool expand_divisions(Optimizer *o)
{
    bool changed = false;
    HashTable numbers = {0};
    cfg_each (block, o->cfg->tree_order) {
        ir_each_value (o->body, block, value) {
            IrInstr *instr = ir_at(o->body, value);
            if (changed)
                ir_resolve_operands(o->body, instr);
            if ((instr->op == IR_DIV || instr->op == IR_MOD) && ir_is_int_const(o->body, instr->b))
                changed |= expand_division(o, &numbers, value);
        }
    }
    return changed;
}
