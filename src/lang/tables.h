// The name table and the literal table. Both are hashed, and hold each entry once.
#ifndef MACRAME_LANG_TABLES_H
#define MACRAME_LANG_TABLES_H

#include "lang/program.h"

// A program that holds only the dialect's keywords and the basic types.
Program *program_create(Arena *arena, const Dialect *dialect, const Sources *sources, const LanguageOptions *options);
// A new program that has the names and the literals of another, and will need no more.
Program *program_with_words(Arena *arena, const Program *words);

enum { NAME_HEAD_SIZE = sizeof(uint64_t), LOWER_CASE_BIT = 0x20 };

// Up to eight bytes of a word, in lower case. All eight must be readable.
static inline uint64_t name_chunk(const char *bytes, uint32_t length)
{
    static const unsigned char masks[2 * NAME_HEAD_SIZE] = {255, 255, 255, 255, 255, 255, 255, 255};
    uint64_t chunk;
    uint64_t mask;
    memcpy(&chunk, bytes, sizeof chunk);
    memcpy(&mask, masks + NAME_HEAD_SIZE - (length < NAME_HEAD_SIZE ? length : NAME_HEAD_SIZE), sizeof mask);
    return (chunk | UINT64_C(0x0101010101010101) * LOWER_CASE_BIT) & mask;
}

static inline uint32_t hash_wide(uint64_t bits)
{
    return (uint32_t)((bits ^ bits >> 32) * GOLDEN_RATIO >> 32);
}

static inline uint32_t name_hash(const char *bytes, uint32_t length)
{
    uint32_t hash = hash_wide(name_chunk(bytes, length));
    for (uint32_t done = NAME_HEAD_SIZE; done < length; done += NAME_HEAD_SIZE)
        hash = hash_wide(name_chunk(bytes + done, length - done) + hash);
    return hash;
}

// Whether two words of one length differ only in letter case.
bool words_match(const char *first, const char *second, size_t length);

// The word lies in a padded text. NO_NAME if it is not in the table.
static inline Name name_find(const Program *program, const char *bytes, uint32_t length)
{
    uint64_t head = name_chunk(bytes, length);
    HashProbe probe = hash_probe(&program->name_index, name_hash(bytes, length));
    for (Name name; (name = hash_next(&program->name_index, &probe));) {
        const NameEntry *entry = name_at(program, name);
        if (entry->head == head && entry->length == length &&
            (length <= NAME_HEAD_SIZE ||
             words_match(entry->spelling + NAME_HEAD_SIZE, bytes + NAME_HEAD_SIZE, length - NAME_HEAD_SIZE)))
            return name;
    }
    return NO_NAME;
}

Name name_add(Program *program, const char *bytes, uint32_t length);
// Enters a short word that the compiler itself knows.
Name name_predefine(Program *program, const char *word);
bool name_is(const Program *program, Name name, const char *word);
// A name as it is spelt at a place, or as it was first if there is no place.
Text name_spelling(const Program *program, Name name, Place place);

LiteralId literal_enter(Program *program, TypeId type, double value);
LiteralId literal_enter_string(Program *program, Text text);

// The bytes of the string with this value.
static inline Text string_value(const Program *program, double value)
{
    return program->module.strings.items[(uint32_t)value];
}

#endif
