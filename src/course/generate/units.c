// Procedures, packages and the whole program. Each unit starts by giving its variables values, and ends by writing
// them, so that its work shows.
#include "course/generate/generator.h"

enum { DEEPEST_UNIT = 5, LONGEST_CHAIN = 13 };

static void add_package(Generator *g, Unit *early_callee);
static void add_procedures(Generator *g);

static Unit *fresh_unit(Generator *g, const char *prefix)
{
    Unit *unit = arena_new(g->arena, Unit);
    unit->name = fresh_identifier(g, prefix);
    return unit;
}

static void declare_unit(Generator *g, Action action, Unit *unit)
{
    put_statement(g, g->scope.declarations, (Statement){.action = action, .unit = unit});
}

static Variable *add_formal(Generator *g, Unit *procedure, DataType *type, Mode mode)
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

static Unit *random_header(Generator *g, bool is_recursive)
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

static void add_variables(Generator *g, int count)
{
    while (count-- > 0)
        declare_in_unit(g, fresh_variable(g, g->scope.procedure ? "v" : "g", random_type(g)));
}

// Each new type gets a variable.
static void add_types(Generator *g, int count)
{
    for (DataType *type; count > 0 && (type = declare_random_type(g)); count--)
        declare_in_unit(g, fresh_variable(g, g->scope.procedure ? "v" : "g", type));
}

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

static void add_prologue(Generator *g, const Unit *unit)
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

static void add_epilogue(Generator *g, const Unit *unit, unsigned percent)
{
    Variables variables = variables_of(g, unit);
    vec_each (Variable *, variable, &variables)
        if (!(*variable)->is_hidden && chance(g, percent))
            add_dump(g, model_variable(g, *variable));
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

// Calls each procedure that has come into scope since there were `first`.
static void add_calls_from(Generator *g, uint32_t first)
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

static bool may_nest(Generator *g, unsigned percent)
{
    return !g->is_m && has_feature(g, FEATURE_NESTING) && g->scope.nesting < DEEPEST_UNIT - g->is_fair &&
           chance(g, percent);
}

static bool may_nest_package(Generator *g)
{
    return has_feature(g, FEATURE_PACKAGES) && !is_in_pure_procedure(g) && may_nest(g, 12) &&
           (g->reader->is_finished || g->scope.procedure);
}

static int random_room(Generator *g)
{
    return g->is_fair ? between(g, 1, 2) : one_of(g, 0, 1, 2, 3, 5);
}

static void define_procedure(Generator *g, Unit *procedure)
{
    ModelScope outer = enter_unit(g, procedure);
    Variable *hidden = chance(g, 30) ? hide_outer_variable(g) : NULL;
    add_types(g, !g->is_m && chance(g, 20));
    add_variables(g, between(g, 0, 2));
    if (may_nest_package(g))
        add_package(g, NULL);
    if (g->scope.nesting < g->least_nesting) {
        g->least_nesting *= g->scope.nesting + 1 < g->least_nesting; // one chain is enough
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

static bool chance_of_recursion(Generator *g)
{
    return has_feature(g, FEATURE_RECURSION) && chance(g, g->scope.nesting > DEEPEST_UNIT ? 4 : 30);
}

// One procedure; or by a header ahead of its body, one that a package calls early, or two that call each other. None
// can be called at large until all are done, so every recursion has its depth.
static void add_procedures(Generator *g)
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

// A nested package runs before the prologue of the unit around it, so a fair one only sets and shows its variables.
static void add_package(Generator *g, Unit *early_callee)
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
