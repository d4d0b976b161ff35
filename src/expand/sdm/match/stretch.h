// Reading a stretch, the text that no grammar describes: an <all>, a <balanced> or an <item>.
#ifndef MACRAME_EXPAND_SDM_MATCH_STRETCH_H
#define MACRAME_EXPAND_SDM_MATCH_STRETCH_H

#include "expand/sdm/match/closing.h"

// Most tokens need no thought: they start with none of the `stops`, and are no call, comment or literal. This passes
// such tokens from `at` on, as far as they end before `bound`, and returns the end of the last, or else `at`.
static inline Origin sdm_pass_dull_tokens(const BaseText *text, const ByteMask *stops, Origin at, Origin bound)
{
    bound = bound < text->readable ? bound : text->readable;
    Origin last = at;
    while (at < bound && !text->settings->words_joined) {
        int byte = (unsigned char)*sdm_bytes(text, at++);
        unsigned traits = sdm_traits(text, byte);
        if (traits == TRAIT_SPACE)
            continue;
        if (traits & ~(unsigned)TRAIT_WORD || mask_has(stops, byte))
            break;
        while (traits == TRAIT_WORD && at < bound) {
            traits = sdm_traits(text, (unsigned char)*sdm_bytes(text, at)) & TRAIT_KINDS;
            at += traits == TRAIT_WORD;
        }
        if (traits & TRAIT_WORD) // the word may go on
            break;
        last = at;
    }
    return last;
}

typedef struct {
    Origin resume; // where the call goes on if the stretch ends here; NO_MATCH if it cannot
    bool is_last;  // the stretch can be no longer
} Offer;

// For a stretch that is outside brackets, whose last token ends at `last` and whose next is at `at`. One that looks for
// a fault may end even where the rest of the call is hopeless.
static inline Offer sdm_offer_end(BaseText *text, const Macro *macro, const Step *step, Origin last, Origin at,
                                  const Fault *fault)
{
    int byte = sdm_peek(text, at);
    bool is_all = step->class == CLASS_ALL;
    ClosingPart closing = {0};
    if ((is_all || macro->closing_has_letter) && mask_has(&macro->closing_first, byte))
        closing = sdm_match_closing_part(text, macro, step->closings, at);
    if (is_all && !macro->follows_language) {
        Origin es = (byte | CASE_BIT) == 'e' ? sdm_match_phrase(text, &text->settings->es, at) : NO_MATCH;
        Origin resume = es ? es : closing.is_whole || byte == END_OF_TEXT ? last : NO_MATCH;
        return (Offer){resume, resume != NO_MATCH};
    }
    bool is_last =
        (closing.is_whole && (is_all || closing.word->has_letter)) || (step->class == CLASS_ITEM && byte == ',');
    return (Offer){mask_has(&step[1].first, byte) || fault ? last : NO_MATCH, is_last};
}

void sdm_start_stretch(Matcher *matcher, Origin at);
// Reads on to the next place where the top choice's stretch can end, and the call goes on at `*resume`.
Outcome sdm_extend_stretch(Matcher *matcher, Capture *capture, Origin *resume);

#endif
