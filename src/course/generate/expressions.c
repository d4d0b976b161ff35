// Random expressions and calls, over what is in scope.
#include "course/generate/generator.h"

size_t random_choice(Generator *g, const unsigned *weights, size_t count)
{
    size_t chosen = 0;
    for (size_t i = 0, total = 0; i < count; i++) {
        unsigned weight = weights[i] * g->tastes[(i + count) % TASTE_COUNT];
        total += weight;
        if (weight && dice_below(&g->dice, total) < weight)
            chosen = i;
    }
    return chosen;
}

int32_t random_integer(Generator *g)
{
    if (g->is_fair)
        return chance(g, 85) ? between(g, -3, 20) : one_of(g, 100, 255, 1000, -500, 32768, 65536, 100000, -70000);
    if (chance(g, 1))
        return between(g, INT32_MIN, INT32_MAX);
    if (chance(g, 7))
        return one_of(g, INT32_MAX, INT32_MAX - 1, INT32_MIN, INT32_MIN + 1, 1 << 30, -(1 << 30), 46340, 46341, 65536,
                      32768, -32769);
    return chance(g, 60) ? between(g, -2, 9) : between(g, -300, 1000);
}

int32_t random_divisor(Generator *g)
{
    if (g->is_fair)
        return between(g, 2, 10);
    return one_of(g, 2, -2, 3, 4, 5, 6, 7, -7, 8, 10, 16, -16, 100, 255, 641, 1000, 1024, 65536, 1000003);
}

Operation random_relation(Generator *g)
{
    return (Operation)between(g, OP_EQ, OP_LE);
}

static const char *literal_text(Generator *g, DataKind kind)
{
    static const char *const short_floats[] = {"0.0",  "0.5", "1.0",  "1.5",   "2.0",
                                               "2.25", "4.0", "10.0", "-0.75", "-3.0"};
    static const char *const hard_floats[] = {"-0.0",    "0.1",        "-1.0", "1.0e-5", "1.0e15",
                                              "1.0e300", "123456.789", "3.0",  "0.7"};
    static const char *const characters[] = {"'A'", "'a'", "'b'", "'z'", "'Q'", "'~'"};
    static const char *const words[] = {"\"\"", "\"a\"", "\"ab\"", "\"b\"", "\"abcd\"", "\"?%s\""};
    if (kind == DATA_FLOAT)
        return g->is_fair || chance(g, 60) ? dice_pick(&g->dice, short_floats) : dice_pick(&g->dice, hard_floats);
    if (kind == DATA_BOOL)
        return chance(g, 50) ? "true" : "false";
    return kind == DATA_CHAR ? dice_pick(&g->dice, characters) : dice_pick(&g->dice, words);
}

static Expression *literal_of(Generator *g, DataType *type, const char *text)
{
    return model_expression(g, (Expression){.op = OP_LITERAL, .type = type, .literal = text});
}

Expression *random_literal(Generator *g, DataType *type)
{
    if (type->kind != DATA_INT)
        return literal_of(g, type, literal_text(g, type->kind));
    int32_t value = random_integer(g);
    return chance(g, 15) ? random_known(g, value) : model_number(g, value);
}

// Passing a variable twice, or with a part of itself, makes an alias.
static Expression *random_argument(Generator *g, const Variable *formal, Expressions *passed)
{
    vec_each (Expression *, earlier, passed)
        if (!g->is_fair && data_holds((*earlier)->type, formal->type) && chance(g, 35))
            return random_part(g, *earlier, formal->type, 0);
    if (formal->mode == MODE_IN)
        return random_value(g, formal->type, 1);
    bool widens = !g->is_fair && formal->mode == MODE_OUT && formal->type->kind == DATA_INT && chance(g, 10);
    Use use = !g->is_fair && chance(g, 50) ? USE_ALIAS : USE_SHARE;
    Expression *place = random_place(g, widens ? &g->scalars[DATA_FLOAT] : formal->type, use, 1);
    vec_push(g->arena, passed, place);
    return place;
}

Expression *random_call(Generator *g, Unit *callee)
{
    Expression *call = model_expression(g, (Expression){.op = OP_CALL, .type = callee->result, .callee = callee});
    Expressions passed = {0};
    vec_each (Variable *, formal, &callee->formals) {
        bool is_depth = callee->recurs_to && formal == callee->formals.items;
        Expression *argument =
            is_depth ? random_known(g, between(g, 0, g->is_fair ? 3 : 4)) : random_argument(g, *formal, &passed);
        vec_push(g->arena, &call->arguments, argument);
    }
    return call;
}

// In a fair program a call inside an expression has no effects, whose order could show.
Unit *random_callee(Generator *g, const DataType *result)
{
    bool must_be_pure = is_in_pure_procedure(g) || (result && g->is_fair);
    Unit *chosen = NULL;
    for (uint32_t i = g->scope.first_procedure, seen = 0; i < g->scope.procedures; i++) {
        Unit *callee = g->procedures.items[i];
        if ((!result || callee->result == result) && (callee->is_pure || !must_be_pure) &&
            dice_below(&g->dice, ++seen) == 0)
            chosen = callee;
    }
    return chosen;
}

static Expression *operate_on_random(Generator *g, DataType *type, Operation op, int depth)
{
    Expression *left = random_expression(g, type, depth);
    return model_operation(g, left, op, op >= OP_NOT ? NULL : random_expression(g, type, depth));
}

static Operation random_division(Generator *g)
{
    return has_all_operators(g) && chance(g, 60) ? OP_MOD : OP_DIV;
}

static Expression *by_constant(Generator *g, int depth)
{
    Expression *left = random_expression(g, int_data(g), depth);
    Operation op = chance(g, 25) ? OP_MUL : random_division(g);
    if (g->is_fair || chance(g, 75))
        return model_with_number(g, left, op, random_divisor(g));
    return model_with_number(g, left, op, chance(g, 30) ? one_of(g, 1, -1) : random_integer(g));
}

typedef struct {
    Expression *expression;
    int64_t low, high;
} Bounded;

// A counter or a remainder, whose range an optimizer can find, perhaps after one more operation.
static Bounded random_bounded(Generator *g, int depth)
{
    Bounded b;
    if (g->scope.ranges && chance(g, 60)) {
        KnownRange range = g->ranges.items[dice_below(&g->dice, g->scope.ranges)];
        b = (Bounded){model_variable(g, range.variable), range.low, range.high};
    } else {
        int32_t most = between(g, 1, 4);
        b = (Bounded){model_with_number(g, random_expression(g, int_data(g), depth), OP_MOD, most + 1), -most, most};
    }
    if (chance(g, 70))
        return b;
    int factor = one_of(g, -3, -1, 2, 3);
    bool divides = chance(g, 50);
    int64_t from_low = divides ? b.low / factor : b.low * factor;
    int64_t from_high = divides ? b.high / factor : b.high * factor;
    return (Bounded){model_with_number(g, b.expression, divides ? OP_DIV : OP_MUL, factor),
                     factor < 0 ? from_high : from_low, factor < 0 ? from_low : from_high};
}

// A comparison that a range only just decides, or only just does not.
static Expression *comparison_at_edge(Generator *g, int depth)
{
    Bounded b = random_bounded(g, depth);
    int64_t edge = chance(g, 60) ? b.high : b.low;
    return model_with_number(g, b.expression, random_relation(g), edge);
}

// A value with a known range is moved to the very end of the integers, and then made small again.
static Expression *near_limit(Generator *g, int depth)
{
    Bounded b = random_bounded(g, depth);
    Expression *value = b.expression;
    int64_t low = b.low;
    int64_t high = b.high;
    int64_t farthest = -low > high ? -low : high;
    int slip = random_slip(g);
    if (chance(g, 33))
        value = model_with_number(g, value, OP_MUL, INT32_MAX / (farthest ? farthest : 1) + slip);
    else
        value = model_plus(g, value, (chance(g, 50) ? INT32_MAX - high : INT32_MIN - low) + slip);
    Operation op = random_division(g);
    return model_with_number(g, value, op, random_divisor(g));
}

static Expression *integer_operation(Generator *g, int depth)
{
    enum { ARITHMETIC, DIVISION, BY_CONSTANT, SIGN, NEAR_LIMIT };
    const unsigned weights[] = {[ARITHMETIC] = 11,
                                [DIVISION] = 1,
                                [BY_CONSTANT] = 5,
                                [SIGN] = 1,
                                [NEAR_LIMIT] = g->is_fair ? 0 : 1 + g->risk / 4};
    switch (random_choice(g, weights, COUNT_OF(weights))) {
    case ARITHMETIC:
        return operate_on_random(g, int_data(g), one_of(g, OP_ADD, OP_ADD, OP_ADD, OP_SUB, OP_SUB, OP_MUL), depth);
    case DIVISION:
        return operate_on_random(g, int_data(g), random_division(g), depth);
    case BY_CONSTANT:
        return by_constant(g, depth);
    case SIGN:
        return operate_on_random(g, int_data(g), chance(g, 85) ? OP_NEGATE : OP_AFFIRM, depth);
    default:
        return near_limit(g, depth);
    }
}

// A fair program divides by 2 alone, which keeps its floats exact in single precision.
static Expression *float_operation(Generator *g, DataType *type, int depth)
{
    Expression *first = random_expression(g, type, depth);
    Operation op = one_of(g, OP_ADD, OP_ADD, OP_ADD, OP_SUB, OP_SUB, OP_MUL, OP_MUL, OP_DIV, OP_NEGATE);
    if (op == OP_NEGATE)
        return model_operation(g, first, op, NULL);
    if (op == OP_DIV && g->is_fair)
        return model_operation(g, first, op, literal_of(g, type, "2.0"));
    Expression *second = random_expression(g, chance(g, 15) ? int_data(g) : type, depth);
    return chance(g, 50) ? model_operation(g, first, op, second) : model_operation(g, second, op, first);
}

static Expression *comparison(Generator *g, int depth)
{
    if (!g->is_fair && chance(g, 15))
        return comparison_at_edge(g, depth);
    DataType *type = random_scalar_type(g);
    bool is_ordered = type->kind != DATA_STRING && (type->kind != DATA_BOOL || (!g->is_m && !g->is_fair));
    Operation relation = is_ordered ? random_relation(g) : (Operation)one_of(g, OP_EQ, OP_NE);
    Expression *left = random_expression(g, type, depth);
    return model_operation(g, left, relation, random_value(g, type, depth));
}

static Expression *logic(Generator *g, int depth)
{
    Expression *left = random_condition(g, depth);
    Operation op = one_of(g, OP_AND, OP_AND, OP_OR, OP_OR, OP_NOT);
    return model_operation(g, left, op, op == OP_NOT ? NULL : random_condition(g, depth));
}

Expression *random_condition(Generator *g, int depth)
{
    if (depth > 0 && has_all_operators(g) && chance(g, 20))
        return logic(g, depth - 1);
    if (has_feature(g, FEATURE_BOOLEANS) && chance(g, 15))
        return random_expression(g, &g->scalars[DATA_BOOL], depth);
    return comparison(g, depth > 0 ? depth - 1 : 0);
}

static Expression *leaf(Generator *g, DataType *type, int depth)
{
    if (type->kind == DATA_INT && g->scope.ranges && chance(g, 20))
        return model_variable(g, g->ranges.items[dice_below(&g->dice, g->scope.ranges)].variable);
    if ((is_scalar_data(type) || (is_text_data(type) && !g->is_fair)) && chance(g, 25))
        return random_literal(g, type);
    return random_place(g, type, USE_READ, depth);
}

static Expression *earlier_expression(Generator *g, const DataType *type)
{
    enum { MOST_BACK = 6 };
    uint32_t back = 1 + dice_below(&g->dice, MOST_BACK);
    if (back > g->scope.repeatable - g->scope.first_repeatable)
        return NULL;
    Expression *earlier = g->repeatable.items[g->scope.repeatable - back];
    return earlier->type == type ? earlier : NULL;
}

Expression *random_expression(Generator *g, DataType *type, int depth)
{
    if (depth == 0 || chance(g, 20))
        return leaf(g, type, depth);
    Unit *function = g->is_m && chance(g, 15) ? random_callee(g, type) : NULL;
    if (function && g->room > -50) { // an argument may be a call in its turn
        g->room--;
        return random_call(g, function);
    }
    Expression *result = !g->is_fair && chance(g, 15) ? earlier_expression(g, type) : NULL;
    if (result || type->kind > DATA_BOOL)
        return result ? result : leaf(g, type, depth);
    if (type->kind == DATA_BOOL)
        result = has_all_operators(g) && chance(g, 50) ? logic(g, depth - 1) : comparison(g, depth - 1);
    else
        result = type->kind == DATA_INT ? integer_operation(g, depth - 1) : float_operation(g, type, depth - 1);
    add_to_scope(g, repeatable, result);
    return result;
}

Expression *random_value(Generator *g, DataType *type, int depth)
{
    bool widens = type->kind == DATA_FLOAT && has_all_operators(g) && chance(g, 15);
    return random_expression(g, widens ? int_data(g) : type, depth);
}
