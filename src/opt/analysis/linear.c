// Finds a loop's induction variable and its exit test, and expands values into affine expressions.
#include "opt/analysis/linear.h"

enum { MAX_EXPANSION_DEPTH = 6 };

Value counter_step(const Optimizer *o, const Loop *loop, Value phi)
{
    const IrInstr *instr = ir_at(o->body, phi);
    if (instr->op != IR_PHI || instr->block != loop->header)
        return NO_VALUE;
    const IrInstr *next = ir_at(o->body, phi_argument(o->body, instr, loop_latch(o->cfg, loop)));
    if (next->op != IR_ADD || !never_wraps(next) || (next->a != phi && next->b != phi))
        return NO_VALUE;
    Value step = next->a == phi ? next->b : next->a;
    return is_invariant(o, loop, step) ? step : NO_VALUE;
}

// 0 if the step is not a constant.
static int32_t constant_step(const Optimizer *o, Value step)
{
    return ir_is_int_const(o->body, step) ? ir_at(o->body, step)->integer : 0;
}

static bool find_tested_counter(CountedLoop *c, Value tested)
{
    const IrBody *body = c->o->body;
    each_phi (body, c->loop->header, phi) {
        c->tests_next = tested == phi_argument(body, ir_at(body, phi), loop_latch(c->o->cfg, c->loop));
        c->step = counter_step(c->o, c->loop, phi);
        if (c->step && (tested == phi || c->tests_next)) {
            c->counter = phi;
            c->first = phi_argument(body, ir_at(body, phi), loop_preheader(c->o->cfg, c->loop));
            return c->tests_next || ir_is_int_const(body, c->step);
        }
    }
    return false;
}

// Whether the test stops the counter in the direction that it goes.
static bool orient_test(CountedLoop *c)
{
    int32_t step = constant_step(c->o, c->step);
    c->must_start_inside = c->relation == IR_NE && (step == 1 || step == -1);
    if (c->must_start_inside)
        c->relation = step > 0 ? IR_LT : IR_GT;
    return step < 0 ? c->relation == IR_GT || c->relation == IR_GE : c->relation == IR_LT || c->relation == IR_LE;
}

static bool read_test(CountedLoop *c, BlockId block)
{
    BlockId exit = loop_exit_of(c->o, c->loop, block);
    const IrInstr *branch = ir_terminator(c->o->body, block);
    if (!exit || ir_at(c->o->body, branch->a)->op != IR_COMPARE)
        return false;
    const IrInstr *test = ir_at(c->o->body, branch->a);
    bool exits_if_true = branch->targets[0] == exit;
    bool is_swapped = is_invariant(c->o, c->loop, test->a);
    c->passed = branch->targets[exits_if_true];
    c->relation = exits_if_true ? ir_negated(test->relation) : test->relation;
    c->relation = is_swapped ? ir_swapped(c->relation) : c->relation;
    c->limit = is_swapped ? test->a : test->b;
    return is_invariant(c->o, c->loop, c->limit) && find_tested_counter(c, is_swapped ? test->b : test->a) &&
           orient_test(c);
}

CountedLoop find_counter(const Optimizer *o, const Loop *loop)
{
    for (BlockId block = loop_latch(o->cfg, loop); cfg_loop_holds(o->cfg, loop, block);
         block = o->cfg->nodes[block].dominator) {
        CountedLoop counted = {.o = o, .loop = loop};
        if (read_test(&counted, block))
            return counted;
    }
    return (CountedLoop){.o = o, .loop = loop};
}

typedef struct {
    const CountedLoop *counted;
    Round round;
    BlockId block;
    Form *form;
} Expansion;

static bool add_term(Form *form, Leaf leaf, int64_t coefficient)
{
    uint32_t i = 0;
    while (i < form->count && !is_same_leaf(form->terms[i].leaf, leaf))
        i++;
    if (i == MAX_TERMS)
        return false;
    if (i == form->count)
        form->terms[form->count++] = (Term){leaf, 0};
    form->terms[i].coefficient += coefficient;
    if (form->terms[i].coefficient == 0)
        form->terms[i] = form->terms[--form->count];
    return true;
}

bool subtract_form(Form *form, const Form *subtracted)
{
    form->constant -= subtracted->constant;
    for (const Term *term = subtracted->terms; term < subtracted->terms + subtracted->count; term++)
        if (!add_term(form, term->leaf, -term->coefficient))
            return false;
    return true;
}

static bool is_small(int64_t coefficient)
{
    return coefficient >= -MAX_COEFFICIENT && coefficient <= MAX_COEFFICIENT;
}

// n - 1 becomes a form of n, so that its bounds merge with those of n.
static bool add_invariant(const Expansion *e, Value value, int64_t scale)
{
    const IrBody *body = e->counted->o->body;
    const IrInstr *instr = ir_at(body, value);
    if (adds_constant(body, instr) && never_wraps(instr)) {
        e->form->constant += scale * ir_at(body, instr->b)->integer;
        value = instr->a;
    }
    if (!ir_is_int_const(body, value))
        return add_term(e->form, (Leaf){value, NO_VALUE}, scale);
    e->form->constant += scale * ir_at(body, value)->integer;
    return true;
}

// The counter of the last round passed the test: as `next` in the round before, or itself in this round or that one.
static bool add_last_count(const Expansion *e, int64_t scale)
{
    const CountedLoop *c = e->counted;
    int64_t beyond = c->relation == IR_LT ? -1 : c->relation == IR_GT;
    if (!c->tests_next && !cfg_dominates(c->o->cfg, c->passed, e->block))
        beyond += constant_step(c->o, c->step);
    e->form->constant += scale * beyond;
    return add_invariant(e, c->limit, scale);
}

// Another counter keeps pace with the tested one, so its last value follows from the number of rounds.
static bool add_counter(const Expansion *e, Value phi, int64_t scale)
{
    const CountedLoop *c = e->counted;
    Value step = counter_step(c->o, c->loop, phi);
    if (!step || !c->counter)
        return false;
    Value first = phi_argument(c->o->body, ir_at(c->o->body, phi), loop_preheader(c->o->cfg, c->loop));
    if (e->round == FIRST_ROUND)
        return add_invariant(e, first, scale);
    if (phi == c->counter)
        return add_last_count(e, scale);
    int64_t own_step = constant_step(c->o, step);
    int64_t tested_step = constant_step(c->o, c->step);
    if (!own_step || !tested_step || own_step % tested_step != 0)
        return false;
    int64_t pace = scale * (own_step / tested_step);
    return is_small(pace) && add_invariant(e, first, scale) && add_last_count(e, pace) &&
           add_invariant(e, c->first, -pace);
}

// A product of an invariant and a counter is linear too: each term of the counter's form gains the factor.
static bool add_product(const Expansion *e, Value varying, Value factor, int64_t scale, int depth);

static bool add_value(const Expansion *e, Value value, int64_t scale, int depth)
{
    const CountedLoop *c = e->counted;
    const IrInstr *instr = ir_at(c->o->body, value);
    if (!is_small(scale) || depth == MAX_EXPANSION_DEPTH)
        return false;
    if (is_invariant(c->o, c->loop, value))
        return add_invariant(e, value, scale);
    if (instr->op == IR_PHI)
        return add_counter(e, value, scale);
    if (!never_wraps(instr))
        return false;
    switch (instr->op) {
    case IR_ADD:
    case IR_SUB:
        return add_value(e, instr->a, scale, depth + 1) &&
               add_value(e, instr->b, instr->op == IR_ADD ? scale : -scale, depth + 1);
    case IR_NEG:
        return add_value(e, instr->a, -scale, depth + 1);
    case IR_MUL:
        if (is_invariant(c->o, c->loop, instr->b))
            return add_product(e, instr->a, instr->b, scale, depth + 1);
        return is_invariant(c->o, c->loop, instr->a) && add_product(e, instr->b, instr->a, scale, depth + 1);
    default:
        return false;
    }
}

static bool add_product(const Expansion *e, Value varying, Value factor, int64_t scale, int depth)
{
    const IrBody *body = e->counted->o->body;
    if (ir_is_int_const(body, factor))
        return add_value(e, varying, scale * ir_at(body, factor)->integer, depth);
    Form inner = {0};
    Expansion expansion = {e->counted, e->round, e->block, &inner};
    if (!add_value(&expansion, varying, scale, depth) || !is_small(inner.constant))
        return false;
    for (const Term *term = inner.terms; term < inner.terms + inner.count; term++)
        if (term->leaf.factor || !add_term(e->form, (Leaf){term->leaf.value, factor}, term->coefficient))
            return false;
    return add_term(e->form, (Leaf){factor, NO_VALUE}, inner.constant);
}

bool form_of(const CountedLoop *counted, Value value, Round round, BlockId block, Form *form)
{
    *form = (Form){0};
    return add_value(&(Expansion){counted, round, block, form}, value, 1, 0);
}
