// The optimizer, as the driver and the targets see it.
//
// In an optimized body:
// - every block can be reached, and each target of a branch has that branch as its only predecessor;
// - the layout is a good order for the code, in which every edge but a loop's back edge leads forward, and the
//   blocks have their loop_depth, is_loop_head and is_cold;
// - a comparison that only a branch or a select uses stands directly before it;
// - a constant operand of a commutative operation or a comparison is b.
#ifndef MACRAME_OPT_OPTIMIZE_H
#define MACRAME_OPT_OPTIMIZE_H

#include "opt/options.h"
#include "source/listing.h"

// A module with the same data and functions, whose bodies come optimized. It lives in the arena.
const IrModule *optimize_module(Arena *arena, const IrModule *module, OptimizerOptions options);

// Writes, for each loop of a module that is not optimized, what the optimizer would do to it with these options.
void optimizer_list_loops(Arena *arena, const IrModule *module, OptimizerOptions options, Listing *out);

typedef struct {
    const char *name, *summary;
} PassInfo;

// Each pass once, in the order of first use, starting with "lower". NULL past the last.
const PassInfo *optimizer_pass(size_t index);

#endif
