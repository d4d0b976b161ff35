// A function is random statements over a few dozen variables, so that registers run out. In an optimized body the
// variables are values, with a phi for each at every join; otherwise they are slots. Functions call only later ones.
#include "random_module.h"

#include "ir/build.h"
#include "ir/edit.h"
#include "unit.h"

enum { MAX_VARIABLES = 48, MAX_PARAMS = 24, AREA_SIZE = 4096, ELEMENTS = 8, MAX_CALLS = 2 };
enum { INT_AREA, FLOAT_AREA }; // the globals; the bits of a NaN are not specified, so floats are kept apart

typedef struct {
    uint64_t seed;
    int32_t expected;
} Recipe;

typedef struct {
    IrBody *body;
    uint64_t seed;
    uint32_t variable_count, calls;
    Value variables[MAX_VARIABLES]; // their values, or their slots
    Value local_area;
    uint16_t loop_depth;
    BlockId loop_exit;
} Maker;

#define PICK(maker, choices) (choices)[below(maker, COUNT_OF(choices))]

static Value make_int(Maker *maker, int depth);
static Value make_float(Maker *maker, int depth);
static void make_statements(Maker *maker, int depth);

static uint32_t below(Maker *maker, uint32_t count)
{
    return random_below(&maker->seed, count);
}

static IrType type_of_variable(uint32_t variable)
{
    static const IrType types[] = {IR_INT, IR_FLOAT, IR_POINTER, IR_INT, IR_FLOAT};
    return types[variable % COUNT_OF(types)];
}

static uint32_t pick_variable(Maker *maker, IrType type)
{
    uint32_t variable;
    do
        variable = below(maker, maker->variable_count);
    while (type_of_variable(variable) != type);
    return variable;
}

static Value read_variable(Maker *maker, uint32_t variable)
{
    Value held = maker->variables[variable];
    return maker->body->module->optimized ? held
                                          : ir_load(maker->body, type_of_variable(variable), (IrAddress){held, 0});
}

static void write_variable(Maker *maker, uint32_t variable, Value value)
{
    if (maker->body->module->optimized)
        maker->variables[variable] = value;
    else
        ir_store(maker->body, type_of_variable(variable), (IrAddress){maker->variables[variable], 0}, value);
}

static Value with_constant(Maker *maker, IrOp op, unsigned flags, Value a, int32_t constant)
{
    return ir_arithmetic(maker->body, op, flags, a, ir_int(maker->body, constant));
}

// It points near the start of an area of integers.
static Value make_pointer(Maker *maker, int depth)
{
    (void)depth;
    if (below(maker, 2))
        return read_variable(maker, pick_variable(maker, IR_POINTER));
    Value area = maker->local_area && below(maker, 2) ? maker->local_area : ir_global(maker->body, INT_AREA);
    return ir_address_value(maker->body, (IrAddress){area, (int32_t)below(maker, 2) * 8});
}

static IrAddress make_address(Maker *maker, IrType access, int depth)
{
    static const int32_t strides[] = {1, 2, 4, 4, 4, 8, 8, 12, 16, 24, 32, 56, 64, 72, 128};
    static const int32_t lows[] = {0, 0, 0, 1, -3, INT32_MIN, INT32_MAX - ELEMENTS};
    Value base = access == IR_FLOAT ? ir_global(maker->body, FLOAT_AREA) : make_pointer(maker, 0);
    IrAddress address = {base, (int32_t)below(maker, 3) * 72};
    for (uint32_t count = below(maker, 3); count > 0; count--) {
        int32_t low = PICK(maker, lows), stride = PICK(maker, strides);
        Value index = below(maker, 8) ? with_constant(maker, IR_AND, 0, make_int(maker, depth - 1), ELEMENTS - 1) : 0;
        index = index ? with_constant(maker, IR_ADD, IR_CHECKED, index, low) : ir_int(maker->body, low + 2);
        ir_check_index(maker->body, index, low, low + ELEMENTS - 1);
        address =
            ir_element(maker->body, address, index, low, access == IR_FLOAT ? stride / 8 * 8 + 8 : stride, ELEMENTS);
    }
    return address;
}

static Value make_value(Maker *maker, IrType type, int depth)
{
    return (type == IR_INT ? make_int : type == IR_FLOAT ? make_float : make_pointer)(maker, depth);
}

static Value make_condition(Maker *maker, int depth)
{
    IrType type = type_of_variable(below(maker, 5));
    IrRelation relation = below(maker, type == IR_POINTER ? 2 : 6);
    Value a = make_value(maker, type, depth - 1);
    if (type == IR_INT && below(maker, 3) == 0)
        return ir_compare(maker->body, relation, a, ir_int(maker->body, (int32_t)below(maker, 2) * 100));
    return ir_compare(maker->body, relation, a, make_value(maker, type, depth - 1));
}

// Returns the integer result; the float follows it. NO_VALUE if the function may not call any more.
static Value make_call(Maker *maker)
{
    const IrModule *module = maker->body->module;
    FunctionId callee = maker->body->function + 1 + below(maker, 2);
    if (callee >= module->entry || maker->calls == MAX_CALLS || maker->loop_depth > 1)
        return NO_VALUE;
    maker->calls++;
    const IrFunction *header = &module->functions.items[callee];
    Value arguments[MAX_PARAMS];
    for (uint32_t i = 0; i < header->param_count; i++)
        arguments[i] = make_value(maker, header->params[i].type, (int)below(maker, 2));
    return ir_call(maker->body, callee, arguments);
}

static Value make_division(Maker *maker, int depth)
{
    static const int32_t divisors[] = {-1, 1, 7, -1000};
    IrOp op = below(maker, 2) ? IR_DIV : IR_MOD;
    Value a = make_int(maker, depth - 1);
    if (below(maker, 3) == 0)
        return with_constant(maker, op, 0, a, PICK(maker, divisors));
    bool is_natural = below(maker, 2);
    Value even = with_constant(maker, IR_AND, 0, make_int(maker, depth - 1), 6);
    Value odd = with_constant(maker, IR_ADD, 0, even, is_natural ? 1 : -3);
    if (is_natural)
        return ir_arithmetic(maker->body, op, IR_NATURAL | IR_NONZERO, with_constant(maker, IR_SHR, 0, a, 1), odd);
    return ir_arithmetic(maker->body, op, 0, a, odd);
}

static Value make_scale(Maker *maker, int depth)
{
    IrInstr scale = ir_make_int_op(IR_SCALE, make_int(maker, depth - 1), NO_VALUE);
    if (below(maker, 2)) {
        scale.a = with_constant(maker, IR_SHR, 0, scale.a, 1);
        scale.flags = IR_NATURAL;
    }
    scale.multiplier = below(maker, INT32_MAX) * 2;
    scale.shift = 32 + below(maker, 4);
    return ir_append(maker->body, maker->body->current, scale);
}

static Value make_select(Maker *maker, int depth)
{
    IrInstr select = ir_make_int_op(IR_SELECT, NO_VALUE, make_int(maker, depth - 1));
    select.c = make_int(maker, depth - 1);
    select.a = make_condition(maker, depth);
    return ir_append(maker->body, maker->body->current, select);
}

static Value make_int(Maker *maker, int depth)
{
    static const int32_t constants[] = {0, 1, -1, 2, 3, 5, 9, 127, 128, -129, 1000003, INT32_MIN, INT32_MAX};
    static const IrOp operations[] = {IR_ADD, IR_ADD, IR_SUB, IR_SUB, IR_MUL, IR_AND};
    static const IrOp shifts[] = {IR_SHL, IR_SHR, IR_SAR};
    Value a;
    switch (depth > 0 ? below(maker, 16) : 0) {
    case 0:
    case 1:
        return below(maker, 4) ? read_variable(maker, pick_variable(maker, IR_INT))
                               : ir_int(maker->body, PICK(maker, constants));
    case 2:
    case 3:
    case 4:
        return ir_load(maker->body, below(maker, 3) ? IR_INT : IR_BYTE, make_address(maker, IR_INT, depth));
    case 5:
        return make_division(maker, depth);
    case 6:
        return below(maker, 2) ? make_scale(maker, depth) : make_condition(maker, depth);
    case 7:
        return make_select(maker, depth);
    case 8:
        a = make_int(maker, depth - 1);
        return below(maker, 4) ? with_constant(maker, PICK(maker, shifts), 0, a, 1 + (int32_t)below(maker, 5))
                               : ir_arithmetic(maker->body, IR_NEG, 0, a, NO_VALUE);
    case 9:
        a = make_call(maker);
        return a ? a : make_int(maker, 0);
    default:
        a = make_int(maker, (int)below(maker, (uint32_t)depth));
        Value b = make_int(maker, depth - 1);
        return ir_arithmetic(maker->body, PICK(maker, operations), 0, a, b);
    }
}

static Value make_float(Maker *maker, int depth)
{
    static const double constants[] = {0.0, -0.0, 1.0, 0.1, -2.5, 3.0, 7.25, 1e300};
    static const IrOp operations[] = {IR_FADD, IR_FADD, IR_FSUB, IR_FSUB, IR_FMUL, IR_FDIV, IR_FNEG};
    switch (depth > 0 ? below(maker, 8) : 0) {
    case 0:
        return below(maker, 4) ? read_variable(maker, pick_variable(maker, IR_FLOAT))
                               : ir_float(maker->body, PICK(maker, constants));
    case 1:
        return ir_load(maker->body, IR_FLOAT, make_address(maker, IR_FLOAT, depth));
    case 2:
        return ir_arithmetic(maker->body, IR_TO_FLOAT, 0, make_int(maker, depth - 1), NO_VALUE);
    default: {
        IrOp op = PICK(maker, operations);
        Value a = make_float(maker, (int)below(maker, (uint32_t)depth));
        return ir_arithmetic(maker->body, op, 0, a, op == IR_FNEG ? NO_VALUE : make_float(maker, depth - 1));
    }
    }
}

static void start_block(Maker *maker, BlockId block)
{
    ir_start_block(maker->body, block);
    ir_block(maker->body, block)->loop_depth = maker->loop_depth;
}

static void jump_to_join(Maker *maker, BlockId join)
{
    IrBody *body = maker->body;
    BlockId from = body->current;
    ir_jump(body, join);
    if (!body->module->optimized)
        return;
    ir_extend_list(body, ir_block(body, from)->last, maker->variable_count);
    memcpy(ir_operands(body, ir_terminator(body, from)).items, maker->variables, maker->variable_count * sizeof(Value));
}

static void start_join(Maker *maker, BlockId join)
{
    start_block(maker, join);
    for (uint32_t i = 0; maker->body->module->optimized && i < maker->variable_count; i++)
        maker->variables[i] =
            ir_append(maker->body, join, (IrInstr){.op = IR_PHI, .type = (uint8_t)type_of_variable(i), .index = i});
}

// Goes on in the block for a true condition, and returns the other.
static BlockId fork_on(Maker *maker, Value condition)
{
    BlockId if_true = ir_new_block(maker->body), if_false = ir_new_block(maker->body);
    ir_branch(maker->body, condition, if_true, if_false);
    start_block(maker, if_true);
    return if_false;
}

static Value mix(Maker *maker, Value hash, Value value)
{
    return ir_arithmetic(maker->body, IR_ADD, 0, with_constant(maker, IR_MUL, 0, hash, 31), value);
}

static void make_return(Maker *maker)
{
    Value results[] = {make_int(maker, 1), make_float(maker, 1)};
    for (uint32_t i = 0; i < maker->variable_count; i += 1 + below(maker, 2)) {
        Value value = read_variable(maker, i);
        if (type_of_variable(i) == IR_POINTER)
            value = ir_load(maker->body, IR_INT, (IrAddress){value, 0});
        else if (type_of_variable(i) == IR_FLOAT)
            value = ir_compare(maker->body, IR_LT, value, results[1]);
        results[0] = mix(maker, results[0], value);
    }
    ir_return(maker->body, results);
}

// Both ways start with the variables as they were. Those that neither changes keep their values past the join.
static void make_if(Maker *maker, int depth)
{
    Value before[MAX_VARIABLES], first[MAX_VARIABLES];
    BlockId otherwise = fork_on(maker, make_condition(maker, 2)), join = ir_new_block(maker->body);
    memcpy(before, maker->variables, sizeof before);
    make_statements(maker, depth - 1);
    memcpy(first, maker->variables, sizeof first);
    uint32_t way_out = below(maker, 8);
    if (way_out == 0)
        make_return(maker);
    else
        jump_to_join(maker, way_out == 1 && maker->loop_exit ? maker->loop_exit : join);
    memcpy(maker->variables, before, sizeof before);
    start_block(maker, otherwise);
    make_statements(maker, depth - 2);
    memcpy(before, maker->variables, sizeof before);
    jump_to_join(maker, join);
    start_join(maker, join);
    for (uint32_t i = 0; i < maker->variable_count; i++)
        if (first[i] == before[i])
            maker->variables[i] = before[i];
}

// The loop counts in a slot of its own, and changes only the first few variables.
static void make_loop(Maker *maker, int depth)
{
    IrBody *body = maker->body;
    IrAddress counter = {ir_temporary(body, IR_INT), 0};
    BlockId head = ir_new_block(body), outer_exit = maker->loop_exit;
    Value before[MAX_VARIABLES];
    memcpy(before, maker->variables, sizeof before);
    ir_store(body, IR_INT, counter, ir_int(body, 3));
    jump_to_join(maker, head);
    maker->loop_depth++;
    maker->loop_exit = ir_new_block(body);
    start_join(maker, head);
    ir_block(body, head)->is_loop_head = true;
    for (uint32_t i = below(maker, maker->variable_count); i < maker->variable_count; i++)
        maker->variables[i] = before[i];
    make_statements(maker, depth - 1);
    Value left = with_constant(maker, IR_SUB, IR_CHECKED, ir_load(body, IR_INT, counter), 1);
    ir_store(body, IR_INT, counter, left);
    BlockId done = fork_on(maker, ir_compare(body, IR_GT, left, ir_int(body, 0)));
    jump_to_join(maker, head);
    maker->loop_depth--;
    start_block(maker, done);
    jump_to_join(maker, maker->loop_exit);
    start_join(maker, maker->loop_exit);
    maker->loop_exit = outer_exit;
}

static void make_store(Maker *maker)
{
    static const uint32_t sizes[] = {1, 3, 4, 7, 8, 12, 16, 40, 128, 200};
    IrType access = below(maker, 4) ? type_of_variable(below(maker, 2)) : IR_BYTE;
    IrAddress address = make_address(maker, access, 2);
    if (access == IR_INT && below(maker, 8) == 0) {
        ir_zero(maker->body, address, PICK(maker, sizes), 1);
    } else if (access == IR_INT && below(maker, 4) == 0) {
        IrAddress from = {make_pointer(maker, 0), AREA_SIZE - 256}; // out of the reach of any other address
        ir_store(maker->body, IR_INT, from, make_int(maker, 1));
        ir_copy(maker->body, address, from, PICK(maker, sizes), 1);
    } else {
        Value value = make_value(maker, access == IR_FLOAT ? IR_FLOAT : IR_INT, 2);
        ir_store(maker->body, access, address, access == IR_BYTE ? with_constant(maker, IR_AND, 0, value, 255) : value);
    }
}

static void make_statements(Maker *maker, int depth)
{
    for (uint32_t count = depth < 0 ? 0 : 1 + below(maker, 5); count > 0; count--) {
        uint32_t kind = below(maker, depth > 0 ? 10 : 7), variable = below(maker, maker->variable_count);
        if (kind < 5)
            write_variable(maker, variable, make_value(maker, type_of_variable(variable), (int)below(maker, 6)));
        else if (kind < 7)
            make_store(maker);
        else
            (kind < 9 ? make_if : make_loop)(maker, depth);
    }
}

static void make_variables(Maker *maker)
{
    IrBody *body = maker->body;
    for (uint32_t i = 0; i < maker->variable_count; i++) {
        IrType type = type_of_variable(i);
        maker->variables[i] = body->module->optimized ? NO_VALUE : ir_temporary(body, type);
        write_variable(maker, i,
                       i < ir_function(body)->param_count ? ir_param(i)
                       : type == IR_POINTER               ? ir_global(body, INT_AREA)
                       : type == IR_FLOAT                 ? ir_float(body, i + 0.5)
                                                          : ir_int(body, (int32_t)below(maker, INT32_MAX)));
    }
    if (below(maker, 2)) {
        maker->local_area = ir_slot(body, (IrVariable){"local", AREA_SIZE, 8, IR_VOID});
        ir_zero(body, (IrAddress){maker->local_area, 0}, AREA_SIZE, 8);
    }
}

// Any order will do in which only back edges lead backward, so loops may come to overlap. Any block may be cold.
static void shuffle_blocks(Maker *maker)
{
    IndexVec *layout = &maker->body->layout;
    for (uint32_t round = 0; round < layout->count * layout->count; round++) {
        BlockId *pair = &layout->items[below(maker, layout->count)], first = pair[0];
        const IrInstr *terminator = ir_terminator(maker->body, first);
        uint32_t count = ir_target_count(terminator);
        if (first == ENTRY_BLOCK || pair == &vec_last(layout) ||
            (count && (terminator->targets[0] == pair[1] || terminator->targets[count - 1] == pair[1])))
            continue;
        pair[0] = pair[1];
        pair[1] = first;
        ir_block(maker->body, first)->is_cold = below(maker, 8) == 0;
    }
}

static void fill_body(const IrModule *module, FunctionId function, IrBody *body)
{
    const Recipe *recipe = module->context;
    if (function == module->entry) {
        Value result = ir_call(body, 0, NULL);
        ir_return(body, &(Value){ir_compare(body, IR_NE, result, ir_int(body, recipe->expected))});
        return;
    }
    Maker maker = {.body = body, .seed = recipe->seed * 1000 + function};
    maker.variable_count = 3 + below(&maker, below(&maker, 2) ? MAX_VARIABLES - 2 : 6);
    make_variables(&maker);
    make_statements(&maker, (int)below(&maker, 5));
    Value called = make_call(&maker);
    if (called) {
        write_variable(&maker, 0, mix(&maker, read_variable(&maker, 0), called));
        write_variable(&maker, 1, called + 1);
    }
    make_return(&maker);
    if (module->optimized && below(&maker, 3) == 0)
        shuffle_blocks(&maker);
}

IrModule *random_module(Arena *arena, uint64_t seed, uint32_t function_count, bool optimized)
{
    Recipe *recipe = arena_new(arena, Recipe);
    IrModule *module = arena_new(arena, IrModule);
    *module = (IrModule){.sources = sources_create(arena),
                         .entry = function_count,
                         .optimized = optimized,
                         .fill_body = fill_body,
                         .context = recipe};
    recipe->seed = seed;
    IrParam *params = arena_array(arena, IrParam, MAX_PARAMS);
    for (uint32_t i = 0; i < MAX_PARAMS; i++)
        params[i].type = type_of_variable(i);
    for (uint32_t i = 0; i < function_count; i++)
        vec_push(arena, &module->functions,
                 (IrFunction){"f", NO_PLACE, params, i ? random_below(&seed, MAX_PARAMS) : 0, 2, {IR_INT, IR_FLOAT}});
    vec_push(arena, &module->functions, (IrFunction){.name = "entry", .result_count = 1, .results = {IR_INT}});
    vec_push(arena, &module->globals, (IrVariable){"integers", AREA_SIZE, 8, IR_VOID});
    vec_push(arena, &module->globals, (IrVariable){"floats", AREA_SIZE, 8, IR_VOID});
    recipe->expected = interpret(arena, module, 0);
    return module;
}
