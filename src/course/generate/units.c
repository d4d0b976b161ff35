// What procedures and packages share. Each starts by giving its variables values, and ends by writing them, so that its
// work shows.
#include "course/generate/units.h"

Unit *fresh_unit(Generator *g, const char *prefix)
{
    Unit *unit = arena_new(g->arena, Unit);
    unit->name = fresh_identifier(g, prefix);
    return unit;
}

void declare_unit(Generator *g, Action action, Unit *unit)
{
    put_statement(g, g->scope.declarations, (Statement){.action = action, .unit = unit});
}

void add_variables(Generator *g, int count)
{
    while (count-- > 0)
        declare_in_unit(g, fresh_variable(g, g->scope.procedure ? "v" : "g", random_type(g)));
}

void add_types(Generator *g, int count)
{
    for (DataType *type; count > 0 && (type = declare_random_type(g)); count--)
        declare_in_unit(g, fresh_variable(g, g->scope.procedure ? "v" : "g", type));
}

typedef VEC(Variable *) Variables;

// Those that do not get their value where they are declared. The list is a copy, since visiting one declares more.
static Variables variables_of(Generator *g, const Unit *unit)
{
    Variables variables = {0};
    for (Section section = SECTION_VISIBLE; section <= SECTION_DECLARATIONS; section++)
        vec_each (Statement *const, line, &unit->sections[section])
            if ((*line)->action == DECLARE_VARIABLE && !(*line)->left &&
                ((*line)->variable->is_used || section == SECTION_VISIBLE))
                vec_push(g->arena, &variables, (*line)->variable);
    return variables;
}

void add_prologue(Generator *g, const Unit *unit)
{
    Variables variables = variables_of(g, unit);
    vec_each (Variable *const, formal, &unit->formals)
        if ((*formal)->mode == MODE_OUT)
            vec_push(g->arena, &variables, *formal);
    ModelScope outer = enter_block(g, &g->scope.unit->sections[SECTION_PROLOGUE]);
    vec_each (Variable *, variable, &variables)
        if (g->is_fair || chance(g, g->wants_kernels ? 95 : 60))
            add_filling(g, model_variable(g, *variable));
    g->scope = outer;
}

void add_epilogue(Generator *g, const Unit *unit, unsigned percent)
{
    Variables variables = variables_of(g, unit);
    vec_each (Variable *, variable, &variables)
        if (!(*variable)->is_hidden && chance(g, percent))
            add_dump(g, model_variable(g, *variable));
}

bool may_nest(Generator *g, unsigned percent)
{
    return !g->is_m && has_feature(g, FEATURE_NESTING) && g->scope.nesting < DEEPEST_UNIT - g->is_fair &&
           chance(g, percent);
}

bool may_nest_package(Generator *g)
{
    return has_feature(g, FEATURE_PACKAGES) && !is_in_pure_procedure(g) && may_nest(g, 12) &&
           (g->reader->is_finished || g->scope.procedure);
}
