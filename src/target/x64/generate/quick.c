// -O0: one walk backward to find homes, and one forward to write the code. Variables stay in their slots.
#include "target/local.h"
#include "target/x64/generate/generator.h"

// A division first puts a divisor that is no constant in SCRATCH, which the address of the dividend might need.
static bool takes_from_memory(const IrBody *body, const IrInstr *user, Value operand)
{
    if (user->op == IR_DIV || user->op == IR_MOD)
        return user->b == operand || ir_at(body, user->b)->op == IR_INT_CONST;
    return ir_has_trait(user, OP_PURE) && user->op != IR_ELEMENT && user->op != IR_SCALE;
}

static bool can_fold(const IrBody *body, const IrInstr *user, Value operand)
{
    const IrInstr *instr = ir_at(body, operand);
    switch (instr->op) {
    case IR_LOAD:
        if (user->op == IR_BRANCH)
            return true;
        return (instr->access == IR_INT || instr->access == IR_FLOAT) && takes_from_memory(body, user, operand);
    case IR_ELEMENT:
        return user->op == IR_LOAD ||
               (user->op == IR_STORE && user->a == operand && ir_at(body, user->b)->op != IR_SLOT);
    default:
        return instr->op == IR_COMPARE && user->op == IR_BRANCH;
    }
}

static const LocalMachine quick_machine = {
    .registers = REGISTER_BIT(RCX) | REGISTER_RANGE(RSI, R10) | REGISTER_RANGE(XMM1 + 1, FLOAT_STAGING - 1),
    .inline_size = LARGEST_INLINE_COPY,
    .can_fold = can_fold,
};

static void receive_parameters(Generator *gen)
{
    const IrInstr *parameter;
    for (Value value = ir_block(gen->body, ENTRY_BLOCK)->first; (parameter = instr_of(gen, value))->op == IR_PARAM;
         value = parameter->next) {
        Register from = gen->arrivals[parameter->index].reg;
        if (from != NO_REGISTER && gen->homes[value].kind != HOME_NONE)
            moves_add(&gen->orderer, gen->homes[value], home_at(HOME_REGISTER, from), parameter->type);
    }
    gen_parallel_moves(gen);
}

static bool needs_code(const Generator *gen, Value value)
{
    const IrInstr *instr = instr_of(gen, value);
    if (instr->op == IR_PARAM && gen->arrivals[instr->index].reg != NO_REGISTER)
        return false;
    return gen->homes[value].kind != HOME_NONE || ir_must_run(instr);
}

static void gen_block(Generator *gen, BlockId block, BlockId next)
{
    const IrInstr *instr;
    for (Value value = ir_block(gen->body, block)->first; (instr = instr_of(gen, value))->next; value = instr->next) {
        if (!needs_code(gen, value))
            continue;
        set_place(gen, instr->place);
        gen_instruction(gen, value);
    }
    if (instr->op == IR_JUMP) {
        if (instr->targets[0] != next)
            asm_jump(gen->code, ALWAYS, instr->targets[0]);
        return;
    }
    set_place(gen, instr->place);
    if (instr->op == IR_BRANCH)
        gen_branch(gen, instr, instr->targets[0], instr->targets[1], next);
    else
        gen_exit(gen, instr);
}

void gen_quickly(Generator *gen)
{
    LocalAllocation allocation = allocate_locally(gen->body, &quick_machine);
    gen->homes = allocation.homes;
    gen->frame.has_calls = allocation.has_calls;
    uint32_t most = allocation.most_arguments;
    gen_lay_out_frame(gen, most > INTEGER_ARGUMENT_REGISTERS ? most - INTEGER_ARGUMENT_REGISTERS : 0,
                      allocation.spill_count, 0);
    gen_prologue(gen);
    receive_parameters(gen);
    const IndexVec *layout = &gen->body->layout;
    for (uint32_t i = 0; i < layout->count; i++) {
        if (i)
            asm_label(gen->code, layout->items[i]);
        if (!gen->code->stack_depth)
            gen_note_frame(gen, true);
        gen_block(gen, layout->items[i], i + 1 < layout->count ? layout->items[i + 1] : NO_BLOCK);
    }
}
