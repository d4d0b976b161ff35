// Loops: the general form in each language, counted ones, and those that visit every scalar of a variable.
#include "course/generate/generator.h"

enum { MOST_ROUNDS = 40, MOST_FAIR_ROUNDS = 6, WHOLLY_VISITED = 320, VISITED_END = 3 };

static void add_exit_unless(Generator *g, Expression *condition)
{
    add_action(g, DO_EXIT, model_opposite(g, condition));
}

OpenLoop open_loop(Generator *g, Expression *condition, bool tests_first)
{
    Statement *loop = add_action(g, DO_LOOP, g->is_m ? condition : NULL);
    ModelScope outer = enter_block(g, &loop->blocks[0]);
    add_to_scope(g, loops, loop);
    if (!g->is_m && tests_first)
        add_exit_unless(g, condition);
    return (OpenLoop){loop, outer};
}

OpenLoop open_counting(Generator *g, Expression *first, Expression *last, int64_t low, int64_t high)
{
    ModelScope outer = g->scope;
    Expression *counter = declare_counter(g, first);
    OpenLoop loop = open_loop(g, model_operation(g, counter, OP_LE, last), true);
    add_to_scope(g, ranges, (KnownRange){counter->variable, low, high});
    loop.outer = outer;
    return loop;
}

void close_counting(Generator *g, OpenLoop loop)
{
    Expression *counter = model_variable(g, g->ranges.items[loop.outer.ranges].variable);
    add_assignment(g, counter, model_plus(g, counter, 1));
    g->scope = loop.outer;
}

static void add_step(Generator *g, Expression *counter, int amount)
{
    add_assignment(g, counter,
                   chance(g, 15) ? model_operation(g, counter, OP_ADD, random_known(g, amount))
                                 : model_plus(g, counter, amount));
}

// Most often as long as some array, and sometimes at an end of the integers.
static KnownRange counter_range(Generator *g, int stride)
{
    const DataType *array = random_array_type(g);
    int32_t most = g->is_fair ? MOST_FAIR_ROUNDS : MOST_ROUNDS;
    int32_t length = array && array_length(array) <= most ? array_length(array) : between(g, 2, most);
    int32_t span = (chance(g, 60) ? length - 1 : between(g, 0, length - 1)) / stride * stride;
    int64_t low = array && chance(g, 40) ? array->low : one_of(g, 0, 1, -3);
    if (!g->is_fair && chance(g, 10)) {
        int margin = stride - (random_slip(g) != 0);
        low = chance(g, 50) ? INT32_MAX - span - margin : INT32_MIN + margin;
    }
    return (KnownRange){NULL, low, low + span};
}

typedef struct {
    KnownRange range;
    int step;
    Expression *counter, *condition;
    Expression *second; // another counter, or NULL
    int second_step;
} Counting;

// The bound is a constant, a knob, or the counter of a loop around this one.
static Expression *counting_bound(Generator *g, const Counting *counting, int64_t value, bool may_be_counter)
{
    KnownRange outer = g->scope.ranges ? *newest_range(g) : (KnownRange){0};
    if (may_be_counter && outer.variable && outer.low >= counting->range.low && outer.high <= counting->range.high &&
        chance(g, 30))
        return model_variable(g, outer.variable);
    return random_known(g, value);
}

static void start_counting(Generator *g, Counting *counting, bool tests_before_step)
{
    bool goes_up = counting->step > 0;
    int sign = goes_up ? 1 : -1;
    int64_t first = goes_up ? counting->range.low : counting->range.high;
    int64_t end = (goes_up ? counting->range.high : counting->range.low) - (tests_before_step ? counting->step : 0);
    Operation relation = goes_up ? one_of(g, OP_LE, OP_LT, OP_NE) : one_of(g, OP_GE, OP_GT, OP_NE);
    if (relation != OP_LE && relation != OP_GE)
        end += relation == OP_NE ? counting->step : sign;
    counting->counter = declare_counter(g, counting_bound(g, counting, first, relation != OP_NE));
    counting->range.variable = counting->counter->variable;
    end = relation != OP_NE && chance(g, 4) ? first - sign : end;
    Expression *bound = relation != OP_NE && !g->is_fair && chance(g, 20)
                            ? add_knob(g, (Knob){.role = KNOB_TRIGGER,
                                                 .value = model_number(g, end)->number,
                                                 .low = model_number(g, goes_up ? end + 1 : end - 4)->number,
                                                 .high = model_number(g, goes_up ? end + 4 : end - 1)->number})
                            : counting_bound(g, counting, end, relation != OP_NE);
    counting->condition = model_operation(g, counting->counter, relation, bound);
}

static void add_steps(Generator *g, const Counting *counting)
{
    add_step(g, counting->counter, counting->step);
    if (counting->second)
        add_step(g, counting->second, counting->second_step);
}

// The steps may stand in both arms of a conditional.
static void add_random_steps(Generator *g, const Counting *counting)
{
    if (g->is_fair || !chance(g, 8)) {
        add_steps(g, counting);
        return;
    }
    Statement *test = add_action(g, DO_IF, random_condition(g, 1));
    for (int branch = 0; branch < 2; branch++) {
        ModelScope outer = enter_block(g, &test->blocks[branch]);
        if (branch == 0)
            add_update(g);
        add_steps(g, counting);
        g->scope = outer;
    }
}

// Some have a second counter, or a second reason to end. In Macro the test may come after the step, or just before it.
void add_counted_loop(Generator *g)
{
    int stride = one_of(g, 1, 1, 1, 1, 2, 3);
    Counting counting = {.range = counter_range(g, stride)};
    counting.step = chance(g, 67) ? stride : -stride;
    enum { TEST_FIRST, TEST_BEFORE_STEP, TEST_LAST };
    int test = g->is_m ? TEST_FIRST : one_of(g, TEST_FIRST, TEST_FIRST, TEST_BEFORE_STEP, TEST_LAST);
    start_counting(g, &counting, test == TEST_BEFORE_STEP);
    int64_t last_round = (counting.range.high - counting.range.low) / stride;
    if (!g->is_fair && chance(g, 20)) {
        counting.second_step = one_of(g, 1, -1);
        counting.second = declare_counter(g, random_known(g, counting.second_step < 0 ? last_round : 0));
    }
    if (has_all_operators(g) && chance(g, 12))
        counting.condition = model_operation(g, counting.condition, OP_AND, random_condition(g, 1));

    OpenLoop loop = open_loop(g, counting.condition, test == TEST_FIRST);
    if (counting.second)
        add_to_scope(g, ranges, (KnownRange){counting.second->variable, 0, last_round});
    add_to_scope(g, ranges, counting.range);
    if (chance(g, 60)) {
        add_random_block(g, g->scope.block, 3);
    } else {
        add_update(g);
        (chance(g, 50) ? add_update : add_selection)(g);
    }
    if (test == TEST_BEFORE_STEP)
        add_exit_unless(g, counting.condition);
    add_random_steps(g, &counting);
    if (test == TEST_LAST)
        add_exit_unless(g, counting.condition);
    g->scope = loop.outer;
}

void add_halving_loop(Generator *g)
{
    Expression *value = declare_counter(g, random_expression(g, int_data(g), 1));
    OpenLoop loop = open_loop(g, model_with_number(g, value, g->is_fair || chance(g, 50) ? OP_GT : OP_NE, 0), true);
    add_random_block(g, g->scope.block, 2);
    add_assignment(g, value, model_with_number(g, value, OP_DIV, random_divisor(g)));
    g->scope = loop.outer;
}

// The body changes the counter, or the bound, by name or through a call. A second counter makes sure of an end.
void add_wandering_loop(Generator *g)
{
    KnownRange range = counter_range(g, 1);
    Expression *fuel = declare_counter(g, model_number(g, 2 * (range.high - range.low) + 3));
    Expression *counter = declare_here(g, fresh_variable(g, "w", int_data(g)), model_number(g, range.low));
    Expression *bound = declare_here(g, fresh_variable(g, "w", int_data(g)), model_number(g, range.high));
    range.variable = counter->variable;
    Expression *goes_on = model_operation(g, counter, OP_LE, bound);
    OpenLoop loop = open_loop(g, model_operation(g, goes_on, OP_AND, model_with_number(g, fuel, OP_GT, 0)), true);
    add_to_scope(g, ranges, range);
    add_update(g);
    Statement *test = add_action(g, DO_IF, random_condition(g, 1));
    ModelScope body = enter_block(g, &test->blocks[0]);
    Expression *changed = chance(g, 70) ? counter : bound;
    add_assignment(g, changed,
                   chance(g, 70) ? model_plus(g, changed, one_of(g, -2, -1, 1, 2)) : random_known(g, range.low));
    g->scope = body;
    add_random_block(g, g->scope.block, 2);
    add_assignment(g, fuel, model_plus(g, fuel, -1));
    add_step(g, counter, 1);
    g->scope = loop.outer;
}

typedef void Visit(Generator *g, Expression *part);

static void visit_elements(Generator *g, Expression *array, int32_t low, int32_t high, Visit *visit)
{
    OpenLoop loop = open_counting(g, model_number(g, low), model_number(g, high), low, high);
    visit(g, model_element(g, array, model_variable(g, newest_range(g)->variable)));
    close_counting(g, loop);
}

static void visit_parts(Generator *g, Expression *whole, Visit *visit)
{
    const DataType *type = whole->type;
    if (type->kind == DATA_RECORD) {
        for (uint32_t i = 0; i < type->parts.count; i++)
            visit(g, model_field(g, whole, i));
    } else if (type->scalars <= WHOLLY_VISITED || array_length(type) <= 2 * VISITED_END) {
        visit_elements(g, whole, type->low, type->high, visit);
    } else {
        visit_elements(g, whole, type->low, type->low + VISITED_END - 1, visit);
        visit_elements(g, whole, type->high - VISITED_END + 1, type->high, visit);
    }
}

static void add_call_with(Generator *g, Unit *callee, Expression *argument)
{
    Expression *call = model_expression(g, (Expression){.op = OP_CALL, .callee = callee});
    vec_push(g->arena, &call->arguments, argument);
    add_action(g, DO_CALL, call);
}

// In a loop, one that differs from round to round.
static Expression *first_value(Generator *g, DataType *type)
{
    if (!g->scope.ranges || type->kind > (g->is_fair ? DATA_FLOAT : DATA_BOOL))
        return type->kind == DATA_INT && !g->is_fair ? random_known(g, random_integer(g)) : random_literal(g, type);
    Expression *value = model_variable(g, newest_range(g)->variable);
    if (g->is_fair) {
        value = model_plus(g, model_with_number(g, value, OP_MUL, between(g, 2, 9)), 1);
        return type->kind == DATA_INT ? value : model_operation(g, value, OP_ADD, random_literal(g, type));
    }
    if (g->scope.ranges > 1)
        value = model_operation(g, model_with_number(g, value, OP_MOD, 97), OP_SUB,
                                model_with_number(g, model_variable(g, newest_range(g)[-1].variable), OP_MOD, 89));
    value = model_with_number(g, model_with_number(g, value, OP_MOD, 1000), OP_MUL, between(g, 3, 999));
    value = model_plus(g, model_with_number(g, value, OP_MOD, 101), -30);
    if (type->kind == DATA_BOOL)
        return model_with_number(g, value, OP_GT, 20);
    Expression inexact = {.op = OP_LITERAL, .type = type, .literal = "0.3"};
    return type->kind == DATA_FLOAT ? model_operation(g, value, OP_MUL, model_expression(g, inexact)) : value;
}

void add_filling(Generator *g, Expression *whole)
{
    if (is_opaque_data(whole->type))
        add_call_with(g, whole->type->setter, whole);
    else if (is_scalar_data(whole->type))
        add_assignment(g, whole, first_value(g, whole->type));
    else
        visit_parts(g, whole, add_filling);
}

void add_dump(Generator *g, Expression *whole)
{
    if (is_opaque_data(whole->type))
        add_call_with(g, whole->type->writer, whole);
    else if (is_scalar_data(whole->type))
        add_exact_write(g, whole);
    else
        visit_parts(g, whole, add_dump);
}
