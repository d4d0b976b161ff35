// Finding where a call, a comment or a literal starts.
#ifndef MACRAME_EXPAND_SDM_MATCH_STARTS_H
#define MACRAME_EXPAND_SDM_MATCH_STARTS_H

#include "expand/sdm/read/definitions.h"
#include "expand/sdm/text/base_text.h"

typedef struct {
    uint32_t parent, code; // the edge that leads here
    uint32_t child_count, newest_child;
    const Macro *macro; // whose reserved string ends here, or NULL
} TrieNode;

typedef struct {
    VEC(TrieNode) trie; // of the reserved strings; the root is first
    HashTable edges;    // consulted only where the trie branches
    uint32_t root_children[FIRST_NON_ASCII];
    uint8_t ascii_codes[FIRST_NON_ASCII]; // of the edges that these characters follow

    // The reserved strings that start with a word are found by a hash of that word.
    bool *word_hashes; // NULL if there are none
    unsigned hash_shift;

    // The other strings, and the marks of comments and literals, by their first two bytes.
    bool *pairs; // NULL if there are none
    ByteSet ascii_firsts;
    bool has_other_firsts;
} Starts;

// Also reports macros that share a reserved string, and tells the text which bytes may start something.
void sdm_index_starts(Starts *starts, Arena *arena, Definitions *definitions, BaseText *text);

// The first position from `at` on where something may start, or `stop`, up to which the text has been read.
Origin sdm_find_start(const Starts *starts, const BaseText *text, Origin at, Origin stop);

// A reserved string in the text.
typedef struct {
    const Macro *macro; // NULL if there is none
    Origin end;
} Reserved;

Reserved sdm_longest_reserved(const Starts *starts, BaseText *text, Origin at);

// The reserved string at a position.
static inline Reserved sdm_reserved_at(const Starts *starts, BaseText *text, Origin at)
{
    if (sdm_traits(text, sdm_peek(text, at)) & TRAIT_RESERVED && sdm_is_boundary(text, at))
        return sdm_longest_reserved(starts, text, at);
    return (Reserved){0};
}

#endif
