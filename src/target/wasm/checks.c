// Checks. WebAssembly has no overflow flag, and its traps would lose the place, so each check is a test of its own:
//
//     (the test)  if  (the site and the operands)  call $rt.fail_...  unreachable  end
#include "target/overflow.h"
#include "target/wasm/writer.h"

static void push_site(WasmWriter *writer)
{
    wasm_emit_int(writer, wasm_site_address(writer, writer->current.place));
}

static void call_and_stop(WasmWriter *writer, const char *routine)
{
    wasm_call_library(writer, routine);
    wasm_emit(writer, WASM_UNREACHABLE);
}

void wasm_write_no_return(WasmWriter *writer)
{
    push_site(writer);
    call_and_stop(writer, "fail_no_return");
}

// The test's outcome is on the stack. The routine's arguments after the site go between these two.
static void open_failure(WasmWriter *writer)
{
    wasm_emit(writer, WASM_IF);
    push_site(writer);
}

static void close_failure(WasmWriter *writer, const char *routine)
{
    call_and_stop(writer, routine);
    wasm_emit(writer, WASM_END);
}

static void compare_with(WasmWriter *writer, Value value, WasmOp comparison, int64_t constant)
{
    wasm_push(writer, value);
    wasm_emit_int(writer, constant);
    wasm_emit(writer, comparison);
}

// With two bounds, one unsigned comparison tests both.
static void test_outside(WasmWriter *writer, Value value, int64_t low, int64_t high)
{
    if (low <= INT32_MIN) {
        compare_with(writer, value, WASM_I32_GT, high < INT32_MAX ? high : INT32_MAX);
    } else if (high >= INT32_MAX) {
        compare_with(writer, value, WASM_I32_LT, low);
    } else if (low == 0) {
        compare_with(writer, value, WASM_I32_GT_U, high);
    } else {
        compare_with(writer, value, WASM_I32_SUB, low);
        wasm_emit_int(writer, high - low);
        wasm_emit(writer, WASM_I32_GT_U);
    }
}

static void push_bound(WasmWriter *writer, const IrInstr *check, bool high)
{
    if (check->op == IR_CHECK_BOUNDS)
        wasm_push(writer, high ? check->c : check->b);
    else
        wasm_emit_int(writer, high ? check->high : check->low);
}

static void fail_if_outside(WasmWriter *writer, const IrInstr *check)
{
    open_failure(writer);
    wasm_push(writer, check->a);
    push_bound(writer, check, false);
    push_bound(writer, check, true);
    close_failure(writer, "fail_index");
}

// Bounds that are values may be an empty range, so each needs a comparison of its own.
void wasm_write_index_check(WasmWriter *writer, const IrInstr *check)
{
    if (check->op == IR_CHECK_INDEX) {
        test_outside(writer, check->a, check->low, check->high);
        fail_if_outside(writer, check);
        return;
    }
    for (int high = 0; high <= 1; high++) {
        wasm_push(writer, check->a);
        push_bound(writer, check, high);
        wasm_emit(writer, high ? WASM_I32_GT : WASM_I32_LT);
        fail_if_outside(writer, check);
    }
}

static void fail_if_overflow(WasmWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->current.body, value);
    OverflowReport report = overflow_report(instr);
    open_failure(writer);
    wasm_push(writer, instr->op == IR_MUL || instr->op == IR_DIV ? instr->a : value);
    if (report.has_constant)
        wasm_emit_int(writer, report.constant);
    else
        wasm_push(writer, instr->b);
    wasm_emit_int(writer, report.how);
    close_failure(writer, "fail_overflow");
}

// Beside a constant, the left operands that give no overflow form a range. Else the operation is done again in 64 bits.
static void test_overflow(WasmWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->current.body, value);
    const IrInstr *right = instr->op == IR_NEG ? NULL : ir_at(writer->current.body, instr->b);
    if (!right) {
        compare_with(writer, instr->a, WASM_I32_EQ, INT32_MIN);
    } else if (right->op == IR_INT_CONST && instr->op != IR_MUL) {
        int64_t addend = instr->op == IR_ADD ? right->integer : -(int64_t)right->integer;
        test_outside(writer, instr->a, INT32_MIN - addend, INT32_MAX - addend);
    } else if (right->op == IR_INT_CONST && right->integer > 0) {
        test_outside(writer, instr->a, INT32_MIN / right->integer, INT32_MAX / right->integer);
    } else if (instr->op == IR_ADD && (instr->flags & IR_NATURAL)) {
        // Adding what is not negative cannot make b less, unless the sum wraps.
        wasm_push(writer, value);
        wasm_push(writer, instr->b);
        wasm_emit(writer, WASM_I32_LT);
    } else {
        wasm_push_wide(writer, instr->a);
        wasm_push_wide(writer, instr->b);
        wasm_emit(writer, instr->op == IR_ADD ? WASM_I64_ADD : instr->op == IR_SUB ? WASM_I64_SUB : WASM_I64_MUL);
        wasm_push_wide(writer, value);
        wasm_emit(writer, WASM_I64_NE);
    }
}

// These come before the division, which would trap.
static void check_division(WasmWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->current.body, value);
    if (!(instr->flags & IR_NONZERO) && wasm_may_be(writer, instr->b, 0)) {
        wasm_push(writer, instr->b);
        wasm_emit(writer, WASM_I32_EQZ);
        open_failure(writer);
        close_failure(writer, "fail_division");
    }
    if (instr->op == IR_DIV && (instr->flags & IR_CHECKED) && wasm_may_be(writer, instr->b, -1)) {
        compare_with(writer, instr->a, WASM_I32_EQ, INT32_MIN);
        compare_with(writer, instr->b, WASM_I32_EQ, -1);
        wasm_emit(writer, WASM_I32_AND);
        fail_if_overflow(writer, value);
    }
}

void wasm_write_checked(WasmWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->current.body, value);
    bool is_division = instr->op == IR_DIV || instr->op == IR_MOD;
    if (is_division)
        check_division(writer, value);
    wasm_push_computation(writer, value);
    wasm_set(writer, value);
    if (!is_division) {
        test_overflow(writer, value);
        fail_if_overflow(writer, value);
    }
}
