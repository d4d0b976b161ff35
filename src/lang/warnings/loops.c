// Loops that cannot end: one with no way out that does nothing, and one whose condition nothing in it changes.
//
// The body is not walked. The parser notes where each variable was last changed and where the last call was, and
// whatever lies after the start of the loop is inside it.
#include "lang/warnings/warn.h"

typedef struct {
    Parser *parser;
    Place start;
} Loop;

static bool may_change(void *context, Tree operand, bool is_sure)
{
    const Loop *loop = context;
    const Parser *parser = loop->parser;
    (void)is_sure;
    if (tree_tag(operand) != TREE_OBJECT)
        return true;
    const Object *object = tree_object(parser->program, operand);
    if (object->kind == OBJECT_CONSTANT)
        return false;
    bool is_shared = object_is_shared(object, parser->routine) || (object->flags & OBJECT_CAPTURED) ||
                     routine_at(parser->program, parser->routine)->calls_early;
    return object->changed_at > loop->start ||
           (is_shared && (parser->latest.call > loop->start || parser->latest.shared_change > loop->start));
}

static bool is_unchanging(Loop *loop, const Node *test, Tree condition)
{
    return test->truth == TRUTH_VARIES && !visit_operands(loop->parser->program, condition, true, may_change, loop);
}

// The first EXIT, if all of them stand in the body itself and have conditions that do not change.
static const Node *unchanging_exit(Loop *loop, const Node *node, uint32_t exit_count)
{
    const Node *first = NULL;
    tree_each (loop->parser->program, statement, node->right) {
        if (statement->kind != NODE_EXIT)
            continue;
        if (!is_unchanging(loop, statement, statement->right))
            return NULL;
        first = first ? first : statement;
        exit_count--;
    }
    return exit_count ? NULL : first;
}

void warn_of_loop(Parser *parser, Tree tree, uint32_t exit_count)
{
    const Node *node = tree_node(parser->program, tree);
    Loop loop = {parser, node->place};
    bool is_while = node->kind == NODE_WHILE, may_return = is_while && parser->latest.jump > loop.start;
    if (node->truth == TRUTH_ALWAYS && !may_return)
        parser->latest.jump = loop.start;
    if (!wants_warnings(parser) || may_return)
        return;
    if (node->truth == TRUTH_ALWAYS) {
        if (parser->latest.call < loop.start && parser->latest.transfer < loop.start)
            warn(parser, loop.start, "this loop never ends, and does nothing that shows");
    } else if (is_while) {
        if (is_unchanging(&loop, node, node->left))
            warn(parser, loop.start, "nothing in this loop changes its condition, so once it starts it never ends");
    } else {
        const Node *exit = unchanging_exit(&loop, node, exit_count);
        if (exit)
            warn(parser, exit->place, "nothing in the loop changes this condition, so the loop ends at once or never");
    }
}
