// Frames, calls and returns. There is no frame pointer, and the stack pointer stays put between prologue and epilogue.
#include "target/x64/generate/generator.h"

// A frame up to this size fits in the margin below the stack's limit, beside that of the function that called.
enum { SMALL_FRAME = RUNTIME_STACK_MARGIN / 16, SMALL_SLOT = 16 };

// Small slots come first, where a displacement of one byte reaches more of them.
static void place_slots(Frame *frame, const IrBody *body, bool small_ones)
{
    for (uint32_t i = 0; i < body->slots.count; i++) {
        const IrVariable *slot = &body->slots.items[i];
        if ((slot->size <= SMALL_SLOT) != small_ones)
            continue;
        frame->size = slot->size ? align_up(frame->size, slot->alignment) : frame->size;
        frame->slots[i] = (uint32_t)frame->size;
        frame->size += slot->size;
    }
}

void gen_lay_out_frame(Generator *gen, uint32_t stack_arguments, uint32_t spill_count, RegisterSet saved)
{
    Frame *frame = &gen->frame;
    frame->saved = saved;
    frame->spills = stack_arguments * WORD_SIZE;
    frame->spills_size = spill_count > SPARE_SPILL_SLOT + 1 ? spill_count * frame->spill_size : 0;
    frame->size = (uint64_t)frame->spills + frame->spills_size;
    frame->slots = arena_alloc(gen->body->arena, gen->body->slots.count * sizeof *frame->slots);
    place_slots(frame, gen->body, true);
    place_slots(frame, gen->body, false);
    frame->size = align_up(frame->size, WORD_SIZE);
}

static void check_stack(Generator *gen)
{
    const Frame *frame = &gen->frame;
    if (frame->size > RUNTIME_STACK_SIZE) {
        gen_fail_if(gen, ALWAYS, ROUTINE_FAIL_STACK, NULL);
    } else if (frame->size > SMALL_FRAME || frame->has_calls) {
        Operand bottom = reg(frame->size > SMALL_FRAME ? SCRATCH : RSP);
        if (frame->size > SMALL_FRAME)
            asm_binary(gen->code, LEA, QWORD, bottom, memory(RSP, -(int32_t)frame->size));
        asm_binary(gen->code, CMP, QWORD, bottom,
                   memory(NO_REGISTER, ENVIRONMENT_ADDRESS(gen->data, runtime.stack_limit)));
        gen_fail_if(gen, IF_BELOW, ROUTINE_FAIL_STACK, NULL);
    }
}

void gen_note_frame(Generator *gen, bool is_framed)
{
    uint32_t saved_size = (uint32_t)__builtin_popcountll(gen->frame.saved) * WORD_SIZE;
    if (gen->frame.saved && is_framed != gen->is_framed)
        asm_mark_here(gen->code, MARK_SAVED, is_framed ? (uint32_t)gen->frame.saved : 0);
    gen->is_framed = is_framed;
    asm_note_stack(gen->code, is_framed ? saved_size + (uint32_t)gen->frame.size : 0);
}

static void push_or_pop(Generator *gen, Mnemonic mnemonic, Register saved)
{
    asm_stack(gen->code, mnemonic, reg(saved));
    asm_note_stack(gen->code, gen->code->stack_depth + (mnemonic == PUSH ? WORD_SIZE : 0U - WORD_SIZE));
}

void gen_prologue(Generator *gen)
{
    check_stack(gen);
    for (RegisterSet saved = gen->frame.saved; saved; saved &= saved - 1)
        push_or_pop(gen, PUSH, lowest_register(saved));
    if (gen->frame.size)
        asm_binary(gen->code, SUB, QWORD, reg(RSP), immediate((int32_t)gen->frame.size));
    gen_note_frame(gen, true);
}

static void gen_epilogue(Generator *gen)
{
    if (gen->frame.size)
        asm_binary(gen->code, ADD, QWORD, reg(RSP), immediate((int32_t)gen->frame.size));
    asm_note_stack(gen->code, gen->code->stack_depth - (uint32_t)gen->frame.size);
    for (Register saved = R15; gen->frame.saved && saved > RAX; saved--)
        if (gen->frame.saved & REGISTER_BIT(saved))
            push_or_pop(gen, POP, saved);
}

void gen_find_arrivals(Generator *gen)
{
    const IrFunction *function = ir_function(gen->body);
    gen->arrivals = arena_alloc(gen->body->arena, function->param_count * sizeof *gen->arrivals);
    ArgumentCounts counts = {0};
    for (uint32_t i = 0; i < function->param_count; i++) {
        gen->arrivals[i].stack_word = counts.stack_words;
        gen->arrivals[i].reg = next_argument(&counts, function->params[i].type);
    }
}

// One that arrives in a register is in its home already.
void gen_parameter(Generator *gen, const IrInstr *parameter, Register result)
{
    Arrival arrival = gen->arrivals[parameter->index];
    if (arrival.reg != NO_REGISTER)
        return;
    uint64_t words_between = (uint64_t)__builtin_popcountll(gen->frame.saved) + 1 + arrival.stack_word;
    gen_copy(gen, parameter->type, reg(result), memory(RSP, (int32_t)(gen->frame.size + words_between * WORD_SIZE)));
}

static void pass_in(Generator *gen, Register to, Value value)
{
    moves_add(&gen->orderer, home_at(HOME_REGISTER, to), home_of(gen->body, gen->homes, value),
              instr_of(gen, value)->type);
}

void gen_call(Generator *gen, const IrInstr *call)
{
    ValueList arguments = ir_operands(gen->body, (IrInstr *)call);
    ArgumentCounts counts = hidden_arguments(call);
    for (uint32_t i = 0; i < arguments.count; i++) {
        Value argument = arguments.items[i];
        IrType type = instr_of(gen, argument)->type;
        Register to = next_argument(&counts, type);
        if (to != NO_REGISTER)
            pass_in(gen, to, argument);
        else
            gen_copy_home(gen, type, memory(RSP, (int32_t)(counts.stack_words - 1) * WORD_SIZE),
                          home_of(gen->body, gen->homes, argument));
    }
    gen_parallel_moves(gen);
    if (call->op == IR_CALL) {
        asm_call(gen->code, call->callee, NO_PLACE);
    } else if (call->op == IR_RUNTIME) {
        asm_call(gen->code, routine_symbol(gen, call->callee),
                 ir_routines[call->callee].may_fail ? call->place : NO_PLACE);
    } else {
        gen_copy(gen, IR_INT, reg(next_argument(&counts, IR_INT)), immediate((int32_t)call->size));
        asm_call(gen->code, routine_symbol(gen, call->op == IR_COPY ? IR_MOVE : IR_CLEAR), NO_PLACE);
    }
}

void gen_exit(Generator *gen, const IrInstr *instr)
{
    if (instr->op == IR_NO_RETURN) {
        asm_call(gen->code, routine_symbol(gen, ROUTINE_FAIL_NO_RETURN), instr->place);
        return;
    }
    ValueList results = ir_operands(gen->body, (IrInstr *)instr);
    for (uint32_t i = 0; i < results.count; i++)
        pass_in(gen, result_register(i, instr_of(gen, results.items[i])->type), results.items[i]);
    gen_parallel_moves(gen);
    if (gen->is_framed)
        gen_epilogue(gen);
    asm_plain(gen->code, RET);
}
