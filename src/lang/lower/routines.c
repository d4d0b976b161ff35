// Both sides of a call: passing arguments and taking results back, and a routine's start and end.
#include "lang/lower/lower.h"
#include "lang/tables.h"

static Value pass_in_aggregate(Lowering *lowering, const Object *formal, const Node *argument)
{
    const Program *program = lowering->program;
    bool is_string = tree_tag(argument->left) == TREE_LITERAL;
    if (is_string) {
        double string = literal_at(program, tree_index(argument->left))->value;
        if (string_value(program, string).length + 1 == type_at(program, formal->type)->size)
            return ir_string(lowering->body, (uint32_t)string);
    }
    if (!is_string && !argument->needs_copy)
        return ir_address_value(lowering->body, lower_address(lowering, argument->left));
    IrAddress copy = new_temporary(lowering, formal->type);
    lower_into(lowering, copy, formal->type, argument->left, argument->place);
    return copy.base;
}

// Returns the value of the formal's parameter, if it has one.
static Value pass_argument(Lowering *lowering, const Object *formal, const Node *argument)
{
    const Program *program = lowering->program;
    IrBody *body = lowering->body;
    if (formal->passing == PASS_VALUE)
        return convert_value(lowering, lower_value(lowering, argument->left), access_type(program, formal->type));
    if (formal->kind == OBJECT_IN)
        return pass_in_aggregate(lowering, formal, argument);
    CopyBack back = {formal, tree_type(program, argument->left), lower_address(lowering, argument->left), {0}};
    if (formal->passing == PASS_ADDRESS && !argument->needs_copy)
        return ir_address_value(body, back.variable);
    if (formal->passing != PASS_RESULT)
        back.temporary = new_temporary(lowering, formal->type);
    vec_push(body->arena, &lowering->copy_backs, back);
    if (formal->kind == OBJECT_IN_OUT && formal->passing == PASS_RESULT)
        return ir_load(body, access_type(program, formal->type), back.variable);
    if (formal->kind == OBJECT_IN_OUT)
        copy_value(lowering, back.temporary, back.variable, formal->type);
    return back.temporary.base;
}

static void copy_back(Lowering *lowering, uint32_t first, Value next_result)
{
    for (uint32_t i = first; i < lowering->copy_backs.count; i++) {
        CopyBack back = lowering->copy_backs.items[i];
        IrType access = access_type(lowering->program, back.formal->type);
        if (back.formal->passing == PASS_RESULT)
            store_scalar(lowering, back.variable, back.type, next_result++);
        else if (back.formal->passing == PASS_TEMPORARY)
            store_scalar(lowering, back.variable, back.type, ir_load(lowering->body, access, back.temporary));
        else
            copy_value(lowering, back.variable, back.temporary, back.type);
    }
    lowering->copy_backs.count = first;
}

static void push_parameter(Lowering *lowering, Value value)
{
    vec_push(lowering->body->arena, &lowering->stack, value);
}

Value lower_call(Lowering *lowering, const Node *call, IrAddress destination)
{
    const Program *program = lowering->program;
    RoutineId id = tree_object(program, call->left)->routine;
    const Routine *callee = routine_at(program, id);
    const Object *formal = object_at(program, callee->first_formal);
    uint32_t bottom = lowering->stack.count;
    uint32_t first_back = lowering->copy_backs.count;
    if (routine_has_link(callee))
        push_parameter(lowering, frame_address(lowering, callee->parent));
    if (destination.base)
        push_parameter(lowering, ir_address_value(lowering->body, destination));
    tree_each (program, argument, call->right) {
        Value value = pass_argument(lowering, formal, argument);
        if (formal_has_parameter(formal++))
            push_parameter(lowering, value);
    }
    lowering->body->place = call->place;
    Value result = ir_call(lowering->body, id, lowering->stack.items + bottom);
    lowering->stack.count = bottom;
    copy_back(lowering, first_back, result);
    release_arrays(lowering, &lowering->first_copy); // only Macro has such copies, and its calls do not nest
    return result;
}

static TypeId result_type(const Lowering *lowering)
{
    return object_at(lowering->program, lowering->routine->object)->type;
}

void lower_return(Lowering *lowering, const Node *node)
{
    TypeId type = result_type(lowering);
    Value result = NO_VALUE;
    if (type_is_aggregate(lowering->program, type))
        lower_into(lowering, (IrAddress){ir_param(0), 0}, type, node->left, node->place);
    else if (node->left)
        result = convert_value(lowering, lower_value(lowering, node->left), access_type(lowering->program, type));
    lowering->body->place = node->place;
    ir_return(lowering->body, &result);
}

static void open_frame(Lowering *lowering)
{
    const Routine *routine = lowering->routine;
    uint32_t alignment = ir_type_size(IR_POINTER);
    uint32_t size = frame_pointee(routine).extent;
    lowering->frame = ir_slot(lowering->body, (IrVariable){"frame", size, alignment, IR_VOID});
    IrAddress frame = {lowering->frame, 0};
    if (routine->zeroes_frame)
        ir_zero(lowering->body, frame, size, alignment);
    if (routine->shares_link)
        ir_store(lowering->body, IR_POINTER, frame, ir_param(0));
    if (routine->display) {
        lowering->older_frame = ir_load(lowering->body, IR_POINTER, display_entry(lowering, routine));
        ir_store(lowering->body, IR_POINTER, display_entry(lowering, routine), lowering->frame);
    }
}

static void receive_formal(Lowering *lowering, const Object *formal, Value parameter)
{
    IrAddress given = {parameter, 0};
    bool is_address = formal->passing == PASS_ADDRESS;
    if (is_address && formal->storage == STORAGE_FRAME)
        ir_store(lowering->body, IR_POINTER, object_home(lowering, formal), parameter);
    else if (is_address || (formal->passing == PASS_VALUE && formal->storage != STORAGE_FRAME))
        lowering->homes[formal->local] = parameter;
    else if (formal->kind == OBJECT_IN_OUT && formal->passing == PASS_TEMPORARY)
        copy_value(lowering, object_home(lowering, formal), given, formal->type);
    else if (formal->kind != OBJECT_OUT)
        store_scalar(lowering, object_home(lowering, formal), formal->type, parameter);
    if (formal->kind == OBJECT_OUT && (!(formal->flags & OBJECT_USED) || object_needs_zeroing(formal)))
        zero_value(lowering, is_address ? given : object_home(lowering, formal), formal->type);
}

static Value first_formal_parameter(const Lowering *lowering)
{
    return ir_param(routine_has_link(lowering->routine) + type_is_aggregate(lowering->program, result_type(lowering)));
}

static void receive_formals(Lowering *lowering)
{
    Value parameter = first_formal_parameter(lowering);
    for (uint32_t i = 0; i < lowering->routine->formal_count; i++) {
        const Object *formal = object_at(lowering->program, lowering->routine->first_formal + i);
        receive_formal(lowering, formal, parameter);
        parameter += formal_has_parameter(formal);
    }
}

static void return_formals(Lowering *lowering)
{
    const Program *program = lowering->program;
    Value results[IR_MAX_RESULTS] = {0};
    uint32_t result_count = 0;
    Value parameter = first_formal_parameter(lowering);
    for (uint32_t i = 0; i < lowering->routine->formal_count; i++) {
        const Object *formal = object_at(program, lowering->routine->first_formal + i);
        if (formal->passing == PASS_RESULT)
            results[result_count++] =
                ir_load(lowering->body, access_type(program, formal->type), object_home(lowering, formal));
        else if (formal->passing == PASS_TEMPORARY)
            copy_value(lowering, (IrAddress){parameter, 0}, object_home(lowering, formal), formal->type);
        parameter += formal_has_parameter(formal);
    }
    release_arrays(lowering, &lowering->first_array);
    if (lowering->older_frame)
        ir_store(lowering->body, IR_POINTER, display_entry(lowering, lowering->routine), lowering->older_frame);
    ir_return(lowering->body, results);
}

static void lower_entry(Lowering *lowering)
{
    const Object *main = object_at(lowering->program, lowering->program->main);
    Value status = NO_VALUE;
    lower_statements(lowering, lowering->routine->body);
    if (lowering->program->main) {
        lowering->body->place = main->place;
        status = ir_call(lowering->body, main->routine, NULL);
    }
    if (!status)
        status = ir_int(lowering->body, 0);
    ir_return(lowering->body, &status);
}

void lower_routine(const IrModule *module, FunctionId function, IrBody *body)
{
    enum { FIRST_STACK = 64 };
    const Program *program = module->context;
    const Routine *routine = routine_at(program, function);
    Lowering lowering = {.program = program,
                         .routine = routine,
                         .body = body,
                         .arithmetic_flags = program->options.checks ? IR_CHECKED : 0,
                         .homes = arena_array(body->arena, Value, routine->local_count)};
    vec_reserve(body->arena, &lowering.stack, FIRST_STACK);
    if (routine->frame_size)
        open_frame(&lowering);
    if (routine->uses_heap)
        open_heap(&lowering);
    if (function == ENTRY_ROUTINE) {
        lower_entry(&lowering);
        return;
    }
    receive_formals(&lowering);
    lower_statements(&lowering, routine->body);
    body->place = routine->end;
    if (result_type(&lowering) != TYPE_NONE)
        ir_no_return(body);
    else if (body->current)
        return_formals(&lowering);
}
