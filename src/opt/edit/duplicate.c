// Closing regions, and copying blocks and loops.
#include "opt/edit/duplicate.h"

#include "opt/analysis/loops.h"

// A new slot that gets the value as soon as it is made.
static Value store_in_slot(IrBody *body, Value value)
{
    IrType type = ir_at(body, value)->type;
    Value slot = ir_temporary(body, type);
    Value position = ir_at(body, value)->next;
    while (ir_at(body, position)->op == IR_PHI || ir_at(body, position)->op == IR_PARAM ||
           ir_at(body, position)->op == IR_RESULT)
        position = ir_at(body, position)->next;
    ir_insert_before(body, position, ir_make_store(type, slot, 0, value));
    return slot;
}

// What was invariant in the user's loop stays so: it is loaded in the preheader.
static Value load_position(const Optimizer *o, Value user, Value operand)
{
    LoopId id = o->cfg->nodes[ir_at(o->body, user)->block].loop;
    const Loop *loop = &o->cfg->loops.items[id];
    return id && is_invariant(o, loop, operand) ? ir_block(o->body, loop_preheader(o->cfg, loop))->last : user;
}

static void load_foreign_operands(const Optimizer *o, Value user, const uint32_t *region_of, Value *slot_of)
{
    IrBody *body = o->body;
    uint32_t own_region = region_of[ir_at(body, user)->block];
    for (uint32_t i = 0, count = ir_operands(body, ir_at(body, user)).count; i < count; i++) {
        Value operand = ir_operands(body, ir_at(body, user)).items[i];
        uint32_t region = region_of[ir_at(body, operand)->block];
        if (!region || region == own_region)
            continue;
        if (!slot_of[operand])
            slot_of[operand] = store_in_slot(body, operand);
        IrInstr instr = ir_make_load(ir_at(body, operand)->type, slot_of[operand], 0);
        Value load = ir_insert_before(body, load_position(o, user, operand), instr);
        ir_operands(body, ir_at(body, user)).items[i] = load;
    }
}

void close_regions(Optimizer *o, const uint32_t *region_of)
{
    Value *slot_of = arena_array(o->scratch, Value, o->body->instrs.count);
    ir_each_block (o->body, block)
        ir_each_value (o->body, block, value)
            load_foreign_operands(o, value, region_of, slot_of);
}

void copy_into_predecessor(IrBody *body, BlockId predecessor, Value *copies)
{
    Value jump = ir_block(body, predecessor)->last;
    BlockId block = ir_at(body, jump)->targets[0];
    each_phi (body, block, phi)
        copies[phi] = phi_argument(body, ir_at(body, phi), predecessor);
    ir_remove(body, jump);
    ir_copy_rest(body, ir_first_after_phis(body, block), predecessor, copies);
    ir_each_value (body, block, value)
        copies[value] = NO_VALUE;
}

static uint32_t loop_size(const IrBody *body, const Loop *loop)
{
    uint32_t size = 0;
    cfg_each (block, loop->blocks)
        size += block_size(body, block, UINT32_MAX);
    return size;
}

IndexVec choose_loops_to_copy(Optimizer *o, CopyingCost *cost_of)
{
    IndexVec chosen = {0};
    for (LoopId id = 1; id < o->cfg->loops.count; id++) {
        const Loop *loop = &o->cfg->loops.items[id];
        uint32_t cost = loop->is_innermost ? cost_of(o, loop, loop_size(o->body, loop)) : 0;
        if (cost && cost <= o->allowance) {
            o->allowance -= cost;
            vec_push(o->scratch, &chosen, id);
        }
    }
    if (!chosen.count)
        return chosen;
    uint32_t *region_of = arena_array(o->scratch, uint32_t, o->body->blocks.count);
    vec_each (const LoopId, id, &chosen)
        cfg_each (block, o->cfg->loops.items[*id].blocks)
            region_of[block] = *id;
    close_regions(o, region_of);
    return chosen;
}

BlockId copy_loop(Optimizer *o, const Loop *loop, Value *copies)
{
    IrBody *body = o->body;
    const CfgNode *nodes = o->cfg->nodes;
    BlockId header = body->blocks.count;
    cfg_each (block, loop->blocks) {
        BlockId copy = ir_add_block(body);
        ir_copy_rest(body, ir_block(body, block)->first, copy, copies);
        IrInstr *terminator = ir_terminator(body, copy);
        for (BlockId *target = terminator->targets; target < terminator->targets + ir_target_count(terminator);
             target++)
            if (cfg_loop_holds(o->cfg, loop, *target))
                *target = header + nodes[*target].position - nodes[loop->header].position;
    }
    return header;
}

uint32_t block_size(const IrBody *body, BlockId block, uint32_t limit)
{
    uint32_t size = 0;
    for (Value value = ir_block(body, block)->first; value && size <= limit; value = ir_at(body, value)->next)
        size++;
    return size;
}
