// Of the settings' brackets the longest that stands at a position counts, so `end if` is not `end`.
#include "expand/sdm/match/brackets.h"

// Tells the faulty calls that were passed in the innermost bracket where its text ends.
static void end_level(Matcher *matcher, Origin at)
{
    while (vec_last(&matcher->brackets).call)
        matcher->calls.items[vec_pop(&matcher->brackets).call - 1].level_end = at;
}

void sdm_close_bracket(Matcher *matcher, Origin at)
{
    end_level(matcher, at);
    matcher->brackets.count--;
}

const char *sdm_show_closer(const Matcher *matcher, const Bracket *open)
{
    static const char *const shown[BRACKET_KINDS] = {"')'", "']'", "'}'"};
    return open->closer ? shown[sdm_bracket_kind(open->closer)]
                        : matcher->definitions->settings.brackets.items[open->pair].close.shown;
}

// Comments too may stand between the words of a bracket.
static Origin match_words(BaseText *text, const Phrase *phrase, Origin at)
{
    if (phrase->is_plain || !phrase->count)
        return phrase->count ? sdm_match_phrase(text, phrase, at) : NO_MATCH;
    for (uint32_t first = 0, end; at && first < phrase->count; first = end + 1) {
        for (end = first; end < phrase->count && phrase->codes[end] != ' ';)
            end++;
        Phrase word = {phrase->codes + first, end - first, .ignores_case = phrase->ignores_case};
        at = sdm_match_phrase(text, &word, first ? sdm_skip_gap(text, at) : at);
    }
    return at;
}

// What the longest of the settings' brackets at a position can be.
typedef struct {
    Origin end;               // NO_MATCH if there is none
    const BracketPair *opens; // or NULL
    bool closes_innermost;
    bool closes_strictly; // it is the closer of a pair that is not loose
} BracketRoles;

// Whether the phrase is as long as any so far. A longer one wipes out their roles.
static bool is_longest(BracketRoles *roles, Origin end)
{
    if (end > roles->end)
        *roles = (BracketRoles){.end = end};
    return end && end == roles->end;
}

static BracketRoles find_roles(Matcher *matcher, const Macro *macro, const Phrase *innermost, Origin at)
{
    const Settings *settings = &matcher->definitions->settings;
    BracketRoles roles = {0};
    sdm_spend(&matcher->budget, settings->brackets.count / BYTES_FOR_STEP);
    vec_each (const BracketPair, pair, &settings->brackets) {
        if (pair->is_of_language && !macro->follows_language)
            continue;
        if (is_longest(&roles, match_words(matcher->text, &pair->open, at)) && pair->close.count && !roles.opens &&
            !(innermost && sdm_phrases_equal(&pair->not_in, innermost, false)))
            roles.opens = pair;
        if (is_longest(&roles, match_words(matcher->text, &pair->close, at))) {
            roles.closes_innermost |= innermost && sdm_phrases_equal(&pair->open, innermost, false);
            roles.closes_strictly |= !pair->is_loose;
        }
    }
    return roles;
}

// `innermost` may be NULL.
static Origin pass_sign(Matcher *matcher, const Bracket *innermost, Origin at)
{
    int byte = sdm_peek(matcher->text, at);
    if (sdm_closer_of((uint32_t)byte)) {
        sdm_open_bracket(matcher, byte, at);
    } else if (sdm_is_closer((uint32_t)byte)) {
        if (innermost)
            end_level(matcher, at);
        if (!innermost || innermost->closer != byte)
            return NO_MATCH;
        matcher->brackets.count--;
    }
    return sdm_skip_token(matcher->text, at);
}

Origin sdm_pass_token(Matcher *matcher, const Macro *macro, const Step *stretch, uint32_t base, Origin at)
{
    const Settings *settings = &matcher->definitions->settings;
    if (stretch->class == CLASS_ALL)
        return sdm_skip_token(matcher->text, at);
    const Bracket *innermost = matcher->brackets.count > base ? &vec_last(&matcher->brackets) : NULL;
    if (!settings->brackets.count)
        return pass_sign(matcher, innermost, at);
    const Phrase *opener = innermost && !innermost->closer ? &settings->brackets.items[innermost->pair].open : NULL;
    BracketRoles roles = find_roles(matcher, macro, opener, at);
    if (!roles.end)
        return pass_sign(matcher, innermost, at);
    if (roles.closes_innermost) {
        sdm_close_bracket(matcher, at);
    } else if (roles.opens) {
        sdm_open_bracket(matcher, 0, at);
        vec_last(&matcher->brackets).pair = (uint32_t)(roles.opens - settings->brackets.items);
    } else if (roles.closes_strictly) {
        return NO_MATCH;
    }
    return roles.end;
}
