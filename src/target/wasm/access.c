// Addresses, loads and stores, and the copying and zeroing of whole variables. A pointer is an i32, and in memory it is
// the first four of its eight bytes.
//
// A load or a store adds a constant offset to its address for free. That sum does not wrap, and both parts are
// unsigned. So a constant goes there only if neither it nor the rest of the address can be negative.
#include "target/wasm/writer.h"

enum { LARGEST_UNROLLED = 64 }; // bytes that are moved one load at a time, since memory.copy is a call in the engines

// What remains of an address after its other parts have been pushed as one sum.
typedef struct {
    int64_t constant;
    bool has_sum;         // there are other parts
    bool may_be_negative; // their sum
    const char *name;     // of the variable, if it is known
} Remainder;

static Remainder push_parts(WasmWriter *writer, Value pointer);

static Remainder push_element(WasmWriter *writer, const IrInstr *element)
{
    Remainder rest = push_parts(writer, element->a);
    wasm_push(writer, element->b);
    if (element->stride != 1) {
        wasm_emit_int(writer, element->stride);
        wasm_emit(writer, WASM_I32_MUL);
    }
    if (rest.has_sum)
        wasm_emit(writer, WASM_I32_ADD);
    rest.has_sum = true;
    rest.constant -= (int64_t)element->low * element->stride;
    // An access stays inside its array, so there the index is at least `low`.
    rest.may_be_negative |= element->low < 0 && !(element->flags & IR_NATURAL);
    return rest;
}

static Remainder push_computed_parts(WasmWriter *writer, const IrInstr *instr)
{
    const WasmBody *current = &writer->current;
    if (instr->op == IR_GLOBAL)
        return (Remainder){.constant = current->unit->globals[instr->index],
                           .name = current->unit->module->globals.items[instr->index].name};
    if (instr->op == IR_SLOT) {
        wasm_emit_with(writer, WASM_LOCAL_GET, current->frame_local);
        return (Remainder){current->slots[instr->index], true, false, current->body->slots.items[instr->index].name};
    }
    if (instr->op == IR_ELEMENT)
        return push_element(writer, instr);
    Remainder rest = push_parts(writer, instr->a);
    rest.constant += instr->offset;
    return rest;
}

static Remainder push_parts(WasmWriter *writer, Value pointer)
{
    const IrInstr *instr = ir_at(writer->current.body, pointer);
    bool is_step = instr->op == IR_OFFSET || instr->op == IR_ELEMENT;
    if (instr->op == IR_GLOBAL || instr->op == IR_SLOT ||
        (is_step && writer->current.nesting.forms[pointer] == FORM_NESTED))
        return push_computed_parts(writer, instr);
    wasm_push(writer, pointer);
    return (Remainder){.has_sum = true};
}

static void add_remainder(WasmWriter *writer, Remainder rest)
{
    if (rest.constant || !rest.has_sum)
        wasm_emit_int(writer, rest.constant);
    if (rest.constant && rest.has_sum)
        wasm_emit(writer, WASM_I32_ADD);
}

void wasm_push_pointer(WasmWriter *writer, Value pointer)
{
    Remainder rest = push_computed_parts(writer, ir_at(writer->current.body, pointer));
    add_remainder(writer, rest);
    vec_last(&writer->current.made.code).comment = rest.name;
}

// Pushes an address but for the offset of its load or store, which the result holds.
static Remainder push_address(WasmWriter *writer, Value pointer, int64_t offset)
{
    Remainder rest = push_parts(writer, pointer);
    rest.constant += offset;
    if (!rest.has_sum || rest.may_be_negative || rest.constant < 0 || rest.constant > INT32_MAX) {
        add_remainder(writer, rest);
        rest.constant = 0;
    }
    return rest;
}

static void emit_access(WasmWriter *writer, WasmOp op, Remainder address)
{
    wasm_emit_with(writer, op, address.constant);
    vec_last(&writer->current.made.code).comment = address.name;
}

void wasm_write_access(WasmWriter *writer, const IrInstr *instr)
{
    const WasmBody *current = &writer->current;
    const IrInstr *base = ir_at(current->body, instr->a);
    bool is_local = base->op == IR_SLOT && current->nesting.slots[base->index] != SHAPE_ARRAY;
    bool is_store = instr->op == IR_STORE;
    Remainder address = is_local ? (Remainder){0} : push_address(writer, instr->a, instr->offset);
    if (is_store)
        wasm_push(writer, instr->b);
    if (is_local)
        wasm_emit_with(writer, is_store ? WASM_LOCAL_SET : WASM_LOCAL_GET, current->slots[base->index]);
    else if (instr->access == IR_FLOAT)
        emit_access(writer, is_store ? WASM_F64_STORE : WASM_F64_LOAD, address);
    else if (instr->access == IR_BYTE)
        emit_access(writer, is_store ? WASM_I32_STORE8 : WASM_I32_LOAD8, address);
    else
        emit_access(writer, is_store ? WASM_I32_STORE : WASM_I32_LOAD, address);
}

// An access need not be aligned, so the widest that fits is used.
static void unroll_transfer(WasmWriter *writer, const IrInstr *instr)
{
    static const struct {
        uint32_t size;
        WasmOp zero, load, store;
    } units[] = {{8, WASM_I64_CONST, WASM_I64_LOAD, WASM_I64_STORE},
                 {4, WASM_I32_CONST, WASM_I32_LOAD, WASM_I32_STORE},
                 {1, WASM_I32_CONST, WASM_I32_LOAD8, WASM_I32_STORE8}};
    uint32_t done = 0;
    for (size_t i = 0; i < COUNT_OF(units); i++)
        for (; instr->size - done >= units[i].size; done += units[i].size) {
            Remainder to = push_address(writer, instr->a, done);
            if (instr->op == IR_COPY)
                emit_access(writer, units[i].load, push_address(writer, instr->b, done));
            else
                wasm_emit(writer, units[i].zero);
            emit_access(writer, units[i].store, to);
        }
}

void wasm_write_transfer(WasmWriter *writer, const IrInstr *instr)
{
    if (writer->current.unit->module->optimized && instr->size <= LARGEST_UNROLLED) {
        unroll_transfer(writer, instr);
        return;
    }
    wasm_push(writer, instr->a);
    if (instr->op == IR_COPY)
        wasm_push(writer, instr->b);
    else
        wasm_emit_int(writer, 0);
    wasm_emit_int(writer, instr->size);
    wasm_emit(writer, instr->op == IR_COPY ? WASM_MEMORY_COPY : WASM_MEMORY_FILL);
}
