// The builder. It is on the path of every compiled line, so an instruction is written in place, once.
#include "ir/build.h"

// Room for a usual function, so that its arrays never move.
enum { FIRST_INSTRS = 1024, FIRST_BLOCKS = 128, FIRST_LISTS = 256, FIRST_SLOTS = 64 };

static inline IrInstr *add_floating(IrBody *body, IrOp op, IrType type)
{
    vec_reserve(body->arena, &body->instrs, (size_t)body->instrs.count + 1);
    IrInstr *instr = &body->instrs.items[body->instrs.count++];
    *instr = (IrInstr){.op = (uint8_t)op, .type = (uint8_t)type};
    return instr;
}

static inline Value newest(const IrBody *body)
{
    return body->instrs.count - 1;
}

static inline IrInstr *add(IrBody *body, IrOp op, IrType type, Value a, Value b)
{
    if (!body->current)
        ir_start_block(body, ir_new_block(body));
    IrInstr *instr = add_floating(body, op, type);
    IrBlock *block = ir_block(body, body->current);
    instr->a = a;
    instr->b = b;
    instr->place = body->place;
    instr->block = body->current;
    instr->previous = block->last;
    *(block->last ? &ir_at(body, block->last)->next : &block->first) = newest(body);
    block->last = newest(body);
    return instr;
}

static IrInstr *add_with_list(IrBody *body, IrOp op, const Value *values, uint32_t count)
{
    uint32_t start = body->lists.count;
    vec_reserve(body->arena, &body->lists, (size_t)start + count);
    for (uint32_t i = 0; i < count; i++)
        body->lists.items[start + i] = values[i];
    body->lists.count += count;
    return add(body, op, IR_VOID, start, count);
}

IrBody *ir_module_body(const IrModule *module, FunctionId function, Arena *scratch)
{
    const IrFunction *header = &module->functions.items[function];
    IrBody *body = arena_new(scratch, IrBody);
    *body = (IrBody){.arena = scratch, .module = module, .function = function, .place = header->place};
    vec_reserve(scratch, &body->instrs, FIRST_INSTRS);
    vec_reserve(scratch, &body->blocks, FIRST_BLOCKS);
    vec_reserve(scratch, &body->layout, FIRST_BLOCKS);
    vec_reserve(scratch, &body->lists, FIRST_LISTS);
    vec_reserve(scratch, &body->slots, FIRST_SLOTS);

    add_floating(body, IR_NOP, IR_VOID); // NO_VALUE
    ir_new_block(body);                  // NO_BLOCK
    ir_start_block(body, ir_new_block(body));
    for (uint32_t i = 0; i < header->param_count; i++) {
        IrInstr *param = add(body, IR_PARAM, header->params[i].type, NO_VALUE, NO_VALUE);
        param->index = i;
        param->pointee = header->params[i].pointee;
    }
    module->fill_body(module, function, body);
    return body;
}

BlockId ir_new_block(IrBody *body)
{
    vec_push(body->arena, &body->blocks, (IrBlock){0});
    return body->blocks.count - 1;
}

void ir_start_block(IrBody *body, BlockId block)
{
    ir_jump(body, block);
    vec_push(body->arena, &body->layout, block);
    body->current = block;
}

Value ir_int(IrBody *body, int32_t integer)
{
    add_floating(body, IR_INT_CONST, IR_INT)->integer = integer;
    return newest(body);
}

Value ir_float(IrBody *body, double real)
{
    memcpy(add_floating(body, IR_FLOAT_CONST, IR_FLOAT)->float_bits, &real, sizeof real);
    return newest(body);
}

Value ir_zero_value(IrBody *body, IrType type)
{
    if (type != IR_POINTER)
        return type == IR_FLOAT ? ir_float(body, 0.0) : ir_int(body, 0);
    add_floating(body, IR_NULL, IR_POINTER);
    return newest(body);
}

Value ir_slot(IrBody *body, IrVariable variable)
{
    add_floating(body, IR_SLOT, IR_POINTER)->index = body->slots.count;
    vec_push(body->arena, &body->slots, variable);
    return newest(body);
}

Value ir_global(IrBody *body, uint32_t index)
{
    add_floating(body, IR_GLOBAL, IR_POINTER)->index = index;
    return newest(body);
}

Value ir_string(IrBody *body, uint32_t index)
{
    add_floating(body, IR_STRING, IR_POINTER)->index = index;
    return newest(body);
}

Value ir_arithmetic(IrBody *body, IrOp op, unsigned flags, Value a, Value b)
{
    bool is_int = ir_ops[op].result_type == 'i';
    if (op == IR_MOD)
        flags &= ~(unsigned)IR_CHECKED; // a remainder is always in range
    add(body, op, is_int ? IR_INT : IR_FLOAT, a, b)->flags = is_int ? (uint8_t)flags : 0;
    return newest(body);
}

Value ir_compare(IrBody *body, IrRelation relation, Value a, Value b)
{
    add(body, IR_COMPARE, IR_INT, a, b)->relation = (uint8_t)relation;
    return newest(body);
}

Value ir_address_value(IrBody *body, IrAddress address)
{
    if (address.offset == 0)
        return address.base;
    add(body, IR_OFFSET, IR_POINTER, address.base, NO_VALUE)->offset = address.offset;
    return newest(body);
}

IrAddress ir_element(IrBody *body, IrAddress array, Value index, int32_t low, int32_t stride, uint32_t count)
{
    IrInstr *element = add(body, IR_ELEMENT, IR_POINTER, array.base, index);
    element->low = low;
    element->stride = stride;
    element->count = count;
    return (IrAddress){newest(body), array.offset};
}

void ir_check_index(IrBody *body, Value index, int32_t low, int32_t high)
{
    IrInstr *check = add(body, IR_CHECK_INDEX, IR_VOID, index, NO_VALUE);
    check->low = low;
    check->high = high;
}

void ir_check_bounds(IrBody *body, Value index, Value low, Value high)
{
    add(body, IR_CHECK_BOUNDS, IR_VOID, index, low)->c = high;
}

Value ir_load(IrBody *body, IrType access, IrAddress address)
{
    IrInstr *load = add(body, IR_LOAD, access == IR_BYTE ? IR_INT : access, address.base, NO_VALUE);
    load->access = (uint8_t)access;
    load->offset = address.offset;
    return newest(body);
}

Value ir_load_pointer(IrBody *body, IrAddress address, IrPointee pointee)
{
    Value pointer = ir_load(body, IR_POINTER, address);
    ir_at(body, pointer)->pointee = pointee;
    return pointer;
}

void ir_store(IrBody *body, IrType access, IrAddress address, Value value)
{
    IrInstr *store = add(body, IR_STORE, IR_VOID, address.base, value);
    store->access = (uint8_t)access;
    store->offset = address.offset;
}

static void add_block_operation(IrBody *body, IrOp op, IrAddress to, Value from, uint32_t size, uint32_t alignment)
{
    IrInstr *instr = add(body, op, IR_VOID, ir_address_value(body, to), from);
    instr->size = size;
    instr->alignment = (uint8_t)alignment;
}

void ir_copy(IrBody *body, IrAddress to, IrAddress from, uint32_t size, uint32_t alignment)
{
    add_block_operation(body, IR_COPY, to, ir_address_value(body, from), size, alignment);
}

void ir_zero(IrBody *body, IrAddress address, uint32_t size, uint32_t alignment)
{
    add_block_operation(body, IR_ZERO, address, NO_VALUE, size, alignment);
}

Value ir_call(IrBody *body, FunctionId callee, const Value *arguments)
{
    const IrFunction *header = &body->module->functions.items[callee];
    add_with_list(body, IR_CALL, arguments, header->param_count)->callee = callee;
    Value first_result = body->instrs.count;
    for (uint32_t i = 0; i < header->result_count; i++)
        add(body, IR_RESULT, header->results[i], NO_VALUE, NO_VALUE)->index = i;
    return header->result_count ? first_result : NO_VALUE;
}

Value ir_runtime(IrBody *body, IrRoutine routine, const Value *arguments)
{
    add_with_list(body, IR_RUNTIME, arguments, (uint32_t)strlen(ir_routines[routine].operand_types))->callee = routine;
    IrType result = ir_type_of_letter(ir_routines[routine].result_type);
    if (result == IR_VOID)
        return NO_VALUE;
    add(body, IR_RESULT, result, NO_VALUE, NO_VALUE);
    return newest(body);
}

void ir_jump(IrBody *body, BlockId target)
{
    if (body->current)
        add(body, IR_JUMP, IR_VOID, 0, 0)->targets[0] = target;
    body->current = NO_BLOCK;
}

void ir_branch(IrBody *body, Value condition, BlockId if_true, BlockId if_false)
{
    IrInstr *branch = add(body, IR_BRANCH, IR_VOID, condition, NO_VALUE);
    branch->targets[0] = if_true;
    branch->targets[1] = if_false;
    body->current = NO_BLOCK;
}

void ir_return(IrBody *body, const Value *results)
{
    add_with_list(body, IR_RETURN, results, ir_function(body)->result_count);
    body->current = NO_BLOCK;
}

void ir_no_return(IrBody *body)
{
    if (body->current)
        add(body, IR_NO_RETURN, IR_VOID, NO_VALUE, NO_VALUE);
    body->current = NO_BLOCK;
}
