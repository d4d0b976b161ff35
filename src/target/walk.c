// The allocator's walk through the steps of each block: operands are fetched, what a step would destroy is rescued,
// and the result gets a register.
#include "target/allocator.h"

// The registers of a step's operands.
typedef struct {
    RegisterSet dying, tied, late;
} Operands;

static bool lives_on(const Allocator *allocator, Value value)
{
    return is_live(&allocator->liveness, value, allocator->block, allocator->step + 1);
}

// A register for the value. One that is `pinned` is not taken from its holder.
static Register take_register(Allocator *allocator, Value value, RegisterSet pinned, Operands operands)
{
    RegisterSet possible = registers_for(allocator, value);
    if (possible & ~allocator->held)
        return allocator_choose(allocator, value, possible & ~allocator->held, operands.tied, operands.late);
    uint64_t distance;
    Register victim = allocator_victim(allocator, possible & ~pinned, &distance);
    allocator_evict(allocator, victim);
    return victim;
}

static bool is_worth_loading(const Allocator *allocator, const Use *use)
{
    if (use->flags & USE_ANYWHERE)
        return false;
    return !(use->flags & USE_MEMORY) ||
           (registers_for(allocator, use->value) & ~allocator->held && lives_on(allocator, use->value));
}

static RegisterSet load(Allocator *allocator, Value value, RegisterSet pinned)
{
    Register reg = take_register(allocator, value, pinned, (Operands){0});
    Move move = {home_at(HOME_REGISTER, reg), allocator_spill_slot(allocator, value), type_of(allocator, value)};
    vec_push(allocator->allocation->body->arena, &allocator->allocation->moves, move);
    hold(allocator, reg, value, true);
    return REGISTER_BIT(reg);
}

static void fetch_operands(Allocator *allocator, Use *uses, uint32_t count)
{
    RegisterSet pinned = 0;
    bool is_any_spilled = false;
    for (uint32_t i = count; i-- > 0;) {
        Lifetime *life = &allocator->lifetimes[uses[i].value];
        life->next_use = uses[i].next;
        life->touched = allocator->step;
        if (is_in_register(allocator, uses[i].value))
            pinned |= REGISTER_BIT(life->reg);
        else
            is_any_spilled = true;
    }
    for (uint32_t i = 0; is_any_spilled && i < count; i++)
        if (!is_in_register(allocator, uses[i].value) && is_worth_loading(allocator, &uses[i]))
            pinned |= load(allocator, uses[i].value, pinned);
}

static Operands record_operands(Allocator *allocator, Use *uses, uint32_t count)
{
    Operands operands = {0};
    for (Use *use = uses; use < uses + count; use++) {
        if (!is_in_register(allocator, use->value)) {
            use->home = allocator_spill_slot(allocator, use->value);
            continue;
        }
        Register reg = allocator->lifetimes[use->value].reg;
        use->home = home_at(HOME_REGISTER, reg);
        operands.dying |= lives_on(allocator, use->value) ? 0 : REGISTER_BIT(reg);
        operands.tied |= use->flags & USE_TIED ? REGISTER_BIT(reg) : 0;
        operands.late |= use->flags & USE_LATE ? REGISTER_BIT(reg) : 0;
    }
    return operands;
}

// Values of one class leave the registers in danger. Those that are needed soonest get the safe ones that are free.
static void rescue(Allocator *allocator, RegisterSet in_danger, RegisterSet safe)
{
    while (in_danger) {
        uint64_t distance = 0;
        RegisterSet free = safe & ~allocator->held;
        Register reg = free ? allocator_victim(allocator, in_danger, &distance) : lowest_register(in_danger);
        if (__builtin_popcountll(in_danger) > __builtin_popcountll(free) || distance >= LOOP_EXIT_DISTANCE)
            allocator_evict(allocator, reg);
        else
            allocator_relocate(allocator, allocator_choose(allocator, allocator->holders[reg], free, 0, 0), reg);
        in_danger &= ~REGISTER_BIT(reg);
    }
}

static void avoid_clobbers(Allocator *allocator, RegisterSet clobbers, RegisterSet dying)
{
    RegisterSet in_danger = allocator->held & clobbers & ~dying;
    RegisterSet safe = allocator->allocation->machine->registers & ~clobbers;
    RegisterSet floats = registers_of_type(IR_FLOAT);
    rescue(allocator, in_danger & floats, safe & floats);
    rescue(allocator, in_danger & ~floats, safe & ~floats);
}

static void place_result(Allocator *allocator, Step *step, Operands operands)
{
    Register reg =
        step->arrives_in != NO_REGISTER ? step->arrives_in : take_register(allocator, step->value, 0, operands);
    hold(allocator, reg, step->value, false);
    step->result = home_at(HOME_REGISTER, reg);
    if (!allocator->lifetimes[step->value].next_use)
        allocator->held &= ~REGISTER_BIT(reg);
}

static void visit_step(Allocator *allocator, Step *step)
{
    Allocation *allocation = allocator->allocation;
    Use *uses = allocation_uses(allocation, step);
    step->first_move = allocator->first_move;
    fetch_operands(allocator, uses, step->use_count);
    Operands operands = record_operands(allocator, uses, step->use_count);
    if (step->clobbers)
        avoid_clobbers(allocator, step->clobbers, operands.dying);
    allocator->held &= ~operands.dying;
    if (type_of(allocator, step->value) != IR_VOID)
        place_result(allocator, step, operands);
    step->move_count = allocation->moves.count - step->first_move;
    allocator->first_move = allocation->moves.count;
}

void allocator_walk(Allocator *allocator)
{
    Allocation *allocation = allocator->allocation;
    ir_each_block (allocation->body, block) {
        StepRange range = allocation->blocks[block];
        allocator->block = block;
        allocator->step = range.first;
        allocator->loop = allocator->liveness.blocks[block].loop;
        for (allocator_enter_block(allocator); allocator->step <= range.last; allocator->step++)
            visit_step(allocator, &allocation->steps[allocator->step]);
        allocator_leave_block(allocator);
    }
}
