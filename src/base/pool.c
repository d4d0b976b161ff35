// Small sizes are rounded up to a power of two, and each has a list of free blocks. The arena frees large ones itself.
#include "base/pool.h"

enum { SMALLEST_SIZE = 32 };

// Under a sanitizer nothing is reused, so that a use after free is caught.
#ifdef MACRAME_SANITIZE
enum { LARGEST_SIZE = 0 };
#else
enum { LARGEST_SIZE = SMALLEST_SIZE << (POOL_CLASSES - 1) };
#endif

static unsigned class_of(size_t size)
{
    unsigned size_class = 0;
    while ((size_t)SMALLEST_SIZE << size_class < size)
        size_class++;
    return size_class;
}

void *pool_alloc(Pool *pool, size_t size)
{
    if (size > LARGEST_SIZE)
        return arena_alloc(pool->arena, size);
    unsigned size_class = class_of(size);
    void **block = pool->free_blocks[size_class];
    if (!block)
        return arena_alloc(pool->arena, (size_t)SMALLEST_SIZE << size_class);
    pool->free_blocks[size_class] = *block;
    return block;
}

void pool_free(Pool *pool, void *block, size_t size)
{
    if (size > LARGEST_SIZE) {
        arena_release(pool->arena, block, size);
        return;
    }
    void **list = &pool->free_blocks[class_of(size)];
    *(void **)block = *list;
    *list = block;
}
