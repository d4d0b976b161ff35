// Loops over arrays that a vectorizer looks for: element-wise updates, stencils, reductions and conditional
// assignments, with dependences at every short distance. Knobs can make them fail in any round, so in each lane of a
// vector and in the tail: one moves the loop's end past the bounds, and one says which element holds a huge value.
#include "course/generate/generator.h"

enum { ROW_COUNT = 3, MOST_ROUNDS = 100, MOST_MARGIN = 9 };

typedef struct {
    DataType *element;
    Expression *rows[ROW_COUNT]; // arrays, some of which may be the same, or the same by another name
    Expression *counter;
    int32_t first, rounds; // of the counter
    int32_t margin;        // how many elements each row has beyond the rounds
} Kernel;

static DataType *random_row_type(Generator *g, const Kernel *kernel)
{
    DataType *chosen = NULL;
    for (uint32_t i = 0, seen = 0; i < g->scope.types; i++) {
        DataType *type = g->types.items[i];
        if (type->kind != DATA_ARRAY || is_opaque_data(type) || type->parts.items[0]->kind > DATA_FLOAT)
            continue;
        bool fits = !kernel->element ||
                    (type->parts.items[0] == kernel->element && array_length(type) >= kernel->rounds + kernel->margin);
        if (fits && dice_below(&g->dice, ++seen) == 0)
            chosen = type;
    }
    return chosen;
}

static bool choose_rows(Generator *g, Kernel *kernel)
{
    DataType *type = random_row_type(g, kernel);
    if (!type)
        return false;
    int32_t length = array_length(type) < MOST_ROUNDS ? array_length(type) : between(g, 1, MOST_ROUNDS);
    kernel->element = type->parts.items[0];
    kernel->margin = chance(g, 50) ? 0 : between(g, 0, length > MOST_MARGIN ? MOST_MARGIN : length - 1);
    kernel->rounds = length - kernel->margin;
    kernel->first = chance(g, 75) ? type->low : one_of(g, 0, 1);
    for (int i = 0; i < ROW_COUNT; i++)
        kernel->rows[i] = random_place(g, i == 0 || chance(g, 70) ? type : random_row_type(g, kernel), USE_CHANGE, 0);
    return true;
}

static Expression *element_at(Generator *g, const Kernel *kernel, Expression *row, Expression *position)
{
    int64_t shift = (int64_t)row->type->low - kernel->first + (chance(g, 50) ? 0 : between(g, 0, kernel->margin));
    return model_element(g, row, model_plus(g, position, shift));
}

static Expression *random_element(Generator *g, const Kernel *kernel)
{
    return element_at(g, kernel, dice_pick(&g->dice, kernel->rows), kernel->counter);
}

static Expression *random_invariant(Generator *g, const Kernel *kernel)
{
    if (chance(g, 25))
        return random_place(g, kernel->element, USE_READ, 0);
    return kernel->element->kind == DATA_INT ? random_known(g, between(g, -3, 9)) : random_literal(g, kernel->element);
}

static Expression *random_term(Generator *g, const Kernel *kernel, int depth)
{
    if (depth == 0 && chance(g, 5))
        return kernel->counter;
    if (depth == 0 || chance(g, 20))
        return chance(g, 80) ? random_element(g, kernel) : random_invariant(g, kernel);
    Expression *left = random_term(g, kernel, depth - 1);
    if (chance(g, 6))
        return model_operation(g, left, OP_NEGATE, NULL);
    if (chance(g, 6)) {
        Operation op = left->type->kind == DATA_INT && chance(g, 50) ? OP_MOD : OP_DIV;
        return model_with_number(g, left, op, random_divisor(g));
    }
    Operation op = one_of(g, OP_ADD, OP_ADD, OP_SUB, OP_MUL);
    return model_operation(
        g, left, op, op == OP_MUL && chance(g, 50) ? random_invariant(g, kernel) : random_term(g, kernel, depth - 1));
}

static void add_store(Generator *g, const Kernel *kernel, Expression *target)
{
    Expression *value = random_term(g, kernel, between(g, 0, 2));
    add_assignment(g, target, chance(g, 30) ? model_operation(g, target, OP_ADD, value) : value);
}

static Statement *add_element_test(Generator *g, const Kernel *kernel)
{
    Expression *left = random_term(g, kernel, chance(g, 20));
    Operation relation = random_relation(g);
    return add_action(g, DO_IF, model_operation(g, left, relation, random_term(g, kernel, 0)));
}

// `total` is a scalar of the elements' type, and `count` an integer.
static void add_kernel_statement(Generator *g, const Kernel *kernel, Expression *total, Expression *count)
{
    enum { STORE, SUM, EXTREME, COUNT, CONDITIONAL_SUM, CONDITIONAL_STORE };
    static const unsigned weights[] = {
        [STORE] = 10, [SUM] = 3, [EXTREME] = 2, [COUNT] = 1, [CONDITIONAL_SUM] = 1, [CONDITIONAL_STORE] = 3};
    size_t shape = random_choice(g, weights, COUNT_OF(weights));
    Expression *element = random_element(g, kernel);
    Statement *test = shape >= COUNT ? add_element_test(g, kernel) : NULL;
    if (shape == EXTREME)
        test = add_action(g, DO_IF, model_operation(g, element, between(g, OP_LT, OP_LE), total));
    ModelScope outer = enter_block(g, test ? &test->blocks[0] : g->scope.block);
    if (shape == STORE || shape == CONDITIONAL_STORE) {
        add_store(g, kernel, element);
    } else if (shape == EXTREME || shape == COUNT) {
        add_assignment(g, shape == COUNT ? count : total, shape == COUNT ? model_plus(g, count, 1) : element);
    } else {
        Operation op = chance(g, 85) ? OP_ADD : OP_SUB;
        add_assignment(g, total, model_operation(g, total, op, random_term(g, kernel, between(g, 0, 1))));
    }
    if (shape == CONDITIONAL_STORE && chance(g, 50)) {
        g->scope.block = &test->blocks[1];
        add_store(g, kernel, chance(g, 80) ? element : random_element(g, kernel));
    }
    g->scope = outer;
}

// if (k >= first) row[k] := huge; and perhaps the next element takes it back, so that only a partial sum overflows.
static void add_poison(Generator *g, const Kernel *kernel)
{
    int32_t last = kernel->first + (kernel->rounds - 1);
    Expression *position =
        add_knob(g, (Knob){.role = KNOB_TRIGGER, .value = kernel->first - 1, .low = kernel->first, .high = last});
    Statement *test = add_action(g, DO_IF, model_with_number(g, position, OP_GE, kernel->first));
    ModelScope outer = enter_block(g, &test->blocks[0]);
    Expression *row = dice_pick(&g->dice, kernel->rows);
    int32_t huge = one_of(g, INT32_MAX, INT32_MAX, INT32_MIN, INT32_MAX - 40, INT32_MIN + 40, 1 << 30);
    int64_t shift = (int64_t)row->type->low - kernel->first;
    add_assignment(g, model_element(g, row, model_plus(g, position, shift)), model_number(g, huge));
    if (kernel->margin && chance(g, 40))
        add_assignment(g, model_element(g, row, model_plus(g, position, shift + 1)), model_number(g, -(int64_t)huge));
    g->scope = outer;
}

static Expression *random_end(Generator *g, const Kernel *kernel, int32_t last)
{
    if (chance(g, 40))
        return model_number(g, last);
    int64_t least = chance(g, 50) ? (int64_t)kernel->first - 1 : last;
    return add_knob(g, (Knob){.role = KNOB_TRIGGER,
                              .value = last,
                              .low = model_number(g, least)->number,
                              .high = model_number(g, (int64_t)last + 2 * MOST_MARGIN)->number});
}

static Expression *random_accumulator(Generator *g, DataType *type)
{
    if (chance(g, 30))
        return random_place(g, type, USE_CHANGE, 0);
    Expression *start = random_literal(g, type);
    return declare_here(g, fresh_variable(g, "v", type), start);
}

void add_kernel(Generator *g)
{
    Kernel kernel = {0};
    if (!choose_rows(g, &kernel)) {
        add_counted_loop(g);
        return;
    }
    if (kernel.element->kind == DATA_INT && chance(g, 60))
        add_poison(g, &kernel);
    Expression *total = random_accumulator(g, kernel.element);
    Expression *count = random_accumulator(g, int_data(g));
    int32_t last = kernel.first + (kernel.rounds - 1);
    Expression *end = random_end(g, &kernel, last);
    OpenLoop loop = open_counting(g, random_known(g, kernel.first), end, kernel.first, last);
    kernel.counter = model_variable(g, newest_range(g)->variable);
    for (int statements = one_of(g, 1, 1, 1, 2, 2, 3); statements > 0; statements--)
        add_kernel_statement(g, &kernel, total, count);
    close_counting(g, loop);
    if (!is_in_pure_procedure(g)) {
        add_exact_write(g, total);
        add_write(g, count);
    }
}
