// -O1: writes the steps of the register allocator, block by block. A block that only jumps on is left out, and the
// prologue is put off until a block needs the frame, so that an early exit does without it.
#include "target/x64/select.h"

enum { LOOP_ALIGNMENT = 32 };

typedef struct {
    BlockId label;    // where a jump to the block goes: to itself, unless it is left out
    bool is_framed;   // the frame is there while the block runs
    bool opens_frame; // it starts with the prologue
    bool is_aligned;
} BlockPlan;

typedef struct {
    Generator *gen;
    Allocation *allocation;
    BlockPlan *blocks;
} Plan;

static bool is_in_frame(const IrBody *body, Home home)
{
    if (home.kind == HOME_REGISTER)
        return PRESERVED_REGISTERS >> home.index & 1;
    return home.kind == HOME_SPILL || (home.kind == HOME_CONSTANT && ir_at(body, home.index)->op == IR_SLOT);
}

// A slot may also be named by an operand that is folded into the instruction.
static bool names_slot(const Plan *plan, Value value)
{
    const IrBody *body = plan->gen->body;
    ValueList operands = ir_operands(body, ir_at(body, value));
    for (uint32_t i = 0; i < operands.count; i++) {
        Value operand = operands.items[i];
        if (ir_at(body, operand)->op == IR_SLOT || (is_folded(plan->gen, operand) && names_slot(plan, operand)))
            return true;
    }
    return false;
}

// What a step reads was written before, so only what it writes can be the first use of the frame. Slots are the
// exception.
static bool step_needs_frame(const Plan *plan, const Step *step)
{
    const Generator *gen = plan->gen;
    const IrInstr *instr = instr_of(gen, step->value);
    const Move *moves = allocation_moves(plan->allocation, step);
    for (uint32_t i = 0; i < step->move_count; i++)
        if (is_in_frame(gen->body, moves[i].to) || is_in_frame(gen->body, moves[i].from))
            return true;
    if (step->is_call || is_in_frame(gen->body, step->result))
        return true;
    if (instr->op == IR_PARAM || instr->op == IR_JUMP)
        return instr->op == IR_PARAM && gen->arrivals[instr->index].reg == NO_REGISTER;
    allocation_enter(plan->allocation, step);
    return names_slot(plan, step->value);
}

static bool needs_frame(const Plan *plan, BlockId block)
{
    for (const Step *step = allocation_first(plan->allocation, block); step <= allocation_last(plan->allocation, block);
         step++)
        if (step_needs_frame(plan, step))
            return true;
    return false;
}

// Once the frame is open it stays so. A loop has it from its head on, whose back edges have not been seen yet.
static void plan_frames(Plan *plan)
{
    const IrBody *body = plan->gen->body;
    ir_each_block (body, block) {
        BlockPlan *own = &plan->blocks[block];
        own->is_framed = own->is_framed || ir_block(body, block)->is_loop_head || needs_frame(plan, block);
        const IrInstr *terminator = ir_terminator(body, block);
        for (uint32_t i = 0; i < ir_target_count(terminator); i++)
            plan->blocks[terminator->targets[i]].is_framed |= own->is_framed;
    }
    // Putting the frame off gains nothing where all ways on will open it.
    for (uint32_t i = body->layout.count; i-- > 0;) {
        const IrInstr *terminator = ir_terminator(body, body->layout.items[i]);
        uint32_t count = ir_target_count(terminator);
        if (count && plan->blocks[terminator->targets[0]].is_framed &&
            plan->blocks[terminator->targets[count - 1]].is_framed)
            plan->blocks[terminator->block].is_framed = true;
    }
    plan->blocks[ENTRY_BLOCK].opens_frame = plan->blocks[ENTRY_BLOCK].is_framed;
    ir_each_block (body, block) {
        const IrInstr *terminator = ir_terminator(body, block);
        for (uint32_t i = 0; terminator->op == IR_BRANCH && !plan->blocks[block].is_framed && i < 2; i++)
            plan->blocks[terminator->targets[i]].opens_frame = plan->blocks[terminator->targets[i]].is_framed;
    }
}

static bool only_jumps_on(const Plan *plan, BlockId block)
{
    const Step *last = allocation_last(plan->allocation, block), *step = allocation_first(plan->allocation, block);
    const IrInstr *jump = instr_of(plan->gen, last->value);
    while (instr_of(plan->gen, step->value)->op == IR_PHI)
        step++;
    return step == last && jump->op == IR_JUMP && last->move_count == 0 && block != ENTRY_BLOCK &&
           !ir_block(plan->gen->body, block)->is_loop_head && !plan->blocks[block].opens_frame;
}

// Goes backward, so a block's target is settled before it; the target of a back edge is never left out. A loop is
// aligned if the next loop head in the layout is not inside it.
static void plan_labels(Plan *plan)
{
    const IrBody *body = plan->gen->body;
    uint32_t next_loop_depth = 0;
    for (uint32_t i = body->layout.count; i-- > 0;) {
        BlockId block = body->layout.items[i];
        const IrBlock *info = ir_block(body, block);
        BlockId label = only_jumps_on(plan, block) ? ir_terminator(body, block)->targets[0] : block;
        plan->blocks[block].label = plan->blocks[label].label ? plan->blocks[label].label : label;
        plan->blocks[block].is_aligned = info->is_loop_head && !info->is_cold && next_loop_depth <= info->loop_depth;
        if (info->is_loop_head && !info->is_cold)
            next_loop_depth = info->loop_depth;
    }
}

static void gen_terminator(const Plan *plan, const IrInstr *instr, BlockId next)
{
    Generator *gen = plan->gen;
    if (instr->op == IR_BRANCH) {
        gen_branch(gen, instr, plan->blocks[instr->targets[0]].label, plan->blocks[instr->targets[1]].label, next);
    } else if (instr->op == IR_JUMP) {
        if (plan->blocks[instr->targets[0]].label != next)
            asm_jump(gen->code, ALWAYS, plan->blocks[instr->targets[0]].label);
    } else {
        gen_exit(gen, instr, plan->blocks[instr->block].is_framed);
    }
}

static void gen_block(const Plan *plan, BlockId block, BlockId next)
{
    Generator *gen = plan->gen;
    if (plan->blocks[block].is_aligned)
        asm_align(gen->code, LOOP_ALIGNMENT);
    if (block != ENTRY_BLOCK)
        asm_label(gen->code, block);
    if (plan->blocks[block].opens_frame)
        gen_prologue(gen);
    const Step *last = allocation_last(plan->allocation, block);
    for (const Step *step = allocation_first(plan->allocation, block); step <= last; step++) {
        const IrInstr *instr = instr_of(gen, step->value);
        if (instr->op == IR_PHI)
            continue;
        set_place(gen, instr->op == IR_JUMP ? NO_PLACE : instr->place);
        gen_moves(gen, allocation_moves(plan->allocation, step), step->move_count);
        allocation_enter(plan->allocation, step);
        if (step == last)
            gen_terminator(plan, instr, next);
        else
            gen_instruction(gen, step->value);
    }
}

static void add_blocks(const Plan *plan, IndexVec *order, bool cold_ones)
{
    const IrBody *body = plan->gen->body;
    ir_each_block (body, block)
        if (plan->blocks[block].label == block && (block != ENTRY_BLOCK && ir_block(body, block)->is_cold) == cold_ones)
            vec_push(body->arena, order, block);
}

void gen_optimized(Generator *gen)
{
    const IrBody *body = gen->body;
    Selection selection = x64_select(body, gen->arrivals);
    Plan plan = {gen, selection.allocation, arena_array(body->arena, BlockPlan, body->blocks.count)};
    gen->homes = plan.allocation->homes;
    gen->frame.has_calls = selection.has_calls;
    gen_lay_out_frame(gen, selection.stack_arguments, plan.allocation->spill_count,
                      plan.allocation->used & PRESERVED_REGISTERS);
    if (gen->frame.size || gen->frame.saved || gen->frame.has_calls)
        plan_frames(&plan);
    plan_labels(&plan);
    IndexVec order = {0};
    add_blocks(&plan, &order, false);
    add_blocks(&plan, &order, true);
    for (uint32_t i = 0; i < order.count; i++)
        gen_block(&plan, order.items[i], i + 1 < order.count ? order.items[i + 1] : NO_BLOCK);
}
