// The special characters of an engine, which the user may choose from all of Unicode.
#ifndef MACRAME_EXPAND_ALPHABET_H
#define MACRAME_EXPAND_ALPHABET_H

#include "base/utf8.h"
#include "expand/scan.h"

// An engine numbers its roles from 1.
enum { ROLE_NONE, MAX_ROLES = 8 };

#define ROLES(...) ((const uint8_t[]){__VA_ARGS__, ROLE_NONE})

// A zeroed one is empty.
typedef struct {
    uint8_t roles[UINT8_MAX + 1]; // by byte; outside ASCII, MAX_ROLES if the character must be decoded to tell
    uint32_t codes[MAX_ROLES];    // by role
} Alphabet;

typedef struct {
    uint32_t role, length;
} Symbol;

// NULL if an option's value is `count` different characters, else what is wrong.
const char *alphabet_check(Arena *arena, const char *option, const char *characters, size_t count);
// Gives the characters the roles from `first_role` on.
void alphabet_add(Alphabet *alphabet, const char *characters, uint32_t first_role);
// The bytes that may start a character of these roles. The list is made with ROLES.
void alphabet_stops(const Alphabet *alphabet, ByteSet *set, const uint8_t *roles);
// For a message.
const char *alphabet_spell(Arena *arena, const Alphabet *alphabet, uint32_t role);

Symbol alphabet_read_wide(const Alphabet *alphabet, const char *start, const char *at, const char *end);

// The character at `at`, in UTF-8 or in Windows-1252. It has no role if it is the middle of another.
static inline Symbol alphabet_read(const Alphabet *alphabet, const char *start, const char *at, const char *end)
{
    uint32_t role = alphabet->roles[(unsigned char)*at];
    return role == MAX_ROLES ? alphabet_read_wide(alphabet, start, at, end) : (Symbol){role, 1};
}

#endif
