// Loop versioning: tests before an inner loop that its indices stay in range and its counters cannot overflow.
//
//     for i in 1 .. n do       =>  if n <= 100 then for i in 1 .. n do a(i) = 0
//         check i in 1..100        else the loop as it was
//         a(i) = 0
//
// If the tests fail, the copy with all the checks runs, and fails where and when it always did.
#include "opt/edit/duplicate.h"
#include "opt/edit/guards.h"

enum { MAX_LOOP_SIZE = 250 };

typedef struct {
    CountedLoop counted;
    Guards guards;
    IndexVec covered; // the checks, and the checked operations, that the guards make needless
} Plan;

static bool is_linear(const Plan *plan, Value value, BlockId block)
{
    Form form;
    return form_of(&plan->counted, value, FIRST_ROUND, block, &form);
}

// Under a test such as `i > 0`, an index may be out of range in just the rounds that skip it, and a guard for it
// would always fail.
static bool is_under_linear_test(const Optimizer *o, const Plan *plan, BlockId block)
{
    const Loop *loop = plan->counted.loop;
    while (!cfg_dominates(o->cfg, block, loop_latch(o->cfg, loop))) {
        BlockId above = o->cfg->nodes[block].dominator;
        const IrInstr *branch = ir_terminator(o->body, above);
        if (branch->op == IR_BRANCH && o->cfg->nodes[block].predecessors.count == 1) {
            const IrInstr *test = ir_at(o->body, branch->a);
            if (test->op == IR_COMPARE && is_linear(plan, test->a, above) && is_linear(plan, test->b, above))
                return true;
        }
        block = above;
    }
    return false;
}

static void cover_checks(const Optimizer *o, Plan *plan, bool index_checks)
{
    cfg_each (block, plan->counted.loop->blocks) {
        if (index_checks && is_under_linear_test(o, plan, block))
            continue;
        ir_each_value (o->body, block, value) {
            const IrInstr *instr = ir_at(o->body, value);
            bool is_wanted = index_checks ? ir_is_index_check(instr) : instr->flags & IR_CHECKED;
            if (is_wanted && require_passing(&plan->guards, &plan->counted, value))
                vec_push(o->scratch, &plan->covered, value);
        }
    }
}

// Overflow checks alone are too cheap to be worth a copy.
static bool make_plan(const Optimizer *o, const Loop *loop, Plan *plan)
{
    plan->counted = find_counter(o, loop);
    plan->guards.count = 0;
    plan->covered = (IndexVec){0};
    Value step = plan->counted.step;
    if (plan->counted.counter && !ir_is_int_const(o->body, step))
        require_within(&plan->guards, &(Form){.count = 1, .terms = {{{step, NO_VALUE}, 1}}}, (Interval){0, INT32_MAX});
    cover_checks(o, plan, true);
    if (!plan->covered.count)
        return false;
    cover_checks(o, plan, false);
    return true;
}

static BlockId emit_start_test(Optimizer *o, const CountedLoop *counted, BlockId block, BlockId failed, Place place)
{
    if (!counted->counter || !counted->must_start_inside)
        return block;
    IrRelation or_equal = counted->relation == IR_LT ? IR_LE : IR_GE;
    IrInstr test = ir_make_compare(counted->tests_next ? counted->relation : or_equal, counted->first, counted->limit);
    test.place = place;
    return emit_test(o, block, test, failed);
}

static void add_checked_copy(Optimizer *o, const Plan *plan, Value *copies)
{
    IrBody *body = o->body;
    BlockId preheader = loop_preheader(o->cfg, plan->counted.loop);
    Value jump = ir_block(body, preheader)->last;
    Place place = ir_at(body, jump)->place;
    BlockId checked_header = copy_loop(o, plan->counted.loop, copies);
    BlockId failed = ir_add_block(body);
    for (BlockId block = checked_header; block <= failed; block++)
        ir_block(body, block)->is_cold = true;
    ir_copy_rest(body, jump, failed, copies);
    ir_terminator(body, failed)->targets[0] = checked_header;

    ir_move_rest(body, jump, ir_add_block(body)); // out of the way
    BlockId passed = emit_start_test(o, &plan->counted, preheader, failed, place);
    ir_move_rest(body, jump, emit_guards(o, &plan->guards, passed, failed, place));
}

static void drop_covered_checks(IrBody *body, const Plan *plan)
{
    vec_each (const Value, value, &plan->covered) {
        IrInstr *instr = ir_at(body, *value);
        if (ir_is_index_check(instr))
            ir_remove(body, *value);
        else
            instr->flags = IR_EXACT;
    }
}

static uint32_t cost_of_versioning(const Optimizer *o, const Loop *loop, uint32_t size)
{
    Plan plan;
    return size <= MAX_LOOP_SIZE && !spends_time_in_calls(o, loop) && make_plan(o, loop, &plan) ? size : 0;
}

bool version_loops(Optimizer *o)
{
    IndexVec chosen = choose_loops_to_copy(o, cost_of_versioning);
    if (!chosen.count)
        return false;
    Value *copies = arena_array(o->scratch, Value, o->body->instrs.count);
    // Closing the loops has changed some operands, so the plans are made again.
    vec_each (const LoopId, id, &chosen) {
        Plan plan;
        if (make_plan(o, &o->cfg->loops.items[*id], &plan)) {
            add_checked_copy(o, &plan, copies);
            drop_covered_checks(o->body, &plan);
        }
    }
    return tidy_blocks(o);
}
