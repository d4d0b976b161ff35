// Names, numbers, and the brackets of a <variable>.
#include "expand/sdm/match/classes.h"

#include "expand/sdm/match/brackets.h"
#include "expand/sdm/match/closing.h"

enum { SHORT_GROUP = 64 }; // bytes; reading one again is quicker than remembering it

#define NEVER_CLOSED UINT64_MAX

static Origin skip_digits(BaseText *text, Origin at)
{
    while (sdm_is_digit((uint32_t)sdm_peek(text, at)))
        at++;
    return at;
}

// The point after an integer's digits is no part of `1..9` or `1.LT.2`.
static bool is_decimal_point(BaseText *text, Origin at)
{
    if (sdm_peek(text, at) != '.')
        return false;
    do
        at++;
    while (sdm_is_letter((uint32_t)sdm_peek(text, at)));
    return sdm_peek(text, at) != '.';
}

static Origin skip_number(BaseText *text, Origin at)
{
    at = skip_digits(text, at);
    if (is_decimal_point(text, at))
        at = skip_digits(text, at + 1);
    if ((sdm_peek(text, at) | CASE_BIT) != 'e')
        return at;
    int sign = sdm_peek(text, at + 1);
    Origin digits = at + 1 + (sign == '+' || sign == '-'), end = skip_digits(text, digits);
    return end > digits ? end : at;
}

static bool is_em_or_es(BaseText *text, Naming naming, Origin start, Origin end)
{
    const Settings *settings = text->settings;
    return end - start == settings->em.count && !naming.macro->follows_language &&
           (sdm_match_characters(text, &settings->em, start) || sdm_match_characters(text, &settings->es, start));
}

// Where a group ends does not depend on the text's limit, but that it never ends does.
static void remember_group(Matcher *matcher, Origin start, Origin end)
{
    Origin limit = end == NEVER_CLOSED ? matcher->text->limit : NO_ORIGIN;
    sdm_learn(matcher, (Question){.kind = FACT_GROUP, .at = start, .limit = limit}, end);
}

// 0 if the group's end is not known.
static Origin recall_group(const Matcher *matcher, Origin start)
{
    Origin limit = matcher->text->limit,
           end = sdm_recall(&matcher->level.memo, (Question){.kind = FACT_GROUP, .at = start});
    if (end)
        return end <= limit ? end : NEVER_CLOSED;
    return sdm_recall(&matcher->level.memo, (Question){.kind = FACT_GROUP, .at = start, .limit = limit});
}

// Passes one thing inside brackets, and keeps the stack of open ones. NEVER_CLOSED if they cannot be balanced.
static Origin pass_in_group(Matcher *matcher, Origin at)
{
    BaseText *text = matcher->text;
    int byte = sdm_peek(text, at);
    OpenEnclosure open = sdm_traits(text, byte) & TRAIT_ENCLOSURE ? sdm_open_enclosure(text, at) : (OpenEnclosure){0};
    if (open.enclosure) {
        sdm_read_enclosure(text, &open, NO_LIMIT);
        return open.at;
    }
    if (sdm_closer_of((uint32_t)byte)) {
        Origin known = recall_group(matcher, at);
        if (!known)
            sdm_open_bracket(matcher, byte, at);
        return known ? known : at + 1;
    }
    if (!sdm_is_closer((uint32_t)byte))
        return byte == END_OF_TEXT ? NEVER_CLOSED : at + 1;
    if (vec_last(&matcher->brackets).closer != byte)
        return NEVER_CLOSED;
    Origin start = vec_pop(&matcher->brackets).at;
    if (at - start > SHORT_GROUP)
        remember_group(matcher, start, at + 1);
    return at + 1;
}

static Origin match_group(Matcher *matcher, Origin at)
{
    uint32_t base = matcher->brackets.count;
    do {
        sdm_spend(&matcher->budget, 1);
        at = pass_in_group(matcher, at);
    } while (at != NEVER_CLOSED && matcher->brackets.count > base);
    while (matcher->brackets.count > base)
        remember_group(matcher, vec_pop(&matcher->brackets).at, NEVER_CLOSED);
    return at == NEVER_CLOSED ? NO_MATCH : at;
}

static Origin match_name(Matcher *matcher, Naming naming, ClassId class, Origin at)
{
    BaseText *text = matcher->text;
    Origin end = sdm_skip_ascii_word(text, at);
    if (sdm_peek(text, end) >= FIRST_NON_ASCII)
        end = sdm_skip_all(text, end, TRAIT_WORD);
    if (end == at || sdm_is_digit((uint32_t)sdm_peek(text, at)))
        return NO_MATCH;
    if (is_em_or_es(text, naming, at, end))
        return sdm_shorter_token(text, naming, class, at, end);
    if (!sdm_may_be_name(matcher, naming, at))
        return NO_MATCH;
    for (int byte; class == CLASS_VARIABLE && ((byte = sdm_peek(text, end)) == '(' || byte == '[');) {
        Origin group_end = match_group(matcher, end);
        if (!group_end)
            break;
        end = group_end;
    }
    return end;
}

Origin sdm_match_token(Matcher *matcher, Naming naming, ClassId class, Origin at)
{
    BaseText *text = matcher->text;
    if (!sdm_is_boundary(text, at))
        return NO_MATCH;
    if (class == CLASS_IDENTIFIER || class == CLASS_VARIABLE)
        return match_name(matcher, naming, class, at);
    if (class == CLASS_STRING)
        return sdm_match_enclosure(text, at, true);
    if (!sdm_is_digit((uint32_t)sdm_peek(text, at)))
        return NO_MATCH;
    Origin end = class == CLASS_INTEGER ? skip_digits(text, at) : skip_number(text, at);
    return sdm_is_boundary(text, end) ? end : NO_MATCH;
}

Origin sdm_shorter_joined_token(BaseText *text, Naming naming, ClassId class, Origin start, Origin end)
{
    if (class == CLASS_STRING)
        return NO_MATCH;
    if (sdm_is_closer((uint32_t)sdm_peek(text, end - 1)))
        end = sdm_skip_all(text, start, TRAIT_WORD);
    while (--end > start) {
        int last = sdm_peek(text, end - 1);
        if (class == CLASS_NUMBER ? sdm_is_digit((uint32_t)last) || last == '.'
                                  : sdm_is_boundary(text, end) && !is_em_or_es(text, naming, start, end))
            return end;
    }
    return NO_MATCH;
}
