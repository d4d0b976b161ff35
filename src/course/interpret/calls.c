// Calls: passing each mode of parameter, and giving a routine's variables new homes for as long as it runs.
#include "course/interpret/interpreter.h"
#include "lang/dialect.h"

static Cell *copy_of(Interpreter *in, const Cell *cells, TypeId type)
{
    Cell *copy = new_cells(in, type);
    copy_cells(in, copy, cells, type);
    return copy;
}

static bool is_reference(const Interpreter *in, const Object *formal)
{
    if (formal->kind != OBJECT_IN_OUT)
        return formal->kind == OBJECT_REFERENCE || has_variant(in, VARIANT_IN_OUT_REFERENCES);
    return is_scalar_type(in->program, formal->type) ? has_variant(in, VARIANT_IN_OUT_REFERENCES)
                                                     : !has_variant(in, VARIANT_IN_OUT_COPIES);
}

static Rebinding pass(Interpreter *in, ObjectId id, Tree actual)
{
    const Object *formal = object_at(in->program, id);
    if (formal->kind == OBJECT_IN) {
        Cell *value = evaluate_cells(in, actual, formal->type);
        bool is_copied = in->program->dialect->passes_by_copy && !is_scalar_type(in->program, formal->type);
        return (Rebinding){id, is_copied ? copy_of(in, value, formal->type) : value, NULL};
    }
    Cell *variable = locate_cells(in, actual);
    if (is_reference(in, formal))
        return (Rebinding){id, variable, NULL};
    Cell *own = formal->kind == OBJECT_OUT ? new_cells(in, formal->type) : copy_of(in, variable, formal->type);
    return (Rebinding){id, own, variable};
}

// Pushes a binding for each formal, in their order. Until it is evaluated, an actual waits where its formal will be.
static void pass_arguments(Interpreter *in, const Routine *routine, Tree arguments)
{
    uint32_t first = in->bindings.count;
    tree_each (in->program, argument, arguments)
        vec_push(in->pool.arena, &in->bindings, (Rebinding){.object = argument->left});
    for (uint32_t done = 0; done < routine->formal_count; done++) {
        uint32_t i = has_variant(in, VARIANT_RIGHT_TO_LEFT) ? routine->formal_count - 1 - done : done;
        Rebinding binding = pass(in, routine->first_formal + i, in->bindings.items[first + i].object);
        in->bindings.items[first + i] = binding;
    }
}

static void copy_back(Interpreter *in, uint32_t first)
{
    for (uint32_t done = 0; first + done < in->bindings.count; done++) {
        uint32_t i = has_variant(in, VARIANT_RIGHT_TO_LEFT) ? in->bindings.count - 1 - done : first + done;
        const Rebinding *binding = &in->bindings.items[i];
        if (binding->actual)
            copy_cells(in, binding->actual, binding->home, object_at(in->program, binding->object)->type);
    }
}

static void run_body(Interpreter *in, const Routine *routine, Result result)
{
    Result outer = in->function_result;
    Place statement = in->statement;
    in->function_result = result;
    if (execute_statements(in, routine->body) != FLOW_RETURN && result.cells)
        stop_with_error(in, INCIDENT_NO_RETURN, routine->end, "the function ended without returning a value");
    in->function_result = outer;
    in->statement = statement;
}

Cell *perform_routine(Interpreter *in, RoutineId id, Tree arguments)
{
    const Routine *routine = routine_at(in->program, id);
    TypeId type = object_at(in->program, routine->object)->type;
    Result result = {type == TYPE_NONE ? NULL : new_cells(in, type), type};
    uint32_t kept_rows = in->rows.count;
    uint32_t first = in->bindings.count;
    RoutineId caller = in->routine;
    count_steps(in, 1);
    pass_arguments(in, routine, arguments);
    in->routine = id;
    bind_locals(in, first);
    run_body(in, routine, result);
    in->routine = caller;
    exchange_homes(in, first);
    copy_back(in, first);
    in->bindings.count = first;
    free_rows(in, kept_rows);
    return result.cells;
}

Cell *perform_call(Interpreter *in, const Node *call)
{
    const Object *callee = tree_object(in->program, call->left);
    if (callee->kind == OBJECT_ROUTINE)
        return perform_routine(in, callee->routine, call->right);
    (callee->kind == OBJECT_READER ? read_items : write_items)(in, call->right);
    return NULL;
}
