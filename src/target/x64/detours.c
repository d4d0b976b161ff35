// The code of rare cases, which is kept out of the way of the rest. A failed check calls the run-time library from an
// address of its own, and the table of sites turns that address into a place.
#include "target/x64/generator.h"

static Label add_detour(Generator *gen, Condition condition, Detour detour)
{
    detour.start = asm_new_label(gen->code);
    asm_jump(gen->code, condition, detour.start);
    vec_push(gen->body->arena, &gen->detours, detour);
    return detour.start;
}

void gen_fail_if(Generator *gen, Condition condition, unsigned routine, const IrInstr *instr)
{
    add_detour(gen, condition, (Detour){.kind = DETOUR_FAILURE, .routine = (uint8_t)routine, .instr = instr});
}

Label gen_fail_index_if(Generator *gen, Condition condition, const IrInstr *check, Register index)
{
    Detour detour = {.kind = DETOUR_INDEX, .routine = ROUTINE_FAIL_INDEX, .index = index, .instr = check};
    for (int i = 0; check->op == IR_CHECK_BOUNDS && i < 2; i++)
        detour.bounds[i] = home_of(gen->body, gen->homes, check->operands[1 + i]);
    return add_detour(gen, condition, detour);
}

Label gen_detour_if(Generator *gen, Condition condition, DetourKind kind, const IrInstr *instr)
{
    Label resume = asm_new_label(gen->code);
    add_detour(gen, condition, (Detour){.kind = (uint8_t)kind, .resume = resume, .instr = instr});
    return resume;
}

// The dividend is in RAX, and the answer goes where `idiv` would leave it.
static void divide_by_minus_one(Generator *gen, Detour detour)
{
    if (detour.instr->op == IR_MOD)
        gen_copy(gen, IR_INT, reg(RDX), immediate(0));
    else
        asm_unary(gen->code, NEG, DWORD, reg(RAX));
    if (detour.instr->flags & IR_CHECKED)
        gen_fail_if(gen, IF_OVERFLOW, ROUTINE_FAIL_OVERFLOW, detour.instr);
}

static void push_index_and_bounds(Generator *gen, Detour detour)
{
    asm_stack(gen->code, PUSH, reg(detour.index));
    for (int i = 0; i < 2; i++) {
        Operand bound = detour.instr->op == IR_CHECK_BOUNDS ? gen_home(gen, detour.bounds[i])
                                                            : immediate(i ? detour.instr->high : detour.instr->low);
        if (is_memory(bound)) { // a spill slot, which each push has put a word further from the stack pointer
            gen_copy(gen, IR_INT, reg(SCRATCH), memory(RSP, bound.number + (1 + i) * WORD_SIZE));
            bound = reg(SCRATCH);
        }
        asm_stack(gen->code, PUSH, bound);
    }
}

static void gen_detour(Generator *gen, Detour detour)
{
    Assembler *code = gen->code;
    asm_label(code, detour.start);
    if (detour.kind == DETOUR_INDEX) {
        push_index_and_bounds(gen, detour);
    } else if (detour.kind == DETOUR_MINUS_ONE) {
        divide_by_minus_one(gen, detour);
    } else if (detour.kind == DETOUR_UNORDERED) {
        asm_binary(code, TEST, QWORD, reg(RSP), reg(RSP)); // sets the flags for "not equal"
    }
    if (detour.resume)
        asm_jump(code, ALWAYS, detour.resume);
    else
        asm_call(code, routine_symbol(gen, detour.routine), detour.instr->place);
}

// A detour may add another.
void gen_detours(Generator *gen)
{
    for (uint32_t i = 0; i < gen->detours.count; i++) {
        set_place(gen, gen->detours.items[i].instr->place);
        gen_detour(gen, gen->detours.items[i]);
    }
}
