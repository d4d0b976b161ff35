// Constant folding, value numbering and code motion for code that is being written, and its control flow.
#include "opt/vector/builder.h"

#include "ir/fold.h"

static IrInstr *instr_of(const Builder *b, Value value)
{
    return ir_at(b->o->body, value);
}

Value build_here(Builder *b, IrInstr instr)
{
    instr.place = b->place;
    return ir_append(b->o->body, b->block, instr);
}

// How many of the open loops a value is inside.
static uint32_t depth_of(const Builder *b, Value value)
{
    uint32_t depth = 0;
    while (depth < b->depth && instr_of(b, value)->block >= b->loops[depth].header)
        depth++;
    return depth;
}

bool is_built_outside_loops(const Builder *b, Value value)
{
    return depth_of(b, value) == 0;
}

static Value place_instruction(Builder *b, IrInstr instr)
{
    uint32_t depth = 0;
    for (uint32_t i = 0; i < ir_ops[instr.op].operand_count; i++)
        if (depth_of(b, instr.operands[i]) > depth)
            depth = depth_of(b, instr.operands[i]);
    if (depth == b->depth || instr.op == IR_VANY) // that goes with its branch
        return build_here(b, instr);
    if (instr.op != IR_DIV) // what was proved may hold only further on
        instr.flags = 0;
    instr.place = b->place;
    return ir_insert_before(b->o->body, b->loops[depth].entry, instr);
}

// Two instructions do the same if they agree in all that comes before their place.
static bool is_same_operation(const IrInstr *x, const IrInstr *y)
{
    return x->op == y->op && x->type == y->type && x->relation == y->relation && x->a == y->a && x->b == y->b &&
           x->low == y->low && x->stride == y->stride;
}

Value build(Builder *b, IrInstr instr)
{
    uint32_t hash = hash_mix(hash_mix(hash_mix(instr.op, instr.a), instr.b), instr.c);
    HashProbe probe = hash_probe(&b->known, hash);
    for (Value value; (value = hash_next(&b->known, &probe));)
        if (is_same_operation(instr_of(b, value), &instr))
            return value;
    Value value = place_instruction(b, instr);
    hash_insert(b->o->scratch, &b->known, hash, value);
    return value;
}

Value build_int(Builder *b, IrOp op, Value x, Value y)
{
    const IrBody *body = b->o->body;
    int32_t result;
    if (ir_is_int_const(body, x) && ir_is_int_const(body, y)) {
        ir_fold_int(op, instr_of(b, x)->integer, instr_of(b, y)->integer, &result);
        return int_value(b, result);
    }
    if (ir_is_int_const(body, x) && (ir_ops[op].traits & OP_COMMUTATIVE))
        return build_int(b, op, y, x);
    if (op == IR_MUL && ir_is_int(body, y, 0))
        return y;
    if (op != IR_AND && ir_is_int(body, y, op == IR_MUL))
        return x;
    return build(b, ir_make_int_op(op, x, y));
}

Value build_compare(Builder *b, Value x, IrRelation relation, Value y)
{
    const IrBody *body = b->o->body;
    if (!ir_is_int_const(body, x))
        return build(b, ir_make_compare(relation, x, y));
    if (!ir_is_int_const(body, y))
        return build(b, ir_make_compare(ir_swapped(relation), y, x));
    return int_value(b, ir_fold_relation(relation, instr_of(b, x)->integer, instr_of(b, y)->integer));
}

Value build_select(Builder *b, Value condition, Value if_true, Value if_false)
{
    if (ir_is_int_const(b->o->body, condition))
        return instr_of(b, condition)->integer ? if_true : if_false;
    return build(b, (IrInstr){.op = IR_SELECT, .type = IR_INT, .a = condition, .b = if_true, .c = if_false});
}

Value build_vector(Builder *b, IrOp op, Value x, Value y)
{
    return build(b, (IrInstr){.op = (uint8_t)op, .type = instr_of(b, x)->type, .a = x, .b = y});
}

Value build_numbered(Builder *b, IrOp op, IrType type, Value x, uint32_t number)
{
    return build(b, (IrInstr){.op = (uint8_t)op, .type = (uint8_t)type, .a = x, .index = number});
}

Value build_splat(Builder *b, Value scalar)
{
    return build_numbered(b, IR_VSPLAT, instr_of(b, scalar)->type == IR_FLOAT ? IR_FLOATS : IR_INTS, scalar, 0);
}

static void branch(Builder *b, Value condition, bool wanted, BlockId if_wanted, BlockId otherwise)
{
    IrInstr instr = {.op = IR_BRANCH, .a = condition};
    instr.targets[!wanted] = if_wanted;
    instr.targets[wanted] = otherwise;
    build_here(b, instr);
}

// A requirement is remembered as the branch that tests it.
void require(Builder *b, Value condition, bool wanted)
{
    if (ir_is_int(b->o->body, condition, wanted))
        return;
    uint32_t hash = hash_mix(IR_BRANCH + wanted, condition);
    HashProbe probe = hash_probe(&b->known, hash);
    for (Value value; (value = hash_next(&b->known, &probe));) {
        const IrInstr *known = instr_of(b, value);
        if (known->op == IR_BRANCH && known->a == condition && known->targets[wanted] == b->failed)
            return;
    }
    BlockId next = ir_add_block(b->o->body);
    branch(b, condition, wanted, next, b->failed);
    hash_insert(b->o->scratch, &b->known, hash, ir_block(b->o->body, b->block)->last);
    b->block = next;
}

void jump_to(Builder *b, BlockId target, const Value *values, uint32_t count)
{
    Value jump = ir_append_jump(b->o->body, b->block, target, b->place);
    ir_extend_list(b->o->body, jump, count);
    for (uint32_t i = 0; i < count; i++)
        ir_operands(b->o->body, instr_of(b, jump)).items[i] = values[i];
}

BlockId add_way_to(Builder *b, BlockId target, const Value *values, uint32_t count)
{
    Builder aside = {.o = b->o, .place = b->place, .block = ir_add_block(b->o->body)};
    jump_to(&aside, target, values, count);
    return aside.block;
}

void start_join(Builder *b, BlockId block, Value *values, uint32_t count)
{
    b->block = block;
    for (uint32_t i = 0; i < count; i++)
        values[i] = build_here(b, (IrInstr){.op = IR_PHI, .type = instr_of(b, values[i])->type, .index = i});
}

void build_loop_start(Builder *b, Value *values, uint32_t count)
{
    BlockId header = ir_add_block(b->o->body);
    jump_to(b, header, values, count);
    b->loops[b->depth++] = (OpenLoop){header, ir_block(b->o->body, b->block)->last};
    start_join(b, header, values, count);
}

Value add_loop_phi(Builder *b, Value first)
{
    IrBody *body = b->o->body;
    const OpenLoop *loop = &b->loops[b->depth - 1];
    uint32_t index = instr_of(b, loop->entry)->list_count;
    ir_extend_list(body, loop->entry, 1);
    ir_operands(body, instr_of(b, loop->entry)).items[index] = first;
    IrInstr phi = {.op = IR_PHI, .type = instr_of(b, first)->type, .index = index};
    return ir_insert_before(body, ir_first_after_phis(body, loop->header), phi);
}

void build_loop_end(Builder *b, Value condition, bool wanted, const Value *values, uint32_t count)
{
    BlockId latch = add_way_to(b, b->loops[--b->depth].header, values, count);
    BlockId after = ir_add_block(b->o->body);
    branch(b, condition, wanted, latch, after);
    b->block = after;
}
