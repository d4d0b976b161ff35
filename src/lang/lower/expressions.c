// Scalar expressions: as values, and as conditions that branch without making a value.
#include "lang/lower/lower.h"
#include "lang/tables.h"

// Each string is entered once, so equal strings have equal addresses. The empty one is null, as zeroed memory is.
static Value lower_constant(Lowering *lowering, TypeId type, double value)
{
    if (type == TYPE_REAL)
        return ir_float(lowering->body, value);
    if (type != TYPE_STRING)
        return ir_int(lowering->body, (int32_t)value);
    if (string_value(lowering->program, value).length)
        return ir_string(lowering->body, (uint32_t)value);
    return ir_zero_value(lowering->body, IR_POINTER);
}

Value convert_value(Lowering *lowering, Value value, IrType type)
{
    const IrInstr *instr = ir_at(lowering->body, value);
    if (type != IR_FLOAT || instr->type == IR_FLOAT)
        return value;
    if (instr->op == IR_INT_CONST)
        return ir_float(lowering->body, instr->integer);
    return ir_arithmetic(lowering->body, IR_TO_FLOAT, 0, value, NO_VALUE);
}

static Value lower_logical_value(Lowering *lowering, Tree tree)
{
    IrBody *body = lowering->body;
    IrAddress answer = new_temporary(lowering, TYPE_INT);
    BlockId if_true = ir_new_block(body);
    BlockId end = ir_new_block(body);
    ir_store(body, IR_INT, answer, ir_int(body, 0));
    lower_condition(lowering, tree, if_true, end);
    ir_start_block(body, if_true);
    ir_store(body, IR_INT, answer, ir_int(body, 1));
    ir_start_block(body, end);
    return ir_load(body, IR_INT, answer);
}

static inline Value lower_object(Lowering *lowering, Tree tree)
{
    const Object *object = tree_object(lowering->program, tree);
    if (object->flags & OBJECT_KNOWN)
        return lower_constant(lowering, object->type, object->value);
    if (object->storage == STORAGE_PARAMETER)
        return lowering->homes[object->local];
    return ir_load(lowering->body, access_type(lowering->program, object->type), lower_address(lowering, tree));
}

// Anything but an arithmetic operator, a comparison or a prefix.
static inline Value lower_operand(Lowering *lowering, Tree tree)
{
    const Program *program = lowering->program;
    if (tree_tag(tree) == TREE_OBJECT)
        return lower_object(lowering, tree);
    if (tree_tag(tree) == TREE_LITERAL) {
        const Literal *literal = literal_at(program, tree_index(tree));
        return lower_constant(lowering, literal->type, literal->value);
    }
    const Node *node = tree_node(program, tree);
    if (node->kind == NODE_CALL)
        return lower_call(lowering, node, (IrAddress){0});
    if (is_short_circuit(node->kind))
        return lower_logical_value(lowering, tree);
    return ir_load(lowering->body, access_type(program, node->type), lower_address(lowering, tree));
}

static Value apply_prefix(Lowering *lowering, const Node *node, Value operand)
{
    IrBody *body = lowering->body;
    const IrInstr *instr = ir_at(body, operand);
    body->place = node->place;
    if (node->kind == NODE_POS)
        return operand;
    if (node->kind == NODE_NOT)
        return ir_compare(body, IR_EQ, operand, ir_int(body, 0));
    if (instr->op == IR_INT_CONST && instr->integer != INT32_MIN)
        return ir_int(body, -instr->integer);
    IrOp op = arithmetic_operation(NODE_NEG, instr->type == IR_FLOAT);
    return ir_arithmetic(body, op, lowering->arithmetic_flags, operand, NO_VALUE);
}

static inline Value apply_operator(Lowering *lowering, const Node *node, Value left)
{
    IrBody *body = lowering->body;
    if (is_prefix(node->kind))
        return apply_prefix(lowering, node, left);
    Value right = lower_value(lowering, node->right);
    bool on_reals = ir_at(body, left)->type == IR_FLOAT || ir_at(body, right)->type == IR_FLOAT;
    body->place = node->place;
    if (on_reals) {
        left = convert_value(lowering, left, IR_FLOAT);
        right = convert_value(lowering, right, IR_FLOAT);
    }
    if (is_comparison(node->kind))
        return ir_compare(body, (IrRelation)(node->kind - NODE_EQ), left, right);
    return ir_arithmetic(body, arithmetic_operation(node->kind, on_reals), lowering->arithmetic_flags, left, right);
}

Value lower_value(Lowering *lowering, Tree tree)
{
    const Program *program = lowering->program;
    uint32_t bottom = lowering->stack.count;
    for (; tree_is(program, tree, NODE_ADD, NODE_NOT); tree = tree_node(program, tree)->left)
        vec_push(lowering->body->arena, &lowering->stack, tree);
    Value value = lower_operand(lowering, tree);
    while (lowering->stack.count > bottom)
        value = apply_operator(lowering, tree_node(program, vec_pop(&lowering->stack)), value);
    return value;
}

static void branch_on_value(Lowering *lowering, Tree tree, BlockId if_true, BlockId if_false)
{
    Value truth = lower_value(lowering, tree);
    const IrInstr *instr = ir_at(lowering->body, truth);
    if (instr->op == IR_INT_CONST)
        ir_jump(lowering->body, instr->integer ? if_true : if_false);
    else
        ir_branch(lowering->body, truth, if_true, if_false);
}

// The stack holds each right operand of AND and OR that is still to come, with its two targets and its own block.
void lower_condition(Lowering *lowering, Tree condition, BlockId if_true, BlockId if_false)
{
    const Program *program = lowering->program;
    IndexVec *stack = &lowering->stack;
    uint32_t bottom = stack->count;
    for (;;) {
        while (tree_is(program, condition, NODE_NOT, NODE_OR)) {
            const Node *node = tree_node(program, condition);
            condition = node->left;
            if (node->kind == NODE_NOT) {
                BlockId swapped = if_true;
                if_true = if_false;
                if_false = swapped;
                continue;
            }
            BlockId right_block = ir_new_block(lowering->body);
            const uint32_t waiting[] = {node->right, if_true, if_false, right_block};
            for (size_t i = 0; i < COUNT_OF(waiting); i++)
                vec_push(lowering->body->arena, stack, waiting[i]);
            *(node->kind == NODE_AND ? &if_true : &if_false) = right_block;
        }
        branch_on_value(lowering, condition, if_true, if_false);
        if (stack->count == bottom)
            return;
        ir_start_block(lowering->body, vec_pop(stack));
        if_false = vec_pop(stack);
        if_true = vec_pop(stack);
        condition = vec_pop(stack);
    }
}
