// Turns "this affine expression lies within these bounds" into comparisons that cannot themselves overflow.
//
// 2 * n + 1 in 1..100 becomes n >= 0 and n <= 49, and bounds on the same variable merge, so most loops need just two
// comparisons. A sum of several variables is computed, after guards that keep each term so small that it fits.
#include "opt/edit/guards.h"

enum {
    MAX_TERM = INT32_MAX / MAX_TERMS,
    MAX_FACTOR = 46340, // its square fits
};

static bool is_same_sum(const Form *a, const Form *b)
{
    uint32_t matches = 0;
    for (uint32_t i = 0; i < a->count; i++)
        for (uint32_t j = 0; j < b->count; j++)
            matches +=
                is_same_leaf(a->terms[i].leaf, b->terms[j].leaf) && a->terms[i].coefficient == b->terms[j].coefficient;
    return matches == a->count && matches == b->count;
}

static bool add_guard(Guards *guards, const Form *sum, Interval bounds, bool is_comparison)
{
    uint32_t i = 0;
    while (i < guards->count &&
           !(is_same_sum(&guards->items[i].sum, sum) && guards->items[i].is_comparison == is_comparison))
        i++;
    if (i == MAX_GUARDS)
        return false;
    if (i == guards->count)
        guards->items[guards->count++] = (Guard){*sum, ANY_INT, is_comparison};
    guards->items[i].bounds = interval_meet(guards->items[i].bounds, bounds);
    return !interval_is_empty(guards->items[i].bounds);
}

static bool bound_alone(Guards *guards, Leaf leaf, Interval bounds)
{
    return add_guard(guards, &(Form){.count = 1, .terms = {{leaf, 1}}}, bounds, false);
}

static bool bound_leaf(Guards *guards, Leaf leaf, Interval bounds)
{
    const Interval factor_bounds = {-MAX_FACTOR, MAX_FACTOR};
    if (leaf.factor && !(bound_alone(guards, (Leaf){leaf.value, NO_VALUE}, factor_bounds) &&
                         bound_alone(guards, (Leaf){leaf.factor, NO_VALUE}, factor_bounds)))
        return false;
    return bound_alone(guards, leaf, bounds);
}

static int64_t divide_down(int64_t dividend, int64_t divisor)
{
    return dividend / divisor - (dividend % divisor < 0);
}

// The x for which coefficient * x is within the bounds.
static Interval divided(Interval bounds, int64_t coefficient)
{
    if (coefficient < 0) {
        bounds = (Interval){-bounds.high, -bounds.low};
        coefficient = -coefficient;
    }
    return (Interval){-divide_down(-bounds.low, coefficient), divide_down(bounds.high, coefficient)};
}

bool require_within(Guards *guards, const Form *form, Interval bounds)
{
    bounds = (Interval){bounds.low - form->constant, bounds.high - form->constant};
    if (form->count == 0)
        return interval_holds(bounds, 0);
    if (form->count == 1)
        return bound_leaf(guards, form->terms[0].leaf, divided(bounds, form->terms[0].coefficient));
    for (const Term *term = form->terms; term < form->terms + form->count; term++)
        if (!fits_int(term->coefficient) ||
            !bound_leaf(guards, term->leaf, divided((Interval){-MAX_TERM, MAX_TERM}, term->coefficient)))
            return false;
    int64_t reach = (int64_t)form->count * MAX_TERM;
    return interval_within((Interval){-reach, reach}, bounds) || add_guard(guards, form, bounds, false);
}

// Whether the form is x - y or x - y + 1, give or take the order of its terms.
static bool is_plain_difference(const Form *form)
{
    const Term *x = &form->terms[0];
    const Term *y = &form->terms[1];
    return form->count == 2 && !x->leaf.factor && !y->leaf.factor && (x->coefficient == 1 || x->coefficient == -1) &&
           y->coefficient == -x->coefficient && (form->constant == 0 || form->constant == 1);
}

bool require_at_most(Guards *guards, const Form *a, const Form *b)
{
    const int64_t unbounded = INT64_MIN / 2;
    Form difference = *a;
    if (!subtract_form(&difference, b))
        return false;
    if (is_plain_difference(&difference))
        return add_guard(guards, &difference, (Interval){INT32_MIN, -difference.constant}, true);
    return require_within(guards, &difference, (Interval){unbounded, 0});
}

// Requires of one round that an index is within its bounds, or that a checked operation does not overflow.
static bool require_in_round(Guards *guards, const CountedLoop *counted, Value value, Round round)
{
    const IrInstr *instr = ir_at(counted->o->body, value);
    Form form;
    if (!form_of(counted, ir_is_index_check(instr) ? instr->a : value, round, instr->block, &form))
        return false;
    if (instr->op != IR_CHECK_BOUNDS)
        return require_within(guards, &form,
                              instr->op == IR_CHECK_INDEX ? (Interval){instr->low, instr->high} : ANY_INT);
    Form low;
    Form high;
    return form_of(counted, instr->b, round, instr->block, &low) &&
           form_of(counted, instr->c, round, instr->block, &high) && require_at_most(guards, &low, &form) &&
           require_at_most(guards, &form, &high);
}

bool require_passing(Guards *guards, const CountedLoop *counted, Value check)
{
    Guards more = *guards;
    if (!require_in_round(&more, counted, check, FIRST_ROUND) || !require_in_round(&more, counted, check, LAST_ROUND))
        return false;
    *guards = more;
    return true;
}

BlockId emit_test(Optimizer *o, BlockId block, IrInstr comparison, BlockId failed)
{
    BlockId passed = ir_add_block(o->body);
    Value condition = ir_append(o->body, block, comparison);
    ir_append(o->body, block,
              (IrInstr){.op = IR_BRANCH, .a = condition, .targets = {passed, failed}, .place = comparison.place});
    return passed;
}

typedef struct {
    Optimizer *o;
    BlockId block, failed;
    Place place;
} Emitter;

static Value emit(const Emitter *e, IrOp op, Value a, Value b)
{
    IrInstr instr = ir_make_int_op(op, a, b);
    instr.place = e->place;
    return ir_append(e->o->body, e->block, instr);
}

static Value emit_sum(const Emitter *e, const Form *sum)
{
    Value total = NO_VALUE;
    for (const Term *term = sum->terms; term < sum->terms + sum->count; term++) {
        Value value = term->leaf.factor ? emit(e, IR_MUL, term->leaf.value, term->leaf.factor) : term->leaf.value;
        bool subtracts = total && term->coefficient == -1;
        if (term->coefficient != 1 && !subtracts)
            value = emit(e, IR_MUL, value, constant_int(e->o, (int32_t)term->coefficient));
        total = total ? emit(e, subtracts ? IR_SUB : IR_ADD, total, value) : value;
    }
    return total;
}

static void emit_comparison(Emitter *e, Value a, IrRelation relation, Value b)
{
    IrInstr comparison = ir_make_compare(relation, a, b);
    comparison.place = e->place;
    e->block = emit_test(e->o, e->block, comparison, e->failed);
}

static void emit_guard(Emitter *e, const Guard *guard)
{
    if (guard->is_comparison) {
        const Term *terms = guard->sum.terms;
        bool starts_negative = terms[0].coefficient < 0;
        emit_comparison(e, terms[starts_negative].leaf.value, guard->bounds.high ? IR_LT : IR_LE,
                        terms[!starts_negative].leaf.value);
        return;
    }
    Value sum = emit_sum(e, &guard->sum);
    if (guard->bounds.low > INT32_MIN)
        emit_comparison(e, sum, IR_GE, constant_int(e->o, (int32_t)guard->bounds.low));
    if (guard->bounds.high < INT32_MAX)
        emit_comparison(e, sum, IR_LE, constant_int(e->o, (int32_t)guard->bounds.high));
}

BlockId emit_guards(Optimizer *o, const Guards *guards, BlockId block, BlockId failed, Place place)
{
    Emitter e = {o, block, failed, place};
    for (const Guard *guard = guards->items; guard < guards->items + guards->count; guard++)
        emit_guard(&e, guard);
    return e.block;
}
