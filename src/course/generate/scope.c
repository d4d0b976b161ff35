// Scopes and declarations of variables.
#include "course/generate/generator.h"

enum { MOST_VALUE_KNOBS = 8, MOST_FAIR_KNOBS = 3 };

Identifier fresh_identifier(Generator *g, const char *prefix)
{
    return (Identifier){.text = arena_printf(g->arena, "%s%u", prefix, ++g->name_count), .unit = g->scope.unit};
}

ModelScope enter_block(Generator *g, Statements *block)
{
    ModelScope outer = g->scope;
    g->scope.block = block;
    return outer;
}

ModelScope enter_unit(Generator *g, Unit *unit)
{
    ModelScope outer = enter_block(g, &unit->sections[SECTION_BODY]);
    ModelScope *scope = &g->scope;
    scope->unit = unit;
    scope->procedure = unit->is_package ? scope->procedure : unit;
    scope->declarations = &unit->sections[SECTION_DECLARATIONS];
    scope->first_repeatable = scope->repeatable;
    scope->nesting++;
    if (unit->is_closed) {
        scope->first_variable = scope->variables;
        scope->first_procedure = scope->procedures;
    }
    vec_each (Variable *, formal, &unit->formals)
        add_to_scope(g, variables, *formal);
    return outer;
}

Variable *fresh_variable(Generator *g, const char *prefix, DataType *type)
{
    Variable *variable = arena_new(g->arena, Variable);
    *variable = (Variable){.name = fresh_identifier(g, prefix), .type = type};
    return variable;
}

void declare_in_unit(Generator *g, Variable *variable)
{
    put_statement(g, g->scope.declarations, (Statement){.action = DECLARE_VARIABLE, .variable = variable});
    add_to_scope(g, variables, variable);
}

// Macro declares only at the start of a unit. Such a variable is not listed for the prologue.
Expression *declare_here(Generator *g, Variable *variable, Expression *value)
{
    Expression *name = model_variable(g, variable);
    Statement declaration = {.action = DECLARE_VARIABLE, .variable = variable, .left = name};
    if (g->is_m) {
        put_statement(g, g->scope.block, declaration)->right = value;
    } else {
        put_statement(g, &g->scope.unit->sections[SECTION_DECLARATIONS], declaration);
        if (value)
            add_assignment(g, name, value);
    }
    add_to_scope(g, variables, variable);
    return name;
}

Expression *declare_counter(Generator *g, Expression *value)
{
    Variable *counter = fresh_variable(g, "i", int_data(g));
    counter->is_reserved = true;
    return declare_here(g, counter, value);
}

static bool sees_knobs(const Generator *g)
{
    return !g->scope.procedure || !g->scope.procedure->is_closed;
}

Expression *add_knob(Generator *g, Knob knob)
{
    if (!sees_knobs(g))
        return model_number(g, knob.value);
    knob.variable = fresh_variable(g, "k", int_data(g));
    knob.variable->name.unit = g->is_m ? g->program : g->reader;
    vec_push(g->arena, &g->knobs, knob);
    return model_variable(g, knob.variable);
}

Expression *random_known(Generator *g, int64_t value)
{
    Expression *literal = model_number(g, value);
    unsigned count = 0;
    vec_each (const Knob, knob, &g->knobs) {
        count += knob->role == KNOB_VALUE;
        if (knob->role == KNOB_VALUE && knob->value == literal->number && sees_knobs(g) && chance(g, 70))
            return model_variable(g, knob->variable);
    }
    if (count >= (g->is_fair ? MOST_FAIR_KNOBS : MOST_VALUE_KNOBS) || chance(g, 65))
        return literal;
    return add_knob(g, (Knob){.role = KNOB_VALUE, .value = literal->number});
}
