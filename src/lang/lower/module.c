// Making the IR module: how each routine is called, and where each variable lives. Bodies are lowered later, on demand.
//
// A variable is a slot of its routine unless an inner routine uses it. Then it lies in the routine's frame record,
// which inner routines reach by a chain of static links; a routine that reaches no frame has no link. So that no chain
// is long, a routine with many levels inside it also keeps the address of its newest frame in a global: the display.
// A function's parameters are its link, the address for an aggregate result, and its formals, as far as it has them.
#include "lang/language.h"
#include "lang/lower/copies.h"
#include "lang/lower/lower.h"

// A routine has to reach each frame outside itself that its callees reach.
static bool extend_reach(void *facts, uint32_t callee_id, uint32_t caller_id)
{
    const Routine *callee = routine_at(facts, callee_id);
    Routine *caller = routine_at(facts, caller_id);
    if (!routine_has_link(callee) || callee->reach >= caller->reach)
        return false;
    caller->reach = callee->reach;
    return true;
}

static void plan_links(Program *program, Arena *scratch, const Edges *callers)
{
    flow_along(scratch, callers, program->routines.count, extend_reach, program);
    vec_each (Routine, routine, &program->routines) {
        Routine *parent = routine_at(program, routine->parent);
        if (routine_has_link(routine) && routine->reach < parent->depth) {
            parent->shares_link = true;
            parent->frame_size = ir_type_size(IR_POINTER);
        }
    }
}

static void plan_passing(Program *program, const Routine *routine)
{
    TypeId result = object_at(program, routine->object)->type;
    uint32_t result_count = result != TYPE_NONE && !type_is_aggregate(program, result);
    for (uint32_t i = 0; i < routine->formal_count; i++) {
        Object *formal = object_at(program, routine->first_formal + i);
        if (formal->kind == OBJECT_REFERENCE || type_is_aggregate(program, formal->type))
            formal->passing = PASS_ADDRESS;
        else if (formal->kind == OBJECT_IN)
            formal->passing = PASS_VALUE;
        else
            formal->passing = result_count++ < IR_MAX_RESULTS ? PASS_RESULT : PASS_TEMPORARY;
    }
}

static IrFunction plan_function(Program *program, const Routine *routine)
{
    const Object *object = object_at(program, routine->object);
    IrParam *params = arena_array(program->arena, IrParam, routine->formal_count + 2);
    IrFunction function = {.name = object_name(program, object), .place = object->place, .params = params};
    if (routine_has_link(routine))
        params[function.param_count++] =
            (IrParam){"link", IR_POINTER, frame_pointee(routine_at(program, routine->parent))};
    if (type_is_aggregate(program, object->type))
        params[function.param_count++] = (IrParam){"result", IR_POINTER, pointee_of(program, object->type)};
    else if (object->type != TYPE_NONE)
        function.results[function.result_count++] = value_type(program, object->type);
    for (uint32_t i = 0; i < routine->formal_count; i++) {
        const Object *formal = object_at(program, routine->first_formal + i);
        bool is_value = formal->passing == PASS_VALUE || formal->passing == PASS_RESULT;
        IrType type = is_value ? value_type(program, formal->type) : IR_POINTER;
        if (formal->passing == PASS_RESULT)
            function.results[function.result_count++] = type;
        if (formal_has_parameter(formal))
            params[function.param_count++] = (IrParam){object_name(program, formal), type,
                                                       is_value ? (IrPointee){0} : pointee_of(program, formal->type)};
    }
    return function;
}

// A frame beyond the limit of data cannot fit on the stack either, so its offsets need not grow further.
static void place_in_frame(Program *program, Object *variable)
{
    Routine *owner = routine_at(program, variable->owner);
    const Type *type = type_at(program, home_type(program, variable));
    uint64_t offset = align_up(owner->frame_size, type->alignment);
    variable->storage = STORAGE_FRAME;
    variable->location = (uint32_t)offset;
    owner->frame_size = (uint32_t)(offset + type->size < MAX_DATA_SIZE ? offset + type->size : MAX_DATA_SIZE);
}

static IrType element_access(const Program *program, TypeId type)
{
    enum { MOST_DIMENSIONS = 16 };
    for (int i = 0; i < MOST_DIMENSIONS && type_revealed(program, type)->kind == TYPE_ARRAY; i++)
        type = type_revealed(program, type)->inner;
    return access_type(program, type);
}

// A small variable that only the entry uses stays a slot.
static void place_statically(Program *program, Object *variable)
{
    TypeId type = home_type(program, variable);
    if (!(variable->flags & OBJECT_CAPTURED) && type_at(program, type)->size <= SMALL_VALUE_SIZE)
        return;
    variable->storage = STORAGE_GLOBAL;
    variable->location = program->module.globals.count;
    IrVariable global = ir_variable(program, object_name(program, variable), type);
    global.scalar = element_access(program, type);
    vec_push(program->arena, &program->module.globals, global);
}

// Scalars come first in a frame, where their offsets are small.
static void plan_storage(Program *program, Arena *scratch)
{
    VEC(Object *) aggregates = {0};
    vec_each (Object, object, &program->objects) {
        if (!object_is_data(object) || (object->flags & (OBJECT_USED | OBJECT_KNOWN)) != OBJECT_USED)
            continue;
        if (object->owner == ENTRY_ROUTINE)
            place_statically(program, object);
        else if (!(object->flags & OBJECT_CAPTURED))
            object->storage = object->passing == PASS_VALUE ? STORAGE_PARAMETER : STORAGE_SLOT;
        else if (type_is_aggregate(program, home_type(program, object)))
            vec_push(scratch, &aggregates, object);
        else
            place_in_frame(program, object);
    }
    vec_each (Object *, aggregate, &aggregates)
        place_in_frame(program, *aggregate);
}

// No routine is a value, so the frame that a chain of links leads to is always its owner's newest.
static void plan_display(Program *program)
{
    vec_each (const Routine, routine, &program->routines) {
        if (routine->depth - routine->reach <= MAX_LINK_STEPS)
            continue;
        Routine *owner = routine_at(program, routine->parent);
        for (int steps = 1; steps <= MAX_LINK_STEPS; steps++)
            owner = routine_at(program, owner->parent);
        if (!owner->display) {
            uint32_t size = ir_type_size(IR_POINTER);
            vec_push(program->arena, &program->module.globals, (IrVariable){"display", size, size, IR_POINTER});
            owner->display = program->module.globals.count;
        }
    }
}

static Edges find_callers(const Program *program, Arena *scratch)
{
    Edges callers = {0};
    vec_reserve(scratch, &callers, program->calls.count);
    vec_each (CallSite, site, &program->calls)
        vec_push(scratch, &callers,
                 (Edge){tree_object(program, tree_node(program, site->node)->left)->routine, site->caller});
    return callers;
}

const IrModule *program_module(Program *program)
{
    IrModule *module = &program->module;
    if (module->fill_body)
        return module;
    Arena *scratch = arena_child(program->arena);
    Edges callers = find_callers(program, scratch);
    find_copies(program, scratch, &callers);
    for (RoutineId id = ENTRY_ROUTINE + 1; id < program->routines.count; id++) // so that every chain of links is whole
        vec_push(scratch, &callers, (Edge){id, routine_at(program, id)->parent});
    plan_links(program, scratch, &callers);
    for (RoutineId id = ENTRY_ROUTINE + 1; id < program->routines.count; id++)
        plan_passing(program, routine_at(program, id));
    plan_storage(program, scratch);
    plan_display(program);

    vec_reserve(program->arena, &module->functions, program->routines.count);
    vec_push(program->arena, &module->functions,
             (IrFunction){.name = "program", .place = program->texts[0]->base, .result_count = 1, .results = {IR_INT}});
    for (RoutineId id = ENTRY_ROUTINE + 1; id < program->routines.count; id++)
        vec_push(program->arena, &module->functions, plan_function(program, routine_at(program, id)));
    arena_free(scratch);
    module->entry = ENTRY_ROUTINE;
    module->fill_body = lower_routine;
    module->context = program;
    return module;
}
