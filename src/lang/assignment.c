// The one statement that the two languages write alike.
#include "lang/assignment.h"

#include "lang/check.h"
#include "lang/expression.h"

static void refuse_assignment(Parser *parser)
{
    const TokenSet operators = TOKENS(TOKEN_PLUS) | TOKENS(TOKEN_MINUS) | TOKENS(TOKEN_TIMES) | TOKENS(TOKEN_UNEQUAL);
    Diagnostic *error = syntax_error(parser, "':='");
    if (is_at_any(parser, operators))
        parser_hint(parser, error, "there is no '++' or '+=': write the whole assignment, as in x := x + 1");
}

// A variable needs no zeroing if its first use assigns all of it, from a value that does not use it.
static void parse_first_value(Parser *parser, ObjectId variable, Operand *value)
{
    object_at(parser->program, variable)->flags &= ~OBJECT_USED;
    parse_expression(parser, value);
    Object *assigned = object_at(parser->program, variable);
    assigned->flags |= assigned->flags & OBJECT_USED ? 0 : OBJECT_USED | OBJECT_OVERWRITTEN;
}

Tree parse_assignment(Parser *parser, const Operand *target, bool is_certain)
{
    Operand value = {0};
    if (!take(parser, TOKEN_ASSIGN) && !parser_take_assign(parser))
        refuse_assignment(parser);
    else if (target->is_first_use && is_certain && tree_tag(target->tree) == TREE_OBJECT)
        parse_first_value(parser, target->root, &value);
    else
        parse_expression(parser, &value);
    expect_semicolon(parser);
    check_variable(parser, target, "assigned");
    check_type(parser, &value, target->type, "the value assigned");
    return tree_add(parser->program, NODE_ASSIGN, target->span.start, target->tree, value.tree);
}
