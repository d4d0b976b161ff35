// Which places can be reached: statements that cannot, and the end of a function that has a result type.
//
// A condition that is a constant is often a switch for debugging. What it turns off gets no warning, but it does count
// for the end of a function.
#include "lang/warnings/warn.h"

// Whether the place after a statement can be reached.
typedef enum { REACH_NEVER, REACH_NOT_NOW, REACH_MAYBE } Reach;

static Reach reach_through(Parser *parser, Tree statements);

static Reach least(Reach a, Reach b)
{
    return a < b ? a : b;
}

static Reach most(Reach a, Reach b)
{
    return a > b ? a : b;
}

static Reach reach_through_if(Parser *parser, const Node *node)
{
    Reach after = REACH_NEVER, otherwise = REACH_MAYBE;
    Branches branches = {0};
    for (; node; node = chained_if(parser->program, branches.otherwise)) {
        branches = branches_of(parser->program, node);
        Reach then = least(otherwise, node->truth == TRUTH_NEVER ? REACH_NOT_NOW : REACH_MAYBE);
        after = most(after, least(then, reach_through(parser, branches.then)));
        otherwise = least(otherwise, node->truth == TRUTH_ALWAYS ? REACH_NOT_NOW : REACH_MAYBE);
    }
    return most(after, least(otherwise, reach_through(parser, branches.otherwise)));
}

static Reach reach_through_statement(Parser *parser, const Node *node)
{
    switch (node->kind) {
    case NODE_IF:
        return reach_through_if(parser, node);
    case NODE_WHILE:
    case NODE_LOOP:
        reach_through(parser, node->right);
        return node->truth == TRUTH_ALWAYS ? REACH_NEVER : REACH_MAYBE;
    case NODE_PACKAGE:
        return reach_through(parser, node->right);
    case NODE_EXIT:
        return node->right ? REACH_MAYBE : REACH_NEVER;
    default:
        return node->kind == NODE_RETURN ? REACH_NEVER : REACH_MAYBE;
    }
}

static void report_unreachable(Parser *parser, const Node *jump)
{
    const Node *next = tree_node(parser->program, jump->sibling);
    while (next->kind == NODE_ROUTINE)
        next = tree_node(parser->program, next->sibling);
    if (next->place && is_typed(parser, jump->place))
        add_note(parser->diagnostics, warn(parser, next->place, "this statement is unreachable"),
                 (Span){jump->place, 0}, "no path goes on past this one");
}

static Reach reach_through(Parser *parser, Tree statements)
{
    Reach reach = REACH_MAYBE;
    tree_each (parser->program, node, statements) {
        reach = least(reach, reach_through_statement(parser, node));
        if (reach == REACH_NEVER) {
            report_unreachable(parser, node);
            break;
        }
    }
    return reach;
}

void warn_of_body(Parser *parser, Tree statements, Place start)
{
    if (!wants_warnings(parser))
        return;
    const Routine *routine = routine_at(parser->program, parser->routine);
    const Object *object = object_at(parser->program, routine->object);
    Reach end = parser->latest.jump > start ? reach_through(parser, statements) : REACH_MAYBE;
    if (end == REACH_MAYBE && object->type > TYPE_NONE)
        semantic_warning(parser, (Span){routine->end, 1}, "'%s' can reach its end without returning a value",
                         object_name(parser, object));
    if (parser->latest.self_call > start && parser->routine != ENTRY_ROUTINE)
        warn_of_recursion(parser, statements);
}
