// Blocks that are freed one by one, for things that come and go while their arena stays.
// Small sizes are rounded up to a power of two, and each has a list of free blocks. The arena frees large ones itself.
#ifndef MACRAME_BASE_POOL_H
#define MACRAME_BASE_POOL_H

#include <limits.h>

#include "base/arena.h"

enum { POOL_SMALLEST_BITS = 5, POOL_LARGEST_BITS = 16 };

// Under a sanitizer nothing is reused, so that a use after free is caught.
#ifdef MACRAME_SANITIZE
enum { POOL_LARGEST_SIZE = 0 };
#else
enum { POOL_LARGEST_SIZE = 1 << POOL_LARGEST_BITS };
#endif

// Start one as `(Pool){.arena = arena}`.
typedef struct {
    Arena *arena;
    void *free_blocks[POOL_LARGEST_BITS + 1]; // by the logarithm of their size
} Pool;

static inline unsigned pool_size_bits(size_t size)
{
    unsigned ones = (unsigned)(size - 1) | ((1U << POOL_SMALLEST_BITS) - 1);
    return (unsigned)sizeof ones * CHAR_BIT - (unsigned)__builtin_clz(ones);
}

// The size may not be 0.
static inline void *pool_alloc(Pool *pool, size_t size)
{
    if (size > POOL_LARGEST_SIZE)
        return arena_alloc(pool->arena, size);
    unsigned bits = pool_size_bits(size);
    void **block = pool->free_blocks[bits];
    if (!block)
        return arena_alloc(pool->arena, (size_t)1 << bits);
    pool->free_blocks[bits] = *block;
    return block;
}

// `size` is what the block was asked for with.
static inline void pool_free(Pool *pool, void *block, size_t size)
{
    if (size > POOL_LARGEST_SIZE) {
        arena_release(pool->arena, block, size);
        return;
    }
    void **list = &pool->free_blocks[pool_size_bits(size)];
    *(void **)block = *list;
    *list = block;
}

#endif
