// Phrases: the strings of a definition that are looked for in the text. Letter case and the bytes that one can start
// with are settled here.
#ifndef MACRAME_EXPAND_SDM_TEXT_PHRASE_H
#define MACRAME_EXPAND_SDM_TEXT_PHRASE_H

#include "base/hash.h"
#include "base/utf8.h"
#include "base/vec.h"

enum { BYTE_VALUES = UINT8_MAX + 1, MASK_WORD_BITS = 64, NO_BREAK_SPACE = 0xA0, CASE_BIT = 'a' ^ 'A' };

typedef struct {
    uint64_t words[BYTE_VALUES / MASK_WORD_BITS];
} ByteMask;

// Characters, so that a definition and a text need not share an encoding. A blank stands for any run of white space,
// and is never the first or the last.
typedef struct {
    const uint32_t *codes;
    uint32_t count;
    char sign;         // its only character, if that is ASCII and belongs to no word; else 0
    bool is_plain;     // it is ASCII without blanks, so its bytes are those of `shown`
    bool ignores_case; // whatever the settings say
    const char *shown; // in quotes, for messages
} Phrase;

typedef VEC(Phrase) Phrases;

static inline bool mask_has(const ByteMask *mask, int byte)
{
    return mask->words[(uint8_t)byte / MASK_WORD_BITS] >> ((uint8_t)byte % MASK_WORD_BITS) & 1;
}

static inline void mask_add_range(ByteMask *mask, unsigned first, unsigned last)
{
    for (unsigned byte = first; byte <= last; byte++)
        mask->words[byte / MASK_WORD_BITS] |= UINT64_C(1) << (byte % MASK_WORD_BITS);
}

// True if that added a byte.
static inline bool mask_merge(ByteMask *mask, const ByteMask *other)
{
    uint64_t added = 0;
    for (size_t i = 0; i < COUNT_OF(mask->words); i++) {
        added |= other->words[i] & ~mask->words[i];
        mask->words[i] |= other->words[i];
    }
    return added != 0;
}

static inline ByteMask mask_of_all(void)
{
    return (ByteMask){{UINT64_MAX, UINT64_MAX, UINT64_MAX, UINT64_MAX}};
}

static inline bool sdm_is_letter(uint32_t code)
{
    return (code | CASE_BIT) - 'a' <= 'z' - 'a';
}

static inline bool sdm_is_digit(uint32_t code)
{
    return code - '0' <= '9' - '0';
}

static inline bool sdm_is_ascii_word(uint32_t code)
{
    return sdm_is_letter(code) || sdm_is_digit(code) || code == '_';
}

static inline bool sdm_is_line_end(uint32_t code)
{
    return code == '\n' || code == '\r';
}

static inline bool sdm_is_space(uint32_t code)
{
    return code == ' ' || code - '\t' <= '\r' - '\t' || code == NO_BREAK_SPACE;
}

// The bracket that closes this one, or 0 if it is no opening bracket.
static inline char sdm_closer_of(uint32_t code)
{
    if (code == '[' || code == '{')
        return code == '[' ? ']' : '}';
    return code == '(' ? ')' : 0;
}

static inline bool sdm_is_closer(uint32_t code)
{
    return code == ')' || code == ']' || code == '}';
}

uint32_t sdm_fold_beyond_ascii(uint32_t code);

// The lower-case form of a Latin, Greek or Cyrillic letter.
static inline uint32_t sdm_fold(uint32_t code)
{
    if (code >= FIRST_NON_ASCII)
        return sdm_fold_beyond_ascii(code);
    return sdm_is_letter(code) ? code | CASE_BIT : code;
}

// These two leave any other character as it is.
uint32_t sdm_capital(uint32_t code);
uint32_t sdm_small_letter(uint32_t code);

Phrase sdm_make_phrase(Arena *arena, Text spelling);
// The same for either letter case.
uint32_t sdm_phrase_hash(const Phrase *phrase);
bool sdm_phrases_equal(const Phrase *a, const Phrase *b, bool case_sensitive);
// The bytes that a character's spellings can start with, or a few more.
ByteMask sdm_first_bytes(uint32_t code, bool case_sensitive);

#endif
