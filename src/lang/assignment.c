// The one statement that the two languages write alike.
#include "lang/assignment.h"

#include "lang/check.h"
#include "lang/expression.h"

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
    Operand value;
    expect(parser, TOKEN_ASSIGN);
    if (target->is_first_use && is_certain && tree_tag(target->tree) == TREE_OBJECT)
        parse_first_value(parser, target->root, &value);
    else
        parse_expression(parser, &value);
    expect(parser, TOKEN_SEMICOLON);
    check_variable(parser, target, "assigned");
    check_type(parser, &value, target->type, "the value assigned");
    return tree_add(parser->program, NODE_ASSIGN, target->span.start, target->tree, value.tree);
}
