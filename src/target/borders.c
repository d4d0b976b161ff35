// What the registers hold when a block starts. A branch's target goes on from the branch. A block that is jumped to
// follows the jump that keeps the most in registers, and places its phis. The head of a loop also fetches what the
// loop will use, in exchange for what it will not.
#include "target/allocator.h"

enum { MAX_STEPS_PREVIEWED = 256 };

static Holding *holdings_of(const Allocator *allocator, Border border)
{
    return allocator->holdings.items + border.first;
}

static bool is_live_here(const Allocator *allocator, Value value)
{
    return value && is_live(&allocator->liveness, value, allocator->block, allocator->step);
}

// The registers that hold values made before step `before`.
static Border record_border(Allocator *allocator, uint32_t before)
{
    uint32_t first = allocator->holdings.count;
    vec_reserve(allocator->allocation->body->arena, &allocator->holdings, (size_t)first + REGISTER_COUNT);
    for (RegisterSet held = allocator->held; held; held &= held - 1) {
        Register reg = lowest_register(held);
        Value value = allocator->holders[reg];
        if (allocator->lifetimes[value].defined < before)
            allocator->holdings.items[allocator->holdings.count++] = (Holding){value, reg, allocator->saved >> reg & 1};
    }
    return (Border){first, allocator->holdings.count - first};
}

static void continue_from(Allocator *allocator, BlockId source)
{
    Border exit = allocator->blocks[source].exit;
    const Holding *holdings = holdings_of(allocator, exit);
    allocator->held = 0;
    for (uint32_t i = 0; i < exit.count; i++)
        if (is_live_here(allocator, holdings[i].value))
            hold(allocator, holdings[i].reg, holdings[i].value, holdings[i].is_saved);
}

// From here on there are calls, so what lives through them moves to preserved registers once and for all.
static void prepare_for_calls(Allocator *allocator)
{
    Allocation *allocation = allocator->allocation;
    RegisterSet preserved = allocation->machine->preserved;
    for (RegisterSet exposed = allocator->held & ~preserved; exposed; exposed &= exposed - 1) {
        Register reg = lowest_register(exposed);
        Value value = allocator->holders[reg];
        RegisterSet free = registers_for(allocator, value) & preserved & ~allocator->held;
        if (free && allocator->lifetimes[value].crosses_call)
            allocator_relocate(allocator, allocator_choose(allocator, value, free, 0, 0), reg);
    }
}

static void follow_branch(Allocator *allocator, BlockId source)
{
    const LoopSpan *spans = allocator->liveness.loops.items;
    uint32_t branch = allocator->allocation->blocks[source].last;
    for (uint32_t loop = allocator->loop; spans[loop].first_step > branch; loop = spans[loop].outer)
        allocator->loops[loop].is_open = true;
    continue_from(allocator, source);
    const BlockFlow *flows = allocator->liveness.blocks;
    if (flows[source].avoids_calls && !flows[allocator->block].avoids_calls &&
        !ir_block(allocator->allocation->body, allocator->block)->is_cold)
        prepare_for_calls(allocator);
}

// Takes the values that are dead here out of the source's exit, and counts the others.
static uint32_t prune_exit(Allocator *allocator, BlockId source)
{
    Border exit = allocator->blocks[source].exit;
    Holding *holdings = holdings_of(allocator, exit);
    uint32_t count = 0;
    for (uint32_t i = 0; i < exit.count; i++) {
        if (is_live_here(allocator, holdings[i].value))
            count++;
        else
            holdings[i].value = NO_VALUE;
    }
    return count;
}

static BlockId best_source(Allocator *allocator, BlockId first)
{
    BlockId best = first;
    uint32_t best_score = 0;
    for (BlockId source = first; source; source = allocator->blocks[source].sibling) {
        bool is_cold = ir_block(allocator->allocation->body, source)->is_cold;
        uint32_t score = prune_exit(allocator, source) + (is_cold ? 0 : REGISTER_COUNT);
        if (score >= best_score) {
            best = source;
            best_score = score;
        }
    }
    return best;
}

// A value counts as saved only if it is so on every way here.
static void merge_saved(Allocator *allocator, BlockId first)
{
    for (BlockId source = first; source && allocator->saved & allocator->held;
         source = allocator->blocks[source].sibling) {
        Border exit = allocator->blocks[source].exit;
        const Holding *holdings = holdings_of(allocator, exit);
        for (uint32_t i = 0; i < exit.count; i++)
            if (holdings[i].value && !holdings[i].is_saved && is_in_register(allocator, holdings[i].value))
                allocator->saved &= ~REGISTER_BIT(allocator->lifetimes[holdings[i].value].reg);
    }
}

// Makes one of the registers free, if one is held by a value that is further away than `distance`.
static RegisterSet make_room(Allocator *allocator, RegisterSet registers, uint64_t distance)
{
    if (!registers || registers & ~allocator->held)
        return registers & ~allocator->held;
    RegisterSet phis = 0;
    for (RegisterSet rest = registers; rest; rest &= rest - 1)
        if (allocator->lifetimes[allocator->holders[lowest_register(rest)]].defined >= allocator->step)
            phis |= REGISTER_BIT(lowest_register(rest));
    if (phis == registers)
        return 0;
    uint64_t furthest;
    Register victim = allocator_victim(allocator, registers & ~phis, &furthest);
    if (furthest <= distance)
        return 0;
    allocator_evict(allocator, victim);
    return REGISTER_BIT(victim);
}

// The register in which the phi's argument arrives by the entered jump, as a set.
static RegisterSet arrival_of(const Allocator *allocator, Value phi)
{
    const Allocation *allocation = allocator->allocation;
    ValueList arguments = ir_operands(allocation->body, ir_at(allocation->body, allocation->entered->value));
    Home home = allocation->homes[arguments.items[ir_at(allocation->body, phi)->index]];
    return home.kind == HOME_REGISTER ? REGISTER_BIT(home.index) : 0;
}

static void give_phi(Allocator *allocator, Step *phi, RegisterSet free)
{
    Register reg = allocator_choose(allocator, phi->value, free, arrival_of(allocator, phi->value), 0);
    hold(allocator, reg, phi->value, false);
    phi->result = home_at(HOME_REGISTER, reg);
}

static void place_phi_without_move(Allocator *allocator, Step *phi)
{
    RegisterSet possible = allocator_suitable(allocator, phi->value, registers_for(allocator, phi->value));
    Register preferred = allocator_preference(allocator, phi->value);
    RegisterSet wanted = arrival_of(allocator, phi->value) | (preferred == NO_REGISTER ? 0 : REGISTER_BIT(preferred));
    if (wanted & possible & ~allocator->held)
        give_phi(allocator, phi, wanted & possible & ~allocator->held);
}

static void place_phi(Allocator *allocator, Step *phi)
{
    RegisterSet possible = registers_for(allocator, phi->value);
    RegisterSet free =
        make_room(allocator, allocator_suitable(allocator, phi->value, possible), LOOP_EXIT_DISTANCE - 1);
    if (!free) {
        uint64_t distance = liveness_distance(&allocator->liveness, phi->value, allocator->block, allocator->step);
        free = make_room(allocator, possible, distance);
    }
    if (free)
        give_phi(allocator, phi, free);
    else
        phi->result = allocator_spill_slot(allocator, phi->value);
}

// Returns the step after the phis.
static uint32_t place_phis(Allocator *allocator, BlockId source)
{
    Allocation *allocation = allocator->allocation;
    uint32_t end = allocator->step;
    allocation_enter(allocation, allocation_last(allocation, source));
    for (; ir_at(allocation->body, allocation->steps[end].value)->op == IR_PHI; end++)
        place_phi_without_move(allocator, &allocation->steps[end]);
    for (uint32_t at = allocator->step; at < end; at++)
        if (allocation->steps[at].result.kind == HOME_NONE)
            place_phi(allocator, &allocation->steps[at]);
    return end;
}

// Gets a value that the loop uses into a register, and if it can into one that the loop does not clobber.
static void fetch_for_loop(Allocator *allocator, const Use *use, RegisterSet clobbers)
{
    Value value = use->value;
    Register reg = allocator->lifetimes[value].reg;
    bool is_held = is_in_register(allocator, value);
    if (is_held && !(clobbers >> reg & 1))
        return;
    RegisterSet possible = registers_for(allocator, value);
    RegisterSet free = make_room(allocator, possible & ~clobbers, LOOP_EXIT_DISTANCE - 1);
    if (!free && !is_held && !(use->flags & USE_ANYWHERE))
        free = make_room(allocator, possible, LOOP_EXIT_DISTANCE - 1);
    if (free && is_held)
        allocator_relocate(allocator, allocator_choose(allocator, value, free, 0, 0), reg);
    else if (free)
        hold(allocator, allocator_choose(allocator, value, free, 0, 0), value, true);
}

static void prepare_loop(Allocator *allocator, uint32_t after_phis)
{
    const Allocation *allocation = allocator->allocation;
    const LoopSpan *span = &allocator->liveness.loops.items[allocator->loop];
    for (uint32_t at = span->first_step; at < after_phis; at++)
        if (allocation->steps[at].result.kind == HOME_REGISTER)
            allocator->loops[allocator->loop].phi_registers |= REGISTER_BIT(allocation->steps[at].result.index);
    for (uint32_t at = after_phis; at <= span->last_step && at - after_phis < MAX_STEPS_PREVIEWED; at++) {
        const Step *step = &allocation->steps[at];
        const Use *uses = allocation_uses(allocation, step);
        if (ir_block(allocation->body, step->block)->is_cold || step->use_count > REGISTER_COUNT)
            continue;
        for (uint32_t i = 0; i < step->use_count; i++)
            if (allocator->lifetimes[uses[i].value].defined < span->first_step)
                fetch_for_loop(allocator, &uses[i], span->clobbers);
    }
}

static void join(Allocator *allocator, BlockId first)
{
    bool is_loop_head = allocator->liveness.loops.items[allocator->loop].first_step == allocator->step;
    if (is_loop_head)
        allocator->loops[allocator->loop].first_holding = allocator->holdings.count;
    BlockId source = best_source(allocator, first);
    continue_from(allocator, source);
    merge_saved(allocator, first);

    allocator->is_at_entry = true;
    uint32_t after_phis = place_phis(allocator, source);
    if (is_loop_head)
        prepare_loop(allocator, after_phis);
    allocator->is_at_entry = false;
    allocator->blocks[allocator->block].entry = record_border(allocator, allocator->step);
    allocator->step = after_phis;
}

void allocator_enter_block(Allocator *allocator)
{
    BlockId first = allocator->blocks[allocator->block].first_source;
    if (first && ir_terminator(allocator->allocation->body, first)->op == IR_BRANCH)
        follow_branch(allocator, first);
    else if (first)
        join(allocator, first);
}

// The arguments of the other jumps to the same block should aim for the registers that these are in.
static void suggest_phi_registers(Allocator *allocator, BlockId target)
{
    Allocation *allocation = allocator->allocation;
    allocation_enter(allocation, allocation_last(allocation, allocator->block));
    for (const Step *phi = allocation_first(allocation, target); ir_at(allocation->body, phi->value)->op == IR_PHI;
         phi++) {
        RegisterSet arrival = arrival_of(allocator, phi->value) & ~allocator->held;
        if (arrival)
            allocator->lifetimes[phi->value].hint = lowest_register(arrival);
    }
}

void allocator_leave_block(Allocator *allocator)
{
    BlockId block = allocator->block;
    const IrInstr *terminator = ir_terminator(allocator->allocation->body, block);
    if (ir_target_count(terminator))
        allocator->blocks[block].exit = record_border(allocator, UINT32_MAX);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        BlockId target = terminator->targets[i];
        bool is_first = !allocator->blocks[target].first_source;
        if (is_first && terminator->op == IR_JUMP)
            suggest_phi_registers(allocator, target);
        allocator->blocks[block].sibling = allocator->blocks[target].first_source;
        allocator->blocks[target].first_source = block;
    }
}
