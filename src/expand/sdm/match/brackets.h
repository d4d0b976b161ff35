// The stack of the brackets that are open in a parameter: ( ) [ ] { }, and the pairs that the settings add.
#ifndef MACRAME_EXPAND_SDM_MATCH_BRACKETS_H
#define MACRAME_EXPAND_SDM_MATCH_BRACKETS_H

#include "expand/sdm/match/matcher.h"

// From 0 to BRACKET_KINDS - 1.
static inline unsigned sdm_bracket_kind(char closer)
{
    return closer == ')' ? 0 : closer == ']' ? 1 : 2;
}

static inline void sdm_open_bracket(Matcher *matcher, int bracket, Origin at)
{
    expander_check_records(matcher->text->expander, matcher->brackets.count * sizeof(Bracket));
    vec_push(matcher->arena, &matcher->brackets, (Bracket){.closer = sdm_closer_of((uint32_t)bracket), .at = at});
}

// Takes the innermost one off, and tells the faulty calls that were passed in it where it ends.
void sdm_close_bracket(Matcher *matcher, Origin at);
// For a message.
const char *sdm_show_closer(const Matcher *matcher, const Bracket *open);

// In the next two, the parameter's own brackets are those above `base`.

// A `)`, `]` or `}` also ends the loose brackets that are open inside it.
static inline void sdm_drop_loose_brackets(Matcher *matcher, uint32_t base, int byte, Origin at)
{
    while (matcher->brackets.count > base && !vec_last(&matcher->brackets).closer && sdm_is_closer((uint32_t)byte) &&
           matcher->definitions->settings.brackets.items[vec_last(&matcher->brackets).pair].is_loose)
        sdm_close_bracket(matcher, at);
}

// Passes a bracket, a word or another character of a stretch. NO_MATCH at a bracket that closes none that is open.
Origin sdm_pass_token(Matcher *matcher, const Macro *macro, const Step *stretch, uint32_t base, Origin at);

#endif
