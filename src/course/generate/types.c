// Choosing and declaring types. Most are small; a few are large enough that offsets, strides and frames outgrow the
// fields of instructions, and pages.
#include "course/generate/generator.h"

enum { MOST_SCALARS = 48, MOST_FAIR_SCALARS = 12, MOST_LARGE_SCALARS = 80000, SHORTEST_TEXT = 5 };

DataType *random_number_type(Generator *g)
{
    return &g->scalars[has_feature(g, FEATURE_FLOATS) && chance(g, 25) ? DATA_FLOAT : DATA_INT];
}

DataType *random_scalar_type(Generator *g)
{
    if (has_feature(g, FEATURE_BOOLEANS) && chance(g, 10))
        return &g->scalars[DATA_BOOL];
    if (g->is_m ? has_feature(g, FEATURE_CHARS) && chance(g, 7) : !g->is_fair && chance(g, 6))
        return &g->scalars[g->is_m ? DATA_CHAR : DATA_STRING];
    return random_number_type(g);
}

DataType *random_type(Generator *g)
{
    if (g->scope.types && chance(g, 30))
        return g->types.items[dice_below(&g->dice, g->scope.types)];
    return random_scalar_type(g);
}

DataType *random_array_type(Generator *g)
{
    DataType *chosen = NULL;
    for (uint32_t i = 0, seen = 0; i < g->scope.types; i++)
        if (g->types.items[i]->kind == DATA_ARRAY && !is_opaque_data(g->types.items[i]) &&
            dice_below(&g->dice, ++seen) == 0)
            chosen = g->types.items[i];
    return chosen;
}

static DataType *declare_type(Generator *g, DataType parts)
{
    DataType *type = arena_new(g->arena, DataType);
    *type = parts;
    type->name = fresh_identifier(g, "t");
    put_statement(g, g->scope.declarations, (Statement){.action = DECLARE_TYPE, .type = type});
    add_to_scope(g, types, type);
    return type;
}

// A bound may use the knobs only once they have been read.
static bool may_vary(const Generator *g)
{
    return !g->is_m && has_feature(g, FEATURE_RUNTIME_BOUNDS) && (g->reader->is_finished || g->scope.procedure);
}

static Expression *varying_bound(Generator *g, int32_t value)
{
    int32_t offset = value > INT32_MIN + 1 && chance(g, 25) ? 1 : 0;
    return model_plus(g, add_knob(g, (Knob){.role = KNOB_SIZE, .value = value - offset}), offset);
}

// In a recursive procedure each call may have its own size.
static void make_bounds_vary(Generator *g, DataType *array)
{
    const Unit *unit = g->scope.unit;
    array->varies = true;
    array->bounds[1] = varying_bound(g, array->high);
    if (chance(g, 30))
        array->bounds[0] = varying_bound(g, array->low);
    if (unit->recurs_to && array->high < INT16_MAX && !g->is_fair)
        array->bounds[1] = model_operation(g, array->bounds[1], OP_ADD, model_variable(g, unit->formals.items[0]));
}

DataType *declare_array_type(Generator *g, DataType *element, int32_t length)
{
    length = element->kind == DATA_CHAR && length < SHORTEST_TEXT ? SHORTEST_TEXT : length;
    DataType array = {.kind = DATA_ARRAY, .scalars = length * element->scalars, .varies = element->varies};
    if (!g->is_m)
        array.low = g->is_fair || chance(g, 75) ? one_of(g, 0, 0, 1, 1, 1, -2, 7)
                                                : one_of(g, -1000, 40000, INT32_MAX - length, INT32_MIN + 1);
    array.high = array.low + (length - 1);
    array.bounds[0] = model_number(g, array.low);
    array.bounds[1] = model_number(g, array.high);
    if (may_vary(g) && chance(g, 35))
        make_bounds_vary(g, &array);
    vec_push(g->arena, &array.parts, element);
    return declare_type(g, array);
}

static DataType *declare_record_type(Generator *g, uint32_t field_count)
{
    DataType record = {.kind = DATA_RECORD};
    while (record.parts.count < field_count) {
        DataType *field = chance(g, 25) ? random_array_type(g) : NULL;
        field = field ? field : random_type(g);
        if (field->varies || record.scalars + field->scalars > (g->is_fair ? MOST_FAIR_SCALARS : MOST_LARGE_SCALARS))
            field = int_data(g);
        record.scalars += field->scalars;
        vec_push(g->arena, &record.parts, field);
    }
    return declare_type(g, record);
}

DataType *declare_mixed_record(Generator *g)
{
    unsigned without = g->without;
    DataKind kind = chance(g, 70) ? DATA_INT : DATA_FLOAT;
    DataType *other = &g->scalars[kind == DATA_INT ? DATA_FLOAT : DATA_INT];
    DataType record = {.kind = DATA_RECORD};
    g->without |= FEATURE_RUNTIME_BOUNDS;
    for (int field = chance(g, 70); field < 3; field++) {
        DataType *part = field == 1 ? &g->scalars[kind] : other;
        if (field == 1 || chance(g, 50))
            part = declare_array_type(g, part, between(g, 2, 6));
        record.scalars += part->scalars;
        vec_push(g->arena, &record.parts, part);
    }
    g->without = without;
    return declare_type(g, record);
}

static DataType *declare_random_array(Generator *g)
{
    DataType *element = random_type(g);
    bool is_large = !g->is_fair && (element->scalars > MOST_SCALARS || chance(g, 12));
    int64_t most = is_large ? MOST_LARGE_SCALARS : MOST_SCALARS;
    int64_t room = (g->is_fair ? MOST_FAIR_SCALARS : most) / element->scalars;
    int32_t length = is_large && element->scalars <= MOST_SCALARS ? one_of(g, 70, 130, 257, 1024, 1100, 8200, 17000)
                                                                  : one_of(g, 1, 2, 3, 4, 5, 8, 9, 12, 17, 33);
    return declare_array_type(g, element, length <= room ? length : (int32_t)room + (room == 0));
}

DataType *declare_random_type(Generator *g)
{
    if (has_feature(g, FEATURE_ARRAYS) && (!has_feature(g, FEATURE_RECORDS) || chance(g, 50)))
        return declare_random_array(g);
    if (!has_feature(g, FEATURE_RECORDS))
        return NULL;
    return declare_record_type(g, (uint32_t)(!g->is_fair && chance(g, 3) ? between(g, 9, 80) : between(g, 1, 4)));
}
