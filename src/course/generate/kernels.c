// Loops over arrays that a vectorizer looks for: element-wise updates, stencils, reductions, conditional assignments,
// searches and products, with dependences at every short distance. Knobs can make them fail in any round, so in each
// lane of a vector and in the tail: one moves the loop's end past the bounds, and one says which element is poisoned.
#include "course/generate/generator.h"
#include "course/generate/stress.h"

enum { ROW_COUNT = 3, MOST_ROUNDS = 150, OVERRUN = 18 };

typedef struct {
    DataType *element;
    Expression *rows[ROW_COUNT]; // arrays, some of which may be the same, or the same by another name
    Expression *counter;
    int32_t first, last; // of the counter
    int32_t margin;      // how many elements each row has beyond the rounds
    Expression *total;   // a scalar of the elements' type
    Expression *count;   // an integer
} Kernel;

// An array of the element with at least so many. Without an element, any of numbers will do. NULL if there is none.
static DataType *random_array_of(Generator *g, const DataType *element, int32_t least_length)
{
    DataType *chosen = NULL;
    for (uint32_t i = 0, seen = 0; i < g->scope.types; i++) {
        DataType *type = g->types.items[i];
        if (type->kind != DATA_ARRAY || is_opaque_data(type) || array_length(type) < least_length)
            continue;
        const DataType *own = type->parts.items[0];
        if ((element ? own == element : own->kind <= DATA_FLOAT) && dice_below(&g->dice, ++seen) == 0)
            chosen = type;
    }
    return chosen;
}

static int32_t rounds_of(const Kernel *kernel)
{
    return kernel->last - kernel->first + 1;
}

// A row of any type that is long enough, or NULL.
static Expression *random_row(Generator *g, const Kernel *kernel, const DataType *element)
{
    DataType *type = random_array_of(g, element, rounds_of(kernel) + kernel->margin);
    return type ? random_place(g, type, USE_CHANGE, 0) : NULL;
}

static bool choose_rows(Generator *g, Kernel *kernel)
{
    DataType *type = random_array_of(g, NULL, 1);
    if (!type)
        return false;
    int32_t length = array_length(type) <= MOST_ROUNDS ? array_length(type) : between(g, 1, MOST_ROUNDS);
    int32_t widest = one_of(g, 0, 0, 0, 2, 9, 9, 34);
    kernel->element = type->parts.items[0];
    kernel->margin = chance(g, 8) ? length / 2 : between(g, 0, widest < length ? widest : length - 1);
    kernel->first = chance(g, 75) ? type->low : one_of(g, 0, 1);
    kernel->last = kernel->first + (length - kernel->margin - 1);
    for (int i = 0; i < ROW_COUNT; i++)
        kernel->rows[i] = random_row(g, kernel, kernel->element);
    return true;
}

// Most indices rise with the counter; some fall, and some take every second element.
static Expression *element_in(Generator *g, const Kernel *kernel, Expression *row)
{
    int64_t low = row->type->low;
    bool is_modest = low > INT16_MIN && low < INT16_MAX && kernel->first > INT16_MIN && kernel->first < INT16_MAX;
    if (is_modest && kernel->margin >= rounds_of(kernel) - 1 && chance(g, 40))
        return model_element(
            g, row, model_plus(g, model_with_number(g, kernel->counter, OP_MUL, 2), low - 2 * (int64_t)kernel->first));
    low += chance(g, 50) ? 0 : between(g, 0, kernel->margin);
    if (is_modest && chance(g, 7))
        return model_element(g, row, model_operation(g, model_number(g, low + kernel->last), OP_SUB, kernel->counter));
    return model_element(g, row, model_plus(g, kernel->counter, low - kernel->first));
}

static Expression *random_element(Generator *g, const Kernel *kernel)
{
    return element_in(g, kernel, dice_pick(&g->dice, kernel->rows));
}

// An element of a row of Booleans or of characters, or NULL.
static Expression *random_byte(Generator *g, const Kernel *kernel)
{
    Expression *row = random_row(g, kernel, &g->scalars[g->is_m && chance(g, 50) ? DATA_CHAR : DATA_BOOL]);
    return row ? element_in(g, kernel, row) : NULL;
}

// An element that the loop passes over.
static Expression *fixed_element(Generator *g, const Kernel *kernel, Expression *row)
{
    return model_element(g, row, random_known(g, row->type->low + between(g, 0, rounds_of(kernel) - 1)));
}

static Expression *random_invariant(Generator *g, const Kernel *kernel)
{
    if (chance(g, 10))
        return fixed_element(g, kernel, dice_pick(&g->dice, kernel->rows));
    if (chance(g, 25))
        return random_place(g, kernel->element, USE_READ, 0);
    return kernel->element->kind == DATA_INT ? random_known(g, between(g, -3, 9)) : random_literal(g, kernel->element);
}

static Expression *random_term(Generator *g, const Kernel *kernel, int depth)
{
    if (depth == 0 && chance(g, 10)) {
        Expression *integers = chance(g, 60) ? random_row(g, kernel, int_data(g)) : NULL;
        return integers ? element_in(g, kernel, integers) : kernel->counter;
    }
    if (depth == 0 || chance(g, 20))
        return chance(g, 80) ? random_element(g, kernel) : random_invariant(g, kernel);
    Expression *left = random_term(g, kernel, depth - 1);
    Operation op = one_of(g, OP_ADD, OP_ADD, OP_ADD, OP_ADD, OP_SUB, OP_SUB, OP_MUL, OP_MUL, OP_MUL, OP_DIV, OP_NEGATE);
    if (op == OP_NEGATE)
        return model_operation(g, left, op, NULL);
    Expression *right = op == OP_MUL && chance(g, 50) ? random_invariant(g, kernel) : random_term(g, kernel, depth - 1);
    if (op != OP_DIV)
        return model_operation(g, left, op, right);
    right = chance(g, 60) ? model_number(g, random_divisor(g)) : right;
    bool on_integers = left->type->kind == DATA_INT && right->type->kind == DATA_INT;
    return model_operation(g, left, on_integers && chance(g, 50) ? OP_MOD : OP_DIV, right);
}

static Expression *random_test(Generator *g, const Kernel *kernel)
{
    Expression *byte = chance(g, 15) ? random_byte(g, kernel) : NULL;
    if (byte && byte->type->kind == DATA_BOOL)
        return byte;
    Expression *left = byte ? byte : random_term(g, kernel, chance(g, 20));
    Operation relation = random_relation(g);
    Expression *test =
        model_operation(g, left, relation, byte ? random_literal(g, byte->type) : random_term(g, kernel, 0));
    if (chance(g, 85))
        return test;
    Operation op = one_of(g, OP_AND, OP_OR);
    return model_operation(g, test, op, random_test(g, kernel));
}

static void add_store_to(Generator *g, const Kernel *kernel, Expression *target)
{
    Expression *value = random_term(g, kernel, between(g, 0, 2));
    add_assignment(g, target, chance(g, 30) ? model_operation(g, target, OP_ADD, value) : value);
}

static void add_store(Generator *g, const Kernel *kernel)
{
    add_store_to(g, kernel, random_element(g, kernel));
}

static void add_byte_store(Generator *g, const Kernel *kernel)
{
    Expression *byte = random_byte(g, kernel);
    if (!byte)
        add_store(g, kernel);
    else if (byte->type->kind == DATA_BOOL && chance(g, 70))
        add_assignment(g, byte, random_test(g, kernel));
    else
        add_assignment(g, byte, chance(g, 50) ? random_literal(g, byte->type) : element_in(g, kernel, byte->left));
}

// The temporary is used after the loop too.
static void add_store_by_temporary(Generator *g, const Kernel *kernel)
{
    add_assignment(g, kernel->total, random_term(g, kernel, 1));
    Expression *target = random_element(g, kernel);
    add_assignment(g, target, model_operation(g, kernel->total, OP_ADD, random_term(g, kernel, 0)));
}

static void add_sum(Generator *g, const Kernel *kernel)
{
    Operation op = chance(g, 85) ? OP_ADD : OP_SUB;
    add_assignment(g, kernel->total, model_operation(g, kernel->total, op, random_term(g, kernel, between(g, 0, 1))));
}

static void add_count(Generator *g, const Kernel *kernel)
{
    add_assignment(g, kernel->count, model_plus(g, kernel->count, 1));
}

// A minimum or a maximum, and perhaps where it is.
static void add_extreme(Generator *g, const Kernel *kernel)
{
    Expression *element = random_element(g, kernel);
    Statement *test = add_action(g, DO_IF, model_operation(g, element, between(g, OP_LT, OP_LE), kernel->total));
    ModelScope outer = enter_block(g, &test->blocks[0]);
    add_assignment(g, kernel->total, element);
    if (chance(g, 30))
        add_assignment(g, kernel->count, kernel->counter);
    g->scope = outer;
}

static void add_branches(Generator *g, const Kernel *kernel)
{
    static void (*const others[])(Generator *, const Kernel *) = {add_sum, add_count, add_count, add_byte_store};
    Expression *target = random_element(g, kernel);
    ModelScope outer = g->scope;
    for (int arm = 0, arms = one_of(g, 1, 1, 1, 2, 2, 3); arm < arms; arm++) {
        Statement *test = arm == 0 || arm + 1 < arms ? add_action(g, DO_IF, random_test(g, kernel)) : NULL;
        g->scope.block = test ? &test->blocks[0] : g->scope.block;
        if (chance(g, 60))
            add_store_to(g, kernel, chance(g, 85) ? target : random_element(g, kernel));
        else
            dice_pick(&g->dice, others)(g, kernel);
        g->scope.block = test ? &test->blocks[1] : g->scope.block;
    }
    g->scope = outer;
}

// An element is changed, and changed back, around a load that may be of it.
static void add_passing_change(Generator *g, const Kernel *kernel)
{
    Expression *element = element_in(g, kernel, kernel->rows[0]);
    Expression *test = model_with_number(g, element_in(g, kernel, kernel->rows[1]), OP_GT, 0);
    for (int amount = 1; amount >= -1; amount -= 2) {
        ModelScope outer = enter_block(g, &add_action(g, DO_IF, test)->blocks[0]);
        add_assignment(g, element, model_plus(g, element, amount));
        g->scope = outer;
        Expression *seen = amount > 0 ? element_in(g, kernel, kernel->rows[2]) : NULL;
        if (seen)
            add_assignment(g, seen, fixed_element(g, kernel, kernel->rows[0]));
    }
}

// An inner loop down a column of a matrix, which sums in a scalar or in an element.
static void add_column_sum(Generator *g, const Kernel *kernel)
{
    DataType *type = random_array_of(g, kernel->rows[0]->type, 2);
    if (!type || array_length(type) > OVERRUN) {
        add_store(g, kernel);
        return;
    }
    Expression *matrix = random_place(g, type, USE_READ, 0);
    Expression *target = random_element(g, kernel);
    Expression *sum =
        chance(g, 50) ? target : declare_here(g, fresh_variable(g, "v", kernel->element), model_number(g, 0));
    OpenLoop loop = open_counting(g, model_number(g, type->low), random_known(g, type->high), type->low, type->high);
    Expression *row = model_element(g, matrix, model_variable(g, newest_range(g)->variable));
    Expression *factor =
        chance(g, 50) ? random_invariant(g, kernel) : model_element(g, row, model_number(g, row->type->low));
    add_assignment(g, sum,
                   model_operation(g, sum, OP_ADD, model_operation(g, factor, OP_MUL, element_in(g, kernel, row))));
    close_counting(g, loop);
    if (sum != target)
        add_assignment(g, target, sum);
}

static void add_kernel_statement(Generator *g, const Kernel *kernel)
{
    static void (*const shapes[])(Generator *, const Kernel *) = {
        add_store,      add_branches,           add_sum,        add_extreme,
        add_column_sum, add_store_by_temporary, add_byte_store, add_passing_change};
    static const unsigned weights[COUNT_OF(shapes)] = {10, 6, 4, 2, 2, 1, 1, 1};
    shapes[random_choice(g, weights, COUNT_OF(weights))](g, kernel);
}

// if (k >= first) row[k] := poison; and perhaps the next element takes it back, so that only a partial sum overflows.
static void add_poison(Generator *g, const Kernel *kernel)
{
    Expression *position = add_knob(
        g, (Knob){.role = KNOB_TRIGGER, .value = kernel->first - 1, .low = kernel->first, .high = kernel->last});
    Statement *test = add_action(g, DO_IF, model_with_number(g, position, OP_GE, kernel->first));
    ModelScope outer = enter_block(g, &test->blocks[0]);
    Expression *row = dice_pick(&g->dice, kernel->rows);
    int32_t poison = one_of(g, INT32_MAX, INT32_MAX, INT32_MIN, INT32_MIN, INT32_MAX - 40, INT32_MIN + 40, 1 << 30,
                            INT32_MAX / 3 + 1, 1 << 29, 46341, 0);
    int64_t shift = (int64_t)row->type->low - kernel->first;
    add_assignment(g, model_element(g, row, model_plus(g, position, shift)), model_number(g, poison));
    if (kernel->margin && chance(g, 40))
        add_assignment(g, model_element(g, row, model_plus(g, position, shift + 1)), model_number(g, -(int64_t)poison));
    g->scope = outer;
}

// A knob for the end may shorten the loop too, which gives tails of every length.
static Expression *random_end(Generator *g, const Kernel *kernel, int64_t end, int step)
{
    if (chance(g, 45))
        return model_number(g, end);
    int32_t shortest = model_number(g, end - (chance(g, 50) ? step * rounds_of(kernel) : 0))->number;
    int32_t longest = model_number(g, end + step * OVERRUN)->number;
    return add_knob(g, (Knob){.role = KNOB_TRIGGER,
                              .value = model_number(g, end)->number,
                              .low = step > 0 ? shortest : longest,
                              .high = step > 0 ? longest : shortest});
}

// A knob may start a sum so near a limit that it overflows on the way.
static Expression *random_accumulator(Generator *g, const Kernel *kernel, DataType *type)
{
    if (chance(g, 25))
        return random_place(g, type, USE_CHANGE, 0);
    Knob near_limit = {
        .role = KNOB_TRIGGER, .low = INT32_MAX - one_of(g, 1, 20) * rounds_of(kernel), .high = INT32_MAX};
    Expression *start = type->kind == DATA_INT && chance(g, 20) ? add_knob(g, near_limit) : random_literal(g, type);
    return declare_here(g, fresh_variable(g, "v", type), start);
}

static void add_kernel_loop(Generator *g, Kernel *kernel)
{
    int step = chance(g, 80) ? 1 : -1;
    Operation relation = step > 0 ? one_of(g, OP_LE, OP_LE, OP_LT, OP_NE) : one_of(g, OP_GE, OP_GE, OP_GT, OP_NE);
    int64_t end =
        (int64_t)(step > 0 ? kernel->last : kernel->first) + (relation == OP_LE || relation == OP_GE ? 0 : step);
    Variable *counter = fresh_variable(g, KERNEL_COUNTER, int_data(g));
    counter->is_reserved = true;
    kernel->counter = declare_here(g, counter, random_known(g, step > 0 ? kernel->first : kernel->last));
    Expression *condition = model_operation(g, kernel->counter, relation, random_end(g, kernel, end, step));
    bool searches = chance(g, 8);
    if (searches) {
        Expression *element = random_element(g, kernel);
        Expression *goes_on = model_with_number(g, element, OP_NE, between(g, -30, 70));
        condition = model_operation(g, condition, OP_AND, chance(g, 70) ? goes_on : random_test(g, kernel));
    }
    bool tests_first = g->is_m || chance(g, 80);
    OpenLoop loop = open_loop(g, condition, tests_first);
    add_to_scope(g, ranges, (KnownRange){counter, kernel->first, kernel->last});
    for (int statements = one_of(g, 1, 1, 1, 1, 2, 2, 3) - searches; statements > 0; statements--)
        add_kernel_statement(g, kernel);
    add_assignment(g, kernel->counter, model_plus(g, kernel->counter, step));
    if (!tests_first)
        add_action(g, DO_EXIT, model_opposite(g, condition));
    g->scope = loop.outer;
}

void add_kernel(Generator *g)
{
    Kernel kernel = {0};
    if (!choose_rows(g, &kernel)) {
        add_counted_loop(g);
        return;
    }
    if (kernel.element->kind == DATA_INT && chance(g, 70))
        add_poison(g, &kernel);
    kernel.total = random_accumulator(g, &kernel, kernel.element);
    kernel.count = random_accumulator(g, &kernel, int_data(g));
    add_kernel_loop(g, &kernel);
    if (!is_in_pure_procedure(g)) {
        add_exact_write(g, kernel.total);
        add_write(g, kernel.count);
        add_write(g, kernel.counter);
    }
}
