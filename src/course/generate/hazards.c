// Code that is right, but at the edge of what the optimizer assumes or can afford.
#include "course/generate/generator.h"

// The place, with one of its indices replaced. Which one is `skipped` indices from the right.
static Expression *with_index(Generator *g, const Expression *place, Expression *index, unsigned skipped)
{
    Expression *copy = model_expression(g, *place);
    if (place->op == OP_INDEX && skipped == 0)
        copy->right = index;
    else
        copy->left = with_index(g, place->left, index, skipped - (place->op == OP_INDEX));
    return copy;
}

// One of the arrays that the place lies in, or NULL. Sets how many indices stand to its right.
static const DataType *random_array_around(Generator *g, const Expression *place, unsigned *skipped)
{
    const DataType *array = NULL;
    for (unsigned seen = 0; place->op != OP_VARIABLE; place = place->left) {
        if (place->op == OP_INDEX && dice_below(&g->dice, ++seen) == 0) {
            array = place->left->type;
            *skipped = seen - 1;
        }
    }
    return array;
}

// if (k > 0) a[beyond] := ...
static void add_constant_overrun(Generator *g, const Expression *place, const DataType *array, unsigned skipped)
{
    int32_t distance = chance(g, 65) ? between(g, 1, 4) : one_of(g, 9, 60, 200, 1000, 70000, 1 << 28, 1 << 30);
    int64_t index = chance(g, 70) ? (int64_t)array->high + distance : (int64_t)array->low - distance;
    Expression *knob = add_knob(g, (Knob){.role = KNOB_TRIGGER, .value = 0, .low = 1, .high = 3});
    Expression *condition = model_with_number(g, knob, OP_GT, 0);
    if (chance(g, 70)) // so that it fails in a later round
        condition = model_operation(
            g, condition, OP_AND,
            model_with_number(g, model_variable(g, newest_range(g)->variable), OP_GT, newest_range(g)->low));
    ModelScope outer = enter_block(g, &add_action(g, DO_IF, condition)->blocks[0]);
    Expression *beyond = with_index(g, place, model_number(g, index), skipped);
    if (chance(g, 70))
        add_update_of(g, beyond);
    else
        add_assignment(g, random_place(g, beyond->type, USE_CHANGE, 0), beyond);
    g->scope = outer;
}

// A short loop runs past the array's end, under `if (i <= k)`. Once it is unrolled, the index is a constant.
static void add_counted_overrun(Generator *g, const Expression *place, const DataType *array, unsigned skipped)
{
    int32_t first = array->high - between(g, 0, array_length(array) > 3 ? 3 : array_length(array) - 1);
    int32_t last = model_number(g, (int64_t)array->high + between(g, 1, 4))->number;
    last -= last == INT32_MAX;
    Expression *limit = add_knob(g, (Knob){.role = KNOB_TRIGGER, .value = array->high, .low = last, .high = last});
    OpenLoop loop = open_counting(g, model_number(g, first), model_number(g, last), first, last);
    Expression *counter = model_variable(g, newest_range(g)->variable);
    ModelScope outer = enter_block(g, &add_action(g, DO_IF, model_operation(g, counter, OP_LE, limit))->blocks[0]);
    add_update_of(g, with_index(g, place, counter, skipped));
    g->scope = outer;
    close_counting(g, loop);
}

// Of the variables that hold the array, one of a record if there is such a type.
static Expression *random_surrounding(Generator *g, DataType *array)
{
    DataType *chosen = array;
    for (uint32_t i = 0, seen = 0; i < g->scope.types; i++)
        if (g->types.items[i]->kind == DATA_RECORD && data_holds(g->types.items[i], array) &&
            dice_below(&g->dice, ++seen) == 0)
            chosen = g->types.items[i];
    return model_variable(g, random_holder(g, chance(g, 75) ? chosen : array, USE_CHANGE));
}

// An array with numbers in it, and their type; or NULL.
static DataType *random_number_array(Generator *g, DataType **number)
{
    DataType *array = random_array_type(g);
    *number = array && data_holds(array, int_data(g)) ? int_data(g) : &g->scalars[DATA_FLOAT];
    return array && data_holds(array, *number) ? array : NULL;
}

static OpenLoop open_short_loop(Generator *g)
{
    int32_t rounds = between(g, 2, 12);
    return open_counting(g, model_number(g, 1), random_known(g, rounds), 1, rounds);
}

// In a loop, an index that is out of range stands under a test that fails, though no optimizer can tell. The loop also
// changes other parts of the variable, of each type, on which that index may land.
void add_guarded_overrun(Generator *g)
{
    DataType *number = NULL;
    DataType *type = random_number_array(g, &number);
    if (!type) {
        add_counted_loop(g);
        return;
    }
    Expression *whole = random_surrounding(g, type);
    Expression *place = random_part(g, random_part(g, whole, type, 0), number, 0);
    unsigned skipped = 0;
    const DataType *array = random_array_around(g, place, &skipped);
    OpenLoop loop = open_short_loop(g);
    (chance(g, 50) ? add_constant_overrun : add_counted_overrun)(g, place, array, skipped);
    for (int count = between(g, 2, 4); count > 0; count--) {
        DataType *other = &g->scalars[count % 2 ? DATA_INT : DATA_FLOAT];
        add_update_of(g, data_holds(whole->type, other) ? random_part(g, whole, other, 0)
                                                        : random_place(g, other, USE_CHANGE, 0));
    }
    close_counting(g, loop);
}

// An expression that fails if the trigger is 1, and not if it is 0.
static Expression *random_failure(Generator *g, Expression *trigger)
{
    DataType *number = NULL;
    DataType *array = chance(g, 45) ? random_number_array(g, &number) : NULL;
    if (array) {
        Expression *whole = random_place(g, array, USE_READ, 0);
        return random_part(g, model_element(g, whole, model_plus(g, trigger, array->high)), number, 0);
    }
    Operation division = one_of(g, OP_DIV, OP_MOD);
    if (chance(g, 30))
        return model_operation(g, random_expression(g, int_data(g), 0), division, model_plus(g, trigger, -1));
    return model_with_number(g, model_plus(g, trigger, INT32_MAX), OP_MOD, 7);
}

// Several things in a loop fail on the same input, so only their order says which is reported, and after what output.
// Some fail from the first round on, and of those some look invariant.
void add_racing_failures(Generator *g)
{
    Expression *knob = add_knob(g, (Knob){.role = KNOB_TRIGGER, .value = 0, .low = 1, .high = 1});
    Expression *total = declare_here(g, fresh_variable(g, "v", &g->scalars[DATA_FLOAT]), model_number(g, 0));
    OpenLoop loop = open_short_loop(g);
    Expression *counter = model_variable(g, newest_range(g)->variable);
    Expression *varying =
        model_operation(g, knob, OP_MUL, model_with_number(g, counter, OP_DIV, one_of(g, 1, 1, 2, 3)));
    for (int count = between(g, 2, 4); count > 0; count--) {
        if (!is_in_pure_procedure(g) && chance(g, 15))
            add_write(g, counter);
        add_assignment(g, total, model_operation(g, total, OP_ADD, random_failure(g, chance(g, 50) ? knob : varying)));
    }
    close_counting(g, loop);
    if (!is_in_pure_procedure(g))
        add_write(g, total);
}

static Expressions declare_many(Generator *g, int count)
{
    Expressions variables = {0};
    DataType *common = chance(g, 60) ? random_number_type(g) : NULL;
    while (count-- > 0) {
        DataType *type = common ? common : random_number_type(g);
        Expression *value = random_expression(g, type, 1);
        Expression *variable = declare_here(g, fresh_variable(g, "v", type), value);
        vec_push(g->arena, &variables, variable);
    }
    return variables;
}

// More live values than there are registers, across other statements.
void add_crowd(Generator *g)
{
    Expressions variables = declare_many(g, between(g, 9, 22));
    Unit *callee = random_callee(g, NULL);
    g->room -= (int)variables.count / 2;
    add_counted_loop(g);
    if (callee)
        add_calls_of(g, callee);
    while (variables.count) {
        Expression **chosen = &variables.items[dice_below(&g->dice, variables.count)];
        add_write(g, *chosen);
        *chosen = vec_pop(&variables);
    }
}

// A loop or a body that passes the limits of the passes: the places that a loop may write, its blocks and its size, the
// work on phis, and rarely the size of a function.
void add_bulk(Generator *g)
{
    int count = one_of(g, 15, 15, 30, 30, 60, 60, 250);
    count *= count == 250 && chance(g, 10) ? one_of(g, 6, 6, 16) : 1;
    declare_many(g, count < 100 ? count / 4 : 80);
    int32_t rounds = between(g, 2, 3);
    OpenLoop loop = open_counting(g, model_number(g, 1), random_known(g, rounds), 1, rounds);
    for (unsigned branching = (unsigned)one_of(g, 0, 30, 95); count > 0; count--)
        (chance(g, branching) ? add_selection : add_update)(g);
    close_counting(g, loop);
}
