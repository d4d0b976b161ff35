// Definite assignment: a scalar variable or OUT formal that may be read before it is set.
//
// One walk of the tree keeps the set of variables that every path has set. A trail lists the additions, so that a
// branch is undone at the cost of what it set, and where paths join the set is what all of them added. A variable that
// an inner routine uses is left out, since any call may set it.
#include "lang/types.h"
#include "lang/warnings/warn.h"

// A place where paths meet.
typedef struct {
    uint32_t trail_start;
    IndexVec common;
    bool is_reached;
} Join;

typedef struct {
    Parser *parser;
    const Program *program;
    Arena *arena;
    bool *is_set, *is_read, *is_reported; // by object
    IndexVec trail;
    VEC(Join *) loops;
    bool is_reachable;
    Place statement;
} Flow;

static void set(Flow *flow, ObjectId object)
{
    if (!flow->is_set[object])
        vec_push(flow->arena, &flow->trail, object);
    flow->is_set[object] = true;
}

static void undo(Flow *flow, uint32_t trail_start)
{
    while (flow->trail.count > trail_start)
        flow->is_set[vec_pop(&flow->trail)] = false;
}

static void arrive(Flow *flow, Join *join)
{
    if (!flow->is_reachable)
        return;
    for (uint32_t i = join->trail_start; i < flow->trail.count && !join->is_reached; i++)
        vec_push(flow->arena, &join->common, flow->trail.items[i]);
    uint32_t kept = 0;
    vec_each (const ObjectId, object, &join->common)
        if (flow->is_set[*object])
            join->common.items[kept++] = *object;
    join->common.count = kept;
    join->is_reached = true;
}

static void go_on_from(Flow *flow, const Join *join)
{
    undo(flow, join->trail_start);
    vec_each (const ObjectId, object, &join->common)
        set(flow, *object);
    flow->is_reachable = join->is_reached;
}

static void read_object(Flow *flow, ObjectId read)
{
    const Object *object = object_at(flow->program, read);
    bool is_followed = (object->kind == OBJECT_OUT || (object->kind == OBJECT_VARIABLE && object->changed_at)) &&
                       !(object->flags & OBJECT_CAPTURED) && !type_is_aggregate(flow->program, object->type);
    flow->is_read[read] = true;
    if (!is_followed || !flow->is_reachable || flow->is_set[read] || flow->is_reported[read] ||
        !is_typed(flow->parser, object->place))
        return;
    const char *name = object_name(flow->parser, object);
    Diagnostic *warning = warn(flow->parser, flow->statement, "'%s' may be read here before it is set", name);
    flow->is_reported[read] = warning;
    add_note(flow->parser->diagnostics, warning, object_span(flow->program, object),
             object->kind == OBJECT_OUT ? "as an OUT formal, '%s' starts as zero; IN OUT brings in the caller's value"
                                        : "'%s' is declared here",
             name);
}

static void follow_call(Flow *flow, const Node *call);

static bool read_operand(void *context, Tree operand, bool is_sure)
{
    Flow *flow = context;
    uint32_t trail_start = flow->trail.count;
    if (tree_tag(operand) == TREE_OBJECT)
        read_object(flow, tree_index(operand));
    else
        follow_call(flow, tree_node(flow->program, operand));
    if (!is_sure)
        undo(flow, trail_start);
    return false;
}

static void read_value(Flow *flow, Tree expression)
{
    visit_operands(flow->program, expression, true, read_operand, flow);
}

static void read_indices(Flow *flow, Tree variable)
{
    for (; tree_tag(variable) == TREE_NODE; variable = tree_node(flow->program, variable)->left)
        read_value(flow, tree_node(flow->program, variable)->right);
}

static void follow_items(Flow *flow, Tree items, bool are_read_into)
{
    tree_each (flow->program, item, items) {
        (are_read_into ? read_indices : read_value)(flow, item->left);
        if (are_read_into)
            set(flow, tree_root(flow->program, item->left));
    }
}

// M's `var` may be meant either way, so it counts as a use of the value but needs none.
static void follow_call(Flow *flow, const Node *call)
{
    const Program *program = flow->program;
    const Object *callee = tree_object(program, call->left);
    if (callee->kind != OBJECT_ROUTINE) {
        follow_items(flow, call->right, callee->kind == OBJECT_READER);
        return;
    }
    const Object *first = object_at(program, routine_at(program, callee->routine)->first_formal), *formal = first;
    tree_each (program, argument, call->right) {
        (formal->kind == OBJECT_IN || formal->kind == OBJECT_IN_OUT ? read_value : read_indices)(flow, argument->left);
        formal++;
    }
    formal = first;
    tree_each (program, argument, call->right) {
        if (formal++->kind == OBJECT_IN)
            continue;
        set(flow, tree_root(program, argument->left));
        flow->is_read[tree_root(program, argument->left)] = true;
    }
}

static void follow(Flow *flow, Tree statements);

static void follow_if(Flow *flow, const Node *node)
{
    Join end = {.trail_start = flow->trail.count};
    Branches branches = {0};
    for (; node; node = chained_if(flow->program, branches.otherwise)) {
        flow->statement = node->place;
        read_value(flow, node->left);
        branches = branches_of(flow->program, node);
        uint32_t trail_start = flow->trail.count;
        bool was_reachable = flow->is_reachable;
        flow->is_reachable &= node->truth != TRUTH_NEVER;
        follow(flow, branches.then);
        arrive(flow, &end);
        undo(flow, trail_start);
        flow->is_reachable = was_reachable && node->truth != TRUTH_ALWAYS;
    }
    follow(flow, branches.otherwise);
    arrive(flow, &end);
    go_on_from(flow, &end);
}

// The first round is the one in which least is set.
static void follow_loop(Flow *flow, const Node *node)
{
    Join end = {.trail_start = flow->trail.count};
    if (node->kind == NODE_WHILE)
        read_value(flow, node->left);
    if (node->kind == NODE_WHILE && node->truth != TRUTH_ALWAYS)
        arrive(flow, &end);
    vec_push(flow->arena, &flow->loops, &end);
    follow(flow, node->right);
    flow->loops.count--;
    go_on_from(flow, &end);
}

static void follow_statement(Flow *flow, const Node *node)
{
    flow->statement = node->place;
    switch (node->kind) {
    case NODE_IF:
        follow_if(flow, node);
        break;
    case NODE_WHILE:
    case NODE_LOOP:
        follow_loop(flow, node);
        break;
    case NODE_EXIT:
        read_value(flow, node->right);
        if (node->truth != TRUTH_NEVER && node->loop_depth < flow->loops.count)
            arrive(flow, flow->loops.items[node->loop_depth]);
        flow->is_reachable &= node->truth != TRUTH_ALWAYS;
        break;
    case NODE_RETURN:
        read_value(flow, node->left);
        flow->is_reachable = false;
        break;
    case NODE_ASSIGN:
        read_indices(flow, node->left);
        read_value(flow, node->right);
        set(flow, tree_root(flow->program, node->left));
        break;
    case NODE_CALL:
        follow_call(flow, node);
        break;
    case NODE_ARRAY:
        read_value(flow, node->right);
        break;
    case NODE_PACKAGE:
        follow(flow, node->right);
        break;
    default:
        if (node->kind >= NODE_READ && node->kind <= NODE_WRITELN)
            follow_items(flow, node->right, node->kind == NODE_READ || node->kind == NODE_READLN);
    }
}

static void follow(Flow *flow, Tree statements)
{
    tree_each (flow->program, node, statements)
        follow_statement(flow, node);
}

const bool *warn_of_unset_reads(Parser *parser, Arena *scratch)
{
    const Program *program = parser->program;
    uint32_t count = program->objects.count;
    Flow flow = {.parser = parser,
                 .program = program,
                 .arena = scratch,
                 .is_set = arena_array(scratch, bool, count),
                 .is_read = arena_array(scratch, bool, count),
                 .is_reported = arena_array(scratch, bool, count)};
    vec_each (const Routine, routine, &program->routines) {
        flow.is_reachable = true;
        follow(&flow, routine->body);
        undo(&flow, 0);
    }
    return flow.is_read;
}
