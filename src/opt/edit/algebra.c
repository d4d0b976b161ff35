// The rules for integers, floats, comparisons and addresses.
#include "opt/edit/algebra.h"

#include "ir/fold.h"

static bool is_constant(const IrBody *body, Value value)
{
    return ir_has_trait(ir_at(body, value), OP_FLOATING);
}

// Puts a constant second, and other operands in a fixed order, so that a + b and b + a get one number.
static bool order_operands(const IrBody *body, IrInstr *instr)
{
    bool swaps = !is_constant(body, instr->b) && (is_constant(body, instr->a) || instr->a > instr->b);
    if (swaps) {
        Value a = instr->a;
        instr->a = instr->b;
        instr->b = a;
        instr->flags &= ~IR_NATURAL;
        if (instr->flags & IR_CHECKED)
            instr->written ^= IR_WRITTEN_SWAPPED;
    }
    return swaps;
}

static void rewrite(Optimizer *o, Value value, IrOp op, Value a, Value b)
{
    IrInstr *instr = ir_at(o->body, value);
    if ((instr->flags & IR_CHECKED) && !(instr->written & ~IR_WRITTEN_SWAPPED)) {
        instr->written |= instr->op;
        instr->written_constant = ir_at(o->body, instr->b)->integer;
    }
    if (op != instr->op || a != instr->a)
        instr->flags &= IR_CHECKED | IR_EXACT;
    instr->op = (uint8_t)op;
    instr->a = a;
    instr->b = b;
}

// (x + c) + d is x + (c + d), and overflows just as often if the inner sum does not wrap. But once `ranges` has drawn
// conclusions from the inner sum's check, the outer sum must go on depending on it, or it could be moved ahead of it.
static Value add_constant(Optimizer *o, Value value, int64_t addend)
{
    IrInstr instr = *ir_at(o->body, value);
    const IrInstr *inner = ir_at(o->body, instr.a);
    bool must_depend = o->relies_on_ranges && (inner->flags & IR_CHECKED);
    if (adds_constant(o->body, inner) && !must_depend && (never_wraps(inner) || !never_wraps(&instr)) &&
        fits_int(addend + ir_at(o->body, inner->b)->integer)) {
        addend += ir_at(o->body, inner->b)->integer;
        instr.a = inner->a;
    }
    if (addend != 0 && fits_int(addend))
        rewrite(o, value, IR_ADD, instr.a, constant_int(o, (int32_t)addend));
    return addend == 0 ? instr.a : NO_VALUE;
}

static Value with_constant_operand(Optimizer *o, Value value, int32_t constant)
{
    IrInstr *instr = ir_at(o->body, value);
    if (instr->op == IR_ADD || instr->op == IR_SUB)
        return add_constant(o, value, instr->op == IR_ADD ? constant : -(int64_t)constant);
    bool scales = instr->op == IR_MUL || instr->op == IR_DIV;
    if (scales && constant == 1)
        return instr->a;
    if ((instr->op == IR_MUL && constant == 0) || (instr->op == IR_MOD && (constant == 1 || constant == -1)))
        return constant_int(o, 0);
    if (scales && constant == -1)
        rewrite(o, value, IR_NEG, instr->a, NO_VALUE);
    else if ((instr->op == IR_DIV || instr->op == IR_MOD) && constant != 0)
        instr->flags = (instr->flags & ~IR_CHECKED) | IR_EXACT | IR_NONZERO;
    return NO_VALUE;
}

static Value simplify_integer(Optimizer *o, Value value)
{
    const IrBody *body = o->body;
    IrInstr *instr = ir_at(body, value);
    if (ir_is_int_const(body, instr->a) && (instr->op == IR_NEG || ir_is_int_const(body, instr->b))) {
        int32_t result;
        FoldStatus status =
            ir_fold_int(instr->op, ir_at(body, instr->a)->integer, ir_at(body, instr->b)->integer, &result);
        bool fails = status == FOLD_DIVISION_BY_ZERO || (status == FOLD_OVERFLOW && (instr->flags & IR_CHECKED));
        return fails ? NO_VALUE : constant_int(o, result);
    }
    if (instr->op == IR_SUB && instr->a == instr->b)
        return constant_int(o, 0);
    return ir_is_int_const(body, instr->b) ? with_constant_operand(o, value, ir_at(body, instr->b)->integer) : NO_VALUE;
}

// Dividing by a power of two is the same as multiplying by its inverse, if that is a normal number too.
static bool has_exact_inverse(const IrInstr *constant)
{
    const uint64_t fraction_bits = (UINT64_C(1) << 52) - 1;
    uint64_t bits;
    memcpy(&bits, constant->float_bits, sizeof bits);
    uint64_t exponent = bits >> 52 & 0x7FF;
    return !(bits & fraction_bits) && exponent > 1 && exponent < 0x7FD;
}

static Value simplify_float(Optimizer *o, Value value)
{
    IrInstr instr = *ir_at(o->body, value);
    const IrInstr *a = ir_at(o->body, instr.a);
    const IrInstr *b = ir_at(o->body, instr.b);
    if (a->op == IR_FLOAT_CONST && (instr.op == IR_FNEG || b->op == IR_FLOAT_CONST))
        return constant_float(o, ir_fold_float(instr.op, ir_float_value(a), ir_float_value(b)));
    if (b->op != IR_FLOAT_CONST || (instr.op != IR_FMUL && instr.op != IR_FDIV))
        return NO_VALUE;
    if (ir_float_value(b) == 1.0)
        return instr.a;
    if (instr.op == IR_FMUL && ir_float_value(b) == 2.0)
        rewrite(o, value, IR_FADD, instr.a, instr.a);
    else if (instr.op == IR_FDIV && has_exact_inverse(b))
        rewrite(o, value, IR_FMUL, instr.a, constant_float(o, 1.0 / ir_float_value(b)));
    return NO_VALUE;
}

static double number_of(const IrInstr *constant)
{
    return constant->op == IR_INT_CONST ? constant->integer : ir_float_value(constant);
}

// (a < b) = true is a < b, and (a < b) = false is a >= b unless a NaN could take part.
static Value compare_comparison(const IrBody *body, IrInstr *instr, bool is_negated)
{
    const IrInstr *inner = ir_at(body, instr->a);
    if (!is_negated)
        return instr->a;
    if (ir_at(body, inner->a)->type != IR_FLOAT || inner->relation <= IR_NE) {
        instr->relation = ir_negated(inner->relation);
        instr->a = inner->a;
        instr->b = inner->b;
    }
    return NO_VALUE;
}

// Whether x mod 2^k is zero shows in the low bits of x, whatever its sign.
static void compare_remainder(Optimizer *o, Value value)
{
    IrInstr remainder = *ir_at(o->body, ir_at(o->body, value)->a);
    int32_t divisor = ir_is_int_const(o->body, remainder.b) ? ir_at(o->body, remainder.b)->integer : 0;
    if (divisor <= 0 || (divisor & (divisor - 1)))
        return;
    Value bits = ir_insert_before(o->body, value, ir_make_int_op(IR_AND, remainder.a, constant_int(o, divisor - 1)));
    ir_at(o->body, value)->a = bits;
}

static Value simplify_comparison(Optimizer *o, Value value)
{
    const IrBody *body = o->body;
    IrInstr *instr = ir_at(body, value);
    if (order_operands(body, instr))
        instr->relation = ir_swapped(instr->relation);
    const IrInstr *a = ir_at(body, instr->a);
    if (a->op == IR_INT_CONST || a->op == IR_FLOAT_CONST)
        return constant_int(o, ir_fold_relation(instr->relation, number_of(a), number_of(ir_at(body, instr->b))));
    if (instr->a == instr->b && a->type != IR_FLOAT)
        return constant_int(o, ir_fold_relation(instr->relation, 0, 0));
    if (instr->relation != IR_EQ && instr->relation != IR_NE)
        return NO_VALUE;
    bool is_with_zero = ir_is_int(body, instr->b, 0);
    if (a->op == IR_COMPARE && (is_with_zero || ir_is_int(body, instr->b, 1)))
        return compare_comparison(body, instr, is_with_zero == (instr->relation == IR_EQ));
    if (a->op == IR_MOD && is_with_zero)
        compare_remainder(o, value);
    return NO_VALUE;
}

// A load, a store or an offset takes in the offset that its address has.
static void absorb_offset(const IrBody *body, IrInstr *instr)
{
    const IrInstr *address = ir_at(body, instr->a);
    if (address->op == IR_OFFSET && fits_int((int64_t)instr->offset + address->offset)) {
        instr->offset += address->offset;
        instr->a = address->a;
    }
}

// A constant index is an offset if it is in range. One that is not lies on a path that is never taken, or behind a
// check that fails, and must stay an element, since passes take any offset for valid. The offset of the array moves
// outward, to where a load or a store can absorb it.
static void simplify_element(IrBody *body, Value value)
{
    IrInstr element = *ir_at(body, value);
    int64_t position = ir_is_int_const(body, element.b) ? (int64_t)ir_at(body, element.b)->integer - element.low : -1;
    int64_t offset = 0;
    if (position >= 0 && position < element.count) {
        offset = position * element.stride;
    } else if (ir_at(body, element.a)->op == IR_OFFSET) {
        offset = ir_at(body, element.a)->offset;
        element.a = ir_at(body, element.a)->a;
        element.a = ir_insert_before(body, value, element);
    } else {
        return;
    }
    IrInstr *instr = ir_at(body, value);
    instr->op = IR_OFFSET;
    instr->a = element.a;
    instr->b = NO_VALUE;
    instr->offset = (int32_t)offset;
    instr->stride = 0;
    instr->count = 0;
    instr->flags = 0;
}

static Value simplify_address(IrBody *body, Value value)
{
    if (ir_at(body, value)->op == IR_ELEMENT)
        simplify_element(body, value);
    IrInstr *instr = ir_at(body, value);
    if (instr->op == IR_ELEMENT)
        return NO_VALUE;
    absorb_offset(body, instr);
    return instr->op == IR_OFFSET && instr->offset == 0 ? instr->a : NO_VALUE;
}

Value apply_algebra(Optimizer *o, Value value)
{
    IrInstr *instr = ir_at(o->body, value);
    if (ir_has_trait(instr, OP_COMMUTATIVE))
        order_operands(o->body, instr);
    if (instr->op >= IR_ADD && instr->op <= IR_SAR)
        return simplify_integer(o, value);
    if (instr->op >= IR_FADD && instr->op <= IR_FNEG)
        return simplify_float(o, value);
    if (instr->op >= IR_OFFSET && instr->op <= IR_STORE)
        return simplify_address(o->body, value);
    if (instr->op == IR_TO_FLOAT && ir_is_int_const(o->body, instr->a))
        return constant_float(o, ir_at(o->body, instr->a)->integer);
    return instr->op == IR_COMPARE ? simplify_comparison(o, value) : NO_VALUE;
}
