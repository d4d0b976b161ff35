// A trie of phrases, which picks out of any number of them the few that may stand at a position.
//
// An edge is a whole word or one other character, in either letter case. Words are known only by their hashes, so
// whatever is found must still be matched. One Trie holds several trees, each with a root of its own.
#ifndef MACRAME_EXPAND_SDM_TEXT_TRIE_H
#define MACRAME_EXPAND_SDM_TEXT_TRIE_H

#include "expand/sdm/text/base_text.h"

enum { NO_NODE = 0, NO_ENTRY = 0 };
enum { FIRST_FREE_CODE = 0x110000, FIRST_WORD_CODE = 1 << 30 }; // the codes between are the user's, for other edges

typedef struct {
    uint32_t parent, code; // the edge that leads here
    uint32_t entries;      // a list, the newest first
    bool has_children;
} TrieNode;

typedef struct {
    uint32_t value, next;
} TrieEntry;

typedef struct {
    Arena *arena;
    bool words_joined; // then a word is as many edges as it has characters
    VEC(TrieNode) nodes;
    VEC(TrieEntry) entries;
    HashTable edges;
} Trie;

void sdm_trie_start(Trie *trie, Arena *arena, bool words_joined);
uint32_t sdm_trie_add_root(Trie *trie);
// These two return the node that they lead to.
uint32_t sdm_trie_add_edge(Trie *trie, uint32_t node, uint32_t code);
uint32_t sdm_trie_add_phrase(Trie *trie, uint32_t node, const Phrase *phrase);
void sdm_trie_add_entry(Trie *trie, uint32_t node, uint32_t value);

#define trie_each_entry(entry, trie, node)                                                                             \
    for (const TrieEntry *entry = &(trie)->entries.items[(trie)->nodes.items[node].entries];                           \
         entry != (trie)->entries.items; entry = &(trie)->entries.items[entry->next])

static inline uint32_t sdm_trie_hash(uint32_t node, uint32_t code)
{
    return (uint32_t)(((uint64_t)node << 32 | code) * GOLDEN_RATIO >> 32);
}

static inline uint32_t sdm_trie_child(const Trie *trie, uint32_t node, uint32_t code)
{
    HashProbe probe = hash_probe(&trie->edges, sdm_trie_hash(node, code));
    for (uint32_t id; (id = hash_next(&trie->edges, &probe));)
        if (trie->nodes.items[id].parent == node && trie->nodes.items[id].code == code)
            return id;
    return NO_NODE;
}

enum { KEY_BYTES = sizeof(uint64_t) };

// The first `length` of KEY_BYTES bytes of a word, whatever their case.
static inline uint64_t sdm_word_key(const char *word, size_t length)
{
    static const uint8_t ones_then_zeros[2 * KEY_BYTES] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
    uint64_t key, mask;
    memcpy(&key, word, KEY_BYTES);
    memcpy(&mask, ones_then_zeros + KEY_BYTES - length, KEY_BYTES);
    return (key | UINT64_C(0x0101010101010101) * CASE_BIT) & mask;
}

// KEY_BYTES bytes after the word must be readable. A word of one character has that character's code.
static inline uint32_t sdm_word_code(const char *word, size_t length)
{
    if (length == 1)
        return sdm_fold((unsigned char)*word);
    uint64_t hash = 0;
    for (; length > KEY_BYTES; word += KEY_BYTES, length -= KEY_BYTES) {
        hash = (hash ^ sdm_word_key(word, KEY_BYTES)) * GOLDEN_RATIO;
        hash ^= hash >> 32;
    }
    return (uint32_t)((hash ^ sdm_word_key(word, length)) * GOLDEN_RATIO >> 32) | FIRST_WORD_CODE;
}

// The same as the next function, for what is not a word.
uint32_t sdm_trie_follow_character(const Trie *trie, uint32_t node, BaseText *text, Origin *at);

// Follows the edge for what stands at a position, and moves past that. NO_NODE if there is no such edge.
static inline uint32_t sdm_trie_follow(const Trie *trie, uint32_t node, BaseText *text, Origin *at)
{
    Origin start = *at;
    if (!trie->nodes.items[node].has_children)
        return NO_NODE;
    if (trie->words_joined || (*at = sdm_skip_ascii_word(text, start)) == start)
        return sdm_trie_follow_character(trie, node, text, at);
    return sdm_trie_child(trie, node, sdm_word_code(sdm_bytes(text, start), (size_t)(*at - start)));
}

#endif
