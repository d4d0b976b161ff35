// The path: those blocks of a loop that the vector code stands for. An edge that leaves them is a side exit, and a
// group of rounds in which any would take one is left to the scalar loop.
//
// Off the path are cold blocks and, in an outer loop, the ways around its inner loop. So all the rounds of a group
// enter the inner loop, and since its counter is the same for all of them, they go through it side by side.
#include "opt/vector/plan.h"

static uint32_t position_of(const Plan *plan, BlockId block)
{
    return plan->o->cfg->nodes[block].position;
}

static bool counts_by_one(const CountedLoop *counted)
{
    return counted->counter &&
           (ir_is_int(counted->o->body, counted->step, 1) || ir_is_int(counted->o->body, counted->step, -1));
}

static bool find_inner_loop(Plan *plan)
{
    const Optimizer *o = plan->o;
    cfg_each (block, plan->loop->blocks) {
        const Loop *inner = cfg_loop_headed_by(o->cfg, block);
        if (!inner || inner == plan->loop || ir_block(o->body, block)->is_cold)
            continue;
        if (plan->inner.loop)
            return refuse(plan, NO_VALUE, "it holds several loops");
        plan->inner = find_counter(o, inner);
        if (!counts_by_one(&plan->inner) || plan->inner.passed != loop_latch(o->cfg, inner))
            return refuse(plan, NO_VALUE, "the loop inside it does not simply count by one");
    }
    return true;
}

static bool skips_inner_loop(const Plan *plan, BlockId from, BlockId to)
{
    uint32_t header = plan->inner.loop ? position_of(plan, plan->inner.loop->header) : 0;
    return position_of(plan, from) < header && header < position_of(plan, to);
}

static bool follows(const Plan *plan, BlockId from, BlockId to)
{
    return position_of(plan, to) > position_of(plan, from) && is_on_path(plan, to) && !skips_inner_loop(plan, from, to);
}

static bool is_latch(const Plan *plan, BlockId block)
{
    const Cfg *cfg = plan->o->cfg;
    return block == loop_latch(cfg, plan->loop) || (plan->inner.loop && block == loop_latch(cfg, plan->inner.loop));
}

static void keep_blocks_that_go_round(Plan *plan)
{
    for (uint32_t i = plan->loop->blocks.count; i-- > 0;) {
        BlockId block = plan->loop->blocks.items[i];
        const IrInstr *terminator = ir_terminator(plan->o->body, block);
        bool goes_on = is_latch(plan, block);
        for (uint32_t target = 0; target < ir_target_count(terminator); target++)
            goes_on |= follows(plan, block, terminator->targets[target]);
        plan->blocks[i] = (PathBlock){block, goes_on && !ir_block(plan->o->body, block)->is_cold, false};
    }
}

static bool is_reached(const Plan *plan, BlockId block)
{
    cfg_each (predecessor, plan->o->cfg->nodes[block].predecessors)
        if (is_on_path(plan, predecessor) && follows(plan, predecessor, block))
            return true;
    return block == plan->loop->header;
}

// An outer loop must know before its inner one starts that no round leaves. Nor may it have a way out but its test.
static bool note_side_exit(Plan *plan, const IrInstr *branch, BlockId target)
{
    plan->has_side_exits = true;
    plan->may_stop_early = !plan->inner.loop;
    if (plan->inner.loop && (!path_block(plan, target) || path_block(plan, branch->block)->is_conditional ||
                             position_of(plan, branch->block) >= position_of(plan, plan->inner.loop->header)))
        return refuse(plan, ir_block(plan->o->body, branch->block)->last, "its rounds may take different ways");
    return true;
}

// A block is conditional if an edge of the path leads past it.
static bool mark_conditions(Plan *plan)
{
    uint32_t furthest = 0;
    for (PathBlock *block = plan->blocks; block < plan->blocks + plan->loop->blocks.count; block++) {
        block->is_conditional = furthest > position_of(plan, block->id);
        const IrInstr *terminator = ir_terminator(plan->o->body, block->id);
        if (!block->is_on_path || is_latch(plan, block->id) || is_loop_test(plan, block->id))
            continue;
        for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
            BlockId target = terminator->targets[i];
            bool leaves_inner_loop = is_in_inner_loop(plan, block->id) && !is_in_inner_loop(plan, target);
            if (!is_on_path(plan, target) || leaves_inner_loop) {
                if (!note_side_exit(plan, terminator, target))
                    return false;
            } else if (position_of(plan, target) > furthest) {
                furthest = position_of(plan, target);
            }
        }
    }
    return true;
}

bool find_path(Plan *plan)
{
    plan->counted = find_counter(plan->o, plan->loop);
    if (!plan->counted.counter)
        return refuse(plan, NO_VALUE, "it is not known at its start how many rounds it will make");
    if (!counts_by_one(&plan->counted))
        return refuse(plan, next_value(plan, plan->loop, plan->counted.counter), "its counter does not step by one");
    if (!find_inner_loop(plan))
        return false;
    plan->blocks = arena_array(plan->o->scratch, PathBlock, plan->loop->blocks.count);
    keep_blocks_that_go_round(plan);
    for (PathBlock *block = plan->blocks; block < plan->blocks + plan->loop->blocks.count; block++)
        block->is_on_path = block->is_on_path && is_reached(plan, block->id);
    if (!is_on_path(plan, loop_latch(plan->o->cfg, plan->loop)))
        return refuse(plan, NO_VALUE, "its rounds may take different ways");
    return mark_conditions(plan);
}
