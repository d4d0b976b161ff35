// Packages, with their exports and private types.
#include "course/generate/units.h"

static Unit *accessor_header(Generator *g, DataType *type, const char *prefix, Mode mode)
{
    Unit *accessor = fresh_unit(g, prefix);
    add_formal(g, accessor, type, mode);
    declare_unit(g, DECLARE_HEADER, accessor);
    return accessor;
}

// Its full type moves to the private part.
static DataType *add_private_type(Generator *g, Unit *package)
{
    DataType *type = declare_random_type(g);
    if (!type || type->varies)
        return NULL;
    vec_last(g->scope.declarations)->action = DECLARE_PRIVATE_TYPE;
    put_statement(g, &package->sections[SECTION_PRIVATE], (Statement){.action = DECLARE_TYPE, .type = type});
    type->is_private = true;
    type->setter = accessor_header(g, type, "set", MODE_OUT);
    type->writer = accessor_header(g, type, "show", MODE_IN);
    return type;
}

static void define_accessor(Generator *g, Unit *accessor, void (*visit)(Generator *g, Expression *whole))
{
    ModelScope outer = enter_unit(g, accessor);
    visit(g, model_variable(g, accessor->formals.items[0]));
    g->scope = outer;
    declare_unit(g, DECLARE_UNIT, accessor);
}

void add_package(Generator *g, Unit *early_callee)
{
    enum { MOST_EXPORTS = 2 };
    Unit *package = fresh_unit(g, "q");
    package->is_package = true;
    ModelScope outer = enter_unit(g, package);
    bool has_procedures = has_feature(g, FEATURE_PROCEDURES);
    g->scope.declarations = &package->sections[SECTION_VISIBLE];
    add_types(g, chance(g, 30));
    if (may_nest_package(g))
        add_package(g, NULL);
    DataType *secret =
        has_procedures && has_feature(g, FEATURE_PRIVATE) && chance(g, 60) ? add_private_type(g, package) : NULL;
    add_variables(g, between(g, !has_procedures, 2));
    Unit *exports[MOST_EXPORTS];
    int export_count = has_procedures ? between(g, 1, g->is_fair ? 1 : MOST_EXPORTS) : 0;
    for (int i = 0; i < export_count; i++) {
        exports[i] = random_header(g, chance_of_recursion(g));
        if (secret)
            add_formal(g, exports[i], secret, MODE_IN_OUT);
        declare_unit(g, DECLARE_HEADER, exports[i]);
    }
    ModelScope visible = g->scope;

    g->scope.declarations = &package->sections[SECTION_DECLARATIONS];
    add_variables(g, between(g, 0, 2));
    if (secret) {
        define_accessor(g, secret->setter, add_filling);
        define_accessor(g, secret->writer, add_dump);
    }
    for (int i = 0; i < export_count; i++) {
        define_procedure(g, exports[i]);
        add_to_scope(g, procedures, exports[i]);
    }
    fill_room(g, g->is_fair && outer.unit != g->program ? 0 : between(g, 0, 2));
    if (early_callee)
        add_calls_of(g, early_callee);
    add_epilogue(g, package, 50);
    add_prologue(g, package);

    package->is_finished = true;
    outer.variables = visible.variables;
    outer.types = visible.types;
    outer.procedures = g->scope.procedures;
    g->scope = outer;
    declare_unit(g, DECLARE_UNIT, package);
}
