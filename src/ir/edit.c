// Linking and unlinking instructions, and making blocks.
#include "ir/edit.h"

#include "ir/build.h"

// Links a value into a block before `next`, or at the end if that is NO_VALUE.
static void link_value(IrBody *body, BlockId id, Value next, Value value)
{
    IrBlock *block = ir_block(body, id);
    IrInstr *instr = ir_at(body, value);
    Value *backward = next ? &ir_at(body, next)->previous : &block->last;
    instr->block = id;
    instr->next = next;
    instr->previous = *backward;
    *(instr->previous ? &ir_at(body, instr->previous)->next : &block->first) = value;
    *backward = value;
}

static void unlink_value(IrBody *body, Value value)
{
    IrInstr *instr = ir_at(body, value);
    if (!instr->block)
        return;
    IrBlock *block = ir_block(body, instr->block);
    *(instr->previous ? &ir_at(body, instr->previous)->next : &block->first) = instr->next;
    *(instr->next ? &ir_at(body, instr->next)->previous : &block->last) = instr->previous;
    instr->block = NO_BLOCK;
}

static Value add_linked(IrBody *body, BlockId block, Value next, IrInstr instr)
{
    vec_push(body->arena, &body->instrs, instr);
    link_value(body, block, next, body->instrs.count - 1);
    return body->instrs.count - 1;
}

Value ir_insert_before(IrBody *body, Value position, IrInstr instr)
{
    if (instr.place == NO_PLACE)
        instr.place = ir_at(body, position)->place;
    return add_linked(body, ir_at(body, position)->block, position, instr);
}

Value ir_append(IrBody *body, BlockId block, IrInstr instr)
{
    return add_linked(body, block, NO_VALUE, instr);
}

void ir_move_before(IrBody *body, Value position, Value value)
{
    unlink_value(body, value);
    link_value(body, ir_at(body, position)->block, position, value);
}

void ir_move_rest(IrBody *body, Value first, BlockId to)
{
    for (Value value = first, next; value; value = next) {
        next = ir_at(body, value)->next;
        unlink_value(body, value);
        link_value(body, to, NO_VALUE, value);
    }
}

void ir_remove(IrBody *body, Value value)
{
    unlink_value(body, value);
    ir_at(body, value)->op = IR_NOP;
}

void ir_replace(IrBody *body, Value value, Value replacement)
{
    unlink_value(body, value);
    ir_at(body, value)->op = IR_ALIAS;
    ir_at(body, value)->a = replacement;
}

void ir_resolve_all(IrBody *body)
{
    ir_each_block (body, block)
        ir_each_value (body, block, value)
            ir_resolve_operands(body, ir_at(body, value));
}

void ir_extend_list(IrBody *body, Value value, uint32_t extra)
{
    IrInstr *instr = ir_at(body, value);
    IndexVec *lists = &body->lists;
    vec_reserve(body->arena, lists, (size_t)lists->count + instr->list_count + extra);
    memcpy(lists->items + lists->count, lists->items + instr->list_start, instr->list_count * sizeof(Value));
    instr->list_start = lists->count;
    instr->list_count += extra;
    lists->count += instr->list_count;
}

BlockId ir_add_block(IrBody *body)
{
    BlockId block = ir_new_block(body);
    vec_push(body->arena, &body->layout, block);
    return block;
}

Value ir_append_jump(IrBody *body, BlockId block, BlockId target, Place place)
{
    return ir_append(body, block, (IrInstr){.op = IR_JUMP, .targets = {target}, .place = place});
}

BlockId ir_split_edge(IrBody *body, BlockId from, uint32_t target_index)
{
    BlockId edge = ir_add_block(body);
    IrInstr *branch = ir_terminator(body, from);
    BlockId target = branch->targets[target_index];
    branch->targets[target_index] = edge;
    ir_block(body, edge)->is_cold = ir_block(body, from)->is_cold;
    ir_append_jump(body, edge, target, branch->place);
    return edge;
}

void ir_decide_branch(IrInstr *branch, bool condition)
{
    branch->op = IR_JUMP;
    branch->targets[0] = branch->targets[!condition];
    branch->list_start = branch->list_count = 0;
}

void ir_copy_rest(IrBody *body, Value first, BlockId to, Value *copies)
{
    for (Value value = first; value; value = ir_at(body, value)->next) {
        Value copy = ir_append(body, to, *ir_at(body, value));
        if (ir_has_trait(ir_at(body, copy), OP_LIST))
            ir_extend_list(body, copy, 0);
        ValueList operands = ir_operands(body, ir_at(body, copy));
        for (uint32_t i = 0; i < operands.count; i++)
            if (copies[operands.items[i]])
                operands.items[i] = copies[operands.items[i]];
        copies[value] = copy;
    }
}

Value ir_first_after_phis(const IrBody *body, BlockId block)
{
    Value value = ir_block(body, block)->first;
    while (ir_at(body, value)->op == IR_PHI)
        value = ir_at(body, value)->next;
    return value;
}

uint32_t *ir_count_uses(const IrBody *body, Arena *arena)
{
    uint32_t *uses = arena_array(arena, uint32_t, body->instrs.count);
    ir_each_block (body, block) {
        ir_each_value (body, block, value) {
            ValueList operands = ir_operands(body, ir_at(body, value));
            for (uint32_t i = 0; i < operands.count; i++)
                uses[operands.items[i]]++;
        }
    }
    return uses;
}

Value ir_temporary(IrBody *body, IrType type)
{
    return ir_slot(body, (IrVariable){.size = ir_type_size(type), .alignment = ir_type_size(type)});
}
