// Recursion without a base case: every path through a routine meets a call of the routine before it can leave.
#include "lang/warnings/warn.h"

typedef struct {
    const Program *program;
    ObjectId routine;
    Place call; // the first that a path has met
    bool can_leave;
} Search;

static bool recurs(Search *search, Tree expression);

static bool call_recurs(Search *search, const Node *call)
{
    if (call->left == tree_make(TREE_OBJECT, search->routine)) {
        search->call = search->call ? search->call : call->place;
        return true;
    }
    tree_each (search->program, argument, call->right)
        if (recurs(search, argument->left))
            return true;
    return false;
}

static bool is_sure_to_recur(void *context, Tree operand, bool is_sure)
{
    Search *search = context;
    return is_sure && tree_tag(operand) == TREE_NODE && call_recurs(search, tree_node(search->program, operand));
}

static bool recurs(Search *search, Tree expression)
{
    return visit_operands(search->program, expression, true, is_sure_to_recur, search);
}

// Each of these says whether a path gets through without a call.
static bool gets_through(Search *search, Tree statements);

static bool gets_through_if(Search *search, const Node *node)
{
    bool is_passed = false;
    Branches branches = {0};
    for (; node; node = chained_if(search->program, branches.otherwise)) {
        if (recurs(search, node->left))
            return is_passed;
        branches = branches_of(search->program, node);
        is_passed |= gets_through(search, branches.then);
    }
    return gets_through(search, branches.otherwise) || is_passed;
}

// An EXIT is taken for a way out of the routine, which errs on the quiet side.
static bool gets_through_statement(Search *search, const Node *node)
{
    switch (node->kind) {
    case NODE_IF:
        return gets_through_if(search, node);
    case NODE_WHILE:
        return !recurs(search, node->left) && (gets_through(search, node->right) || node->truth != TRUTH_ALWAYS);
    case NODE_LOOP:
    case NODE_PACKAGE:
        return gets_through(search, node->right);
    case NODE_RETURN:
    case NODE_EXIT:
        search->can_leave |= node->kind == NODE_EXIT || !recurs(search, node->left);
        return false;
    case NODE_CALL:
        return !call_recurs(search, node);
    case NODE_ASSIGN:
        return !recurs(search, node->left) && !recurs(search, node->right);
    default:
        return true;
    }
}

static bool gets_through(Search *search, Tree statements)
{
    tree_each (search->program, node, statements)
        if (!gets_through_statement(search, node))
            return false;
    return true;
}

void warn_of_recursion(Parser *parser, Tree statements)
{
    Search search = {.program = parser->program, .routine = routine_at(parser->program, parser->routine)->object};
    if (gets_through(&search, statements) || search.can_leave || !search.call)
        return;
    Diagnostic *warning = warn(parser, search.call, "'%s' calls itself on every path, so it never returns",
                               object_name(parser, object_at(parser->program, search.routine)));
    parser_hint(parser, warning, "recursion needs a case that ends it");
}
