// One walk from the last instruction to the first. A value takes a register at its last use and gives it back where
// it is made. No code exists yet, so a value that turns out to cross a call or a block's start simply moves house.
#include "target/local.h"

#include "target/moves.h"

typedef struct {
    const IrBody *body;
    const LocalMachine *machine;
    LocalAllocation result;
    RegisterSet free;
    Value holders[REGISTER_COUNT];
} Walk;

static Home new_spill(Walk *walk)
{
    return home_at(HOME_SPILL, walk->result.spill_count++);
}

static inline void spill_all(Walk *walk)
{
    for (RegisterSet held = walk->machine->registers & ~walk->free; held; held &= held - 1)
        walk->result.homes[walk->holders[lowest_register(held)]] = new_spill(walk);
    walk->free = walk->machine->registers;
}

static inline void give_home(Walk *walk, Value value, RegisterSet preferred)
{
    const IrInstr *instr = ir_at(walk->body, value);
    if (!instr->block || walk->result.homes[value].kind != HOME_NONE)
        return;
    RegisterSet choices = walk->free & registers_of_type(instr->type);
    if (!choices) {
        walk->result.homes[value] = new_spill(walk);
        return;
    }
    Register reg = lowest_register(choices & preferred ? preferred : choices);
    walk->free &= ~REGISTER_BIT(reg);
    walk->holders[reg] = value;
    walk->result.homes[value] = home_at(HOME_REGISTER, reg);
}

static void visit_list(Walk *walk, IrInstr *instr)
{
    ValueList operands = ir_operands(walk->body, instr);
    if (instr->op == IR_CALL || instr->op == IR_RUNTIME) {
        walk->result.has_calls = true;
        spill_all(walk);
    }
    if (instr->op == IR_CALL && operands.count > walk->result.most_arguments)
        walk->result.most_arguments = operands.count;
    for (uint32_t i = 0; i < operands.count; i++)
        give_home(walk, operands.items[i], 0);
}

// Whether the instruction before `instr` is an operand of it that needs no home. If it were the other operand too, it
// would have two uses.
static inline bool folds_previous(const Walk *walk, const IrInstr *instr, uint32_t operand_count)
{
    Value previous = instr->previous;
    bool is_operand = (instr->a == previous) != (operand_count > 1 && instr->b == previous);
    return is_operand && operand_count < 3 && walk->result.homes[previous].kind == HOME_NONE &&
           walk->machine->can_fold && walk->machine->can_fold(walk->body, instr, previous);
}

// Gives the operands homes. The first gets the result's register if it can, which suits two-address machines.
// Returns whether the instruction before is folded into this one.
static inline bool visit_operands(Walk *walk, IrInstr *instr, RegisterSet result)
{
    uint32_t count = ir_ops[instr->op].operand_count;
    if ((instr->op == IR_COPY || instr->op == IR_ZERO) && instr->size > walk->machine->inline_size) {
        walk->result.has_calls = true;
        spill_all(walk);
    }
    bool folds = count && folds_previous(walk, instr, count);
    for (uint32_t i = 0; i < count; i++)
        if (!folds || instr->operands[i] != instr->previous)
            give_home(walk, instr->operands[i], result);
    return folds;
}

static void visit_block(Walk *walk, BlockId block)
{
    bool is_folded = false;
    IrInstr *instr;
    for (Value value = ir_block(walk->body, block)->last; value; value = instr->previous) {
        instr = ir_at(walk->body, value);
        Home home = walk->result.homes[value];
        RegisterSet result = home.kind == HOME_REGISTER ? REGISTER_BIT(home.index) : 0;
        walk->free |= result;
        if (ir_has_trait(instr, OP_LIST))
            visit_list(walk, instr);
        else if (home.kind != HOME_NONE || is_folded || ir_must_run(instr))
            is_folded = visit_operands(walk, instr, result);
    }
    spill_all(walk);
}

LocalAllocation allocate_locally(const IrBody *body, const LocalMachine *machine)
{
    Walk walk;
    walk.body = body;
    walk.machine = machine;
    walk.result = (LocalAllocation){.homes = arena_array(body->arena, Home, body->instrs.count),
                                    .spill_count = SPARE_SPILL_SLOT + 1};
    walk.free = machine->registers;
    for (uint32_t i = body->layout.count; i-- > 0;)
        visit_block(&walk, body->layout.items[i]);
    return walk.result;
}
