// Values on the operand stack. An expression is written in postfix: `a + b * c` is `a b c mul add`.
#include "target/wasm/writer.h"

// The operations that are one instruction after their operands.
static const WasmOp plain_ops[IR_OP_COUNT] = {
    [IR_ADD] = WASM_I32_ADD,  [IR_SUB] = WASM_I32_SUB,  [IR_MUL] = WASM_I32_MUL,          [IR_DIV] = WASM_I32_DIV,
    [IR_MOD] = WASM_I32_REM,  [IR_AND] = WASM_I32_AND,  [IR_SHL] = WASM_I32_SHL,          [IR_SHR] = WASM_I32_SHR_U,
    [IR_SAR] = WASM_I32_SHR,  [IR_FADD] = WASM_F64_ADD, [IR_FSUB] = WASM_F64_SUB,         [IR_FMUL] = WASM_F64_MUL,
    [IR_FDIV] = WASM_F64_DIV, [IR_FNEG] = WASM_F64_NEG, [IR_TO_FLOAT] = WASM_F64_CONVERT,
};

static void push_operation(WasmWriter *writer, const IrInstr *instr, WasmOp op)
{
    for (uint32_t i = 0; i < ir_ops[instr->op].operand_count; i++)
        wasm_push(writer, instr->operands[i]);
    wasm_emit(writer, op);
}

static void push_comparison(WasmWriter *writer, const IrInstr *compare, IrRelation relation)
{
    static const WasmOp of_integers[] = {WASM_I32_EQ, WASM_I32_NE, WASM_I32_LT, WASM_I32_LE, WASM_I32_GT, WASM_I32_GE};
    static const WasmOp of_floats[] = {WASM_F64_EQ, WASM_F64_NE, WASM_F64_LT, WASM_F64_LE, WASM_F64_GT, WASM_F64_GE};
    bool is_float = ir_at(writer->current.body, compare->a)->type == IR_FLOAT;
    push_operation(writer, compare, is_float ? of_floats[relation] : of_integers[relation]);
}

void wasm_push_wide(WasmWriter *writer, Value value)
{
    wasm_push(writer, value);
    wasm_emit(writer, WASM_I64_EXTEND);
}

bool wasm_may_be(const WasmWriter *writer, Value value, int32_t integer)
{
    const IrInstr *instr = ir_at(writer->current.body, value);
    return instr->op != IR_INT_CONST || instr->integer == integer;
}

// `i32.div_s` traps on the least integer and -1. Where that quotient is to wrap, it is made in 64 bits.
static void push_division(WasmWriter *writer, const IrInstr *instr)
{
    if (instr->flags & IR_NATURAL) {
        push_operation(writer, instr, instr->op == IR_DIV ? WASM_I32_DIV_U : WASM_I32_REM_U);
    } else if (instr->op == IR_MOD || (instr->flags & (IR_CHECKED | IR_EXACT)) || !wasm_may_be(writer, instr->b, -1)) {
        push_operation(writer, instr, plain_ops[instr->op]);
    } else {
        wasm_push_wide(writer, instr->a);
        wasm_push_wide(writer, instr->b);
        wasm_emit(writer, WASM_I64_DIV);
        wasm_emit(writer, WASM_I32_WRAP);
    }
}

static void push_scaled(WasmWriter *writer, const IrInstr *instr)
{
    wasm_push(writer, instr->a);
    wasm_emit(writer, instr->flags & IR_NATURAL ? WASM_I64_EXTEND_U : WASM_I64_EXTEND);
    wasm_emit_with(writer, WASM_I64_CONST, instr->multiplier);
    wasm_emit(writer, WASM_I64_MUL);
    wasm_emit_with(writer, WASM_I64_CONST, instr->shift);
    wasm_emit(writer, WASM_I64_SHR);
    wasm_emit(writer, WASM_I32_WRAP);
}

void wasm_push_computation(WasmWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->current.body, value);
    switch (instr->op) {
    case IR_DIV:
    case IR_MOD:
        push_division(writer, instr);
        break;
    case IR_NEG:
        wasm_emit_int(writer, 0);
        push_operation(writer, instr, WASM_I32_SUB);
        break;
    case IR_SCALE:
        push_scaled(writer, instr);
        break;
    case IR_COMPARE:
        push_comparison(writer, instr, instr->relation);
        break;
    case IR_SELECT:
        wasm_push(writer, instr->b);
        wasm_push(writer, instr->c);
        wasm_push(writer, instr->a);
        wasm_emit(writer, WASM_SELECT);
        break;
    case IR_SLOT:
    case IR_GLOBAL:
    case IR_OFFSET:
    case IR_ELEMENT:
        wasm_push_pointer(writer, value);
        break;
    case IR_LOAD:
        wasm_write_access(writer, instr);
        break;
    default:
        push_operation(writer, instr, plain_ops[instr->op]);
    }
}

void wasm_push(WasmWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->current.body, value);
    switch (instr->op) {
    case IR_INT_CONST:
    case IR_NULL:
        wasm_emit_int(writer, instr->op == IR_NULL ? 0 : instr->integer);
        break;
    case IR_FLOAT_CONST: {
        int64_t bits;
        memcpy(&bits, instr->float_bits, sizeof bits);
        wasm_emit_with(writer, WASM_F64_CONST, bits);
        break;
    }
    case IR_STRING:
        wasm_emit_int(writer, wasm_string_address(writer, instr->index));
        break;
    case IR_PARAM:
        wasm_emit_with(writer, WASM_LOCAL_GET, instr->index);
        break;
    default:
        if (writer->current.nesting.forms[value] == FORM_STATEMENT)
            wasm_get(writer, value);
        else
            wasm_push_computation(writer, value);
    }
}

// With a NaN, the opposite of `a < b` is not `a >= b`.
void wasm_push_condition(WasmWriter *writer, Value condition, bool negated)
{
    const IrInstr *instr = ir_at(writer->current.body, condition);
    if (negated && writer->current.nesting.forms[condition] == FORM_NESTED && instr->op == IR_COMPARE &&
        ir_at(writer->current.body, instr->a)->type != IR_FLOAT) {
        push_comparison(writer, instr, ir_negated(instr->relation));
        return;
    }
    wasm_push(writer, condition);
    if (negated)
        wasm_emit(writer, WASM_I32_EQZ);
}
