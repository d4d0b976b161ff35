// Free text is skipped a block at a time. Vector comparisons give the places in a block where a word starts or a mark
// may; each is then looked up in one table, so the cost does not grow with the number of macros. What passes that
// filter is looked for in a trie of the reserved strings.
#include "expand/sdm/match/starts.h"

#include "expand/slips.h"

enum { BLOCK_BYTES = 64 };
enum { STRIDE = BLOCK_BYTES - KEY_BYTES }; // so the key of a word that starts within the stride lies within the block
enum { LEAST_HASH_BITS = 12, MOST_HASH_BITS = 22, SLOTS_PER_WORD = 128 };

static inline bool has_trigger(BaseText *text, const Macro *macro, Origin end)
{
    return !macro->trigger || sdm_match_phrase(text, macro->trigger, sdm_skip_gap(text, end));
}

Reserved sdm_longest_reserved(const Starts *starts, BaseText *text, Origin at)
{
    const Definitions *definitions = starts->definitions;
    const Trie *trie = &definitions->trie;
    Reserved longest = {0};
    Origin cursor = at;
    for (uint32_t node = definitions->reserved_root; (node = sdm_trie_follow(trie, node, text, &cursor));) {
        trie_each_entry(entry, trie, node)
        {
            const Macro *macro = &definitions->macros.items[entry->value];
            Origin end = sdm_match_phrase(text, &macro->reserved, at);
            bool is_escaped = macro->follows_language && *sdm_bytes(text, at - 1) == '\\';
            if (end && (is_escaped || has_trigger(text, macro, end))) {
                longest = (Reserved){is_escaped ? NULL : macro, end};
                break;
            }
        }
    }
    return longest;
}

static const Pasted *space_at(BaseText *text, Origin at)
{
    Character found = sdm_character(text, at);
    const Pasted *pasted = sdm_is_space(found.code) ? NULL : pasted_character(found.code);
    return pasted && pasted->kind <= PASTED_LINE_BREAK ? pasted : NULL;
}

void sdm_check_hidden_call(const Starts *starts, BaseText *text, Origin at)
{
    enum { SPACE_BYTES = 3 }; // of nearly all that are not ASCII
    Origin end = sdm_skip_ascii_word(text, at), place = space_at(text, end) ? end : at - SPACE_BYTES;
    const Pasted *pasted = space_at(text, place);
    if (!pasted || end == at || (place < at && sdm_character(text, place).length != SPACE_BYTES))
        return;
    const Definitions *definitions = starts->definitions;
    Origin cursor = at;
    trie_each_entry(entry, &definitions->trie,
                    sdm_trie_follow(&definitions->trie, definitions->reserved_root, text, &cursor))
    {
        const Phrase *reserved = &definitions->macros.items[entry->value].reserved;
        if (sdm_match_characters(text, reserved, at) == end && slips_are_wanted(text->expander))
            slip_warn(
                text->expander, pasted, (Extent){place, sdm_character(text, place).length},
                arena_printf(text->expander->arena, "is part of this word, so it is no call of %s", reserved->shown));
    }
}

static void add_word(Starts *starts, Arena *arena, const Macro *macro)
{
    const Phrase *phrase = &macro->reserved;
    uint32_t macro_count = starts->definitions->macros.count;
    if (!starts->word_slots) {
        unsigned bits = LEAST_HASH_BITS;
        while (bits < MOST_HASH_BITS && (UINT64_C(1) << bits) / SLOTS_PER_WORD < macro_count)
            bits++;
        starts->word_slots = arena_array(arena, uint16_t, (size_t)1 << bits);
        starts->hash_shift = MASK_WORD_BITS - bits;
    }
    char word[KEY_BYTES] = {0};
    unsigned length = 0;
    for (; length < KEY_BYTES && length < phrase->count && sdm_is_ascii_word(phrase->codes[length]); length++)
        word[length] = (char)phrase->codes[length];
    uint16_t *slot = &starts->word_slots[sdm_word_hash(starts, word, length)];
    ptrdiff_t index = macro - starts->definitions->macros.items;
    *slot = *slot || !*macro->word || index >= SHARED_SLOT ? SHARED_SLOT : (uint16_t)(index + 1);
}

static size_t pair_index(unsigned char first, unsigned char second)
{
    return (size_t)second * BYTE_VALUES + first;
}

static void add_pairs(Starts *starts, Arena *arena, const Phrase *phrase)
{
    bool case_sensitive = sdm_is_exact(&starts->definitions->settings, phrase);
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

void sdm_index_starts(Starts *starts, const Definitions *definitions, BaseText *text)
{
    Arena *arena = definitions->derived;
    const Settings *settings = &definitions->settings;
    *starts = (Starts){.definitions = definitions};
    vec_each (const Macro, macro, &definitions->macros) {
        bool starts_with_word = !settings->words_joined && sdm_is_ascii_word(macro->reserved.codes[0]);
        starts->has_sign_macros |= !starts_with_word;
        if (starts_with_word)
            add_word(starts, arena, macro);
        else
            add_pairs(starts, arena, &macro->reserved);
    }
    sdm_add_trait(text, &definitions->classes.items[CLASS_CALL].first, TRAIT_RESERVED);
    sdm_add_trait(text, &definitions->enclosure_first, TRAIT_ENCLOSURE);
    vec_each (const Enclosure, enclosure, &settings->enclosures)
        add_pairs(starts, arena, &enclosure->open);
}

// In each of these, bit i stands for byte i of a block.

static inline uint64_t word_bytes(const char *block, unsigned size)
{
    uint64_t found = 0;
#pragma GCC unroll 4
    for (unsigned offset = 0; offset < size; offset += SCAN_WIDTH) {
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

// The block has `size` bytes, and `in_word` says whether a word's byte stands before it.
static inline unsigned find_word(const Starts *starts, const char *block, unsigned size, bool in_word, unsigned before)
{
    uint64_t words = word_bytes(block, size), others = ~words;
    uint64_t firsts = words & ~(words << 1 | in_word);
    for (firsts &= (UINT64_C(1) << before) - 1; firsts; firsts &= firsts - 1) {
        unsigned offset = (unsigned)__builtin_ctzll(firsts);
        unsigned length = (unsigned)__builtin_ctzll(others >> offset | 1U << KEY_BYTES);
        if (sdm_word_slot(starts, block + offset, length))
            return offset;
    }
    return before;
}

Origin sdm_find_start(const Starts *starts, const BaseText *text, Origin at, Origin stop)
{
    // Unless the text ends there, its last few bytes are left to the loop below: a key would run into what is unread.
    Origin bound = stop == text->limit ? stop : stop - KEY_BYTES;
    for (const char *block = sdm_bytes(text, at); at < bound;) {
        unsigned width = bound - at < STRIDE ? (unsigned)(bound - at) : STRIDE;
        unsigned offset = starts->pairs ? find_pair(starts, block, width) : width;
        if (starts->word_slots)
            offset = find_word(starts, block, BLOCK_BYTES, sdm_is_ascii_word((unsigned char)block[-1]), offset);
        if (offset < width)
            return at + offset;
        at += width;
        block += width;
    }
    while (at < stop && !(sdm_traits(text, (unsigned char)*sdm_bytes(text, at)) & (TRAIT_RESERVED | TRAIT_ENCLOSURE)))
        at++;
    return at;
}

bool sdm_may_hold_reserved(const Starts *starts, const char *at, const char *end)
{
    enum { SIZE = BLOCK_BYTES / 2, WIDTH = SIZE - KEY_BYTES }; // the texts are short
    for (bool in_word = false; at < end && !starts->has_sign_macros; at += WIDTH) {
        unsigned width = end - at < WIDTH ? (unsigned)(end - at) : WIDTH;
        if (find_word(starts, at, SIZE, in_word, width) < width)
            return true;
        in_word = sdm_is_ascii_word((unsigned char)at[WIDTH - 1]);
    }
    return starts->has_sign_macros;
}
