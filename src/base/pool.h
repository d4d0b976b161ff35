// Blocks that are freed one by one, for things that come and go while their arena stays.
// Sizes are rounded up, small ones to a step and others to a power of two, and each has a list of free blocks.
// The arena frees large blocks itself.
#ifndef MACRAME_BASE_POOL_H
#define MACRAME_BASE_POOL_H

#include <limits.h>

#include "base/arena.h"

enum { POOL_STEP = 16, POOL_STEPS = 32, POOL_LARGEST_BITS = 16 };

// Under a sanitizer nothing is reused, so that a use after free is caught.
#ifdef MACRAME_SANITIZE
enum { POOL_LARGEST_SIZE = 0 };
#else
enum { POOL_LARGEST_SIZE = 1 << POOL_LARGEST_BITS };
#endif

// Start one as `(Pool){.arena = arena}`.
typedef struct {
    Arena *arena;
    void *free_blocks[POOL_STEPS + POOL_LARGEST_BITS + 1];
} Pool;

typedef struct {
    size_t list, size;
} PoolClass;

static inline PoolClass pool_class(size_t size)
{
    if (size <= POOL_STEP * POOL_STEPS) {
        size_t steps = (size + POOL_STEP - 1) / POOL_STEP;
        return (PoolClass){steps, steps * POOL_STEP};
    }
    size_t bits = sizeof(unsigned) * CHAR_BIT - (size_t)__builtin_clz((unsigned)size - 1);
    return (PoolClass){POOL_STEPS + bits, (size_t)1 << bits};
}

// The size may not be 0.
static inline void *pool_alloc(Pool *pool, size_t size)
{
    if (size > POOL_LARGEST_SIZE)
        return arena_alloc(pool->arena, size);
    PoolClass class = pool_class(size);
    void **block = pool->free_blocks[class.list];
    if (!block)
        return arena_alloc(pool->arena, class.size);
    pool->free_blocks[class.list] = *block;
    return block;
}

// `size` is what the block was asked for with.
static inline void pool_free(Pool *pool, void *block, size_t size)
{
    if (size > POOL_LARGEST_SIZE) {
        arena_release(pool->arena, block, size);
        return;
    }
    void **list = &pool->free_blocks[pool_class(size).list];
    *(void **)block = *list;
    *list = block;
}

#endif
