// The whole program: its knobs, its globals, its procedures and its main statements.
#include "course/generate/units.h"

enum { LONGEST_CHAIN = 13 }; // of units inside each other

static DataType *add_array_variables(Generator *g, DataType *element, int32_t length, int count)
{
    DataType *array = declare_array_type(g, element, length);
    while (count-- > 0)
        declare_in_unit(g, fresh_variable(g, "g", array));
    return array;
}

// Rows of each type of element, all as long, and perhaps a matrix of some.
static void add_kernel_arrays(Generator *g)
{
    int32_t length = chance(g, 80) ? between(g, 16, 80) : between(g, 8, 150);
    DataType *row = add_array_variables(g, int_data(g), length, 3);
    if (chance(g, 40)) {
        DataType *floats = add_array_variables(g, &g->scalars[DATA_FLOAT], length, 2);
        row = chance(g, 50) ? floats : row;
    }
    if (chance(g, 35))
        add_array_variables(g, &g->scalars[g->is_m && chance(g, 50) ? DATA_CHAR : DATA_BOOL], length, 2);
    if (chance(g, 30))
        add_array_variables(g, row, between(g, 2, 4), 1);
}

static void add_globals(Generator *g)
{
    bool has_many = !g->is_fair && !g->wants_kernels && chance(g, 4);
    if (g->wants_kernels)
        add_kernel_arrays(g);
    else if (has_feature(g, FEATURE_ARRAYS) && (!g->is_fair || chance(g, 60)))
        add_array_variables(g, int_data(g), g->is_fair ? between(g, 3, 6) : one_of(g, 2, 3, 4, 5, 8, 9, 12, 17, 33), 1);
    add_types(g, g->wants_kernels ? chance(g, 20) : between(g, 0, g->is_fair ? 1 : 3));
    if (!g->is_fair && !g->wants_kernels && chance(g, 35))
        declare_in_unit(g, fresh_variable(g, "g", declare_mixed_record(g)));
    for (int count = has_many ? between(g, 40, 300) : 2; count > 0; count--)
        declare_in_unit(g, fresh_variable(g, "g", has_many ? random_number_type(g) : int_data(g)));
    add_variables(g, between(g, 1, g->is_fair ? 2 : 4));
    if (!g->is_m && !g->is_fair && chance(g, 20)) {
        Variable *constant = fresh_variable(g, "c", int_data(g));
        constant->mode = MODE_CONSTANT;
        declare_in_unit(g, constant);
        vec_last(g->scope.declarations)->left = model_variable(g, constant);
        vec_last(g->scope.declarations)->right = model_number(g, random_integer(g));
    }
}

static void add_main_statements(Generator *g, const Unit *owner)
{
    fill_room(g, g->is_fair || g->wants_kernels ? between(g, 2, 4) : between(g, 2, 7));
    add_calls_from(g, 0);
    if (!g->is_fair && !g->wants_kernels && chance(g, g->scope.variables > 40 ? 80 : 3))
        add_bulk(g);
    fill_room(g, g->is_fair ? 1 : between(g, 0, 3));
    if (!g->is_fair) {
        g->room = 1;
        (g->wants_kernels || chance(g, 40) ? add_kernel : add_guarded_overrun)(g);
    }
    for (uint32_t i = 0, count = g->scope.variables; i < count; i++) {
        Variable *variable = g->variables.items[i];
        if (variable->name.unit->is_finished ||
            (variable->name.unit == owner && variable->is_used && !variable->is_reserved))
            add_dump(g, model_variable(g, variable));
    }
    if (!g->is_fair && chance(g, 25)) {
        g->risk = 40;
        g->room = 1;
        add_counted_loop(g);
    }
}

// Their declarations and the statements that read them come before all others.
static void add_knobs(Generator *g)
{
    Statements prologue = {0};
    Unit *owner = g->is_m ? g->program : g->reader;
    ModelScope outer = enter_block(g, &prologue);
    vec_each (const Knob, knob, &g->knobs) {
        Expression *name = model_variable(g, knob->variable);
        put_statement(g, &owner->sections[SECTION_VISIBLE],
                      (Statement){.action = DECLARE_VARIABLE, .variable = knob->variable});
        if (has_feature(g, FEATURE_INPUT)) {
            Statement *read = add_action(g, DO_READ, NULL);
            vec_push(g->arena, &read->items, name);
        } else {
            add_assignment(g, name, model_number(g, knob->value));
        }
    }
    vec_each (Statement *, statement, &g->reader->sections[SECTION_PROLOGUE])
        vec_push(g->arena, &prologue, *statement);
    g->reader->sections[SECTION_PROLOGUE] = prologue;
    g->scope = outer;
}

static int random_procedure_count(Generator *g)
{
    if (!has_feature(g, FEATURE_PROCEDURES))
        return 0;
    if (g->is_fair || g->wants_kernels)
        return between(g, 0, 2);
    return dice_below(&g->dice, 1000) == 0 ? 140 : between(g, 0, 3);
}

// In Macro the knobs may have a package of their own, which lets other packages and bounds use them.
static void add_first_packages(Generator *g)
{
    g->reader = fresh_unit(g, "knobs");
    g->reader->is_package = g->reader->is_finished = true;
    declare_unit(g, DECLARE_UNIT, g->reader);
    for (int count = g->wants_kernels ? 0 : between(g, 0, g->is_fair ? 1 : 2); count > 0; count--)
        add_package(g, NULL);
}

void compose_program(Generator *g)
{
    g->program = arena_new(g->arena, Unit);
    g->program->is_package = true;
    enter_unit(g, g->program);
    Unit *main = g->reader = fresh_unit(g, "main");
    main->name.text = "main";
    main->is_package = !g->is_m;
    main->result = g->is_m && !g->is_fair && chance(g, 30) ? int_data(g) : NULL;
    if (!g->is_m && has_feature(g, FEATURE_PACKAGES) && chance(g, 60))
        add_first_packages(g);

    g->least_nesting = !g->is_m && !g->is_fair && !g->wants_kernels && chance(g, 2) ? LONGEST_CHAIN : 0;
    ModelScope outer = g->is_m ? g->scope : enter_unit(g, main);
    add_globals(g);
    if (may_nest_package(g))
        add_package(g, NULL);
    for (int count = random_procedure_count(g); count > 0; count--)
        add_procedures(g);
    if (g->is_m)
        outer = enter_unit(g, main);
    add_main_statements(g, g->is_m ? g->program : main);
    if (main->result)
        add_return(g);
    if (g->is_m)
        add_prologue(g, g->program);
    add_prologue(g, main);
    g->scope = outer;
    declare_unit(g, DECLARE_UNIT, main);
    add_knobs(g);
}
