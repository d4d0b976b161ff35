// Copying code without breaking SSA form.
//
// A value that is copied has two definitions, so a use outside the copied region would need a phi. Rather than place
// such phis itself, a pass sends those values through slots, and leaves the phis to `promote`.
#ifndef MACRAME_OPT_DUPLICATE_H
#define MACRAME_OPT_DUPLICATE_H

#include "opt/optimizer.h"

// region_of[block] is any number that the blocks of one region share, or 0. Afterwards no value is used outside its
// region.
void close_regions(Optimizer *o, const uint32_t *region_of);

// Replaces a predecessor's jump by a copy of its target, which must be a closed region. `copies` is as for
// ir_copy_rest, all zero before and after.
void copy_into_predecessor(IrBody *body, BlockId predecessor, Value *copies);

// How many instructions a pass would add by copying a loop of that size, or 0 if it would not copy it.
typedef uint32_t CopyingCost(const Optimizer *o, const Loop *loop, uint32_t size);

// The innermost loops that the pass wants and the allowance covers, each closed as a region.
IndexVec choose_loops_to_copy(Optimizer *o, CopyingCost *cost_of);

// Copies a closed loop into new blocks, in the same order, and returns the first. The copy leaves by the loop's exits.
BlockId copy_loop(Optimizer *o, const Loop *loop, Value *copies);

// The number of instructions in a block, or some number past the limit.
uint32_t block_size(const IrBody *body, BlockId block, uint32_t limit);

#endif
