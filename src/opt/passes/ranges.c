// Value-range analysis, and with it the elimination of bounds checks, overflow checks and decided comparisons.
//
//     i = phi 0, next                              =>  i = phi 0, next
//     if i < 100 then                                  if i < 100 then
//         check i in 0..99; next = i +checked 1            next = i + 1
//
// A walk down the dominator tree narrows a value's interval below each branch and each index check on it. A loop's phi
// starts from a guess: that it never falls below its first value, or never rises if it counts down. If the back edge
// breaks a guess, the walk is repeated with a wider one. When all guesses hold, a last walk uses what the back edges
// really bring, and changes the code.
#include "opt/analysis/interval.h"
#include "opt/analysis/loops.h"
#include "opt/analysis/scoped.h"

enum { MAX_GUESSES = 3 };

typedef enum { GUESS_NONE_YET, GUESS_NOT_BELOW_FIRST, GUESS_NOT_ABOVE_FIRST, GUESS_NOT_NEGATIVE, GUESS_ANY } Guess;
typedef enum { WALK_GUESSING, WALK_WITHOUT_GUESSES, WALK_CHANGING } WalkKind;

typedef struct {
    int32_t low, high;
} Range;

typedef struct {
    Optimizer *o;
    IrBody *body;
    WalkKind kind;
    Scoped narrowed; // by Value: an index in `facts`, or 0
    VEC(Range) facts;
    Range *ranges;       // by Value, where it is defined
    Range *brought;      // by phi: what the jumps walked so far pass to it
    Range *brought_back; // by a loop's phi: what its back edge passed in the walk before
    uint8_t *guesses;    // by a loop's phi
    bool has_wrong_guess, has_decided;
} Ranger;

static Range packed(Interval interval)
{
    return (Range){(int32_t)interval.low, (int32_t)interval.high};
}

static Interval unpacked(Range range)
{
    return (Interval){range.low, range.high};
}

static Interval own_interval(const Ranger *r, Value value)
{
    const IrInstr *instr = ir_at(r->body, value);
    if (instr->op == IR_INT_CONST)
        return (Interval){instr->integer, instr->integer};
    return unpacked(r->narrowed.items[value] ? r->facts.items[r->narrowed.items[value]] : r->ranges[value]);
}

// In code that cannot be reached an interval may come out empty. Any other will do there.
static Interval meet_or_keep(Interval known, Interval more)
{
    Interval both = interval_meet(known, more);
    return interval_is_empty(both) ? known : both;
}

// x + c may have been computed before the latest facts about x were known.
static Interval interval_of(const Ranger *r, Value value)
{
    const IrInstr *instr = ir_at(r->body, value);
    Interval own = own_interval(r, value);
    if (!adds_constant(r->body, instr) || !never_wraps(instr))
        return own;
    return meet_or_keep(own, interval_of_operation(IR_ADD, own_interval(r, instr->a), own_interval(r, instr->b)));
}

static void narrow_own(Ranger *r, Value value, Interval interval)
{
    Interval known = own_interval(r, value);
    if (ir_is_int_const(r->body, value) || interval_within(known, interval))
        return;
    scoped_set(&r->narrowed, value, r->facts.count);
    vec_push(r->o->scratch, &r->facts, packed(meet_or_keep(known, interval)));
}

// A bound on x + c is one on x, unless it only says that the sum fits. That fact would rest on the overflow check
// alone, which keeps no access in its place: see ir_may_guard_access.
static void narrow(Ranger *r, Value value, Interval interval)
{
    const IrInstr *instr = ir_at(r->body, value);
    narrow_own(r, value, interval);
    if (!adds_constant(r->body, instr) || !never_wraps(instr))
        return;
    Interval operand = interval_of_operation(IR_SUB, interval, own_interval(r, instr->b));
    operand.low = interval.low == INT32_MIN ? INT32_MIN : operand.low;
    operand.high = interval.high == INT32_MAX ? INT32_MAX : operand.high;
    narrow_own(r, instr->a, operand);
}

static bool compares_ints(const IrBody *body, const IrInstr *instr)
{
    return instr->op == IR_COMPARE && ir_at(body, instr->a)->type == IR_INT;
}

static void learn_from_branch(Ranger *r, const IrInstr *branch, bool truth)
{
    const IrInstr *condition = ir_at(r->body, branch->a);
    if (!compares_ints(r->body, condition))
        return;
    IrRelation relation = truth ? condition->relation : ir_negated(condition->relation);
    Interval a = interval_of(r, condition->a);
    Interval b = interval_of(r, condition->b);
    narrow(r, condition->a, interval_where(a, relation, b));
    narrow(r, condition->b, interval_where(b, ir_swapped(relation), a));
}

static Guess first_guess(const Ranger *r, Value phi, const Loop *loop)
{
    const IrInstr *next = ir_at(r->body, phi_argument(r->body, ir_at(r->body, phi), loop_latch(r->o->cfg, loop)));
    bool counts_down = adds_constant(r->body, next) && ir_at(r->body, next->b)->integer < 0;
    return counts_down ? GUESS_NOT_ABOVE_FIRST : GUESS_NOT_BELOW_FIRST;
}

static Interval loop_phi_interval(const Ranger *r, Value phi, const Loop *loop)
{
    Interval first = unpacked(r->brought[phi]);
    if (r->kind == WALK_CHANGING)
        return interval_join(first, unpacked(r->brought_back[phi]));
    if (r->guesses[phi] == GUESS_NONE_YET)
        r->guesses[phi] = first_guess(r, phi, loop);
    switch (r->kind == WALK_GUESSING ? r->guesses[phi] : GUESS_ANY) {
    case GUESS_NOT_BELOW_FIRST:
        return (Interval){first.low, INT32_MAX};
    case GUESS_NOT_ABOVE_FIRST:
        return (Interval){INT32_MIN, first.high};
    case GUESS_NOT_NEGATIVE:
        return interval_join(first, (Interval){0, INT32_MAX});
    default:
        return ANY_INT;
    }
}

static void test_guess(Ranger *r, Value phi, Interval brought)
{
    r->brought_back[phi] = packed(brought);
    if (interval_within(brought, unpacked(r->ranges[phi])))
        return;
    r->guesses[phi] = r->guesses[phi] == GUESS_NOT_BELOW_FIRST && brought.low >= 0 ? GUESS_NOT_NEGATIVE : GUESS_ANY;
    r->has_wrong_guess = true;
}

static void pass_to_phis(Ranger *r, const IrInstr *jump)
{
    BlockId target = jump->targets[0];
    bool is_back_edge = cfg_dominates(r->o->cfg, target, jump->block);
    each_phi (r->body, target, phi) {
        if (ir_at(r->body, phi)->type != IR_INT)
            continue;
        Interval argument = interval_of(r, phi_argument(r->body, ir_at(r->body, phi), jump->block));
        if (is_back_edge)
            test_guess(r, phi, argument);
        else
            r->brought[phi] = packed(interval_join(unpacked(r->brought[phi]), argument));
    }
}

static Interval phi_interval(const Ranger *r, Value phi)
{
    const Loop *loop = cfg_loop_headed_by(r->o->cfg, ir_at(r->body, phi)->block);
    return loop ? loop_phi_interval(r, phi, loop) : unpacked(r->brought[phi]);
}

static unsigned proved_flags(IrOp op, Interval a, Interval b, Interval result)
{
    if (op == IR_AND)
        return 0;
    if (op != IR_DIV && op != IR_MOD)
        return (interval_within(result, ANY_INT) ? IR_EXACT : 0) | (op == IR_ADD && a.low >= 0 ? IR_NATURAL : 0);
    return (interval_holds(a, INT32_MIN) && interval_holds(b, -1) ? 0 : IR_EXACT) |
           (interval_holds(b, 0) ? 0 : IR_NONZERO) | (a.low >= 0 && b.low >= 0 ? IR_NATURAL : 0);
}

static Interval arithmetic_interval(const Ranger *r, IrInstr *instr)
{
    Interval a = interval_of(r, instr->a);
    Interval b = instr->op == IR_NEG ? a : interval_of(r, instr->b);
    Interval result = interval_of_operation(instr->op, a, b);
    if (instr->op == IR_MUL && instr->a == instr->b && result.low < 0)
        result.low = 0;
    if (r->kind == WALK_CHANGING) {
        instr->flags |= proved_flags(instr->op, a, b, result);
        if (instr->flags & IR_EXACT)
            instr->flags &= ~IR_CHECKED;
    }
    return never_wraps(instr) || interval_within(result, ANY_INT) ? meet_or_keep(ANY_INT, result) : ANY_INT;
}

static Interval defined_interval(const Ranger *r, Value value)
{
    IrInstr *instr = ir_at(r->body, value);
    if (instr->op >= IR_ADD && instr->op <= IR_AND)
        return arithmetic_interval(r, instr);
    if (instr->op == IR_PHI)
        return phi_interval(r, value);
    if (instr->op == IR_COMPARE)
        return (Interval){0, 1};
    return instr->op == IR_LOAD ? expression_interval(r->o->summary, r->body, value) : ANY_INT;
}

static void visit_check(Ranger *r, Value value)
{
    const IrInstr *check = ir_at(r->body, value);
    bool is_constant = check->op == IR_CHECK_INDEX;
    Interval low = is_constant ? (Interval){check->low, check->low} : interval_of(r, check->b);
    Interval high = is_constant ? (Interval){check->high, check->high} : interval_of(r, check->c);
    if (!interval_within(interval_of(r, check->a), (Interval){low.high, high.low}))
        narrow(r, check->a, (Interval){low.low, high.high});
    else if (r->kind == WALK_CHANGING)
        ir_remove(r->body, value);
}

// The branch keeps its edges until the walk is over.
static void decide_branch(Ranger *r, Value branch)
{
    const IrInstr *condition = ir_at(r->body, ir_at(r->body, branch)->a);
    if (!compares_ints(r->body, condition))
        return;
    Interval a = interval_of(r, condition->a);
    Interval b = interval_of(r, condition->b);
    bool may_hold = !interval_is_empty(interval_where(a, condition->relation, b));
    if (may_hold && !interval_is_empty(interval_where(a, ir_negated(condition->relation), b)))
        return;
    Value truth = constant_int(r->o, may_hold);
    ir_at(r->body, branch)->a = truth;
    r->has_decided = true;
}

static void visit_block(Ranger *r, BlockId block)
{
    const Cfg *cfg = r->o->cfg;
    scoped_enter(&r->narrowed, cfg, block);
    const IrInstr *before = block == ENTRY_BLOCK ? NULL : ir_terminator(r->body, cfg->nodes[block].dominator);
    if (before && before->op == IR_BRANCH && cfg->nodes[block].predecessors.count == 1)
        learn_from_branch(r, before, before->targets[0] == block);
    ir_each_value (r->body, block, value) {
        const IrInstr *instr = ir_at(r->body, value);
        if (instr->type == IR_INT)
            r->ranges[value] = packed(defined_interval(r, value));
        else if (ir_is_index_check(instr))
            visit_check(r, value);
        else if (instr->op == IR_ELEMENT && r->kind == WALK_CHANGING && interval_of(r, instr->b).low >= 0)
            ir_at(r->body, value)->flags |= IR_NATURAL;
        else if (instr->op == IR_JUMP)
            pass_to_phis(r, instr);
        else if (instr->op == IR_BRANCH && r->kind == WALK_CHANGING)
            decide_branch(r, value);
    }
}

static void walk(Ranger *r, WalkKind kind)
{
    r->kind = kind;
    r->has_wrong_guess = false;
    r->facts.count = 1;
    ir_each_block (r->body, block)
        each_phi (r->body, block, phi)
            r->brought[phi] = (Range){INT32_MAX, INT32_MIN};
    cfg_each (block, r->o->cfg->tree_order)
        visit_block(r, block);
    scoped_enter(&r->narrowed, r->o->cfg, NO_BLOCK);
}

static void settle_guesses(Ranger *r)
{
    for (int i = 0; i < MAX_GUESSES; i++) {
        walk(r, WALK_GUESSING);
        if (!r->has_wrong_guess)
            return;
    }
    walk(r, WALK_WITHOUT_GUESSES);
}

bool remove_checks(Optimizer *o)
{
    IrBody *body = o->body;
    size_t count = body->instrs.count;
    Ranger r = {.o = o, .body = body, .narrowed = scoped_create(o->scratch, count)};
    r.ranges = arena_alloc(o->scratch, count * sizeof(Range));
    r.brought = arena_alloc(o->scratch, count * sizeof(Range));
    r.brought_back = arena_alloc(o->scratch, count * sizeof(Range));
    r.guesses = arena_array(o->scratch, uint8_t, count);
    vec_push(o->scratch, &r.facts, (Range){0});
    o->relies_on_ranges = true;
    if (has_loops(o))
        settle_guesses(&r);
    walk(&r, WALK_CHANGING);
    if (!r.has_decided)
        return true;
    ir_each_block (body, block) {
        IrInstr *terminator = ir_terminator(body, block);
        if (terminator->op == IR_BRANCH && ir_is_int_const(body, terminator->a))
            ir_decide_branch(terminator, ir_at(body, terminator->a)->integer);
    }
    return tidy_blocks(o);
}
