// Indices that are right for a reason that an optimizer may lose sight of. Each shape has an array of its own.
#include "course/generate/generator.h"

static Expression *own_array(Generator *g, DataType *element, int32_t length)
{
    Variable *array = fresh_variable(g, "v", declare_array_type(g, element, length));
    declare_in_unit(g, array);
    return model_variable(g, array);
}

// The element that lies `offset + position` from the array's start.
static Expression *element_from_start(Generator *g, Expression *array, Expression *position, int64_t offset)
{
    return model_element(g, array, model_plus(g, model_plus(g, position, offset), array->type->low));
}

static Expression *newest_counter(Generator *g)
{
    return model_variable(g, newest_range(g)->variable);
}

// a[1][j - n] and a[0][j] are the same sum of bytes, but only one of them is valid.
static Expression *add_twin_addresses(Generator *g)
{
    int32_t length = between(g, 5, 12);
    Expression *matrix = own_array(g, declare_array_type(g, int_data(g), length), 2);
    OpenLoop loop = open_counting(g, model_number(g, 0), model_number(g, 2 * length - 1), 0, 2 * length - 1);
    Expression *counter = newest_counter(g);
    Statement *test = add_action(g, DO_IF, model_with_number(g, counter, OP_LT, length));
    for (int row = 0; row < 2; row++) {
        ModelScope outer = enter_block(g, &test->blocks[row]);
        Expression *part = model_element(g, matrix, model_number(g, matrix->type->low + row));
        add_assignment(g, element_from_start(g, part, counter, -row * length), model_number(g, between(g, 1, 9)));
        g->scope = outer;
    }
    close_counting(g, loop);
    return matrix;
}

// With k >= 0, (i + k) - first is in range just because the sum has not overflowed.
static Expression *add_index_bounded_by_overflow(Generator *g)
{
    int32_t length = between(g, 12, 20);
    int32_t first = INT32_MAX - (length - 2);
    Expression *array = own_array(g, int_data(g), length);
    Expression *knob = add_knob(g, (Knob){.role = KNOB_TRIGGER, .low = 2, .high = one_of(g, length, 1 << 30)});
    ModelScope outer = enter_block(g, &add_action(g, DO_IF, model_with_number(g, knob, OP_GE, 0))->blocks[0]);
    OpenLoop loop = open_counting(g, model_number(g, first), random_known(g, INT32_MAX - 1), first, INT32_MAX - 1);
    Expression *sum = model_operation(g, newest_counter(g), OP_ADD, knob);
    Expression *source = element_from_start(g, array, chance(g, 60) ? sum : model_plus(g, knob, first), -first);
    add_assignment(g, element_from_start(g, array, sum, 1 - first), model_plus(g, source, 1));
    close_counting(g, loop);
    g->scope = outer;
    return array;
}

// a[3 * i + c] between two knobs, with each remainder of c: a guard for the loop must round its quotients inward.
static Expression *add_strided_walk(Generator *g)
{
    int32_t stride = between(g, 2, 4);
    int32_t rounds = between(g, 3, 10);
    int32_t first = between(g, -12, 3);
    int32_t last = first + rounds - 1;
    Expression *array = own_array(g, int_data(g), stride * rounds);
    Expression *from = add_knob(g, (Knob){.role = KNOB_TRIGGER, .value = first, .low = first - 1, .high = first - 1});
    Expression *to = add_knob(g, (Knob){.role = KNOB_TRIGGER, .value = last, .low = last + 1, .high = last + 1});
    OpenLoop loop = open_counting(g, from, to, first, last);
    Expression *position = model_with_number(g, newest_counter(g), OP_MUL, stride);
    add_update_of(g, element_from_start(g, array, position, between(g, 0, stride - 1) - stride * first));
    close_counting(g, loop);
    return array;
}

void add_subtle_indices(Generator *g)
{
    static Expression *(*const shapes[])(Generator *) = {add_twin_addresses, add_index_bounded_by_overflow,
                                                         add_strided_walk};
    add_dump(g, dice_pick(&g->dice, shapes)(g));
}
