// What the files of the register allocator share.
//
// The allocator walks through the steps once, knowing at each what every register holds. A live value that is in no
// register is in its spill slot. When registers run out, the value that is needed last gives up its own. The walk
// records the registers at the borders of blocks, and afterwards moves on the jumps make the two sides agree.
#ifndef MACRAME_TARGET_ALLOCATOR_H
#define MACRAME_TARGET_ALLOCATOR_H

#include "target/liveness.h"

// A value in a register at a border. The value is NO_VALUE if the holding was taken back.
typedef struct {
    Value value;
    Register reg;
    bool is_saved; // its spill slot has it too
} Holding;

typedef struct {
    uint32_t first, count;
} Border;

typedef struct {
    Border entry, exit;            // a branch's target has no entry: it goes on from the branch's exit
    BlockId first_source, sibling; // the blocks before it that lead to it, as a list
} BlockBorders;

typedef struct {
    uint32_t first_holding;    // the borders inside the loop start here
    RegisterSet phi_registers; // of this loop and those around it
    bool is_open;              // a branch from before the loop leads to a block that is laid out among its own
} LoopBorders;

typedef struct {
    Allocation *allocation;
    Lifetime *lifetimes;
    Liveness liveness;
    BlockBorders *blocks; // by BlockId
    LoopBorders *loops;
    VEC(Holding) holdings;

    BlockId block; // where the walk is
    uint32_t step, loop;
    uint32_t first_move; // of those that go before the step
    bool is_at_entry;    // no code can go here: the jumps to the block will do what is needed
    RegisterSet held, saved;
    Value holders[REGISTER_COUNT];
} Allocator;

static inline IrType type_of(const Allocator *allocator, Value value)
{
    return ir_at(allocator->allocation->body, value)->type;
}

static inline bool is_in_register(const Allocator *allocator, Value value)
{
    Register reg = allocator->lifetimes[value].reg;
    return reg != NO_REGISTER && allocator->held >> reg & 1 && allocator->holders[reg] == value;
}

// The registers that could hold the value.
static inline RegisterSet registers_for(const Allocator *allocator, Value value)
{
    return allocator->allocation->machine->registers & registers_of_type(type_of(allocator, value));
}

static inline void hold(Allocator *allocator, Register reg, Value value, bool is_saved)
{
    allocator->held |= REGISTER_BIT(reg);
    allocator->saved = (allocator->saved & ~REGISTER_BIT(reg)) | (RegisterSet)is_saved << reg;
    allocator->holders[reg] = value;
    allocator->lifetimes[value].reg = reg;
    allocator->allocation->used |= REGISTER_BIT(reg);
}

// registers.c: choosing, freeing and moving.
Home allocator_spill_slot(Allocator *allocator, Value value);
// The register that would save a move later, or NO_REGISTER.
Register allocator_preference(const Allocator *allocator, Value value);
// The free registers in which the value is safest from the clobbers that it lives through.
RegisterSet allocator_suitable(const Allocator *allocator, Value value, RegisterSet free);
// The best of some free registers; those of `tied` save a move now, and those of `late` cost one.
Register allocator_choose(const Allocator *allocator, Value value, RegisterSet free, RegisterSet tied,
                          RegisterSet late);
// Of some held registers, the one whose value is needed last.
Register allocator_victim(const Allocator *allocator, RegisterSet among, uint64_t *distance);
void allocator_evict(Allocator *allocator, Register reg);
void allocator_relocate(Allocator *allocator, Register to, Register from);
void allocator_store(Allocator *allocator, Register reg);

// borders.c: the registers at the start and at the end of the current block. Entering passes the block's phis.
void allocator_enter_block(Allocator *allocator);
void allocator_leave_block(Allocator *allocator);

// walk.c
void allocator_walk(Allocator *allocator);

// edges.c: gives each jump its moves.
void allocator_resolve_edges(Allocator *allocator);

// spills.c: until now each spilled value has had a slot of its own.
void allocator_share_slots(Allocation *allocation);

#endif
