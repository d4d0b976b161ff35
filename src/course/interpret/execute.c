// Statements, and a whole run.
#include "course/interpret/interpreter.h"

// The names of a list share one initializer: each takes its value from the one before.
static void assign(Interpreter *in, const Node *node, Tree previous_target)
{
    TypeId type = tree_type(in->program, node->left);
    Tree source = node->repeats_value ? previous_target : node->right;
    if (has_variant(in, VARIANT_RIGHT_TO_LEFT)) {
        const Cell *value = evaluate_cells(in, source, type);
        copy_cells(in, locate_cells(in, node->left), value, type);
        return;
    }
    Cell *target = locate_cells(in, node->left);
    if (is_scalar_type(in->program, type))
        target->value = evaluate_scalar(in, source);
    else
        copy_cells(in, target, evaluate_cells(in, source, type), type);
}

static void define_array(Interpreter *in, const Node *node)
{
    const Node *range = tree_node(in->program, node->right);
    int32_t low = (int32_t)evaluate_scalar(in, range->left);
    int32_t high = (int32_t)evaluate_scalar(in, range->right);
    if (low > high)
        stop_with_error(in, INCIDENT_BOUNDS, node->place, "the bounds %d..%d are in the wrong order", low, high);
    set_bounds(in, tree_index(node->left), low, high);
    shape_of(in, tree_index(node->left)); // gives up on one that is too large, though no variable has it
}

static bool holds(Interpreter *in, Tree condition)
{
    return !condition || evaluate_scalar(in, condition) != 0;
}

static Flow execute_if(Interpreter *in, const Node *node)
{
    bool is_true = holds(in, node->left);
    if (!tree_is(in->program, node->right, NODE_ELSE, NODE_ELSE))
        return is_true ? execute_statements(in, node->right) : FLOW_ON;
    const Node *branches = tree_node(in->program, node->right);
    return execute_statements(in, is_true ? branches->left : branches->right);
}

static Flow execute_loop(Interpreter *in, const Node *node)
{
    uint32_t kept_rows = in->rows.count;
    Flow flow = FLOW_ON;
    vec_push(in->pool.arena, &in->loops, (RunningLoop){node->place, 0});
    while (flow == FLOW_ON) {
        vec_last(&in->loops).round++;
        in->statement = node->place;
        count_steps(in, 1);
        if (node->kind == NODE_WHILE && !holds(in, node->left))
            break;
        free_rows(in, kept_rows);
        flow = execute_statements(in, node->right);
    }
    in->loops.count--;
    return flow == FLOW_EXIT && (!in->exit_label || in->exit_label == node->left) ? FLOW_ON : flow;
}

static Flow execute_return(Interpreter *in, const Node *node)
{
    Result result = in->function_result;
    if (node->left)
        copy_cells(in, result.cells, evaluate_cells(in, node->left, result.type), result.type);
    return FLOW_RETURN;
}

static void transfer(Interpreter *in, const Node *node)
{
    (node->kind == NODE_READ || node->kind == NODE_READLN ? read_items : write_items)(in, node->right);
    if (node->kind == NODE_WRITELN)
        write_output(in, text_of("\n"), false);
    if (node->kind == NODE_READLN)
        skip_input_line(in);
    if (node->kind == NODE_READLN && !node->right)
        note_incident(in, INCIDENT_SKIPPED_LINE, node->place);
}

static Flow execute(Interpreter *in, const Node *node, const Node *previous)
{
    switch (node->kind) {
    case NODE_ASSIGN:
        assign(in, node, previous->left);
        return FLOW_ON;
    case NODE_DECLARE:
        unset_cells(in, in->homes[tree_index(node->left)], tree_type(in->program, node->left));
        return FLOW_ON;
    case NODE_ARRAY:
        define_array(in, node);
        return FLOW_ON;
    case NODE_IF:
        return execute_if(in, node);
    case NODE_WHILE:
    case NODE_LOOP:
        return execute_loop(in, node);
    case NODE_EXIT:
        in->exit_label = node->left;
        return holds(in, node->right) ? FLOW_EXIT : FLOW_ON;
    case NODE_RETURN:
        return execute_return(in, node);
    case NODE_CALL:
        perform_call(in, node);
        return FLOW_ON;
    case NODE_PACKAGE:
        return execute_statements(in, node->right);
    case NODE_ROUTINE:
        return FLOW_ON;
    default:
        transfer(in, node);
        return FLOW_ON;
    }
}

Flow execute_statements(Interpreter *in, Tree first)
{
    const Node *previous = tree_node(in->program, NO_TREE);
    Flow flow = FLOW_ON;
    go_deeper(in);
    tree_each (in->program, node, first) {
        uint32_t kept_rows = in->rows.count;
        in->statement = node->place;
        count_steps(in, 1);
        flow = execute(in, node, previous);
        if (node->kind != NODE_ARRAY && node->kind != NODE_PACKAGE) // whose rows are variables
            free_rows(in, kept_rows);
        if (flow != FLOW_ON)
            break;
        previous = node;
    }
    in->depth--;
    return flow;
}

static void list_locals(Interpreter *in)
{
    for (DescriptorId id = 1; id < in->program->descriptors.count; id++) {
        const Descriptor *descriptor = descriptor_at(in->program, id);
        vec_push(in->pool.arena, &in->locals[descriptor->owner], bounds_id(in->program, descriptor->type));
    }
    for (ObjectId id = NO_OBJECT + 1; id < in->program->objects.count; id++) {
        const Object *object = object_at(in->program, id);
        if (object->kind == OBJECT_VARIABLE || object->kind == OBJECT_CONSTANT)
            vec_push(in->pool.arena, &in->locals[object->owner], id);
    }
}

static void run_to_end(Interpreter *in)
{
    const Program *program = in->program;
    if (setjmp(in->stop))
        return;
    bind_locals(in, 0);
    execute_statements(in, routine_at(program, ENTRY_ROUTINE)->body);
    const Cell *status =
        program->main ? perform_routine(in, object_at(program, program->main)->routine, NO_TREE) : NULL;
    in->result->status = status ? (uint8_t)(int32_t)status->value : 0;
}

Interpretation interpret_program(Arena *arena, const Program *program, Text input, const Rules *rules)
{
    Interpretation result = {0};
    Arena *scratch = arena_child(arena);
    Interpreter in = {.program = program,
                      .rules = rules,
                      .result = &result,
                      .arena = arena,
                      .pool = {.arena = scratch},
                      .homes = arena_array(scratch, Cell *, bounds_id(program, program->types.count)),
                      .shapes = arena_array(scratch, Shape, program->types.count),
                      .locals = arena_array(scratch, IndexVec, program->routines.count),
                      .statement = program->texts[0]->base,
                      .input = {.arena = arena},
                      .output = {.arena = arena},
                      .noted = arena_array(scratch, uint16_t, program->texts[0]->length + 1)};
    buffer_append(&in.input, input.bytes, input.length);
    list_locals(&in);
    run_to_end(&in);
    result.input = (Text){buffer_string(&in.input), in.input.length};
    result.output = (Text){buffer_string(&in.output), in.output.length};
    arena_free(scratch);
    return result;
}
