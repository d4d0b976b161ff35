// Integer and float arithmetic. Most instructions overwrite their first operand, so it is copied to the result first.
#include "target/x64/generator.h"

static void check_overflow(Generator *gen, const IrInstr *instr)
{
    if (instr->flags & IR_CHECKED)
        gen_fail_if(gen, IF_OVERFLOW, ROUTINE_FAIL_OVERFLOW, instr);
}

// The forms that write a register of their own. All but `imul` leave the flags alone, and so cannot be checked.
static bool try_three_operands(Generator *gen, const IrInstr *instr, Register result, Operand a, Operand b)
{
    bool may_use_lea = !(instr->flags & IR_CHECKED) && a.kind == OPERAND_REGISTER && !is_memory(b);
    bool is_constant = b.kind == OPERAND_IMMEDIATE;
    Operand sum;
    if (instr->op == IR_MUL && is_constant) {
        if (may_use_lea && (b.number == 3 || b.number == 5 || b.number == 9)) {
            asm_binary(gen->code, LEA, DWORD, reg(result), indexed(a.base, a.base, __builtin_ctz(b.number - 1), 0));
            return true;
        }
        if (a.kind == OPERAND_IMMEDIATE || b.number == 2) {
            gen_copy(gen, IR_INT, reg(result), a);
            a = reg(result);
        }
        if (b.number == 2)
            asm_binary(gen->code, ADD, DWORD, a, a);
        else
            asm_multiply(gen->code, DWORD, result, a, b.number);
        return true;
    }
    if (!may_use_lea || a.base == result)
        return false;
    if (instr->op == IR_ADD)
        sum = is_constant ? memory(a.base, b.number) : indexed(a.base, b.base, 0, 0);
    else if (instr->op == IR_SUB && is_constant)
        sum = memory(a.base, (int32_t)(0U - (uint32_t)b.number));
    else if (instr->op == IR_SHL && b.number <= 3)
        sum = b.number == 1 ? indexed(a.base, a.base, 0, 0) : indexed(NO_REGISTER, a.base, (unsigned)b.number, 0);
    else
        return false;
    asm_binary(gen->code, LEA, DWORD, reg(result), sum);
    return true;
}

static bool is_better_swapped(Register result, Operand a, Operand b)
{
    if (a.kind == OPERAND_IMMEDIATE)
        return true;
    if (b.kind == OPERAND_IMMEDIATE || is_register(a, result))
        return false;
    return is_register(b, result) || (depends_on(b, result) && !depends_on(a, result));
}

static void gen_binary(Generator *gen, const IrInstr *instr, Register result, Mnemonic mnemonic)
{
    Operand a = gen_operand(gen, instr->a), b = gen_operand(gen, instr->b);
    if (ir_has_trait(instr, OP_COMMUTATIVE) && is_better_swapped(result, a, b)) {
        Operand first = b;
        b = a;
        a = first;
    }
    if (instr->type == IR_FLOAT || !try_three_operands(gen, instr, result, a, b)) {
        // If copying a to the result would lose b, the work is done in a scratch register.
        bool is_in_the_way = depends_on(b, result) && !is_register(a, result);
        Operand to = reg(!is_in_the_way ? result : instr->type == IR_FLOAT ? FLOAT_SCRATCH : SCRATCH);
        if (is_in_the_way && depends_on(b, to.base)) {
            gen_copy(gen, instr->type, to, b);
            b = to;
            to = reg(result);
        }
        gen_copy(gen, instr->type, to, a);
        asm_binary(gen->code, mnemonic, DWORD, to, b);
        gen_copy(gen, instr->type, reg(result), to);
    }
    check_overflow(gen, instr);
}

// `idiv` faults on the least integer and -1, so a divisor of -1 takes a detour.
static void gen_division(Generator *gen, const IrInstr *instr, Register result)
{
    Operand divisor = gen_operand(gen, instr->b);
    bool is_constant = divisor.kind == OPERAND_IMMEDIATE;
    bool may_be_zero = !(instr->flags & IR_NONZERO) && (!is_constant || divisor.number == 0);
    bool may_be_minus_one = !(instr->flags & (IR_EXACT | IR_NATURAL)) && (!is_constant || divisor.number == -1);
    if (is_memory(divisor) || depends_on(divisor, RAX) || depends_on(divisor, RDX)) {
        gen_copy(gen, IR_INT, reg(SCRATCH), divisor);
        divisor = reg(SCRATCH);
    }
    gen_copy(gen, IR_INT, reg(RAX), gen_operand(gen, instr->a));
    if (is_constant) {
        gen_copy(gen, IR_INT, reg(SCRATCH), divisor);
        divisor = reg(SCRATCH);
    }
    if (may_be_zero) {
        asm_binary(gen->code, TEST, DWORD, divisor, divisor);
        gen_fail_if(gen, IF_EQUAL, ROUTINE_FAIL_DIVISION, instr);
    }
    Label done = 0;
    if (may_be_minus_one) {
        asm_binary(gen->code, CMP, DWORD, divisor, immediate(-1));
        done = gen_detour_if(gen, IF_EQUAL, DETOUR_MINUS_ONE, instr);
    }
    if (instr->flags & IR_NATURAL)
        gen_copy(gen, IR_INT, reg(RDX), immediate(0));
    else
        asm_plain(gen->code, CDQ);
    asm_unary(gen->code, instr->flags & IR_NATURAL ? DIV : IDIV, DWORD, divisor);
    if (may_be_minus_one)
        asm_label(gen->code, done);
    gen_copy(gen, IR_INT, reg(result), reg(instr->op == IR_DIV ? RAX : RDX));
}

// A product that may be negative is made in SCRATCH, and the move from there clears its upper half.
static void gen_scale(Generator *gen, const IrInstr *instr, Register result)
{
    Assembler *code = gen->code;
    bool is_natural = instr->flags & IR_NATURAL;
    Register factor = gen_in_register(gen, instr->a, STAGING), product = is_natural ? result : SCRATCH;
    if (!is_natural) {
        asm_binary(code, MOVSXD, QWORD, reg(SCRATCH), reg(factor));
        factor = SCRATCH;
    }
    if (instr->multiplier <= INT32_MAX) {
        asm_multiply(code, QWORD, product, reg(factor), (int32_t)instr->multiplier);
    } else {
        Register multiplier = factor == result ? SCRATCH : result;
        gen_copy(gen, IR_INT, reg(multiplier), immediate((int32_t)instr->multiplier));
        asm_binary(code, IMUL, QWORD, reg(product), reg(factor == product ? multiplier : factor));
    }
    asm_binary(code, SAR, QWORD, reg(product), immediate((int32_t)instr->shift));
    gen_copy(gen, IR_INT, reg(result), reg(product));
}

static void gen_negation(Generator *gen, const IrInstr *instr, Register result)
{
    gen_copy(gen, instr->type, reg(result), gen_operand(gen, instr->a));
    if (instr->type == IR_FLOAT) {
        gen_copy(gen, IR_FLOAT, reg(FLOAT_SCRATCH), gen_float_constant(gen, -0.0));
        asm_binary(gen->code, XORPS, DWORD, reg(result), reg(FLOAT_SCRATCH));
    } else {
        asm_unary(gen->code, NEG, DWORD, reg(result));
        check_overflow(gen, instr);
    }
}

// `cvtsi2sd` keeps the upper half of its result, and would wait for whatever wrote that last.
static void gen_conversion(Generator *gen, const IrInstr *instr, Register result)
{
    Operand integer = gen_operand(gen, instr->a);
    if (integer.kind == OPERAND_IMMEDIATE) {
        gen_copy(gen, IR_FLOAT, reg(result), gen_float_constant(gen, integer.number));
        return;
    }
    asm_binary(gen->code, XORPS, DWORD, reg(result), reg(result));
    asm_binary(gen->code, CVTSI2SD, DWORD, reg(result), integer);
}

void gen_arithmetic(Generator *gen, const IrInstr *instr, Register result)
{
    static const uint8_t mnemonics[IR_OP_COUNT] = {
        [IR_ADD] = ADD, [IR_SUB] = SUB,    [IR_MUL] = IMUL,   [IR_AND] = AND,    [IR_SHL] = SHL,   [IR_SHR] = SHR,
        [IR_SAR] = SAR, [IR_FADD] = ADDSD, [IR_FSUB] = SUBSD, [IR_FMUL] = MULSD, [IR_FDIV] = DIVSD};
    switch (instr->op) {
    case IR_DIV:
    case IR_MOD:
        gen_division(gen, instr, result);
        break;
    case IR_SCALE:
        gen_scale(gen, instr, result);
        break;
    case IR_NEG:
    case IR_FNEG:
        gen_negation(gen, instr, result);
        break;
    case IR_TO_FLOAT:
        gen_conversion(gen, instr, result);
        break;
    default:
        gen_binary(gen, instr, result, mnemonics[instr->op]);
    }
}
