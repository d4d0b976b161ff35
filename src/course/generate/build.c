// Constructors for the model's expressions and statements.
#include "course/generate/generator.h"

Expression *model_expression(Generator *g, Expression parts)
{
    Expression *expression = arena_new(g->arena, Expression);
    *expression = parts;
    return expression;
}

Expression *model_number(Generator *g, int64_t value)
{
    int64_t nearest = value < INT32_MIN ? INT32_MIN : value;
    return model_expression(
        g,
        (Expression){.op = OP_NUMBER, .type = int_data(g), .number = value > INT32_MAX ? INT32_MAX : (int32_t)nearest});
}

Expression *model_variable(Generator *g, Variable *variable)
{
    const Unit *owner = variable->name.unit;
    while (owner && owner->is_package)
        owner = owner->name.unit;
    variable->is_used = true;
    variable->is_captured |= owner != g->scope.procedure;
    return model_expression(g, (Expression){.op = OP_VARIABLE, .type = variable->type, .variable = variable});
}

Expression *model_operation(Generator *g, Expression *left, Operation op, Expression *right)
{
    DataType *type = right && right->type->kind == DATA_FLOAT ? right->type : left->type;
    return model_expression(
        g, (Expression){.op = op, .type = op <= OP_LE ? &g->scalars[DATA_BOOL] : type, .left = left, .right = right});
}

Expression *model_with_number(Generator *g, Expression *left, Operation op, int64_t right)
{
    return model_operation(g, left, op, model_number(g, right));
}

Expression *model_plus(Generator *g, Expression *left, int64_t amount)
{
    if (amount == 0)
        return left;
    bool subtracts = amount < 0 && amount > INT32_MIN;
    return model_with_number(g, left, subtracts ? OP_SUB : OP_ADD, subtracts ? -amount : amount);
}

// A NaN is neither below nor at or above anything, so only a comparison of integers can be turned round.
Expression *model_opposite(Generator *g, Expression *condition)
{
    if (is_relation(condition->op) && condition->left->type->kind == DATA_INT &&
        condition->right->type->kind == DATA_INT)
        return model_operation(g, condition->left, (Operation)(condition->op ^ 1), condition->right);
    return model_operation(g, condition, OP_NOT, NULL);
}

Expression *model_element(Generator *g, Expression *array, Expression *index)
{
    return model_expression(
        g, (Expression){.op = OP_INDEX, .type = array->type->parts.items[0], .left = array, .right = index});
}

Expression *model_field(Generator *g, Expression *record, uint32_t position)
{
    return model_expression(g, (Expression){.op = OP_FIELD,
                                            .type = record->type->parts.items[position],
                                            .left = record,
                                            .number = (int32_t)position});
}

Expression *model_into_bounds(Generator *g, Expression *value, const DataType *array)
{
    int32_t length = array_length(array);
    Expression *positive = model_plus(g, model_with_number(g, value, OP_MOD, length), length);
    return model_plus(g, model_with_number(g, positive, OP_MOD, length), array->low);
}

Statement *put_statement(Generator *g, Statements *block, Statement parts)
{
    Statement *statement = arena_new(g->arena, Statement);
    *statement = parts;
    vec_push(g->arena, block, statement);
    return statement;
}

Statement *add_action(Generator *g, Action action, Expression *left)
{
    return put_statement(g, g->scope.block, (Statement){.action = action, .left = left});
}

void add_assignment(Generator *g, Expression *target, Expression *value)
{
    add_action(g, DO_ASSIGN, target)->right = value;
}

// Items that come one after another share a line. A fair program writes a Boolean as 1 or 0.
void add_write(Generator *g, Expression *item)
{
    enum { MOST_ITEMS = 4 };
    if (g->is_fair && item->type->kind == DATA_BOOL) {
        Statement *test = add_action(g, DO_IF, item);
        for (int branch = 0; branch < 2; branch++) {
            Statement *write = put_statement(g, &test->blocks[branch], (Statement){.action = DO_WRITE});
            vec_push(g->arena, &write->items, model_number(g, !branch));
        }
        return;
    }
    Statement *last = g->scope.block->count ? vec_last(g->scope.block) : NULL;
    if (!last || last->action != DO_WRITE || last->items.count == MOST_ITEMS)
        last = add_action(g, DO_WRITE, NULL);
    vec_push(g->arena, &last->items, item);
}

// With c = x * (2^27 + 1), c - (c - x) is the upper half of x's digits (Veltkamp), and the rest is the lower half.
void add_exact_write(Generator *g, Expression *place)
{
    add_write(g, place);
    if (g->is_fair || place->type->kind != DATA_FLOAT)
        return;
    Expression *spread = model_with_number(g, place, OP_MUL, (1 << 27) + 1);
    Expression *upper = model_operation(g, spread, OP_SUB, model_operation(g, spread, OP_SUB, place));
    add_write(g, model_operation(g, place, OP_SUB, upper));
}
