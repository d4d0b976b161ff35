// The order of the code. It follows the body's layout, with what only register allocation can tell: a block that has
// nothing to do is left out, and one that has only a back edge's moves goes before the loop's head. Cold blocks go
// last.
#include "target/x64/generate/blocks.h"

// The block's jump, if it is all that the block has beside phis.
static const Step *lone_jump(const Allocation *allocation, BlockId block)
{
    const IrBody *body = allocation->body;
    const Step *last = allocation_last(allocation, block);
    bool is_alone = last == allocation_first(allocation, block) || ir_at(body, last[-1].value)->op == IR_PHI;
    bool must_stay = block == ENTRY_BLOCK || ir_block(body, block)->is_loop_head;
    return is_alone && !must_stay && ir_at(body, last->value)->op == IR_JUMP ? last : NULL;
}

// A block's target has been planned already, unless the edge is a back edge.
static void plan_block(const Allocation *allocation, BlockPlan *plans, BlockId block)
{
    const IrInstr *terminator = ir_terminator(allocation->body, block);
    BlockId target = terminator->op == IR_JUMP ? terminator->targets[0] : NO_BLOCK;
    BlockPlan *plan = &plans[block];
    bool is_back_edge = target && !plans[target].label;
    plan->label = block;
    plan->is_cold = block != ENTRY_BLOCK && (ir_block(allocation->body, block)->is_cold || plans[target].is_cold);
    const Step *jump = plan->opens_frame ? NULL : lone_jump(allocation, block);
    if (jump && jump->move_count == 0)
        plan->label = is_back_edge ? target : plans[target].label;
    else if (jump && is_back_edge && !plan->is_cold && !plans[target].runs_into)
        plans[target].runs_into = block;
}

static void add_blocks(const IrBody *body, const BlockPlan *plans, bool cold_ones, IndexVec *order)
{
    ir_each_block (body, block) {
        const IrInstr *terminator = ir_terminator(body, block);
        bool has_moved = terminator->op == IR_JUMP && plans[terminator->targets[0]].runs_into == block;
        if (plans[block].label != block || plans[block].is_cold != cold_ones || has_moved)
            continue;
        if (plans[block].runs_into)
            vec_push(body->arena, order, plans[block].runs_into);
        vec_push(body->arena, order, block);
    }
}

// A loop is innermost if it is the last to have started when a jump goes back to its start.
static void find_inner_loops(const IrBody *body, BlockPlan *plans, const IndexVec *order)
{
    BlockId head = NO_BLOCK, start = NO_BLOCK;
    vec_each (const BlockId, block, order) {
        if (ir_block(body, *block)->is_loop_head) {
            head = *block;
            start = plans[head].runs_into ? plans[head].runs_into : head;
        }
        const IrInstr *terminator = ir_terminator(body, *block);
        for (uint32_t i = 0; head && !plans[*block].is_cold && i < ir_target_count(terminator); i++)
            if (plans[terminator->targets[i]].label == head || plans[terminator->targets[i]].label == start)
                plans[start].loop_end = *block;
    }
}

IndexVec x64_order_blocks(const Allocation *allocation, BlockPlan *plans)
{
    const IrBody *body = allocation->body;
    for (uint32_t i = body->layout.count; i-- > 0;)
        plan_block(allocation, plans, body->layout.items[i]);
    IndexVec order = {0};
    vec_reserve(body->arena, &order, body->layout.count);
    add_blocks(body, plans, false, &order);
    add_blocks(body, plans, true, &order);
    find_inner_loops(body, plans, &order);
    return order;
}
