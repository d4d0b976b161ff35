// The quick register allocator, for bodies that are not optimized.
//
// Each value has one home for all its life: a register if it is used up within its block and before any call, and
// otherwise a spill slot. So the target must be able to take any operand from a spill slot and to put any result in
// one. A result may be given the register of an operand of the same instruction. An instruction whose value has no
// home needs no code, unless it has an effect or may fail.
#ifndef MACRAME_TARGET_LOCAL_H
#define MACRAME_TARGET_LOCAL_H

#include "target/machine.h"

typedef struct {
    // Those that may be handed out. Only calls may destroy them, and none may carry a call's results. Parameters are
    // given homes like other values, so the target moves them there all at once (see moves.h).
    RegisterSet registers;
    uint32_t inline_size; // an IR_COPY or IR_ZERO of more bytes is a call
    // Whether the code of `user` can do the work of `operand`, which stands right before it and has no other use.
    // If so the operand gets no home. May be NULL.
    bool (*can_fold)(const IrBody *body, const IrInstr *user, Value operand);
} LocalMachine;

typedef struct {
    Home *homes; // by Value, for home_of
    uint32_t spill_count;
    bool has_calls;
    uint32_t most_arguments; // of any one IR_CALL
} LocalAllocation;

// The result lives in the body's arena.
LocalAllocation allocate_locally(const IrBody *body, const LocalMachine *machine);

#endif
