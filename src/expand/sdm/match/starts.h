// Finding where a call, a comment or a literal starts.
#ifndef MACRAME_EXPAND_SDM_MATCH_STARTS_H
#define MACRAME_EXPAND_SDM_MATCH_STARTS_H

#include "expand/sdm/read/definitions.h"
#include "expand/sdm/text/enclosures.h"

enum { SHARED_SLOT = UINT16_MAX };

typedef struct {
    const Definitions *definitions;

    // The reserved strings that start with a word are found by a hash of that word.
    // A slot holds 0, the index + 1 of its only macro if that has a `word`, or SHARED_SLOT.
    uint16_t *word_slots; // NULL if there are none
    unsigned hash_shift;

    // The other strings, and the marks of comments and literals, by their first two bytes.
    bool *pairs; // NULL if there are none
    ByteSet ascii_firsts;
    bool has_other_firsts, has_sign_macros;
} Starts;

// Of the first KEY_BYTES bytes of an ASCII word, whatever their case.
static inline size_t sdm_word_hash(const Starts *starts, const char *word, size_t length)
{
    return (size_t)(sdm_word_key(word, length < KEY_BYTES ? length : KEY_BYTES) * GOLDEN_RATIO >> starts->hash_shift);
}

static inline unsigned sdm_word_slot(const Starts *starts, const char *word, size_t length)
{
    return starts->word_slots[sdm_word_hash(starts, word, length)];
}

// Also tells the text which bytes may start something.
void sdm_index_starts(Starts *starts, const Definitions *definitions, BaseText *text);

// The first position from `at` on where something may start, or `stop`, up to which the text has been read.
Origin sdm_find_start(const Starts *starts, const BaseText *text, Origin at, Origin stop);

// False if it is sure that no reserved string stands in a text. That starts and ends between words, and 2 * SCAN_WIDTH
// bytes after it can be read.
bool sdm_may_hold_reserved(const Starts *starts, const char *at, const char *end);

// A reserved string in the text that starts a call, or that would but for the backslash before it.
typedef struct {
    const Macro *macro; // NULL unless it starts a call
    Origin end;         // NO_MATCH if there is neither
} Reserved;

// Warns if a word of the input would be a reserved string but for a pasted space beside it.
void sdm_check_hidden_call(const Starts *starts, BaseText *text, Origin at);

Reserved sdm_longest_reserved(const Starts *starts, BaseText *text, Origin at);

// The reserved string at a position.
static inline Reserved sdm_reserved_at(const Starts *starts, BaseText *text, Origin at)
{
    if (sdm_traits(text, sdm_peek(text, at)) & TRAIT_RESERVED && sdm_is_boundary(text, at))
        return sdm_longest_reserved(starts, text, at);
    return (Reserved){0};
}

#endif
