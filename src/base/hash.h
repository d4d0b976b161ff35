// A hash table of 32-bit ids. The entries themselves lie in an array of the caller's, who also compares them:
//
//     HashProbe probe = hash_probe(&table, hash);
//     for (uint32_t id; (id = hash_next(&table, &probe));)
//         if (entry id is the wanted one)
//             return id;
//     hash_insert(arena, &table, hash, new_id);
//
// A zeroed table is empty, and 0 is no id.
#ifndef MACRAME_BASE_HASH_H
#define MACRAME_BASE_HASH_H

#include <stdint.h>

#include "base/arena.h"

#define GOLDEN_RATIO UINT64_C(0x9E3779B97F4A7C15) // multiplying by it stirs all bits into the high ones

typedef struct {
    uint32_t hash, id;
} HashSlot;

typedef struct {
    HashSlot *slots;
    uint32_t count, capacity; // the capacity is a power of two
} HashTable;

typedef struct {
    uint32_t hash, position;
} HashProbe;

static inline uint32_t hash_mix(uint32_t hash, uint32_t word)
{
    return (uint32_t)((((uint64_t)hash << 32 | word) ^ (word >> 15)) * GOLDEN_RATIO >> 32) ^ hash >> 13;
}

uint32_t hash_bytes(const void *bytes, size_t length);

static inline HashProbe hash_probe(const HashTable *table, uint32_t hash)
{
    return (HashProbe){hash, hash & (table->capacity - 1)};
}

// The next id that was inserted with the probe's hash, or 0.
static inline uint32_t hash_next(const HashTable *table, HashProbe *probe)
{
    while (table->capacity) {
        HashSlot slot = table->slots[probe->position];
        probe->position = (probe->position + 1) & (table->capacity - 1);
        if (!slot.id || slot.hash == probe->hash)
            return slot.id;
    }
    return 0;
}

// Puts another id in the place of the one that hash_next has just returned.
static inline void hash_replace(HashTable *table, HashProbe probe, uint32_t id)
{
    table->slots[(probe.position - 1) & (table->capacity - 1)].id = id;
}

void hash_insert(Arena *arena, HashTable *table, uint32_t hash, uint32_t id);
// Makes room for `count` ids in all.
void hash_reserve(Arena *arena, HashTable *table, uint32_t count);

#endif
