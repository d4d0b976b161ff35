// Building the trie. All its edges lie in one hash table.
#include "expand/sdm/text/trie.h"

void sdm_trie_start(Trie *trie, Arena *arena, bool words_joined)
{
    *trie = (Trie){.arena = arena, .words_joined = words_joined};
    vec_push(arena, &trie->nodes, (TrieNode){0});
    vec_push(arena, &trie->entries, (TrieEntry){0});
}

uint32_t sdm_trie_add_root(Trie *trie)
{
    vec_push(trie->arena, &trie->nodes, (TrieNode){0});
    return trie->nodes.count - 1;
}

uint32_t sdm_trie_add_edge(Trie *trie, uint32_t node, uint32_t code)
{
    uint32_t child = sdm_trie_child(trie, node, code);
    if (child)
        return child;
    trie->nodes.items[node].has_children = true;
    hash_insert(trie->arena, &trie->edges, sdm_trie_hash(node, code), trie->nodes.count);
    vec_push(trie->arena, &trie->nodes, (TrieNode){.parent = node, .code = code});
    return trie->nodes.count - 1;
}

uint32_t sdm_trie_add_phrase(Trie *trie, uint32_t node, const Phrase *phrase)
{
    char *word = arena_array(trie->arena, char, phrase->count + KEY_BYTES);
    for (const uint32_t *code = phrase->codes, *end = code + phrase->count; code < end;) {
        size_t length = 0;
        while (!trie->words_joined && code < end && sdm_is_ascii_word(*code))
            word[length++] = (char)*code++;
        node = sdm_trie_add_edge(trie, node, length ? sdm_word_code(word, length) : sdm_fold(*code++));
    }
    return node;
}

void sdm_trie_add_entry(Trie *trie, uint32_t node, uint32_t value)
{
    vec_push(trie->arena, &trie->entries, (TrieEntry){value, trie->nodes.items[node].entries});
    trie->nodes.items[node].entries = trie->entries.count - 1;
}

uint32_t sdm_trie_follow_character(const Trie *trie, uint32_t node, BaseText *text, Origin *at)
{
    Character next = sdm_character(text, *at);
    bool is_space = sdm_is_space(next.code);
    uint32_t child = next.length ? sdm_trie_child(trie, node, is_space ? ' ' : sdm_fold(next.code)) : NO_NODE;
    *at = is_space && child ? sdm_skip_all(text, *at, TRAIT_SPACE) : *at + next.length;
    return child;
}
