// Blocks that are freed one by one, for things that come and go while their arena stays.
#ifndef MACRAME_BASE_POOL_H
#define MACRAME_BASE_POOL_H

#include "base/arena.h"

enum { POOL_CLASSES = 12 };

// Start one as `(Pool){.arena = arena}`.
typedef struct {
    Arena *arena;
    void *free_blocks[POOL_CLASSES];
} Pool;

void *pool_alloc(Pool *pool, size_t size);
// `size` is what the block was asked for with.
void pool_free(Pool *pool, void *block, size_t size);

#endif
