// An array for a walk down the dominator tree. What a block sets holds in the blocks that it dominates, and is undone
// when the walk leaves them.
#ifndef MACRAME_OPT_SCOPED_H
#define MACRAME_OPT_SCOPED_H

#include "ir/cfg.h"

typedef struct {
    BlockId block;
    uint32_t index, old_item;
} ScopedChange;

typedef struct {
    uint32_t *items;
    Arena *arena;
    BlockId block;
    VEC(ScopedChange) changes;
} Scoped;

static inline Scoped scoped_create(Arena *arena, size_t count)
{
    return (Scoped){.items = arena_array(arena, uint32_t, count), .arena = arena};
}

// Blocks must come in the graph's tree_order.
static inline void scoped_enter(Scoped *scoped, const Cfg *cfg, BlockId block)
{
    while (scoped->changes.count && !cfg_dominates(cfg, vec_last(&scoped->changes).block, block)) {
        ScopedChange change = vec_pop(&scoped->changes);
        scoped->items[change.index] = change.old_item;
    }
    scoped->block = block;
}

static inline void scoped_set(Scoped *scoped, uint32_t index, uint32_t item)
{
    vec_push(scoped->arena, &scoped->changes, (ScopedChange){scoped->block, index, scoped->items[index]});
    scoped->items[index] = item;
}

#endif
