// The text being expanded, as the base language's settings divide it into white space and words.
//
// A position is an Origin, or lies in a result (results.h); the limit says which of the two is being read. Looking at a
// position reads as much input as that takes, so no pointer into the text lasts beyond the next look. A function that
// matches something returns the position after it, or NO_MATCH.
#ifndef MACRAME_EXPAND_SDM_TEXT_BASE_TEXT_H
#define MACRAME_EXPAND_SDM_TEXT_BASE_TEXT_H

#include "expand/sdm/text/results.h"
#include "expand/sdm/text/settings.h"

enum { NO_MATCH = NO_ORIGIN, END_OF_TEXT = -1 };

#define NO_LIMIT UINT64_MAX

// What a byte may be the start of. The bytes of a no-break space have both of the first two.
enum { TRAIT_WORD = 1, TRAIT_SPACE = 2, TRAIT_ENCLOSURE = 4, TRAIT_RESERVED = 8 };
enum { TRAIT_KINDS = TRAIT_WORD | TRAIT_SPACE };

typedef struct {
    Expander *expander;
    const Settings *settings;
    Origin limit;                    // the text seems to end here
    Origin readable;                 // the limit, or the end of what has been read if that comes first
    const char *readable_end;        // where that is in memory
    const char *line_end;            // of the input's first line; NULL until that has been read
    uint8_t traits[BYTE_VALUES + 1]; // by byte + 1, so that END_OF_TEXT has none
    bool has_met_limit;              // something has looked for more than there is
    Results results;
} BaseText;

void sdm_text_start(BaseText *text, Expander *expander, const Settings *settings);
void sdm_add_trait(BaseText *text, const ByteMask *bytes, unsigned trait);
// Reads until there is a byte at the position. False if the text ends before.
bool sdm_read_to(BaseText *text, Origin at);
// How a line that SDM starts is to end.
const char *sdm_line_end(BaseText *text);

// In a result there is always a limit, and it must be set again once the results have grown.
static inline void sdm_set_limit(BaseText *text, Origin limit)
{
    Origin read = text->expander->input.end_origin;
    text->limit = limit;
    text->readable = limit < read || (sdm_is_in_result(limit) && limit != NO_LIMIT) ? limit : read;
    text->readable_end = sdm_bytes_at(&text->results, text->readable);
}

// For a position that has been read.
static inline const char *sdm_bytes(const BaseText *text, Origin at)
{
    return text->readable_end + (ptrdiff_t)(at - text->readable);
}

static inline int sdm_peek(BaseText *text, Origin at)
{
    return at < text->readable || sdm_read_to(text, at) ? (unsigned char)*sdm_bytes(text, at) : END_OF_TEXT;
}

static inline unsigned sdm_traits(const BaseText *text, int byte)
{
    return text->traits[byte + 1];
}

// Its length is 0 at the end of the text.
Character sdm_character(BaseText *text, Origin at);
bool sdm_is_inside_character(BaseText *text, Origin at);
bool sdm_is_in_no_break_space(BaseText *text, Origin at);

// Whether the byte at the position belongs to a character with this trait: TRAIT_WORD or TRAIT_SPACE.
static inline bool sdm_is(BaseText *text, Origin at, unsigned trait)
{
    unsigned traits = sdm_traits(text, sdm_peek(text, at)) & TRAIT_KINDS;
    if (traits == TRAIT_KINDS)
        return sdm_is_in_no_break_space(text, at) == (trait == TRAIT_SPACE);
    return traits == trait;
}

// The end of a run of ASCII letters, digits and `_`.
static inline Origin sdm_skip_ascii_word(BaseText *text, Origin at)
{
    Origin end = at < text->readable ? at + scan_name_length(sdm_bytes(text, at)) : at;
    if (end < text->readable)
        return end;
    while (sdm_is_ascii_word((uint32_t)sdm_peek(text, at)))
        at++;
    return at;
}

static inline Origin sdm_skip_all(BaseText *text, Origin at, unsigned trait)
{
    for (;; at++) {
        while (at < text->readable && (sdm_traits(text, (unsigned char)*sdm_bytes(text, at)) & TRAIT_KINDS) == trait)
            at++;
        if (!sdm_is(text, at, trait))
            return at;
    }
}

// Whether an element may start or end here.
static inline bool sdm_is_boundary(BaseText *text, Origin at)
{
    if (text->settings->words_joined)
        return (unsigned char)*sdm_bytes(text, at - 1) < FIRST_NON_ASCII || !sdm_is_inside_character(text, at);
    return !sdm_is(text, at - 1, TRAIT_WORD) || !sdm_is(text, at, TRAIT_WORD);
}

// The end of the word or other character at a position that is not the end of the text.
static inline Origin sdm_skip_token(BaseText *text, Origin at)
{
    if (!text->settings->words_joined && sdm_is(text, at, TRAIT_WORD))
        return sdm_skip_all(text, at + 1, TRAIT_WORD);
    return at + (sdm_peek(text, at) < FIRST_NON_ASCII ? 1 : sdm_character(text, at).length);
}

Origin sdm_match_any_characters(BaseText *text, const Phrase *phrase, Origin at);

// Takes no notice of word boundaries.
static inline Origin sdm_match_characters(BaseText *text, const Phrase *phrase, Origin at)
{
    if (phrase->is_plain && at + phrase->count <= text->readable) {
        const char *found = sdm_bytes(text, at), *wanted = phrase->shown + 1;
        uint32_t same = 0;
        while (same < phrase->count && found[same] == wanted[same])
            same++;
        if (same == phrase->count || (found[same] ^ wanted[same]) != CASE_BIT)
            return same == phrase->count ? at + same : NO_MATCH;
    }
    return sdm_match_any_characters(text, phrase, at);
}

// The position must be a boundary, and the match must end at one.
static inline Origin sdm_match_phrase(BaseText *text, const Phrase *phrase, Origin at)
{
    if (phrase->sign)
        return sdm_peek(text, at) == phrase->sign ? at + 1 : NO_MATCH;
    Origin end = sdm_match_characters(text, phrase, at);
    return end && sdm_is_boundary(text, end) ? end : NO_MATCH;
}

// For a message: what stands at the position, in quotes.
const char *sdm_describe(BaseText *text, Extent token);

#endif
