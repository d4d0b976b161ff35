// The slow path of a vector: doubling its room.
#include "base/vec.h"

enum { FIRST_CAPACITY = 8 };

void *vec_grow(Arena *arena, void *items, uint32_t *capacity, size_t needed, size_t item_size)
{
    if (needed > UINT32_MAX)
        arena_out_of_memory(arena);
    size_t grown = *capacity ? (size_t)*capacity * 2 : FIRST_CAPACITY;
    if (grown < needed || grown > UINT32_MAX)
        grown = needed;
    items = arena_resize(arena, items, *capacity * item_size, grown * item_size);
    *capacity = (uint32_t)grown;
    return items;
}
