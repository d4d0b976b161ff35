// Procedures and functions: their formals, their bodies, and recursion that is sure to end.
#include "course/generate/units.h"

Variable *add_formal(Generator *g, Unit *procedure, DataType *type, Mode mode)
{
    Variable *formal = fresh_variable(g, "a", type);
    formal->name.unit = procedure;
    formal->mode = mode;
    vec_push(g->arena, &procedure->formals, formal);
    return formal;
}

static Mode random_mode(Generator *g, const Unit *procedure)
{
    if (g->is_m)
        return !procedure->is_pure && chance(g, 50) ? MODE_IN_OUT : MODE_IN;
    return (Mode)one_of(g, MODE_IN, MODE_IN, MODE_IN_OUT, MODE_OUT);
}

Unit *random_header(Generator *g, bool is_recursive)
{
    Unit *procedure = fresh_unit(g, "p");
    if (g->is_m && chance(g, 65))
        procedure->result = g->is_fair ? random_scalar_type(g) : random_type(g);
    procedure->is_pure = is_in_pure_procedure(g) ||
                         (g->is_fair ? procedure->result && chance(g, 70) : !g->least_nesting && chance(g, 15));
    procedure->is_closed = !g->is_fair && procedure->is_pure && chance(g, 60);
    procedure->is_closed |= g->scope.procedure && g->scope.procedure->is_closed;
    if (is_recursive) {
        procedure->recurs_to = procedure;
        add_formal(g, procedure, int_data(g), MODE_IN)->is_reserved = true;
    }
    int count = !g->is_fair && chance(g, 8) ? between(g, 7, 14) : between(g, 0, g->is_fair ? 3 : 4);
    for (; count > 0; count--) {
        DataType *type = g->wants_kernels && chance(g, 70) ? random_array_type(g) : random_type(g);
        add_formal(g, procedure, type, random_mode(g, procedure));
    }
    return procedure;
}

// A local takes the name of an outer variable, which is hidden until the caller shows it again.
static Variable *hide_outer_variable(Generator *g)
{
    if (g->scope.variables == g->scope.first_variable)
        return NULL;
    Variable *outer = g->variables.items[between(g, g->scope.first_variable, g->scope.variables - 1)];
    if (outer->name.unit == g->scope.unit || outer->is_reserved || outer->is_hidden)
        return NULL;
    Variable *inner = fresh_variable(g, "v", random_scalar_type(g));
    inner->name.borrowed = outer->name.borrowed ? outer->name.borrowed : outer->name.text;
    outer->is_hidden = true;
    declare_in_unit(g, inner);
    return outer;
}

// Calls, from inside a recursive procedure, that go less deep.
static void add_recursion(Generator *g, const Unit *recursive)
{
    Expression *depth = model_variable(g, recursive->formals.items[0]);
    ModelScope outer = enter_block(g, &add_action(g, DO_IF, model_with_number(g, depth, OP_GT, 0))->blocks[0]);
    Expression *calls[2] = {0};
    int count = g->is_fair ? 1 : between(g, 1, 2);
    for (int i = 0; i < count; i++) {
        calls[i] = random_call(g, recursive->recurs_to);
        calls[i]->arguments.items[0] = model_plus(g, depth, -1 - i);
    }
    DataType *result = recursive->result;
    if (result && result->kind <= DATA_FLOAT && (recursive->is_pure || !g->is_fair) && chance(g, 80)) {
        Operation op = one_of(g, OP_ADD, OP_ADD, OP_SUB, OP_MUL);
        add_action(g, DO_RETURN,
                   model_operation(g, calls[0], op, calls[1] ? calls[1] : random_expression(g, result, 1)));
    } else {
        for (int i = 0; i < count; i++)
            add_action(g, result && i == count - 1 ? DO_RETURN : DO_CALL, calls[i]);
    }
    g->scope = outer;
}

static void add_recursions(Generator *g, const Unit *procedure)
{
    for (const Unit *around = procedure; around; around = around->name.unit)
        if (around->recurs_to && (around == procedure || (!procedure->is_pure && chance(g, 40))))
            add_recursion(g, around);
}

void add_calls_from(Generator *g, uint32_t first)
{
    for (uint32_t i = first; i < g->scope.procedures; i++)
        if (g->procedures.items[i]->is_pure || !is_in_pure_procedure(g))
            add_calls_of(g, g->procedures.items[i]);
}

// A function may lack its last return. If that shows, mending puts it back.
static void add_ending(Generator *g, Unit *procedure)
{
    vec_each (Variable *, formal, &procedure->formals) {
        if ((*formal)->mode < MODE_OUT || !data_holds((*formal)->type, int_data(g)) || chance(g, 40))
            continue;
        add_update_of(g, random_part(g, model_variable(g, *formal), int_data(g), 0));
    }
    vec_each (Variable *, formal, &procedure->formals)
        if (!procedure->is_pure && is_scalar_data((*formal)->type) && chance(g, 40))
            add_write(g, model_variable(g, *formal));
    add_epilogue(g, procedure, procedure->is_pure ? 0 : 50);
    if (!procedure->result)
        return;
    add_return(g);
    vec_last(g->scope.block)->is_removed = chance(g, g->risk);
}

static int random_room(Generator *g)
{
    return g->is_fair ? between(g, 1, 2) : one_of(g, 0, 1, 2, 3, 5);
}

void define_procedure(Generator *g, Unit *procedure)
{
    ModelScope outer = enter_unit(g, procedure);
    Variable *hidden = chance(g, 30) ? hide_outer_variable(g) : NULL;
    add_types(g, !g->is_m && chance(g, 20));
    add_variables(g, between(g, 0, 2));
    if (may_nest_package(g))
        add_package(g, NULL);
    if (g->scope.nesting < g->least_nesting) {
        if (g->scope.nesting + 1 == g->least_nesting)
            g->least_nesting = 0; // one chain is enough
        add_procedures(g);
    }
    while (may_nest(g, 25))
        add_procedures(g);
    fill_room(g, random_room(g));
    add_recursions(g, procedure);
    add_calls_from(g, outer.procedures);
    fill_room(g, g->is_fair ? 0 : between(g, 0, 2));
    add_ending(g, procedure);
    add_prologue(g, procedure);
    if (hidden)
        hidden->is_hidden = false;
    g->scope = outer;
    declare_unit(g, DECLARE_UNIT, procedure);
}

bool chance_of_recursion(Generator *g)
{
    return has_feature(g, FEATURE_RECURSION) && chance(g, g->scope.nesting > DEEPEST_UNIT ? 4 : 30);
}

void add_procedures(Generator *g)
{
    Unit *procedure = random_header(g, chance_of_recursion(g));
    Unit *partner = NULL;
    if (!g->is_m && has_feature(g, FEATURE_FORWARD) && chance(g, procedure->recurs_to ? 50 : 15)) {
        declare_unit(g, DECLARE_HEADER, procedure);
        if (procedure->recurs_to) {
            partner = random_header(g, true);
            partner->recurs_to = procedure;
            partner->is_pure = procedure->is_pure;
            partner->is_closed = procedure->is_closed;
            procedure->recurs_to = partner;
            define_procedure(g, partner);
        } else if (!g->is_fair && !is_in_pure_procedure(g) && has_feature(g, FEATURE_PACKAGES) && may_nest(g, 100)) {
            add_package(g, procedure);
        }
        add_variables(g, 1);
    }
    define_procedure(g, procedure);
    add_to_scope(g, procedures, procedure);
    if (partner)
        add_to_scope(g, procedures, partner);
}
