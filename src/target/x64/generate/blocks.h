// The plan for a function's blocks at -O1: which of them get code, in what order, and where the frame is opened.
#ifndef MACRAME_TARGET_X64_GENERATE_BLOCKS_H
#define MACRAME_TARGET_X64_GENERATE_BLOCKS_H

#include "target/allocation.h"

typedef struct {
    BlockId label;     // where a jump to the block goes: to itself, unless it is left out
    BlockId loop_end;  // if the block is the first of an innermost loop, the loop's last
    BlockId runs_into; // a loop's head: the block with the moves of its back edge, if that goes right before it
    bool is_cold;
    bool is_framed;   // the frame is there while the block runs
    bool opens_frame; // it starts with the prologue
} BlockPlan;

// shrink.c: sets is_framed and opens_frame, so that a way through the function that needs no frame opens none.
void x64_plan_frame(Allocation *allocation, BlockPlan *plans);
// order.c: sets the rest, and returns the blocks that get code, in order.
IndexVec x64_order_blocks(const Allocation *allocation, BlockPlan *plans);

#endif
