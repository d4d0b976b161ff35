// Which values are still needed, and how soon, for a walk through the steps in the order of the layout.
//
// There are no sets of live values, whose size would be blocks times values. Instead a value is live at a point if a
// loop around the point was entered with the value and may use it, or if one of its later uses can be reached by
// forward edges. Each block knows that for the 63 blocks after it. In doubt a value counts as live, which is safe.
#ifndef MACRAME_TARGET_LIVENESS_H
#define MACRAME_TARGET_LIVENESS_H

#include "target/steps.h"

// The steps from a loop's head to its last back edge. Loop 0 is the whole body.
typedef struct {
    uint32_t first_step, last_step;
    uint32_t outer;
    RegisterSet clobbers;
    bool has_call; // false for loop 0
} LoopSpan;

typedef struct {
    uint64_t reaches;  // bit n: the block n places later in the layout; the top bit stands for all that are further
    uint32_t rank;     // its place in the layout
    uint32_t loop;     // the innermost one that spans it
    bool avoids_calls; // it leads to a return to which no way passes a call
} BlockFlow;

typedef struct {
    Allocation *allocation;
    BlockFlow *blocks; // by BlockId
    VEC(LoopSpan) loops;
    RegisterSet clobbers; // of all steps but calls
} Liveness;

// Takes the steps and uses, with each lifetime's `defined`, `next_use`, and its last use as its `end`.
Liveness liveness_analyse(Allocation *allocation);

bool liveness_reaches_use(const Liveness *liveness, Value value, BlockId block);

// Whether a value may be needed at or after `step`, which is in `block` or just past its end.
static inline bool is_live(const Liveness *liveness, Value value, BlockId block, uint32_t step)
{
    const Lifetime *life = &liveness->allocation->lifetimes[value];
    if (step > life->end)
        return false;
    return life->defined < liveness->loops.items[liveness->blocks[block].loop].first_step ||
           liveness_reaches_use(liveness, value, block);
}

// Roughly how many steps run before the value is used. Leaving a loop counts as LOOP_EXIT_DISTANCE.
uint64_t liveness_distance(const Liveness *liveness, Value value, BlockId block, uint32_t step);

#define LOOP_EXIT_DISTANCE ((uint64_t)1 << 32)

#endif
