// The code of rare cases, which is kept out of the way of the rest. A failed check calls the run-time library from an
// address of its own, and the table of sites turns that address into a place.
#include "target/overflow.h"
#include "target/x64/assemble/print.h"
#include "target/x64/generate/generator.h"

static Label add_detour(Generator *gen, Condition condition, Detour detour)
{
    detour.start = asm_new_label(gen->code);
    detour.is_framed = gen->is_framed;
    for (int i = 0; gen->code->printer && i < FAILURE_ARGUMENTS; i++)
        detour.origins[i] = gen->code->printer->origins[detour.arguments[i].origin];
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
    bool is_constant = check->op == IR_CHECK_INDEX;
    Operand low = is_constant ? immediate(check->low) : gen_operand(gen, check->b);
    Operand high = is_constant ? immediate(check->high) : gen_operand(gen, check->c);
    return add_detour(gen, condition,
                      (Detour){.routine = ROUTINE_FAIL_INDEX, .instr = check, .arguments = {reg(index), low, high}});
}

void gen_fail_if_overflow(Generator *gen, const IrInstr *instr, Operand first, Operand second, unsigned how)
{
    OverflowReport report = overflow_report(instr);
    if (report.has_constant) {
        second = immediate(report.constant);
        how = 0;
    }
    Operand meaning = immediate((int32_t)(report.how ^ how));
    add_detour(gen, IF_OVERFLOW,
               (Detour){.routine = ROUTINE_FAIL_OVERFLOW, .instr = instr, .arguments = {first, second, meaning}});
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
        gen_fail_if_overflow(gen, detour.instr, immediate(INT32_MIN), immediate(-1), 0);
}

// The thunk finds them on the stack. Each push puts the frame a word further from the stack pointer.
static void push_arguments(Generator *gen, const Detour *detour)
{
    for (int i = 0; i < FAILURE_ARGUMENTS; i++) {
        Operand argument = detour->arguments[i];
        if (argument.origin)
            argument.origin = print_note_origin(gen->code->printer, detour->origins[i]);
        if (is_memory(argument)) {
            argument.number += argument.base == RSP ? i * WORD_SIZE : 0;
            gen_copy(gen, IR_INT, reg(SCRATCH), argument);
            argument = reg(SCRATCH);
        }
        asm_stack(gen->code, PUSH, argument);
    }
}

static Place place_of(const Generator *gen, const Detour *detour)
{
    return detour->instr ? detour->instr->place : ir_function(gen->body)->place;
}

static void gen_detour(Generator *gen, Detour detour)
{
    asm_label(gen->code, detour.start);
    gen_note_frame(gen, detour.is_framed);
    if (detour.kind == DETOUR_FAILURE) {
        if (detour.arguments[0].kind != OPERAND_NONE)
            push_arguments(gen, &detour);
        asm_call(gen->code, routine_symbol(gen, detour.routine), place_of(gen, &detour));
        return;
    }
    if (detour.kind == DETOUR_MINUS_ONE)
        divide_by_minus_one(gen, detour);
    else
        asm_binary(gen->code, TEST, QWORD, reg(RSP), reg(RSP)); // sets the flags for "not equal"
    asm_jump(gen->code, ALWAYS, detour.resume);
}

// A detour may add another.
void gen_detours(Generator *gen)
{
    for (uint32_t i = 0; i < gen->detours.count; i++) {
        set_place(gen, place_of(gen, &gen->detours.items[i]));
        gen_detour(gen, gen->detours.items[i]);
    }
}
