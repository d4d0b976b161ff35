// How a pass changes a body.
#ifndef MACRAME_IR_EDIT_H
#define MACRAME_IR_EDIT_H

#include "ir/ir.h"

// These two add a new instruction. With no place of its own, it takes that of `position`.
Value ir_insert_before(IrBody *body, Value position, IrInstr instr);
Value ir_append(IrBody *body, BlockId block, IrInstr instr);

void ir_move_before(IrBody *body, Value position, Value value);
// Moves `first` and all that follows it in its block to the end of another.
void ir_move_rest(IrBody *body, Value first, BlockId to);
void ir_remove(IrBody *body, Value value);

// Removes an instruction, and leaves an alias in its stead. A pass that walks definitions before uses, resolving the
// operands of each instruction that it meets, leaves no alias in use.
void ir_replace(IrBody *body, Value value, Value replacement);

static inline Value ir_resolve(const IrBody *body, Value value)
{
    while (ir_at(body, value)->op == IR_ALIAS)
        value = ir_at(body, value)->a;
    return value;
}

static inline void ir_resolve_operands(const IrBody *body, IrInstr *instr)
{
    ValueList operands = ir_operands(body, instr);
    for (uint32_t i = 0; i < operands.count; i++)
        operands.items[i] = ir_resolve(body, operands.items[i]);
}

void ir_resolve_all(IrBody *body);

// Gives an instruction a list of its own, with `extra` more operands at the end for the caller to fill in.
void ir_extend_list(IrBody *body, Value value, uint32_t extra);

// A new block at the end of the layout.
BlockId ir_add_block(IrBody *body);
Value ir_append_jump(IrBody *body, BlockId block, BlockId target, Place place);
// Puts a new block on one edge of a branch.
BlockId ir_split_edge(IrBody *body, BlockId from, uint32_t target_index);
// Turns a branch into a jump to one of its targets.
void ir_decide_branch(IrInstr *branch, bool condition);

// Appends copies of `first` and all that follows it in its block to another. copies[v] is the copy of v, if it has
// one: operands are taken through it, and it learns the new copies. It must cover the values that are copied or used.
void ir_copy_rest(IrBody *body, Value first, BlockId to, Value *copies);

Value ir_first_after_phis(const IrBody *body, BlockId block);
// For each value, how many operands name it.
uint32_t *ir_count_uses(const IrBody *body, Arena *arena);

static inline bool ir_is_int_const(const IrBody *body, Value value)
{
    return ir_at(body, value)->op == IR_INT_CONST;
}

static inline bool ir_is_int(const IrBody *body, Value value, int32_t integer)
{
    return ir_is_int_const(body, value) && ir_at(body, value)->integer == integer;
}

static inline IrInstr ir_make_int_op(IrOp op, Value a, Value b)
{
    return (IrInstr){.op = (uint8_t)op, .type = IR_INT, .a = a, .b = b};
}

static inline IrInstr ir_make_compare(IrRelation relation, Value a, Value b)
{
    return (IrInstr){.op = IR_COMPARE, .type = IR_INT, .relation = (uint8_t)relation, .a = a, .b = b};
}

static inline IrInstr ir_make_load(IrType access, Value base, int32_t offset)
{
    uint8_t type = (uint8_t)ir_accessed_type(access);
    IrInstr load = {.op = IR_LOAD, .type = type, .access = (uint8_t)access, .a = base, .pointee = {0, IR_ANYWHERE}};
    load.offset = offset;
    return load;
}

static inline IrInstr ir_make_store(IrType access, Value base, int32_t offset, Value value)
{
    return (IrInstr){.op = IR_STORE, .access = (uint8_t)access, .a = base, .b = value, .offset = offset};
}

// A nameless slot for one value of the type.
Value ir_temporary(IrBody *body, IrType type);

#endif
