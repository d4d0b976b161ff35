// Register allocation for optimized bodies, for any machine.
//
// The target describes what each instruction reads and destroys. It gets back each block as a run of steps: the
// instructions that are still needed, each with the moves that go before it and the homes of its values. A value may
// have different homes at different steps. The target writes its code so:
//
//     for (const Step *step = allocation_first(allocation, block);; step++) {
//         write allocation_moves(allocation, step)[0 .. step->move_count), in order;
//         allocation_enter(allocation, step);
//         write instruction step->value, finding its operands and its result with home_of(allocation->homes);
//         if (step == allocation_last(allocation, block)) break;
//     }
//
// A phi needs no code, and a jump's moves give the phis their values. A result may be given the register of an operand
// of the same step. Constants get no registers. Every loop must be entered through its head only.
#ifndef MACRAME_TARGET_ALLOCATION_H
#define MACRAME_TARGET_ALLOCATION_H

#include "target/steps.h"

// The result lives in the body's arena.
Allocation *allocate_registers(const IrBody *body, const Machine *machine, DescribeStep *describe, void *context);

#endif
