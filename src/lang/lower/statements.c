// Statements, input and output.
#include "lang/lower/lower.h"
#include "lang/tables.h"

static void lower_declaration(Lowering *lowering, const Node *node)
{
    const Object *variable = tree_object(lowering->program, node->left);
    bool is_zero = variable->storage == STORAGE_GLOBAL && !node->may_be_set;
    if (type_at(lowering->program, variable->type)->descriptor) {
        if (node->may_be_set)
            zero_value(lowering, lower_address(lowering, node->left), variable->type);
        take_heap_steps(lowering, node);
    } else if (!is_zero && object_needs_zeroing(variable)) {
        zero_value(lowering, object_home(lowering, variable), variable->type);
    }
}

// The names of a list share one evaluation of their initializer: each takes its value from the one before.
static void lower_assignment(Lowering *lowering, const Node *node, Tree previous_target)
{
    const Program *program = lowering->program;
    if (tree_tag(node->left) == TREE_OBJECT && (tree_object(program, node->left)->flags & OBJECT_KNOWN))
        return;
    IrAddress target = lower_address(lowering, node->left);
    lower_into(lowering, target, tree_type(program, node->left), node->repeats_value ? previous_target : node->right,
               node->place);
}

// An ELSE that holds nothing but another IF goes on with the same chain.
static void lower_if(Lowering *lowering, const Node *node)
{
    const Program *program = lowering->program;
    IrBody *body = lowering->body;
    BlockId end = ir_new_block(body);
    for (;;) {
        const Node *branches =
            tree_is(program, node->right, NODE_ELSE, NODE_ELSE) ? tree_node(program, node->right) : NULL;
        BlockId if_true = ir_new_block(body);
        BlockId if_false = branches ? ir_new_block(body) : end;
        body->place = node->place;
        lower_condition(lowering, node->left, if_true, if_false);
        ir_start_block(body, if_true);
        lower_statements(lowering, branches ? branches->left : node->right);
        if (!branches)
            break;
        ir_jump(body, end);
        ir_start_block(body, if_false);
        node = tree_node(program, branches->right);
        if (node->kind != NODE_IF || node->sibling) {
            lower_statements(lowering, branches->right);
            break;
        }
    }
    ir_start_block(body, end);
}

static void lower_loop(Lowering *lowering, const Node *node)
{
    IrBody *body = lowering->body;
    BlockId head = ir_new_block(body);
    BlockId end = ir_new_block(body);
    ir_start_block(body, head);
    if (node->kind == NODE_WHILE) {
        BlockId inside = ir_new_block(body);
        lower_condition(lowering, node->left, inside, end);
        ir_start_block(body, inside);
    }
    vec_push(body->arena, &lowering->loop_exits, end);
    lower_statements(lowering, node->right);
    lowering->loop_exits.count--;
    ir_jump(body, head);
    ir_start_block(body, end);
}

static void lower_exit(Lowering *lowering, const Node *node)
{
    BlockId end = lowering->loop_exits.items[node->loop_depth];
    if (!node->right) {
        ir_jump(lowering->body, end);
        return;
    }
    BlockId next = ir_new_block(lowering->body);
    lower_condition(lowering, node->right, end, next);
    ir_start_block(lowering->body, next);
}

// Calls a routine of the run-time library with a character array and its size.
static void pass_characters(Lowering *lowering, IrRoutine routine, const Node *item, const Type *array)
{
    IrBody *body = lowering->body;
    Value text = ir_address_value(body, lower_address(lowering, item->left));
    body->place = item->place;
    ir_runtime(body, routine, (Value[]){text, ir_int(body, (int32_t)array->size)});
}

static void read_item(Lowering *lowering, const Node *item, const Type *type)
{
    static const IrRoutine readers[BASIC_TYPE_COUNT] = {
        [TYPE_INT] = IR_READ_INT, [TYPE_REAL] = IR_READ_FLOAT, [TYPE_CHAR] = IR_READ_CHAR, [TYPE_BOOL] = IR_READ_BOOL};
    IrBody *body = lowering->body;
    IrAddress variable = lower_address(lowering, item->left);
    body->place = item->place;
    ir_store(body, type->access, variable, ir_runtime(body, readers[type->kind], NULL));
}

static void write_item(Lowering *lowering, const Node *item, const Type *type)
{
    static const IrRoutine writers[BASIC_TYPE_COUNT] = {[TYPE_INT] = IR_WRITE_INT,
                                                        [TYPE_REAL] = IR_WRITE_FLOAT,
                                                        [TYPE_CHAR] = IR_WRITE_CHAR,
                                                        [TYPE_BOOL] = IR_WRITE_BOOL,
                                                        [TYPE_STRING] = IR_WRITE_STRING};
    IrBody *body = lowering->body;
    Value value = lower_value(lowering, item->left);
    body->place = item->place;
    if (ir_at(body, value)->op != IR_NULL)
        ir_runtime(body, writers[type->kind], &value);
}

static void lower_items(Lowering *lowering, Tree items, bool are_read)
{
    const Program *program = lowering->program;
    tree_each (program, item, items) {
        const Type *type = type_revealed(program, tree_type(program, item->left));
        if (type->kind == TYPE_ARRAY)
            pass_characters(lowering, are_read ? IR_READ_WORD : IR_WRITE_CHARS, item, type);
        else if (are_read)
            read_item(lowering, item, type);
        else
            write_item(lowering, item, type);
    }
}

static void lower_transfer(Lowering *lowering, const Node *node)
{
    IrBody *body = lowering->body;
    lower_items(lowering, node->right, node->kind == NODE_READ || node->kind == NODE_READLN);
    if (node->kind == NODE_READLN)
        ir_runtime(body, IR_SKIP_LINE, NULL);
    else if (node->kind == NODE_WRITELN)
        ir_runtime(body, IR_WRITE_CHAR, &(Value){ir_int(body, '\n')});
}

static void lower_call_statement(Lowering *lowering, const Node *call)
{
    const Object *callee = tree_object(lowering->program, call->left);
    if (callee->kind != OBJECT_ROUTINE)
        lower_items(lowering, call->right, callee->kind == OBJECT_READER);
    else if (type_is_aggregate(lowering->program, callee->type))
        lower_call(lowering, call, new_temporary(lowering, callee->type));
    else
        lower_call(lowering, call, (IrAddress){0});
}

void lower_statements(Lowering *lowering, Tree first)
{
    Tree previous_target = NO_TREE;
    tree_each (lowering->program, node, first) {
        lowering->body->place = node->place;
        lowering->statement_count++;
        switch (node->kind) {
        case NODE_ASSIGN:
            lower_assignment(lowering, node, previous_target);
            previous_target = node->left;
            break;
        case NODE_DECLARE:
            lower_declaration(lowering, node);
            break;
        case NODE_ARRAY:
            lower_array_definition(lowering, node);
            break;
        case NODE_IF:
            lower_if(lowering, node);
            break;
        case NODE_WHILE:
        case NODE_LOOP:
            lower_loop(lowering, node);
            break;
        case NODE_EXIT:
            lower_exit(lowering, node);
            break;
        case NODE_CALL:
            lower_call_statement(lowering, node);
            break;
        case NODE_RETURN:
            lower_return(lowering, node);
            break;
        case NODE_PACKAGE:
            lower_statements(lowering, node->right);
            break;
        case NODE_ROUTINE: // a function of its own
            break;
        default:
            lower_transfer(lowering, node);
        }
    }
}
