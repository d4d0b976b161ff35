// Integer and float arithmetic. Most instructions overwrite their first operand, so it is copied to the result first.
#include "runtime/state.h"
#include "target/x64/generate/generator.h"

// Below the stack pointer, where no signal writes, and out of the way of the first word that a failure pushes.
static Operand red_zone(void)
{
    return memory(RSP, -2 * WORD_SIZE);
}

// The forms that write a register of their own. All but `imul` leave the flags alone.
static bool try_three_operands(Generator *gen, const IrInstr *instr, Register result, Operand a, Operand b)
{
    bool may_use_lea = a.kind == OPERAND_REGISTER && !is_memory(b);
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

// Starts `result = a op b` for an instruction that overwrites its first operand: copies a to the register that it
// returns. If copying a to the result would lose b, that is a scratch register, or else b moves.
static Operand load_first(Generator *gen, IrType type, Register result, Operand a, Operand *b)
{
    bool is_in_the_way = depends_on(*b, result) && !is_register(a, result);
    Operand to = reg(!is_in_the_way ? result : type == IR_FLOAT ? FLOAT_SCRATCH : SCRATCH);
    if (is_in_the_way && depends_on(*b, to.base)) {
        gen_copy(gen, type, to, *b);
        *b = to;
        to = reg(result);
    }
    gen_copy(gen, type, to, a);
    return to;
}

// The three functions that follow leave the numbers that a failure shows intact: see target/overflow.h. `how` tells
// whether a and b have changed places.
static void gen_checked_doubling(Generator *gen, const IrInstr *instr, Register result, Operand a, unsigned how)
{
    gen_copy(gen, IR_INT, reg(result), a);
    asm_binary(gen->code, ADD, DWORD, reg(result), reg(result));
    gen_fail_if_overflow(gen, instr, reg(result), immediate(2), how | RUNTIME_DOUBLED);
}

static void gen_checked_sum(Generator *gen, const IrInstr *instr, Register result, Operand a, Operand b, unsigned how)
{
    if (is_register(a, result) && depends_on(b, result)) {
        gen_copy(gen, IR_INT, reg(SCRATCH), b);
        b = reg(SCRATCH);
    }
    Operand to = load_first(gen, IR_INT, result, a, &b);
    asm_binary(gen->code, instr->op == IR_ADD ? ADD : SUB, DWORD, to, b);
    gen_fail_if_overflow(gen, instr, to, b, how);
    gen_copy(gen, IR_INT, reg(result), to);
}

// An operand that the product would overwrite is copied to SCRATCH, or to the red zone if the other one needs that.
// Only one operand is ever folded, so what goes to the red zone is a register.
static Operand kept_apart(Generator *gen, Operand operand, Register result, Operand other)
{
    if (!depends_on(operand, result))
        return operand;
    Operand copy = depends_on(other, SCRATCH) ? red_zone() : reg(SCRATCH);
    gen_copy(gen, IR_INT, copy, operand);
    return copy;
}

static void gen_checked_product(Generator *gen, const IrInstr *instr, Register result, Operand a, Operand b,
                                unsigned how)
{
    b = kept_apart(gen, b, result, a);
    Operand kept = instr->a == instr->b ? b : kept_apart(gen, a, result, b);
    if (b.kind == OPERAND_IMMEDIATE && a.kind != OPERAND_IMMEDIATE) {
        asm_multiply(gen->code, DWORD, result, is_memory(a) ? kept : a, b.number);
    } else {
        gen_copy(gen, IR_INT, reg(result), is_memory(a) ? kept : a);
        if (b.kind == OPERAND_IMMEDIATE)
            asm_multiply(gen->code, DWORD, result, reg(result), b.number);
        else
            asm_binary(gen->code, IMUL, DWORD, reg(result), b);
    }
    if (depends_on(b, SCRATCH)) // loading the other would lose it
        gen_fail_if_overflow(gen, instr, b, kept, how ^ RUNTIME_SWAPPED);
    else
        gen_fail_if_overflow(gen, instr, kept, b, how);
}

static void gen_checked(Generator *gen, const IrInstr *instr, Register result, Operand a, Operand b, unsigned how)
{
    bool is_product = instr->op == IR_MUL;
    if (is_product ? b.kind == OPERAND_IMMEDIATE && b.number == 2 : instr->op == IR_ADD && instr->a == instr->b)
        gen_checked_doubling(gen, instr, result, a, how);
    else
        (is_product ? gen_checked_product : gen_checked_sum)(gen, instr, result, a, b, how);
}

static void gen_binary(Generator *gen, const IrInstr *instr, Register result, Mnemonic mnemonic)
{
    Operand a = gen_operand(gen, instr->a), b = gen_operand(gen, instr->b);
    bool swaps = ir_has_trait(instr, OP_COMMUTATIVE) && is_better_swapped(result, a, b);
    if (swaps) {
        Operand first = b;
        b = a;
        a = first;
    }
    if (instr->flags & IR_CHECKED) {
        gen_checked(gen, instr, result, a, b, swaps ? RUNTIME_SWAPPED : 0);
    } else if (instr->type == IR_FLOAT || !try_three_operands(gen, instr, result, a, b)) {
        Operand to = load_first(gen, instr->type, result, a, &b);
        asm_binary(gen->code, mnemonic, DWORD, to, b);
        gen_copy(gen, instr->type, reg(result), to);
    }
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
        if (instr->flags & IR_CHECKED)
            gen_fail_if_overflow(gen, instr, reg(result), immediate(0), 0);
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
