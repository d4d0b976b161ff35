// Comparisons, branches and checks. A check that fails branches to a few instructions after the function's body,
// which hand its place to the library.
#include "target/mips/writer.h"

#include <math.h>

const char *mips_block_label(const MipsWriter *writer, BlockId block)
{
    return arena_printf(writer->function.arena, "%s.b%u", writer->function.label, block);
}

const char *mips_failure(MipsWriter *writer, Value check, const char *kind)
{
    MipsFunction *function = &writer->function;
    const IrInstr *instr = ir_at(function->body, check);
    MipsFailure failure = {.label = mips_new_label(writer, kind), .check = check};
    failure.routine = mips_library_use(writer->library, arena_printf(function->arena, "fail_%s", kind));
    for (uint32_t i = 0; ir_is_index_check(instr) && i < ir_ops[instr->op].operand_count; i++)
        failure.operands[i] = mips_home(writer, instr->operands[i]);
    vec_push(function->arena, &function->failures, failure);
    return failure.label;
}

// The second number is a constant, or an operand whose home the operation has left as it was.
const char *mips_overflow_failure(MipsWriter *writer, Value check, Home first)
{
    const IrInstr *instr = ir_at(writer->function.body, check);
    const char *label = mips_failure(writer, check, "overflow");
    MipsFailure *failure = &vec_last(&writer->function.failures);
    failure->operands[0] = first;
    failure->overflow = overflow_report(instr);
    if (!failure->overflow.has_constant)
        failure->operands[1] = mips_home(writer, instr->b);
    return label;
}

void mips_write_failures(MipsWriter *writer)
{
    const IrBody *body = writer->function.body;
    writer->function.place = NO_PLACE; // their source lines have been quoted
    if (writer->function.failures.count) {
        listing_mark(writer->out, NO_PLACE);
        buffer_puts(&writer->out->text, QUOTE_PREFIX "Where the checks lead:\n");
    }
    vec_each (MipsFailure, failure, &writer->function.failures) {
        listing_mark(writer->out, failure->check ? ir_at(body, failure->check)->place : ir_function(body)->place);
        mips_emit_label(writer, failure->label);
        for (uint32_t i = 0; i < COUNT_OF(failure->operands) && failure->operands[i].kind != HOME_NONE; i++)
            moves_add(&writer->function.orderer, home_at(HOME_REGISTER, A0 + i), failure->operands[i], IR_INT);
        mips_write_moves(writer);
        if (failure->overflow.has_constant)
            mips_emit(writer, "li $a1, %d", failure->overflow.constant);
        mips_emit(writer, "la $a3, %s", mips_place_label(writer, failure->check));
        mips_emit(writer, "j %s", failure->routine);
    }
}

// One unsigned comparison tests both bounds.
static void write_index_check(MipsWriter *writer, Value value)
{
    const IrInstr *check = ir_at(writer->function.body, value);
    const char *failure = mips_failure(writer, value, "index");
    uint32_t last = (uint32_t)check->high - (uint32_t)check->low;
    Register position = mips_fetch(writer, check->a, LEFT_SCRATCH);
    if (check->low != 0) {
        mips_add_constant(writer, T8, position, (int32_t)(0 - (uint32_t)check->low));
        position = T8;
    }
    if (last < INT16_MAX) {
        mips_emit(writer, "sltiu $t8, %r, %d", position, (int32_t)last + 1);
        mips_emit_branch(writer, "beqz", mips_register_name(T8), failure);
    } else {
        mips_emit(writer, "li $t9, %d", (int32_t)last);
        mips_emit_branch(writer, "bgtu", mips_operands(writer, position, T9), failure);
    }
}

// Bounds that are values may be an empty range, so each needs a comparison of its own.
static void write_bounds_check(MipsWriter *writer, Value value)
{
    const IrInstr *check = ir_at(writer->function.body, value);
    const char *failure = mips_failure(writer, value, "bounds");
    Register index = mips_fetch(writer, check->a, LEFT_SCRATCH);
    mips_emit_branch(writer, "blt", mips_operands(writer, index, mips_fetch(writer, check->b, RIGHT_SCRATCH)), failure);
    mips_emit_branch(writer, "bgt", mips_operands(writer, index, mips_fetch(writer, check->c, RIGHT_SCRATCH)), failure);
}

static void branch_on_integers(MipsWriter *writer, const IrInstr *compare, bool outcome, const char *label)
{
    static const char *const with_register[] = {"beq", "bne", "blt", "ble", "bgt", "bge"};
    static const char *const with_zero[] = {"beqz", "bnez", "bltz", "blez", "bgtz", "bgez"};
    IrRelation relation = outcome ? compare->relation : ir_negated(compare->relation);
    Register left = mips_fetch(writer, compare->a, LEFT_SCRATCH);
    int32_t constant;
    if (mips_is_int_constant(writer, compare->b, &constant) && constant && constant > INT16_MIN &&
        constant < INT16_MAX) {
        const char *operands = arena_printf(writer->function.arena, "%s, %d", mips_register_name(left), constant);
        mips_emit_branch(writer, with_register[relation], operands, label);
        return;
    }
    Register right = mips_fetch(writer, compare->b, RIGHT_SCRATCH);
    if (right == ZERO)
        mips_emit_branch(writer, with_zero[relation], mips_register_name(left), label);
    else
        mips_emit_branch(writer, with_register[relation], mips_operands(writer, left, right), label);
}

static void branch_if_nan(MipsWriter *writer, Value value, Register reg, const char *label)
{
    const IrInstr *instr = ir_at(writer->function.body, value);
    if (instr->op == IR_TO_FLOAT || (instr->op == IR_FLOAT_CONST && !isnan(ir_float_value(instr))))
        return;
    mips_emit(writer, "c.eq.d %r, %r # not a NaN?", reg, reg);
    mips_emit_branch(writer, "bc1f", "", label);
}

// SPIM's c.lt.d and c.le.d trap on a NaN, and MARS has no other ordering comparison. So a NaN must not reach them.
static void branch_on_floats(MipsWriter *writer, const IrInstr *compare, bool outcome, const char *label)
{
    IrRelation relation = compare->relation;
    Register left = mips_fetch(writer, compare->a, LEFT_FLOAT_SCRATCH);
    Register right = mips_fetch(writer, compare->b, RIGHT_FLOAT_SCRATCH);
    if (relation == IR_EQ || relation == IR_NE) {
        mips_emit(writer, "c.eq.d %r, %r", left, right);
        mips_emit_branch(writer, outcome == (relation == IR_EQ) ? "bc1t" : "bc1f", "", label);
        return;
    }
    const char *if_false = outcome ? mips_new_label(writer, "false") : label;
    branch_if_nan(writer, compare->a, left, if_false);
    branch_if_nan(writer, compare->b, right, if_false);
    bool swaps = relation == IR_GT || relation == IR_GE;
    mips_emit(writer, "%s %r, %r", relation == IR_LT || relation == IR_GT ? "c.lt.d" : "c.le.d", swaps ? right : left,
              swaps ? left : right);
    mips_emit_branch(writer, outcome ? "bc1t" : "bc1f", "", label);
    if (outcome)
        mips_emit_label(writer, if_false);
}

static bool compares_floats(const MipsWriter *writer, const IrInstr *compare)
{
    return ir_at(writer->function.body, compare->a)->type == IR_FLOAT;
}

// A condition with no home is a comparison that has been left to its branch.
static void branch_on(MipsWriter *writer, Value condition, bool outcome, BlockId target)
{
    const IrInstr *compare = ir_at(writer->function.body, condition);
    const char *label = mips_block_label(writer, target);
    if (mips_home(writer, condition).kind != HOME_NONE) {
        Register reg = mips_fetch(writer, condition, LEFT_SCRATCH);
        mips_emit_branch(writer, outcome ? "bnez" : "beqz", mips_register_name(reg), label);
    } else if (compares_floats(writer, compare)) {
        branch_on_floats(writer, compare, outcome, label);
    } else {
        branch_on_integers(writer, compare, outcome, label);
    }
}

static void write_jump(MipsWriter *writer, BlockId target)
{
    if (target != writer->function.next_block)
        mips_emit(writer, "j %s", mips_block_label(writer, target));
}

static void write_branch(MipsWriter *writer, const IrInstr *branch)
{
    const BlockId *destinations = writer->function.destinations;
    BlockId if_true = destinations[branch->targets[0]], if_false = destinations[branch->targets[1]];
    bool outcome = if_true != writer->function.next_block;
    if (if_true != if_false)
        branch_on(writer, branch->a, outcome, outcome ? if_true : if_false);
    write_jump(writer, outcome ? if_false : if_true);
}

static void compare_integers(MipsWriter *writer, const IrInstr *compare, Register to)
{
    IrRelation relation = compare->relation;
    Register left = mips_fetch(writer, compare->a, LEFT_SCRATCH), right = mips_fetch(writer, compare->b, RIGHT_SCRATCH);
    if (relation == IR_EQ || relation == IR_NE) {
        if (right != ZERO)
            mips_emit(writer, "xor %r, %r, %r", to, left, right);
        mips_emit(writer, relation == IR_EQ ? "sltiu %r, %r, 1" : "sltu %r, $zero, %r", to, right == ZERO ? left : to);
        return;
    }
    bool swaps = relation == IR_GT || relation == IR_LE;
    mips_emit(writer, "slt %r, %r, %r", to, swaps ? right : left, swaps ? left : right);
    if (relation == IR_LE || relation == IR_GE)
        mips_emit(writer, "xori %r, %r, 1", to, to);
}

static void write_compare(MipsWriter *writer, Value value)
{
    const IrInstr *compare = ir_at(writer->function.body, value);
    Register to = mips_destination(writer, value);
    if (compares_floats(writer, compare)) {
        const char *if_false = mips_new_label(writer, "false");
        mips_emit(writer, "li %r, 0", to);
        branch_on_floats(writer, compare, false, if_false);
        mips_emit(writer, "li %r, 1", to);
        mips_emit_label(writer, if_false);
    } else {
        compare_integers(writer, compare, to);
    }
    mips_deliver(writer, value, to);
}

static void write_select(MipsWriter *writer, Value value)
{
    const IrInstr *select = ir_at(writer->function.body, value);
    Register condition = mips_fetch(writer, select->a, MOVE_SCRATCH);
    Register chosen = mips_fetch(writer, select->b, RIGHT_SCRATCH), to = mips_destination(writer, value);
    if (to == chosen) {
        mips_emit(writer, "movz %r, %r, %r", to, mips_fetch(writer, select->c, LEFT_SCRATCH), condition);
    } else {
        to = to == condition ? LEFT_SCRATCH : to;
        mips_load_into(writer, to, select->c);
        mips_emit(writer, "movn %r, %r, %r", to, chosen, condition);
    }
    mips_deliver(writer, value, to);
}

void mips_write_control(MipsWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->function.body, value);
    switch (instr->op) {
    case IR_COMPARE:
        write_compare(writer, value);
        break;
    case IR_SELECT:
        write_select(writer, value);
        break;
    case IR_CHECK_INDEX:
        write_index_check(writer, value);
        break;
    case IR_CHECK_BOUNDS:
        write_bounds_check(writer, value);
        break;
    case IR_JUMP:
        write_jump(writer, writer->function.destinations[instr->targets[0]]);
        break;
    case IR_BRANCH:
        write_branch(writer, instr);
        break;
    default:
        if (writer->runtime == MIPS_SYSCALLS)
            mips_write_return(writer, value); // with whatever the registers hold
        else
            mips_emit(writer, "j %s", mips_failure(writer, value, "no_return"));
    }
}
