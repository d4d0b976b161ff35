// Open addressing with linear probing, never more than half full.
#include "base/hash.h"

#include <string.h>

enum { FIRST_CAPACITY = 16 };

uint32_t hash_bytes(const void *bytes, size_t length)
{
    const unsigned char *next = bytes;
    uint32_t hash = (uint32_t)length;
    uint32_t word = 0;
    for (; length >= sizeof word; next += sizeof word, length -= sizeof word) {
        memcpy(&word, next, sizeof word);
        hash = hash_mix(hash, word);
    }
    for (word = 0; length; length--)
        word = word << 8 | *next++;
    return hash_mix(hash, word);
}

static void place_slot(HashTable *table, HashSlot slot)
{
    uint32_t position = slot.hash & (table->capacity - 1);
    while (table->slots[position].id)
        position = (position + 1) & (table->capacity - 1);
    table->slots[position] = slot;
}

void hash_reserve(Arena *arena, HashTable *table, uint32_t count)
{
    if (count <= table->capacity / 2)
        return;
    if (count > UINT32_MAX / 4)
        arena_out_of_memory(arena);
    HashTable grown = {.count = table->count, .capacity = FIRST_CAPACITY};
    while (grown.capacity / 2 < count)
        grown.capacity *= 2;
    grown.slots = arena_array(arena, HashSlot, grown.capacity);
    for (uint32_t i = 0; i < table->capacity; i++)
        if (table->slots[i].id)
            place_slot(&grown, table->slots[i]);
    arena_release(arena, table->slots, table->capacity * sizeof(HashSlot));
    *table = grown;
}

void hash_insert(Arena *arena, HashTable *table, uint32_t hash, uint32_t id)
{
    hash_reserve(arena, table, table->count + 1);
    place_slot(table, (HashSlot){hash, id});
    table->count++;
}
