// Growable arrays of any type. A zeroed vector is empty, and one vector always grows in the same arena.
// The macros evaluate the vector more than once.
#ifndef MACRAME_BASE_VEC_H
#define MACRAME_BASE_VEC_H

#include <stdint.h>

#include "base/arena.h"

#define VEC(Type)                                                                                                      \
    struct {                                                                                                           \
        Type *items;                                                                                                   \
        uint32_t count, capacity;                                                                                      \
    }

// A list of 32-bit indices: values, blocks, nodes, places.
typedef VEC(uint32_t) IndexVec;

void *vec_grow(Arena *arena, void *items, uint32_t *capacity, size_t needed, size_t item_size);

// Makes room for `needed` items in all. Pointers into the vector may go stale.
#define vec_reserve(arena, vec, needed)                                                                                \
    ((size_t)(needed) > (vec)->capacity                                                                                \
         ? (void)((vec)->items = vec_grow(arena, (vec)->items, &(vec)->capacity, needed, sizeof(*(vec)->items)))       \
         : (void)0)

// The item's expression may not change the vector.
#define vec_push(arena, vec, ...)                                                                                      \
    (vec_reserve(arena, vec, (size_t)(vec)->count + 1), (vec)->items[(vec)->count] = (__VA_ARGS__),                    \
     (void)(vec)->count++)

// Gives a large vector's memory back early. The vector may not be used again.
#define vec_release(arena, vec) arena_release(arena, (vec)->items, (size_t)(vec)->capacity * sizeof(*(vec)->items))

#define vec_pop(vec) ((vec)->items[--(vec)->count])
#define vec_last(vec) ((vec)->items[(vec)->count - 1])

// Points `item` at each item in turn. The vector may not grow meanwhile.
#define vec_each(Type, item, vec) for (Type *item = (vec)->items; item && item != (vec)->items + (vec)->count; item++)

#endif
