// -O1: selects instructions and allocates registers, plans the blocks, and writes their steps.
#include "target/x64/generate/blocks.h"
#include "target/x64/generate/select.h"

static void gen_terminator(Generator *gen, const BlockPlan *plans, const IrInstr *instr, BlockId next)
{
    if (instr->op == IR_BRANCH)
        gen_branch(gen, instr, plans[instr->targets[0]].label, plans[instr->targets[1]].label, next);
    else if (instr->op != IR_JUMP)
        gen_exit(gen, instr);
    else if (plans[instr->targets[0]].label != next)
        asm_jump(gen->code, ALWAYS, plans[instr->targets[0]].label);
}

static void gen_block(Generator *gen, Allocation *allocation, const BlockPlan *plans, BlockId block, BlockId next)
{
    if (block != ENTRY_BLOCK)
        asm_label(gen->code, block);
    gen_note_frame(gen, plans[block].is_framed && !plans[block].opens_frame);
    if (plans[block].opens_frame)
        gen_prologue(gen);
    const Step *last = allocation_last(allocation, block);
    for (const Step *step = allocation_first(allocation, block); step <= last; step++) {
        const IrInstr *instr = instr_of(gen, step->value);
        if (instr->op == IR_PHI)
            continue;
        set_place(gen, instr->op == IR_JUMP ? NO_PLACE : instr->place);
        gen_moves(gen, allocation_moves(allocation, step), step->move_count);
        allocation_enter(allocation, step);
        if (step == last)
            gen_terminator(gen, plans, instr, next);
        else if (ir_is_vector_operation(instr))
            gen_vector_operation(gen, instr, (Register)step->result.index);
        else
            gen_instruction(gen, step->value);
    }
}

static void gen_blocks(Generator *gen, Allocation *allocation, const BlockPlan *plans, IndexVec order)
{
    BlockId loop_end = NO_BLOCK;

    for (uint32_t i = 0; i < order.count; i++) {
        BlockId block = order.items[i];
        if (plans[block].loop_end) {
            loop_end = plans[block].loop_end;
            asm_start_loop(gen->code);
        }
        gen_block(gen, allocation, plans, block, i + 1 < order.count ? order.items[i + 1] : NO_BLOCK);
        if (block == loop_end)
            asm_end_loop(gen->code);
    }
}

// If any vector is spilled, all spill slots have the size for one.
static uint32_t spill_slot_size(const Allocation *allocation)
{
    vec_each (const Move, move, &allocation->moves)
        if (ir_is_vector(move->type) && move->to.kind == HOME_SPILL)
            return X64_VECTOR_SIZE;
    return WORD_SIZE;
}

void gen_optimized(Generator *gen)
{
    Selection selection = x64_select(gen->body, gen->arrivals);
    Allocation *allocation = selection.allocation;
    gen->homes = allocation->homes;
    gen->frame.has_calls = selection.has_calls;
    gen->frame.spill_size = spill_slot_size(allocation);
    gen_lay_out_frame(gen, selection.stack_arguments, allocation->spill_count, allocation->used & PRESERVED_REGISTERS);
    BlockPlan *plans = arena_array(gen->body->arena, BlockPlan, gen->body->blocks.count);
    if (gen->frame.size || gen->frame.saved || gen->frame.has_calls)
        x64_plan_frame(allocation, plans);
    gen_blocks(gen, allocation, plans, x64_order_blocks(allocation, plans));
}
