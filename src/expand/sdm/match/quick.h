// The matcher for the usual call: one without a `#` that needs no backtracking. It serves write/express.c.
//
// It reads through pointers, in a text whose limit is set and that has a zero byte there. It answers NULL wherever it
// is in doubt, and the general matcher then has the last word.
#ifndef MACRAME_EXPAND_SDM_MATCH_QUICK_H
#define MACRAME_EXPAND_SDM_MATCH_QUICK_H

#include "expand/bytes.h"
#include "expand/sdm/match/matcher.h"

enum { MAX_QUICK_NUMBERS = 16, MAX_QUICK_NESTING = 100 };

typedef struct {
    const char *start, *end;
} QuickText;

// In each set, bit n stands for number n.
typedef struct {
    QuickText texts[MAX_QUICK_NUMBERS]; // of parameters; with their edges if the result is read again
    uint32_t matched;
    uint32_t with_calls; // stretches that hold some
    uint32_t unsearched; // parameters of other classes, which may
} QuickCall;

typedef struct {
    Matcher *matcher;
    BaseText *text;
    const Starts *starts;
    uint32_t nesting;
    bool is_clean; // cleared on passing anything in which a reserved string may stand
    uint64_t work; // bytes read and calls met, roughly
} Quick;

static inline Origin sdm_position_of(const BaseText *text, const char *at)
{
    return text->readable - (Origin)(text->readable_end - at);
}

// NULL for NO_MATCH.
static inline const char *sdm_pointer_to(const BaseText *text, Origin at)
{
    return at ? sdm_bytes(text, at) : NULL;
}

// What stands at a position in text that may hold calls.
typedef struct {
    const char *end;    // of the comment, literal, reserved string, word or other character; NULL if in doubt
    const Macro *macro; // whose call starts here, or NULL
} QuickToken;

// For any token; the next function is quicker for a word.
QuickToken sdm_quick_token(Quick *quick, const char *at);

// For the start of an ASCII word at which no comment or literal can start.
static inline QuickToken sdm_quick_word(Quick *quick, const char *at)
{
    size_t length = scan_name_length(at);
    unsigned slot = sdm_word_slot(quick->starts, at, length);
    if (!slot)
        return (QuickToken){at + length, NULL};
    if (slot == SHARED_SLOT)
        return sdm_quick_token(quick, at);
    const Macro *macro = &quick->starts->definitions->macros.items[slot - 1];
    ScanBlock same = (ScanBlock)(scan_load(at) == scan_load(macro->word));
    bool is_exact = length == macro->reserved.count && !(~scan_mask(same) & ((1U << length) - 1));
    bool is_call = macro->trigger ? at[length] == macro->trigger->sign : (unsigned char)at[length] < FIRST_NON_ASCII;
    return is_exact && is_call && at[length] && at[-1] != '\\' ? (QuickToken){at + length, macro}
                                                               : sdm_quick_token(quick, at);
}

// The first call from `*at` on, which is moved to its start, or else to `stop` or beyond. The end is NULL if in doubt.
static inline QuickToken sdm_find_call_quickly(Quick *quick, const char **at, const char *stop)
{
    QuickToken token = {*at, NULL};
    while (token.end && !token.macro && (*at = token.end) < stop) {
        unsigned traits = sdm_traits(quick->text, (unsigned char)**at);
        if (is_non_ascii(**at) || traits & TRAIT_ENCLOSURE || traits == TRAIT_RESERVED)
            token = sdm_quick_token(quick, *at);
        else
            token = traits & TRAIT_WORD ? sdm_quick_word(quick, *at) : (QuickToken){*at + 1, NULL};
    }
    return token;
}

// Matches what follows a reserved string, and returns the end of the call.
const char *sdm_match_quickly(Quick *quick, const Macro *macro, const char *at, bool em_awaited, QuickCall *call);

#endif
