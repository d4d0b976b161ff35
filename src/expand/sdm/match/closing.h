// Closing words in the text.
#ifndef MACRAME_EXPAND_SDM_MATCH_CLOSING_H
#define MACRAME_EXPAND_SDM_MATCH_CLOSING_H

#include "expand/sdm/match/matcher.h"

// As much of a closing word as stands somewhere.
typedef struct {
    const ClosingWord *word; // NULL if none starts there
    uint32_t count;          // of its phrases that do
    bool is_whole;
    Origin end; // of those, without one that is left
} ClosingPart;

static inline ClosingRange sdm_all_closings(const Macro *macro)
{
    return (ClosingRange){0, macro->closings.count};
}

// The first of them that is whole, or else the one that gets furthest.
ClosingPart sdm_match_closing_part(BaseText *text, const Macro *macro, ClosingRange range, Origin at);
bool sdm_is_closing_word_a_name(Matcher *matcher, const Macro *macro, Origin at);

// False if the word at the position is the call's closing word and should be read as that. A parameter that took it
// for a name could run on into the next call, to the last closing word in the file. So a first, guarded attempt does
// not, unless the word comes again later on the line.
static inline bool sdm_may_be_name(Matcher *matcher, Naming naming, Origin at)
{
    return !naming.guarded || sdm_is_closing_word_a_name(matcher, naming.macro, at);
}

#endif
