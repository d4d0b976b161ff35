// Choosing a register for a value, and taking one away from a value.
#include "target/allocator.h"

enum { MAX_FEEDS_FOLLOWED = 8 };

Home allocator_spill_slot(Allocator *allocator, Value value)
{
    Lifetime *life = &allocator->lifetimes[value];
    if (!life->spill)
        life->spill = allocator->allocation->spill_count++;
    return home_at(HOME_SPILL, life->spill);
}

Register allocator_preference(const Allocator *allocator, Value value)
{
    Register hint = NO_REGISTER;
    for (int i = 0; value && i < MAX_FEEDS_FOLLOWED; i++) {
        const Lifetime *life = &allocator->lifetimes[value];
        if (life->reg != NO_REGISTER)
            return life->reg;
        if (hint == NO_REGISTER)
            hint = life->hint;
        value = life->feeds;
    }
    return hint;
}

// The part of `set` that is in `wanted`, or all of it if there is none.
static RegisterSet narrow(RegisterSet set, RegisterSet wanted)
{
    return set & wanted ? set & wanted : set;
}

// Preserved registers are put off while the function may yet return without a call: that way has none to save.
RegisterSet allocator_suitable(const Allocator *allocator, Value value, RegisterSet free)
{
    const Lifetime *life = &allocator->lifetimes[value];
    RegisterSet preserved = allocator->allocation->machine->preserved;
    if (life->crosses_call && !allocator->liveness.blocks[allocator->block].avoids_calls)
        free = narrow(free, preserved);
    return life->crosses_clobber ? narrow(free, ~allocator->liveness.clobbers) : free;
}

Register allocator_choose(const Allocator *allocator, Value value, RegisterSet free, RegisterSet tied, RegisterSet late)
{
    RegisterSet choices = allocator_suitable(allocator, value, free);
    Register preferred = allocator_preference(allocator, value);
    if (preferred != NO_REGISTER && choices >> preferred & 1)
        return preferred;
    if (choices & tied)
        return lowest_register(choices & tied);
    RegisterSet preserved = allocator->allocation->machine->preserved;
    choices = narrow(choices, ~late);
    choices = narrow(choices, ~allocator->loops[allocator->loop].phi_registers);
    choices = narrow(choices, ~preserved);
    return lowest_register(narrow(choices, ~preserved | allocator->allocation->used));
}

Register allocator_victim(const Allocator *allocator, RegisterSet among, uint64_t *distance)
{
    Register victim = lowest_register(among);
    *distance = 0;
    for (; among; among &= among - 1) {
        Register reg = lowest_register(among);
        Value value = allocator->holders[reg];
        uint64_t away = liveness_distance(&allocator->liveness, value, allocator->block, allocator->step);
        // A value that needs no store in this loop is half the price.
        uint32_t loop_start = allocator->liveness.loops.items[allocator->loop].first_step;
        if (allocator->saved >> reg & 1 || allocator->lifetimes[value].defined < loop_start)
            away += away % LOOP_EXIT_DISTANCE / 2;
        if (away > *distance) {
            *distance = away;
            victim = reg;
        }
    }
    return victim;
}

static void add_move(Allocator *allocator, Home to, Register from)
{
    Move move = {to, home_at(HOME_REGISTER, from), type_of(allocator, allocator->holders[from])};
    vec_push(allocator->allocation->body->arena, &allocator->allocation->moves, move);
}

void allocator_store(Allocator *allocator, Register reg)
{
    add_move(allocator, allocator_spill_slot(allocator, allocator->holders[reg]), reg);
}

void allocator_relocate(Allocator *allocator, Register to, Register from)
{
    Value value = allocator->holders[from];
    if (!allocator->is_at_entry) {
        add_move(allocator, home_at(HOME_REGISTER, to), from);
        allocator->lifetimes[value].touched = allocator->step;
    }
    hold(allocator, to, value, allocator->saved >> from & 1);
    allocator->held &= ~REGISTER_BIT(from);
}

// The outermost loop around the walk that started after `step` and whose borders can be changed, or 0.
static uint32_t loop_since(const Allocator *allocator, uint32_t step)
{
    const LoopSpan *spans = allocator->liveness.loops.items;
    uint32_t outermost = 0;
    for (uint32_t loop = allocator->loop; spans[loop].first_step > step; loop = spans[loop].outer)
        if (!allocator->loops[loop].is_open)
            outermost = loop;
    return outermost;
}

// Changes the past: all through the loop so far, the value has been in its spill slot, and if `is_gone` only there.
// The jump into the loop will make that true, so the loop itself is spared a store and a load.
static void spill_before_loop(Allocator *allocator, uint32_t loop, Value value, bool is_gone)
{
    for (uint32_t i = allocator->loops[loop].first_holding; i < allocator->holdings.count; i++) {
        Holding *holding = &allocator->holdings.items[i];
        if (holding->value == value)
            *holding = (Holding){is_gone ? NO_VALUE : value, holding->reg, true};
    }
}

void allocator_evict(Allocator *allocator, Register reg)
{
    Value value = allocator->holders[reg];
    const Lifetime *life = &allocator->lifetimes[value];
    if (!(allocator->saved >> reg & 1)) {
        uint32_t unchanged_in = loop_since(allocator, life->defined);
        if (unchanged_in)
            spill_before_loop(allocator, unchanged_in, value, false);
        else if (!allocator->is_at_entry)
            allocator_store(allocator, reg);
    }
    uint32_t unused_in = loop_since(allocator, life->touched);
    if (unused_in)
        spill_before_loop(allocator, unused_in, value, true);
    allocator->held &= ~REGISTER_BIT(reg);
}
