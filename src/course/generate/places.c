// Variables and their parts. An index is most often an affine expression of the counters in scope, which just fits
// the bounds, or just does not.
#include "course/generate/generator.h"

enum { MODEST = 1 << 20 };

bool data_holds(const DataType *whole, const DataType *part)
{
    if (whole == part || is_opaque_data(whole))
        return whole == part;
    vec_each (DataType *const, inner, &whole->parts)
        if (data_holds(*inner, part))
            return true;
    return false;
}

int random_slip(Generator *g)
{
    return chance(g, g->risk) ? one_of(g, -1, 1) : 0;
}

static bool is_modest(const KnownRange *range)
{
    return range->low > -MODEST && range->high < MODEST;
}

// NULL if the counters range too far for the array.
static Expression *affine_index(Generator *g, const DataType *array)
{
    KnownRange first = chance(g, 70) ? *newest_range(g) : g->ranges.items[dice_below(&g->dice, g->scope.ranges)];
    KnownRange second = g->ranges.items[dice_below(&g->dice, g->scope.ranges)];
    int factor = is_modest(&first) ? one_of(g, 1, 1, 1, 1, 1, -1, 2, 3) : 1;
    int64_t low = factor * (factor < 0 ? first.high : first.low);
    int64_t high = factor * (factor < 0 ? first.low : first.high);
    if (high - low >= array_length(array))
        return NULL;
    Expression *index = model_variable(g, first.variable);
    if (factor != 1)
        index = model_operation(g, random_known(g, factor), OP_MUL, index);
    if (second.variable != first.variable && is_modest(&second) &&
        high - low + second.high - second.low < array_length(array)) {
        bool adds = chance(g, 50);
        index = model_operation(g, index, adds ? OP_ADD : OP_SUB, model_variable(g, second.variable));
        low += adds ? second.low : -second.high;
        high += adds ? second.high : -second.low;
    }
    int64_t offset = chance(g, 50) ? array->low - low : array->high - high;
    offset += random_slip(g);
    return chance(g, 20) ? model_operation(g, index, OP_ADD, random_known(g, offset)) : model_plus(g, index, offset);
}

static Expression *random_index(Generator *g, const DataType *array, int depth)
{
    Expression *index = g->scope.ranges && chance(g, 85) ? affine_index(g, array) : NULL;
    if (index)
        return index;
    if (depth > 0 && !g->is_fair && chance(g, 25))
        return model_into_bounds(g, random_expression(g, int_data(g), depth - 1), array);
    int64_t position = chance(g, 40) ? one_of(g, array->low, array->high) : between(g, array->low, array->high);
    return random_known(g, position + random_slip(g));
}

Expression *random_part(Generator *g, Expression *whole, const DataType *type, int depth)
{
    while (whole->type != type) {
        const DataType *outer = whole->type;
        if (outer->kind == DATA_ARRAY) {
            whole = model_element(g, whole, random_index(g, outer, depth));
            continue;
        }
        uint32_t position = dice_below(&g->dice, outer->parts.count);
        while (!data_holds(outer->parts.items[position], type))
            position = (position + 1) % outer->parts.count;
        whole = model_field(g, whole, position);
    }
    return whole;
}

static bool allows(const Generator *g, const Variable *variable, Use use)
{
    if (use == USE_READ)
        return !variable->is_hidden;
    bool is_own = variable->name.unit == g->scope.unit;
    if (variable->is_hidden || variable->is_reserved || variable->mode == MODE_CONSTANT || variable->mode == MODE_IN)
        return false;
    if (use == USE_SHARE && g->is_fair && !g->is_m)
        return is_own && !variable->is_captured;
    if (use == USE_ALIAS && !variable->is_captured)
        return false;
    return is_own || !is_in_pure_procedure(g);
}

// Inner variables are preferred, and in loops arrays and records.
Variable *random_holder(Generator *g, DataType *type, Use use)
{
    enum { NEAREST = 3 };
    uint32_t most = chance(g, 50) ? NEAREST : UINT32_MAX;
    bool wants_part = g->scope.ranges && chance(g, 40);
    Variable *chosen[2] = {0}; // of all, and of those that are more than the type
    uint32_t seen[2] = {0};
    for (uint32_t i = g->scope.variables; i-- > g->scope.first_variable && seen[wants_part] < most;) {
        Variable *variable = g->variables.items[i];
        if (!allows(g, variable, use) || !data_holds(variable->type, type))
            continue;
        for (int list = 0; list <= (variable->type != type); list++)
            if (dice_below(&g->dice, ++seen[list]) == 0)
                chosen[list] = variable;
    }
    if (!chosen[0]) {
        chosen[0] = fresh_variable(g, "v", type);
        declare_in_unit(g, chosen[0]);
    }
    return wants_part && chosen[1] ? chosen[1] : chosen[0];
}

Expression *random_place(Generator *g, DataType *type, Use use, int depth)
{
    return random_part(g, model_variable(g, random_holder(g, type, use)), type, depth);
}
