// Comparisons, and what uses their flags: branches, conditional moves, Boolean values and index checks.
#include "target/x64/generate/generator.h"

static const Condition signed_conditions[] = {
    [IR_EQ] = IF_EQUAL,         [IR_NE] = IF_NOT_EQUAL, [IR_LT] = IF_LESS,
    [IR_LE] = IF_LESS_OR_EQUAL, [IR_GT] = IF_GREATER,   [IR_GE] = IF_GREATER_OR_EQUAL,
};

// A NaN sets the flags for "below", "equal" and "parity". So only "above" is asked, and equality takes a detour.
static Condition compare_floats(Generator *gen, const IrInstr *compare)
{
    bool swaps = compare->relation == IR_LT || compare->relation == IR_LE;
    Operand a = gen_operand(gen, swaps ? compare->b : compare->a);
    Operand b = gen_operand(gen, swaps ? compare->a : compare->b);
    if (is_memory(a)) {
        gen_copy(gen, IR_FLOAT, reg(FLOAT_SCRATCH), a);
        a = reg(FLOAT_SCRATCH);
    }
    asm_binary(gen->code, UCOMISD, DWORD, a, b);
    if (compare->relation != IR_EQ && compare->relation != IR_NE)
        return compare->relation == IR_LT || compare->relation == IR_GT ? IF_ABOVE : IF_ABOVE_OR_EQUAL;
    asm_label(gen->code, gen_detour_if(gen, IF_PARITY, DETOUR_UNORDERED, compare));
    return signed_conditions[compare->relation];
}

// The other pointer's distance from the stack pointer is compared with the slot's.
static void compare_with_slot(Generator *gen, Value pointer, Value slot)
{
    gen_copy_home(gen, IR_POINTER, reg(SCRATCH), home_of(gen->body, gen->homes, pointer));
    asm_binary(gen->code, SUB, QWORD, reg(SCRATCH), reg(RSP));
    asm_binary(gen->code, CMP, QWORD, reg(SCRATCH), immediate(gen_operand(gen, slot).number));
}

// What is folded into a comparison may also be the load of a byte, or the masking of bits that are compared with zero.
static void compare_integers(Generator *gen, Value value, Operand b)
{
    const IrInstr *instr = instr_of(gen, value);
    bool is_inside = is_folded(gen, value), is_masked = is_inside && instr->op == IR_AND;
    Width width = width_of(is_inside && !is_masked ? instr->access : instr->type);
    Operand a = gen_operand(gen, is_masked ? instr->a : value);
    if (a.kind == OPERAND_IMMEDIATE || (is_memory(a) && is_memory(b))) {
        Operand loaded = reg(is_memory(a) ? STAGING : SCRATCH);
        gen_copy(gen, instr->type, loaded, a);
        a = loaded;
    }
    if (is_masked)
        asm_binary(gen->code, TEST, width, a, gen_operand(gen, instr->b));
    else if (a.kind == OPERAND_REGISTER && b.kind == OPERAND_IMMEDIATE && b.number == 0)
        asm_binary(gen->code, TEST, width, a, a);
    else
        asm_binary(gen->code, CMP, width, a, b);
}

// Sets the flags, and returns the condition under which the relation holds.
static Condition gen_compare(Generator *gen, const IrInstr *compare)
{
    const IrInstr *first = instr_of(gen, compare->a);
    if (first->type == IR_FLOAT)
        return compare_floats(gen, compare);
    bool swaps = first->block == NO_BLOCK && instr_of(gen, compare->b)->op != IR_SLOT;
    Value a = swaps ? compare->b : compare->a, b = swaps ? compare->a : compare->b;
    if (instr_of(gen, b)->op == IR_SLOT)
        compare_with_slot(gen, a, b);
    else
        compare_integers(gen, a, gen_operand(gen, b));
    return signed_conditions[swaps ? ir_swapped(compare->relation) : compare->relation];
}

// Sets the flags, and returns the condition under which the Boolean is true.
static Condition gen_test(Generator *gen, Value boolean)
{
    if (is_folded(gen, boolean) && instr_of(gen, boolean)->op == IR_COMPARE)
        return gen_compare(gen, instr_of(gen, boolean));
    if (is_folded(gen, boolean) && instr_of(gen, boolean)->op == IR_VANY)
        return gen_any_lane(gen, instr_of(gen, boolean));
    compare_integers(gen, boolean, immediate(0));
    return IF_NOT_EQUAL;
}

// `set` keeps the rest of its register, so it would wait for the result's last value, which may be a slow one.
void gen_comparison(Generator *gen, const IrInstr *compare, Register result)
{
    asm_set_if(gen->code, gen_compare(gen, compare), SCRATCH);
    asm_binary(gen->code, MOVZX, BYTE, reg(result), reg(SCRATCH));
}

// It must leave the flags alone, which gen_copy does not.
static Operand load_plainly(Generator *gen, Register to, Operand from)
{
    if (!is_register(from, to))
        asm_binary(gen->code, MOV, DWORD, reg(to), from);
    return reg(to);
}

void gen_select(Generator *gen, const IrInstr *select, Register result)
{
    Condition condition = gen_test(gen, select->a);
    Operand chosen = gen_operand(gen, select->b), otherwise = gen_operand(gen, select->c);
    if (is_register(chosen, result) || (chosen.kind == OPERAND_IMMEDIATE && !is_register(otherwise, result))) {
        Operand first = chosen;
        chosen = otherwise;
        otherwise = first;
        condition = negated(condition);
    }
    load_plainly(gen, result, otherwise);
    if (chosen.kind == OPERAND_IMMEDIATE)
        chosen = load_plainly(gen, SCRATCH, chosen);
    asm_move_if(gen->code, condition, result, chosen);
}

// If neither target is next, the one in the deeper loop is reached with one jump.
void gen_branch(Generator *gen, const IrInstr *branch, Label if_true, Label if_false, Label next)
{
    Condition condition = gen_test(gen, branch->a);
    bool false_is_deeper = ir_block(gen->body, if_false)->loop_depth > ir_block(gen->body, if_true)->loop_depth;
    bool swaps = if_true == next || (if_false != next && false_is_deeper);
    asm_jump(gen->code, swaps ? negated(condition) : condition, swaps ? if_false : if_true);
    Label rest = swaps ? if_true : if_false;
    if (rest != next)
        asm_jump(gen->code, ALWAYS, rest);
}

// One unsigned comparison tests both bounds: below the lower one, the difference wraps around.
void gen_check_index(Generator *gen, const IrInstr *check)
{
    const IrInstr *constant = instr_of(gen, check->a);
    if (constant->op == IR_INT_CONST && constant->integer >= check->low && constant->integer <= check->high)
        return;
    Register index = gen_in_register(gen, check->a, STAGING), distance = index;
    if (constant->op == IR_INT_CONST || check->high < check->low) {
        gen_fail_index_if(gen, ALWAYS, check, index);
        return;
    }
    if (check->low) {
        distance = SCRATCH;
        asm_binary(gen->code, LEA, DWORD, reg(distance), memory(index, (int32_t)(0U - (uint32_t)check->low)));
    }
    asm_binary(gen->code, CMP, DWORD, reg(distance),
               immediate((int32_t)((uint32_t)check->high - (uint32_t)check->low)));
    gen_fail_index_if(gen, IF_ABOVE, check, index);
}

// Two signed comparisons, since the range may be empty.
void gen_check_bounds(Generator *gen, const IrInstr *check)
{
    Register index = gen_in_register(gen, check->a, STAGING);
    asm_binary(gen->code, CMP, DWORD, reg(index), gen_operand(gen, check->b));
    Label failure = gen_fail_index_if(gen, IF_LESS, check, index);
    asm_binary(gen->code, CMP, DWORD, reg(index), gen_operand(gen, check->c));
    asm_jump(gen->code, IF_GREATER, failure);
}
