// What the passes over loops share.
#ifndef MACRAME_OPT_LOOPS_H
#define MACRAME_OPT_LOOPS_H

#include "opt/analysis/alias.h"

// Passes look through a loop once for each loop around it, so they leave the largest alone.
enum { MAX_LOOP_BLOCKS = 400, MAX_LOOP_EFFECTS = 48 };

static inline bool has_loops(const Optimizer *o)
{
    return o->cfg->loops.count > 1;
}

static inline BlockId loop_preheader(const Cfg *cfg, const Loop *loop)
{
    return cfg->nodes[loop->header].predecessors.items[0];
}

static inline BlockId loop_latch(const Cfg *cfg, const Loop *loop)
{
    return cfg->nodes[loop->header].predecessors.items[1];
}

static inline bool is_invariant(const Optimizer *o, const Loop *loop, Value value)
{
    return !cfg_loop_holds(o->cfg, loop, ir_at(o->body, value)->block);
}

// The target by which a block leaves the loop, or NO_BLOCK.
BlockId loop_exit_of(const Optimizer *o, const Loop *loop, BlockId block);

// If so, the loop's own checks and branches cost next to nothing.
bool spends_time_in_calls(const Optimizer *o, const Loop *loop);

// All that a loop reads, or all that it writes: each location once, and the calls' footprints as one effect.
typedef struct {
    Effect items[MAX_LOOP_EFFECTS];
    uint32_t count;
    bool is_complete; // if not, the loop may touch anything
} LoopEffects;

void find_loop_effects(const Aliases *aliases, const Loop *loop, Effect (*effect_of)(const Aliases *, const IrInstr *),
                       LoopEffects *effects);
bool loop_may_touch(const Aliases *aliases, const LoopEffects *effects, const Location *location);

#endif
