// Integer and float arithmetic. The trapping `add` and `sub` are of no use, since SPIM's own handler would report the
// trap and go on; so a checked operation tests its result, in $t8 and $t9.
#include "target/mips/writer.h"

// An operation whose left operand has been fetched.
typedef struct {
    Value value;
    const IrInstr *instr;
    Register to, left;
    bool is_checked;
} Operation;

// `result` is the register of a sum or a difference. For the other operations it is NO_REGISTER, and the check comes
// before the result is put in its place, which may be that of an operand.
static void fail_if(MipsWriter *writer, const Operation *operation, const char *branch, const char *operands,
                    Register result)
{
    Home first = result == NO_REGISTER ? mips_home(writer, operation->instr->a) : home_at(HOME_REGISTER, result);
    mips_emit_branch(writer, branch, operands, mips_overflow_failure(writer, operation->value, first));
}

// A check needs the left operand after the result is made, and its message needs the right one.
static Register apart_from_operands(const Operation *operation, Register right)
{
    bool overwrites = operation->to == operation->left || operation->to == right;
    return operation->is_checked && overwrites ? RIGHT_SCRATCH : operation->to;
}

static Register add_immediate(MipsWriter *writer, const Operation *operation, int32_t immediate)
{
    Register to = apart_from_operands(operation, NO_REGISTER);
    mips_emit(writer, "addiu %r, %r, %d", to, operation->left, immediate);
    if (operation->is_checked)
        fail_if(writer, operation, immediate >= 0 ? "blt" : "bgt", mips_operands(writer, to, operation->left), to);
    return to;
}

// The result should be less than the left operand exactly if a negative is added or a positive is taken away.
static Register add_or_subtract(MipsWriter *writer, const Operation *operation)
{
    bool adds = operation->instr->op == IR_ADD;
    int32_t constant;
    if (mips_is_int_constant(writer, operation->instr->b, &constant) && constant > INT16_MIN && constant <= INT16_MAX)
        return add_immediate(writer, operation, adds ? constant : -constant);
    Register right = mips_fetch(writer, operation->instr->b, RIGHT_SCRATCH);
    Register to = apart_from_operands(operation, right);
    if (operation->is_checked)
        mips_emit(writer, "slt $t9, %r, %r", adds ? right : ZERO, adds ? ZERO : right);
    mips_emit(writer, "%s %r, %r, %r", adds ? "addu" : "subu", to, operation->left, right);
    if (operation->is_checked) {
        mips_emit(writer, "slt $t8, %r, %r", to, operation->left);
        fail_if(writer, operation, "bne", "$t8, $t9", to);
    }
    return to;
}

static void negate(MipsWriter *writer, const Operation *operation)
{
    if (operation->is_checked) {
        mips_emit(writer, "li $t8, 0x80000000");
        fail_if(writer, operation, "beq", mips_operands(writer, operation->left, T8), NO_REGISTER);
    }
    mips_emit(writer, "subu %r, $zero, %r", operation->to, operation->left);
}

// A product fits if its upper word only repeats its sign.
static void multiply(MipsWriter *writer, const Operation *operation)
{
    Register right = mips_fetch(writer, operation->instr->b, RIGHT_SCRATCH);
    if (!operation->is_checked) {
        mips_emit(writer, "mul %r, %r, %r", operation->to, operation->left, right);
        return;
    }
    mips_emit(writer, "mult %r, %r", operation->left, right);
    mips_emit(writer, "mfhi $t8");
    mips_emit(writer, "mflo $t9");
    mips_emit(writer, "sra $t9, $t9, 31");
    fail_if(writer, operation, "bne", "$t8, $t9", NO_REGISTER);
    mips_emit(writer, "mflo %r", operation->to);
}

// SPIM skips a division of the least integer by -1, so the wrapped answer is put in place first. It is the only
// negative quotient of two negative numbers.
static void divide(MipsWriter *writer, const Operation *operation)
{
    const IrInstr *instr = operation->instr;
    int32_t divisor;
    bool is_constant = mips_is_int_constant(writer, instr->b, &divisor);
    bool may_wrap = !(instr->flags & IR_EXACT) && (!is_constant || divisor == -1);
    bool is_checked = operation->is_checked && may_wrap && instr->op == IR_DIV;
    Register right = mips_fetch(writer, instr->b, RIGHT_SCRATCH);
    if (!(instr->flags & IR_NONZERO) && (!is_constant || divisor == 0) && writer->runtime == MIPS_LIBRARY)
        mips_emit_branch(writer, "beqz", mips_register_name(right), mips_failure(writer, operation->value, "division"));
    if (may_wrap)
        mips_emit(writer, instr->op == IR_DIV ? "mtlo %r" : "mthi $zero", operation->left);
    mips_emit(writer, "div %r, %r", operation->left, right);
    if (is_checked) {
        mips_emit(writer, "and $t8, %r, %r", operation->left, right);
        mips_emit(writer, "mflo $t9");
        mips_emit(writer, "and $t8, $t8, $t9");
        fail_if(writer, operation, "bltz", "$t8", NO_REGISTER);
    }
    mips_emit(writer, "%s %r", instr->op == IR_DIV ? "mflo" : "mfhi", operation->to);
}

// `mult` takes a multiplier of 2^31 or more as 2^32 less, which an addition makes up for.
static void scale(MipsWriter *writer, const Operation *operation)
{
    const IrInstr *instr = operation->instr;
    mips_emit(writer, "li $t8, %d", (int32_t)instr->multiplier);
    mips_emit(writer, "mult %r, $t8", operation->left);
    mips_emit(writer, "mfhi $t8");
    if (instr->multiplier > INT32_MAX)
        mips_emit(writer, "addu $t8, $t8, %r", operation->left);
    mips_emit(writer, "sra %r, $t8, %d", operation->to, (int32_t)instr->shift - WORD_BITS);
}

static void mask(MipsWriter *writer, const Operation *operation)
{
    int32_t bits;
    if (mips_is_int_constant(writer, operation->instr->b, &bits) && bits >= 0 && bits <= UINT16_MAX) {
        mips_emit(writer, "andi %r, %r, %d", operation->to, operation->left, bits);
    } else {
        Register right = mips_fetch(writer, operation->instr->b, RIGHT_SCRATCH);
        mips_emit(writer, "and %r, %r, %r", operation->to, operation->left, right);
    }
}

// Returns the register in which the result was made.
static Register operate(MipsWriter *writer, const Operation *operation)
{
    static const char *const mnemonics[IR_OP_COUNT] = {
        [IR_SHL] = "sll",    [IR_SHR] = "srl",    [IR_SAR] = "sra",    [IR_FADD] = "add.d",
        [IR_FSUB] = "sub.d", [IR_FMUL] = "mul.d", [IR_FDIV] = "div.d",
    };
    const IrInstr *instr = operation->instr;
    Register to = operation->to, left = operation->left;
    switch (instr->op) {
    case IR_ADD:
    case IR_SUB:
        return add_or_subtract(writer, operation);
    case IR_NEG:
        negate(writer, operation);
        break;
    case IR_MUL:
        multiply(writer, operation);
        break;
    case IR_DIV:
    case IR_MOD:
        divide(writer, operation);
        break;
    case IR_SCALE:
        scale(writer, operation);
        break;
    case IR_AND:
        mask(writer, operation);
        break;
    case IR_SHL:
    case IR_SHR:
    case IR_SAR:
        mips_emit(writer, "%s %r, %r, %d", mnemonics[instr->op], to, left,
                  ir_at(writer->function.body, instr->b)->integer);
        break;
    case IR_FNEG:
        mips_emit(writer, "neg.d %r, %r", to, left);
        break;
    case IR_TO_FLOAT:
        mips_emit(writer, "mtc1 %r, %r", left, to);
        mips_emit(writer, "cvt.d.w %r, %r", to, to);
        break;
    default:
        mips_emit(writer, "%s %r, %r, %r", mnemonics[instr->op], to, left,
                  mips_fetch(writer, instr->b, RIGHT_FLOAT_SCRATCH));
    }
    return to;
}

void mips_write_arithmetic(MipsWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->function.body, value);
    Register scratch = ir_at(writer->function.body, instr->a)->type == IR_FLOAT ? LEFT_FLOAT_SCRATCH : LEFT_SCRATCH;
    Operation operation = {value, instr, mips_destination(writer, value), mips_fetch(writer, instr->a, scratch),
                           instr->flags & IR_CHECKED};
    mips_deliver(writer, value, operate(writer, &operation));
}
