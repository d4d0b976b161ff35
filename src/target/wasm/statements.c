// The statements of a block. Each leaves the operand stack empty.
#include "target/wasm/writer.h"

static void push_operands(WasmWriter *writer, IrInstr *instr)
{
    ValueList operands = ir_operands(writer->current.body, instr);
    for (uint32_t i = 0; i < operands.count; i++)
        wasm_push(writer, operands.items[i]);
}

// A call's results are on the stack, the last on top. Those that nothing uses are dropped.
static void take_results(WasmWriter *writer, const IrInstr *call, uint32_t count)
{
    const WasmBody *current = &writer->current;
    Value results[IR_MAX_RESULTS] = {NO_VALUE};
    for (Value value = call->next; ir_at(current->body, value)->op == IR_RESULT;
         value = ir_at(current->body, value)->next)
        if (current->nesting.forms[value] == FORM_STATEMENT)
            results[ir_at(current->body, value)->index] = value;
    while (count--)
        if (results[count])
            wasm_set(writer, results[count]);
        else
            wasm_emit(writer, WASM_DROP);
}

static void write_call(WasmWriter *writer, IrInstr *call)
{
    push_operands(writer, call);
    wasm_call(writer, call->callee);
    take_results(writer, call, writer->current.unit->module->functions.items[call->callee].result_count);
}

// A routine of the library has the name that the IR gives it. If it may fail, it takes a site first.
static void write_runtime_call(WasmWriter *writer, IrInstr *call)
{
    const IrRoutineInfo *routine = &ir_routines[call->callee];
    if (routine->may_fail)
        wasm_emit_int(writer, wasm_site_address(writer, writer->current.place));
    push_operands(writer, call);
    wasm_call_library(writer, routine->name);
    take_results(writer, call, ir_type_of_letter(routine->result_type) != IR_VOID);
}

// All the values are pushed before any phi is set, so the phis take them at once.
static void write_phi_assignments(WasmWriter *writer, IrInstr *jump)
{
    const IrBody *body = writer->current.body;
    ValueList arguments = ir_operands(body, jump);
    IndexVec changed = {0};
    for (Value phi = ir_block(body, jump->targets[0])->first; ir_at(body, phi)->op == IR_PHI;
         phi = ir_at(body, phi)->next)
        if (arguments.items[ir_at(body, phi)->index] != phi) {
            wasm_push(writer, arguments.items[ir_at(body, phi)->index]);
            vec_push(body->arena, &changed, phi);
        }
    while (changed.count)
        wasm_set(writer, vec_pop(&changed));
}

static void write_assignment(WasmWriter *writer, Value value)
{
    if (ir_may_fail(ir_at(writer->current.body, value))) {
        wasm_write_checked(writer, value);
    } else {
        wasm_push_computation(writer, value);
        wasm_set(writer, value);
    }
}

static void write_statement(WasmWriter *writer, Value value)
{
    IrInstr *instr = ir_at(writer->current.body, value);
    switch (instr->op) {
    case IR_PARAM:
    case IR_PHI:
    case IR_RESULT:
    case IR_BRANCH:
        break;
    case IR_STORE:
        wasm_write_access(writer, instr);
        break;
    case IR_COPY:
    case IR_ZERO:
        wasm_write_transfer(writer, instr);
        break;
    case IR_CHECK_INDEX:
    case IR_CHECK_BOUNDS:
        wasm_write_index_check(writer, instr);
        break;
    case IR_CALL:
        write_call(writer, instr);
        break;
    case IR_RUNTIME:
        write_runtime_call(writer, instr);
        break;
    case IR_JUMP:
        write_phi_assignments(writer, instr);
        break;
    case IR_RETURN:
        push_operands(writer, instr);
        wasm_leave_frame(writer);
        wasm_emit(writer, WASM_RETURN);
        break;
    case IR_NO_RETURN:
        wasm_write_no_return(writer);
        break;
    default:
        write_assignment(writer, value);
    }
}

void wasm_write_block(WasmWriter *writer, BlockId block)
{
    WasmBody *current = &writer->current;
    ir_each_value (current->body, block, value)
        if (current->nesting.forms[value] == FORM_STATEMENT) {
            // The library's places are in a text of its own, which is no source of the program.
            current->place = current->made.is_library ? NO_PLACE : ir_at(current->body, value)->place;
            write_statement(writer, value);
        }
}
