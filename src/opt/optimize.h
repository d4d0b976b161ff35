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

#include "ir/ir.h"

typedef struct {
    // A C compiler follows: leave out the machine-level passes, and move no address out from under its check.
    bool for_c_compiler;
    unsigned threads; // for the survey of the whole program; 0 for one on each processor
    // If set, it sees each body as lowered (the pass "lower") and after each pass, on the thread that asked for it.
    // A pass may run more than once.
    void (*after_pass)(void *context, const char *pass, const IrBody *body);
    void *context;
} OptimizerOptions;

// A module with the same data and functions, whose bodies come optimized. It lives in the arena.
const IrModule *optimize_module(Arena *arena, const IrModule *module, OptimizerOptions options);

typedef struct {
    const char *name, *summary;
} PassInfo;

// Each pass once, in the order of first use, starting with "lower". NULL past the last.
const PassInfo *optimizer_pass(size_t index);

#endif
