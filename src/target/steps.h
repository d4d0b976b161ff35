// A body as the register allocator sees it: a run of steps, each with the values that it reads and their homes.
#ifndef MACRAME_TARGET_STEPS_H
#define MACRAME_TARGET_STEPS_H

#include "target/lifetime.h"

// How a step reads a value. With no flag, the value is in a register.
enum {
    USE_MEMORY = 1 << 0,   // a spill slot will do, if no register is free
    USE_ANYWHERE = 1 << 1, // the value stays where it is: the target moves it itself, as it does an argument
    USE_TIED = 1 << 2,     // it saves a move if the result gets this register
    USE_LATE = 1 << 3,     // it costs a move if the result gets this register
};

typedef struct {
    Value value;
    uint32_t step;
    uint32_t next; // the value's next use in the layout, or 0
    Home home;
    uint8_t flags;
} Use;

typedef struct {
    // The target's `describe` may set these three.
    RegisterSet clobbers; // destroyed after the operands are read and before the result is written
    Register arrives_in;  // where a parameter or a result is found, if in a register that may be handed out
    bool is_call;         // the clobbers are those of a call

    Value value;
    BlockId block;
    Home result; // a register, if the instruction has a value; a phi may also be in a spill slot
    uint32_t first_use, use_count;
    uint32_t first_move, move_count;
} Step;

typedef struct {
    uint32_t first, last;
} StepRange;

typedef struct {
    const IrBody *body;
    const Machine *machine;
    Step *steps;       // in the order of the layout
    StepRange *blocks; // by BlockId
    VEC(Use) uses;
    MoveVec moves;
    uint32_t spill_count;
    RegisterSet used; // every register that some value was given

    Home *homes;         // by Value: those of the step entered last; all others are HOME_NONE
    const Step *entered; // that step

    Lifetime *lifetimes; // by Value; the allocator's own
    uint32_t described;  // the step being described
} Allocation;

// Describes instruction step->value, which is not a phi or a jump, by calling allocation_use for each value that its
// code reads. To fold an operand into the instruction, use that operand's own operands in its place. An instruction
// that nothing uses any more gets no step, unless it has an effect or may fail. Instructions are described last first.
typedef void DescribeStep(void *context, Allocation *allocation, Step *step);

// Constants are ignored. The hint is the register in which the target would like the value, or NO_REGISTER.
void allocation_use(Allocation *allocation, Value value, unsigned flags, Register hint);

// The steps of a body, with no homes yet.
Allocation *make_steps(const IrBody *body, const Machine *machine, DescribeStep *describe, void *context);

// Makes allocation->homes those of a step.
void allocation_enter(Allocation *allocation, const Step *step);

static inline Step *allocation_first(const Allocation *allocation, BlockId block)
{
    return &allocation->steps[allocation->blocks[block].first];
}

static inline Step *allocation_last(const Allocation *allocation, BlockId block)
{
    return &allocation->steps[allocation->blocks[block].last];
}

static inline Use *allocation_uses(const Allocation *allocation, const Step *step)
{
    return allocation->uses.items + step->first_use;
}

static inline const Move *allocation_moves(const Allocation *allocation, const Step *step)
{
    return allocation->moves.items + step->first_move;
}

#endif
