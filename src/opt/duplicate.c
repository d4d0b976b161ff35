// Closing regions, and copying a block into its predecessor.
#include "opt/duplicate.h"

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

static void load_foreign_operands(IrBody *body, Value user, const uint32_t *region_of, Value *slot_of)
{
    uint32_t own_region = region_of[ir_at(body, user)->block];
    for (uint32_t i = 0, count = ir_operands(body, ir_at(body, user)).count; i < count; i++) {
        Value operand = ir_operands(body, ir_at(body, user)).items[i];
        uint32_t region = region_of[ir_at(body, operand)->block];
        if (!region || region == own_region)
            continue;
        if (!slot_of[operand])
            slot_of[operand] = store_in_slot(body, operand);
        Value load = ir_insert_before(body, user, ir_make_load(ir_at(body, operand)->type, slot_of[operand], 0));
        ir_operands(body, ir_at(body, user)).items[i] = load;
    }
}

void close_regions(Optimizer *o, const uint32_t *region_of)
{
    Value *slot_of = arena_array(o->scratch, Value, o->body->instrs.count);
    ir_each_block (o->body, block)
        ir_each_value (o->body, block, value)
            load_foreign_operands(o->body, value, region_of, slot_of);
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

uint32_t block_size(const IrBody *body, BlockId block, uint32_t limit)
{
    uint32_t size = 0;
    for (Value value = ir_block(body, block)->first; value && size <= limit; value = ir_at(body, value)->next)
        size++;
    return size;
}
