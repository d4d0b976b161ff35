// Runs IR as ops.h describes it, one instruction at a time. Pointers are the host's.
#include "random_module.h"

#include "ir/fold.h"

typedef union {
    int32_t integer;
    double real;
    char *pointer;
} Datum;

typedef struct {
    Arena *arena;
    IrBody **bodies;
    char **globals;
} Interpreter;

typedef struct {
    const Interpreter *interpreter;
    const IrBody *body;
    Datum *values;
    char **slots;
    Datum *passed; // the arguments of the last call or jump, or the last results
} Activation;

static Datum *call(const Interpreter *interpreter, FunctionId function, Datum *arguments);

static Datum datum_of(const Activation *run, Value value)
{
    const IrInstr *instr = ir_at(run->body, value);
    switch (instr->op) {
    case IR_INT_CONST:
        return (Datum){.integer = instr->integer};
    case IR_FLOAT_CONST:
        return (Datum){.real = ir_float_value(instr)};
    case IR_SLOT:
        return (Datum){.pointer = run->slots[instr->index]};
    case IR_GLOBAL:
        return (Datum){.pointer = run->interpreter->globals[instr->index]};
    default:
        return run->values[value];
    }
}

static bool holds(IrType type, IrRelation relation, Datum a, Datum b)
{
    if (type == IR_POINTER)
        return (a.pointer == b.pointer) == (relation == IR_EQ);
    return type == IR_INT ? ir_fold_relation(relation, a.integer, b.integer)
                          : ir_fold_relation(relation, a.real, b.real);
}

static Datum evaluate(const Activation *run, const IrInstr *instr, Datum a, Datum b)
{
    Datum result = {.pointer = NULL};
    switch (instr->op) {
    case IR_PARAM:
    case IR_PHI:
    case IR_RESULT:
        return run->passed[instr->index];
    case IR_SCALE:
        return (Datum){.integer = (int32_t)(a.integer * (int64_t)instr->multiplier >> instr->shift)};
    case IR_TO_FLOAT:
        return (Datum){.real = a.integer};
    case IR_COMPARE:
        return (Datum){.integer = holds(ir_at(run->body, instr->a)->type, instr->relation, a, b)};
    case IR_SELECT:
        return a.integer ? b : datum_of(run, instr->c);
    case IR_OFFSET:
        return (Datum){.pointer = a.pointer + instr->offset};
    case IR_ELEMENT:
        return (Datum){.pointer = a.pointer + (b.integer - instr->low) * instr->stride};
    case IR_LOAD:
        memcpy(&result, a.pointer + instr->offset, ir_type_size(instr->access));
        return result;
    case IR_STORE:
        memcpy(a.pointer + instr->offset, &b, ir_type_size(instr->access));
        return result;
    case IR_COPY:
        return (Datum){.pointer = memmove(a.pointer, b.pointer, instr->size)};
    case IR_ZERO:
        return (Datum){.pointer = memset(a.pointer, 0, instr->size)};
    default:
        if (instr->type == IR_FLOAT)
            result.real = ir_fold_float(instr->op, a.real, b.real);
        else if (instr->type == IR_INT)
            ir_fold_int(instr->op, a.integer, b.integer, &result.integer);
        return result;
    }
}

// Returns the next instruction, or NO_VALUE after a return.
static Value execute(Activation *run, Value value)
{
    IrInstr *instr = ir_at(run->body, value);
    ValueList operands = ir_operands(run->body, instr);
    Datum *data = arena_array(run->interpreter->arena, Datum, operands.count + 2);
    for (uint32_t i = 0; i < operands.count; i++)
        data[i] = datum_of(run, operands.items[i]);
    if (ir_has_trait(instr, OP_LIST))
        run->passed = instr->op == IR_CALL ? call(run->interpreter, instr->callee, data) : data;
    else
        run->values[value] = evaluate(run, instr, data[0], data[1]);
    if (ir_target_count(instr))
        return ir_block(run->body, instr->targets[instr->op == IR_BRANCH && !data[0].integer])->first;
    return instr->next;
}

static char **make_variables(Arena *arena, const IrVariable *variables, uint32_t count)
{
    char **memory = arena_array(arena, char *, count);
    for (uint32_t i = 0; i < count; i++)
        memory[i] = arena_zeroed(arena, variables[i].size);
    return memory;
}

static Datum *call(const Interpreter *interpreter, FunctionId function, Datum *arguments)
{
    const IrBody *body = interpreter->bodies[function];
    Activation run = {interpreter, body, arena_array(interpreter->arena, Datum, body->instrs.count),
                      make_variables(interpreter->arena, body->slots.items, body->slots.count), arguments};
    for (Value value = ir_block(body, ENTRY_BLOCK)->first; value;)
        value = execute(&run, value);
    return run.passed;
}

int32_t interpret(Arena *arena, const IrModule *module, FunctionId function)
{
    Arena *own = arena_child(arena);
    Interpreter interpreter = {own, arena_array(own, IrBody *, module->functions.count),
                               make_variables(own, module->globals.items, module->globals.count)};
    for (FunctionId each = 0; each < module->functions.count; each++)
        interpreter.bodies[each] = ir_module_body(module, each, own);
    int32_t result = call(&interpreter, function, NULL)[0].integer;
    arena_free(own);
    return result;
}
