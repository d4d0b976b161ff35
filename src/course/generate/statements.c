// Random statements. Most have a shape that some pass of the optimizer looks for.
#include "course/generate/generator.h"

enum { DEEPEST_LOOP = 3, DEEPEST_FAIR_LOOP = 2 };

static int random_depth(Generator *g)
{
    return between(g, 1, g->is_fair ? 2 : 3);
}

static void add_plain_assignment(Generator *g)
{
    DataType *type = random_type(g);
    Expression *target = random_place(g, type, USE_CHANGE, 1);
    add_assignment(g, target, random_value(g, type, random_depth(g)));
}

void add_update_of(Generator *g, Expression *target)
{
    Operation op = chance(g, 75) ? OP_ADD : OP_SUB;
    add_assignment(g, target, model_operation(g, target, op, random_expression(g, target->type, 1)));
}

void add_update(Generator *g)
{
    add_update_of(g, random_place(g, random_number_type(g), USE_CHANGE, 1));
}

// What can become a conditional move: a minimum, a clamp, one of two values.
void add_selection(Generator *g)
{
    Expression *target = random_place(g, int_data(g), USE_CHANGE, 0);
    Expression *value = random_expression(g, int_data(g), 1);
    Statement *test = add_action(
        g, DO_IF, chance(g, 60) ? model_operation(g, value, random_relation(g), target) : random_condition(g, 1));
    ModelScope outer = enter_block(g, &test->blocks[0]);
    add_assignment(g, target, value);
    g->scope.block = &test->blocks[1];
    if (chance(g, 50))
        add_assignment(g, target, random_expression(g, int_data(g), 1));
    g->scope = outer;
}

void add_local(Generator *g)
{
    Variable *variable = fresh_variable(g, "v", random_type(g));
    Expression *value = g->is_fair || chance(g, 70) ? random_value(g, variable->type, 2) : NULL;
    variable->mode = g->is_m && value && chance(g, 30) ? MODE_CONSTANT : MODE_VARIABLE;
    declare_here(g, variable, value);
}

// Values change places.
static void add_rotation(Generator *g)
{
    DataType *type = random_type(g);
    Expression *hole = random_place(g, type, USE_CHANGE, 0);
    Expression *spare = declare_here(g, fresh_variable(g, "v", type), hole);
    for (int moves = between(g, 1, 2); moves > 0; moves--) {
        Expression *next = random_place(g, type, USE_CHANGE, 0);
        add_assignment(g, hole, next);
        hole = next;
    }
    add_assignment(g, hole, spare);
}

static void add_output(Generator *g)
{
    for (int count = between(g, 1, 2); count > 0; count--) {
        DataType *type = random_type(g);
        bool can_be_written = is_scalar_data(type) || (is_text_data(type) && !g->is_fair);
        add_write(g, random_expression(g, can_be_written ? type : int_data(g), 2));
    }
}

static void add_input(Generator *g)
{
    DataType *type = g->is_m && !g->is_fair ? random_type(g) : random_number_type(g);
    Expression *place = random_place(g, is_scalar_data(type) || is_text_data(type) ? type : int_data(g), USE_CHANGE, 1);
    Statement *read = add_action(g, DO_READ, NULL);
    vec_push(g->arena, &read->items, place);
}

// Some calls are made again with the same arguments, which may have changed meanwhile.
void add_calls_of(Generator *g, Unit *callee)
{
    Expression *call = random_call(g, callee);
    bool is_used = callee->result && (g->is_fair || chance(g, 70));
    bool is_written =
        is_used && is_scalar_data(callee->result) && !is_in_pure_procedure(g) && (callee->is_pure || !g->is_fair);
    for (int times = !g->is_fair && chance(g, 20) ? 2 : 1; times > 0; times--) {
        if (is_written)
            add_write(g, call);
        else if (is_used)
            declare_here(g, fresh_variable(g, "v", callee->result), call);
        else
            add_action(g, DO_CALL, call);
        if (times > 1)
            add_update(g);
    }
}

// A number that is used before a call and after it, which may change it by another name.
static void add_call_between_uses(Generator *g, Unit *callee)
{
    Expression *place = random_place(g, int_data(g), USE_CHANGE, 0);
    for (uint32_t i = 0; g->scope.procedure && i < g->scope.procedure->formals.count; i++) {
        Variable *formal = g->scope.procedure->formals.items[i];
        if (formal->mode == MODE_IN_OUT && data_holds(formal->type, int_data(g)) && chance(g, 70))
            place = random_part(g, model_variable(g, formal), int_data(g), 0);
    }
    add_update_of(g, place);
    add_calls_of(g, callee);
    add_update_of(g, place);
}

static void add_call(Generator *g)
{
    Unit *callee = random_callee(g, NULL);
    if (callee)
        (!g->is_fair && chance(g, 40) ? add_call_between_uses : add_calls_of)(g, callee);
    else
        add_update(g);
}

void add_return(Generator *g)
{
    DataType *result = g->scope.procedure->result;
    add_action(g, DO_RETURN, result ? random_value(g, result, 2) : NULL);
}

static bool can_leave(const Generator *g)
{
    if (!g->is_m)
        return g->scope.loops;
    return g->scope.procedure != g->reader && (g->scope.procedure->result || !g->is_fair);
}

static void add_exit(Generator *g, Expression *condition)
{
    Statement *exit = add_action(g, DO_EXIT, condition);
    if (!has_feature(g, FEATURE_LABELS) || chance(g, 30))
        return;
    exit->loop = g->loops.items[dice_below(&g->dice, g->scope.loops)];
    if (!exit->loop->label)
        exit->loop->label = fresh_identifier(g, "l").text;
}

static void add_leaving(Generator *g)
{
    Expression *condition = random_condition(g, 2);
    if (!g->is_m && chance(g, 60)) {
        add_exit(g, condition);
        return;
    }
    ModelScope outer = enter_block(g, &add_action(g, DO_IF, condition)->blocks[0]);
    if (chance(g, 50))
        add_update(g);
    if (g->is_m)
        add_return(g);
    else
        add_exit(g, NULL);
    g->scope = outer;
}

static void add_conditional(Generator *g)
{
    Statement *test = add_action(g, DO_IF, random_condition(g, 2));
    add_random_block(g, &test->blocks[0], 2);
    if (chance(g, 50))
        return;
    ModelScope outer = enter_block(g, &test->blocks[1]);
    if (chance(g, 30))
        add_conditional(g);
    else
        add_random_block(g, &test->blocks[1], 2);
    g->scope = outer;
}

// `if (condition) ...`, or the same in the else branch of the opposite test. Under it the range is known.
static void add_test_of_range(Generator *g, Expression *condition, Expression *opposite, KnownRange range)
{
    bool is_opposite = chance(g, 35);
    Statement *test = add_action(g, DO_IF, is_opposite ? opposite : condition);
    if (is_opposite)
        add_random_block(g, &test->blocks[0], 1);
    ModelScope outer = g->scope;
    add_to_scope(g, ranges, range);
    add_random_block(g, &test->blocks[is_opposite], 2);
    g->scope = outer;
}

// A test that makes the checks under it needless, or nearly so.
static void add_guarded(Generator *g)
{
    const DataType *array = random_array_type(g);
    int32_t last = array ? array_length(array) - 1 : 3;
    Expression *index =
        declare_counter(g, model_with_number(g, random_expression(g, int_data(g), 1), OP_MOD, last + 4));
    Expression *above = chance(g, 50) ? model_with_number(g, index, OP_GE, 0) : model_with_number(g, index, OP_GT, -1);
    Expression *below =
        chance(g, 50) ? model_with_number(g, index, OP_LE, last) : model_with_number(g, index, OP_LT, last + 1);
    add_test_of_range(g, model_operation(g, above, OP_AND, below),
                      model_operation(g, model_opposite(g, above), OP_OR, model_opposite(g, below)),
                      (KnownRange){index->variable, 0, last});
}

// A test of a counter, under which an index may reach further.
static void add_narrowed(Generator *g)
{
    KnownRange range = *newest_range(g);
    int64_t middle = dice_between(&g->dice, range.low, range.high);
    bool is_upper = chance(g, 50);
    bool is_strict = chance(g, 50);
    *(is_upper ? &range.low : &range.high) = middle;
    Operation relation = is_upper ? OP_GE : OP_LE;
    if (is_strict) {
        relation = is_upper ? OP_GT : OP_LT;
        middle += is_upper ? -1 : 1;
    }
    Expression *limit = random_known(g, middle + random_slip(g));
    Expression *condition = model_operation(g, model_variable(g, range.variable), relation, limit);
    add_test_of_range(g, condition, model_opposite(g, condition), range);
}

// A constant that is set on some paths, and tested soon after.
static void add_flag(Generator *g)
{
    DataType *type = &g->scalars[has_feature(g, FEATURE_BOOLEANS) && chance(g, 50) ? DATA_BOOL : DATA_INT];
    Expression *before = random_literal(g, type);
    Expression *after = random_literal(g, type);
    Expression *flag = declare_here(g, fresh_variable(g, "v", type), before);
    ModelScope outer = g->scope;
    g->scope.block = &add_action(g, DO_IF, random_condition(g, 2))->blocks[0];
    add_random_statement(g);
    add_assignment(g, flag, after);
    g->scope = outer;
    Statement *test = add_action(g, DO_IF, model_operation(g, flag, OP_EQ, chance(g, 50) ? before : after));
    add_random_block(g, &test->blocks[0], 2);
}

enum {
    NEEDS_ROOM = 1 << 0,
    NEEDS_LOOP_ROOM = 1 << 1,
    NEEDS_EFFECTS = 1 << 2,
    NEEDS_INPUT = 1 << 3,
    NEEDS_WAY_OUT = 1 << 4,
    NEEDS_RANGE = 1 << 5,
    NEEDS_STRESS = 1 << 6,
};

static unsigned needs_that_are_met(const Generator *g)
{
    bool has_loop_room = g->room > 0 && g->scope.loops < (g->is_fair ? DEEPEST_FAIR_LOOP : DEEPEST_LOOP);
    return (g->room > 0 ? NEEDS_ROOM : 0) | (has_loop_room ? NEEDS_LOOP_ROOM : 0) |
           (is_in_pure_procedure(g) ? 0 : NEEDS_EFFECTS) | (has_feature(g, FEATURE_INPUT) ? NEEDS_INPUT : 0) |
           (can_leave(g) ? NEEDS_WAY_OUT : 0) | (g->scope.ranges ? NEEDS_RANGE : 0) | (g->is_fair ? 0 : NEEDS_STRESS);
}

void add_random_statement(Generator *g)
{
    static const struct {
        void (*add)(Generator *g);
        unsigned weight, needs;
    } shapes[] = {
        {add_plain_assignment, 24, 0},
        {add_update, 16, 0},
        {add_selection, 8, 0},
        {add_local, 6, 0},
        {add_rotation, 3, NEEDS_STRESS},
        {add_output, 9, NEEDS_EFFECTS},
        {add_input, 2, NEEDS_EFFECTS | NEEDS_INPUT},
        {add_call, 14, 0},
        {add_leaving, 6, NEEDS_WAY_OUT},
        {add_conditional, 12, NEEDS_ROOM},
        {add_guarded, 4, NEEDS_ROOM | NEEDS_STRESS},
        {add_narrowed, 7, NEEDS_ROOM | NEEDS_RANGE},
        {add_flag, 3, NEEDS_ROOM},
        {add_counted_loop, 22, NEEDS_LOOP_ROOM},
        {add_halving_loop, 2, NEEDS_LOOP_ROOM},
        {add_wandering_loop, 4, NEEDS_LOOP_ROOM | NEEDS_STRESS},
        {add_kernel, 4, NEEDS_LOOP_ROOM | NEEDS_STRESS},
        {add_guarded_overrun, 5, NEEDS_LOOP_ROOM | NEEDS_STRESS},
        {add_racing_failures, 2, NEEDS_LOOP_ROOM | NEEDS_STRESS},
        {add_subtle_indices, 2, NEEDS_LOOP_ROOM | NEEDS_STRESS | NEEDS_EFFECTS},
        {add_crowd, 1, NEEDS_LOOP_ROOM | NEEDS_STRESS | NEEDS_EFFECTS},
    };
    g->room--;
    unsigned met = needs_that_are_met(g);
    if (g->wants_kernels && !g->scope.loops && chance(g, 75)) {
        add_kernel(g);
        return;
    }
    unsigned weights[COUNT_OF(shapes)];
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        weights[i] = shapes[i].needs & ~met ? 0 : shapes[i].weight;
    shapes[random_choice(g, weights, COUNT_OF(shapes))].add(g);
}

void add_random_block(Generator *g, Statements *block, int most)
{
    ModelScope outer = enter_block(g, block);
    for (int count = between(g, 1, most); count > 0; count--)
        add_random_statement(g);
    g->scope = outer;
}

void fill_room(Generator *g, int room)
{
    for (g->room = room; g->room > 0;)
        add_random_statement(g);
}
