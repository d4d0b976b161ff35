// Free text is skipped a block at a time. Vector comparisons give the places in a block where a word starts or a mark
// may; each is then looked up in one table, so the cost does not grow with the number of macros. What passes that
// filter is looked for in a trie of the reserved strings.
#include "expand/sdm/match/starts.h"

#include "base/hash.h"

enum { KEY_BYTES = sizeof(uint64_t), BLOCK_BYTES = 64 };
enum { STRIDE = BLOCK_BYTES - KEY_BYTES }; // so the key of a word that starts within the stride lies within the block
enum { LEAST_HASH_BITS = 12, MOST_HASH_BITS = 22, SLOTS_PER_WORD = 128 };

// What the trie knows a character by.
static uint32_t edge_code(const Settings *settings, uint32_t code)
{
    if (sdm_is_space(code))
        return ' ';
    return settings->case_sensitive ? code : sdm_fold(code);
}

static uint32_t edge_hash(uint32_t parent, uint32_t code)
{
    return hash_mix(parent, code);
}

static uint32_t search_edges(const Starts *starts, uint32_t parent, uint32_t code)
{
    HashProbe probe = hash_probe(&starts->edges, edge_hash(parent, code));
    for (uint32_t id; (id = hash_next(&starts->edges, &probe));)
        if (starts->trie.items[id].parent == parent && starts->trie.items[id].code == code)
            return id;
    return 0;
}

// 0 if there is none.
static inline uint32_t trie_child(const Starts *starts, uint32_t parent, uint32_t code)
{
    const TrieNode *node = &starts->trie.items[parent];
    if (starts->trie.items[node->newest_child].code == code)
        return node->newest_child;
    if (!parent && code < FIRST_NON_ASCII)
        return starts->root_children[code];
    return node->child_count > 1 ? search_edges(starts, parent, code) : 0;
}

static uint32_t add_child(Starts *starts, Arena *arena, uint32_t parent, uint32_t code)
{
    uint32_t child = starts->trie.count;
    vec_push(arena, &starts->trie, (TrieNode){.parent = parent, .code = code});
    hash_insert(arena, &starts->edges, edge_hash(parent, code), child);
    starts->trie.items[parent].child_count++;
    starts->trie.items[parent].newest_child = child;
    if (!parent && code < FIRST_NON_ASCII)
        starts->root_children[code] = child;
    return child;
}

static void add_to_trie(Starts *starts, Arena *arena, Definitions *definitions, const Macro *macro)
{
    uint32_t node = 0;
    for (uint32_t i = 0; i < macro->reserved.count; i++) {
        uint32_t code = edge_code(&definitions->settings, macro->reserved.codes[i]), parent = node;
        node = trie_child(starts, parent, code);
        if (!node)
            node = add_child(starts, arena, parent, code);
    }
    const Macro *earlier = starts->trie.items[node].macro;
    if (!earlier) {
        starts->trie.items[node].macro = macro;
        return;
    }
    DefinitionError *error = sdm_definition_error(
        definitions, macro->at, "the reserved string %s is already that of another macro", macro->reserved.shown);
    error->note_at = earlier->at;
    error->note = "the other macro is here";
}

static Character wide_edge_at(BaseText *text, Origin at)
{
    Character found = sdm_character(text, at);
    return (Character){edge_code(text->settings, found.code), found.length};
}

Reserved sdm_longest_reserved(const Starts *starts, BaseText *text, Origin at)
{
    Reserved longest = {0};
    for (uint32_t node = 0;;) {
        int byte = sdm_peek(text, at);
        Character next =
            (unsigned)byte < FIRST_NON_ASCII ? (Character){starts->ascii_codes[byte], 1} : wide_edge_at(text, at);
        node = trie_child(starts, node, next.code);
        if (!node)
            return longest;
        at = next.code == ' ' ? sdm_skip_all(text, at, TRAIT_SPACE) : at + next.length;
        const TrieNode *reached = &starts->trie.items[node];
        if (reached->macro && sdm_is_boundary(text, at))
            longest = (Reserved){reached->macro, at};
        if (!reached->child_count)
            return longest;
    }
}

// Of the first `length` of KEY_BYTES bytes, whatever their case.
static inline size_t word_hash(const Starts *starts, const char *word, unsigned length)
{
    static const uint8_t ones_then_zeros[2 * KEY_BYTES] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
    uint64_t key, mask;
    memcpy(&key, word, KEY_BYTES);
    memcpy(&mask, ones_then_zeros + KEY_BYTES - length, KEY_BYTES);
    key = (key | UINT64_C(0x0101010101010101) * CASE_BIT) & mask;
    return key * GOLDEN_RATIO >> starts->hash_shift;
}

static void add_word(Starts *starts, Arena *arena, const Phrase *phrase, uint32_t macro_count)
{
    if (!starts->word_hashes) {
        unsigned bits = LEAST_HASH_BITS;
        while (bits < MOST_HASH_BITS && (UINT64_C(1) << bits) / SLOTS_PER_WORD < macro_count)
            bits++;
        starts->word_hashes = arena_array(arena, bool, (size_t)1 << bits);
        starts->hash_shift = MASK_WORD_BITS - bits;
    }
    char word[KEY_BYTES] = {0};
    unsigned length = 0;
    for (; length < KEY_BYTES && length < phrase->count && sdm_is_ascii_word(phrase->codes[length]); length++)
        word[length] = (char)phrase->codes[length];
    starts->word_hashes[word_hash(starts, word, length)] = true;
}

static size_t pair_index(unsigned char first, unsigned char second)
{
    return (size_t)second * BYTE_VALUES + first;
}

static void add_pairs(Starts *starts, Arena *arena, const Phrase *phrase, bool case_sensitive)
{
    if (!starts->pairs)
        starts->pairs = arena_array(arena, bool, BYTE_VALUES *BYTE_VALUES);
    bool is_ascii = phrase->codes[0] < FIRST_NON_ASCII;
    bool knows_second = is_ascii && phrase->count > 1 && phrase->codes[1] != ' ';
    ByteMask firsts = sdm_first_bytes(phrase->codes[0], case_sensitive);
    ByteMask seconds = knows_second ? sdm_first_bytes(phrase->codes[1], case_sensitive) : mask_of_all();
    starts->has_other_firsts |= !is_ascii;
    for (int first = 0; first < BYTE_VALUES; first++) {
        if (!mask_has(&firsts, first))
            continue;
        if (is_ascii)
            byte_set_add(&starts->ascii_firsts, (unsigned char)first);
        for (int second = 0; second < BYTE_VALUES; second++)
            starts->pairs[pair_index((unsigned char)first, (unsigned char)second)] |= mask_has(&seconds, second);
    }
}

void sdm_index_starts(Starts *starts, Arena *arena, Definitions *definitions, BaseText *text)
{
    const Settings *settings = &definitions->settings;
    *starts = (Starts){0};
    vec_push(arena, &starts->trie, (TrieNode){0});
    for (uint32_t code = 0; code < FIRST_NON_ASCII; code++)
        starts->ascii_codes[code] = (uint8_t)edge_code(settings, code);
    vec_each (const Macro, macro, &definitions->macros) {
        add_to_trie(starts, arena, definitions, macro);
        if (!settings->words_joined && sdm_is_ascii_word(macro->reserved.codes[0]))
            add_word(starts, arena, &macro->reserved, definitions->macros.count);
        else
            add_pairs(starts, arena, &macro->reserved, settings->case_sensitive);
    }
    sdm_add_trait(text, &definitions->classes.items[CLASS_CALL].first, TRAIT_RESERVED);
    vec_each (const Enclosure, enclosure, &settings->enclosures) {
        add_pairs(starts, arena, &enclosure->open, settings->case_sensitive);
        sdm_add_trait(text, &enclosure->first, TRAIT_ENCLOSURE);
    }
}

// In each of these, bit i stands for byte i of a block.

static inline uint64_t word_bytes(const char *block)
{
    uint64_t found = 0;
#pragma GCC unroll 4
    for (unsigned offset = 0; offset < BLOCK_BYTES; offset += SCAN_WIDTH) {
        ScanBlock bytes = scan_load(block + offset);
        ScanBlock letters = (ScanBlock)((ScanBlock)((bytes | CASE_BIT) - 'a') <= 'z' - 'a');
        ScanBlock digits = (ScanBlock)((ScanBlock)(bytes - '0') <= '9' - '0');
        found |= (uint64_t)scan_mask(letters | digits | (ScanBlock)(bytes == '_')) << offset;
    }
    return found;
}

static inline uint64_t first_bytes_of_pairs(const Starts *starts, const char *block)
{
    const ByteSet *firsts = &starts->ascii_firsts;
    uint64_t found = 0;
    for (unsigned offset = 0; offset < BLOCK_BYTES; offset += SCAN_WIDTH) {
        ScanBlock bytes = scan_load(block + offset);
        ScanBlock hits = starts->has_other_firsts ? bytes : (ScanBlock){0};
        for (uint32_t lane = 0; lane < firsts->count; lane++)
            hits |= (ScanBlock)(bytes == firsts->lanes[lane]);
        found |= (uint64_t)scan_mask(hits) << offset;
    }
    return found;
}

static inline bool is_pair(const Starts *starts, const char *at)
{
    return starts->pairs[pair_index((unsigned char)at[0], (unsigned char)at[1])];
}

// These two return the offset of the first find in a block, if that is less than `before`; else `before`.

static inline unsigned find_pair(const Starts *starts, const char *block, unsigned before)
{
    if (starts->ascii_firsts.count > BYTE_SET_LANES) {
        unsigned offset = 0;
#pragma GCC unroll 8
        for (; offset < before; offset++)
            if (is_pair(starts, block + offset))
                break;
        return offset;
    }
    uint64_t firsts = first_bytes_of_pairs(starts, block) & ((UINT64_C(1) << before) - 1);
    for (; firsts; firsts &= firsts - 1)
        if (is_pair(starts, block + __builtin_ctzll(firsts)))
            return (unsigned)__builtin_ctzll(firsts);
    return before;
}

static inline unsigned find_word(const Starts *starts, const char *block, unsigned before)
{
    uint64_t words = word_bytes(block), others = ~words;
    uint64_t firsts = words & ~(words << 1 | sdm_is_ascii_word((unsigned char)block[-1]));
    for (firsts &= (UINT64_C(1) << before) - 1; firsts; firsts &= firsts - 1) {
        unsigned offset = (unsigned)__builtin_ctzll(firsts);
        unsigned length = (unsigned)__builtin_ctzll(others >> offset | 1U << KEY_BYTES);
        if (starts->word_hashes[word_hash(starts, block + offset, length)])
            return offset;
    }
    return before;
}

Origin sdm_find_start(const Starts *starts, const BaseText *text, Origin at, Origin stop)
{
    // The last few bytes are left to the loop below, since a key there would run into text that has not been read.
    for (const char *block = sdm_bytes(text, at); at + KEY_BYTES < stop;) {
        unsigned width = stop - KEY_BYTES - at < STRIDE ? (unsigned)(stop - KEY_BYTES - at) : STRIDE;
        unsigned offset = starts->pairs ? find_pair(starts, block, width) : width;
        offset = starts->word_hashes ? find_word(starts, block, offset) : offset;
        if (offset < width)
            return at + offset;
        at += width;
        block += width;
    }
    while (at < stop && !(sdm_traits(text, (unsigned char)*sdm_bytes(text, at)) & (TRAIT_RESERVED | TRAIT_ENCLOSURE)))
        at++;
    return at;
}
