// Shrink-wrapping: the prologue is put off until a block needs the frame, so that an early exit does without it.
#include "target/x64/generate/blocks.h"
#include "target/x64/generate/convention.h"

static bool is_in_frame(const IrBody *body, Home home)
{
    if (home.kind == HOME_REGISTER)
        return PRESERVED_REGISTERS >> home.index & 1;
    return home.kind == HOME_SPILL || (home.kind == HOME_CONSTANT && ir_at(body, home.index)->op == IR_SLOT);
}

// Looks at the operands of an instruction of the entered step, and at those of what is folded into it.
static bool names_slot(const Allocation *allocation, Value value)
{
    const IrBody *body = allocation->body;
    ValueList operands = ir_operands(body, ir_at(body, value));
    for (uint32_t i = 0; i < operands.count; i++) {
        Home home = home_of(body, allocation->homes, operands.items[i]);
        if (home.kind == HOME_NONE ? names_slot(allocation, operands.items[i]) : is_in_frame(body, home))
            return true;
    }
    return false;
}

static bool step_needs_frame(Allocation *allocation, const Step *step)
{
    const IrBody *body = allocation->body;
    const Move *moves = allocation_moves(allocation, step);
    for (uint32_t i = 0; i < step->move_count; i++)
        if (is_in_frame(body, moves[i].to) || is_in_frame(body, moves[i].from))
            return true;
    IrOp op = ir_at(body, step->value)->op;
    if (step->is_call || is_in_frame(body, step->result) || (op == IR_PARAM && step->arrives_in == NO_REGISTER))
        return true;
    allocation_enter(allocation, step);
    return op != IR_JUMP && names_slot(allocation, step->value);
}

static bool needs_frame(Allocation *allocation, BlockId block)
{
    for (const Step *step = allocation_first(allocation, block); step <= allocation_last(allocation, block); step++)
        if (step_needs_frame(allocation, step))
            return true;
    return false;
}

// Once the frame is open it stays so. A loop has it from its head on, since its back edges have not been seen yet.
static void spread_forward(Allocation *allocation, BlockPlan *plans)
{
    const IrBody *body = allocation->body;
    ir_each_block (body, block) {
        BlockPlan *plan = &plans[block];
        plan->is_framed = plan->is_framed || ir_block(body, block)->is_loop_head || needs_frame(allocation, block);
        const IrInstr *terminator = ir_terminator(body, block);
        for (uint32_t i = 0; i < ir_target_count(terminator); i++)
            plans[terminator->targets[i]].is_framed |= plan->is_framed;
    }
}

// Putting the frame off gains nothing if all ways on will open it. So it opens only at the entry, or after a branch.
void x64_plan_frame(Allocation *allocation, BlockPlan *plans)
{
    const IrBody *body = allocation->body;
    spread_forward(allocation, plans);
    for (uint32_t i = body->layout.count; i-- > 0;) {
        const IrInstr *terminator = ir_terminator(body, body->layout.items[i]);
        uint32_t count = ir_target_count(terminator);
        if (!count || plans[terminator->block].is_framed)
            continue;
        BlockPlan *first = &plans[terminator->targets[0]], *last = &plans[terminator->targets[count - 1]];
        if (first->is_framed && last->is_framed)
            plans[terminator->block].is_framed = true;
        else if (first->is_framed || last->is_framed)
            (first->is_framed ? first : last)->opens_frame = true;
    }
    plans[ENTRY_BLOCK].opens_frame = plans[ENTRY_BLOCK].is_framed;
}
