// At each choice this takes the first way that the next token does not rule out, and keeps no record of the others. If
// that leads to the end of the call, it is the way that backtrack.c would have found.
#include "expand/sdm/match/quick.h"

#include "expand/sdm/match/brackets.h"
#include "expand/sdm/match/classes.h"
#include "expand/sdm/match/stretch.h"

enum { MAX_QUICK_EDGES = 16, KIND_BITS = 2 };

// The call that is being matched.
typedef struct {
    Quick *quick;
    BaseText *text;
    const Macro *macro;
    QuickCall *call;
    bool awaits_em;
} Match;

static inline unsigned traits_at(const BaseText *text, const char *at)
{
    return sdm_traits(text, (unsigned char)*at);
}

static inline const char *skip_gap(const Match *match, const char *at)
{
    BaseText *text = match->text;
    at += *at == ' ';
    if (!(traits_at(text, at) & (TRAIT_SPACE | TRAIT_ENCLOSURE)))
        return at;
    while (traits_at(text, at) == TRAIT_SPACE)
        at++;
    if (!(traits_at(text, at) & (TRAIT_SPACE | TRAIT_ENCLOSURE)))
        return at;
    match->quick->is_clean = false;
    return sdm_bytes(text, sdm_skip_long_gap(text, sdm_position_of(text, at)));
}

static inline const char *match_phrase(BaseText *text, const Phrase *phrase, const char *at)
{
    if (phrase->sign)
        return *at == phrase->sign ? at + 1 : NULL;
    return sdm_pointer_to(text, sdm_match_phrase(text, phrase, sdm_position_of(text, at)));
}

QuickToken sdm_quick_token(Quick *quick, const char *at)
{
    quick->is_clean = false;
    BaseText *text = quick->text;
    Origin position = sdm_position_of(text, at);
    if (sdm_peek(text, position) == END_OF_TEXT || is_non_ascii(*at))
        return (QuickToken){0};
    OpenEnclosure open =
        traits_at(text, at) & TRAIT_ENCLOSURE ? sdm_open_enclosure(text, position) : (OpenEnclosure){0};
    if (open.enclosure) {
        sdm_read_enclosure(text, &open, NO_LIMIT);
        return (QuickToken){sdm_bytes(text, open.at), NULL};
    }
    Reserved reserved = sdm_reserved_at(quick->starts, text, position);
    if (reserved.end)
        return (QuickToken){reserved.macro ? sdm_bytes(text, reserved.end) : NULL, reserved.macro};
    return (QuickToken){at + (sdm_is_ascii_word((unsigned char)*at) ? scan_name_length(at) : 1), NULL};
}

// False if the rest of the call cannot start with the token at `next`.
static inline bool may_go_on(BaseText *text, const Step *step, const char *next)
{
    if (!mask_has(&step->first, *next))
        return false;
    while (step->kind == STEP_MARK)
        step++;
    return step->kind != STEP_PHRASE || match_phrase(text, &step->phrase, next);
}

// Passes a `(...)` or a `[...]` that holds no comment or literal. The kinds of the open brackets lie in one number.
static const char *match_group(Quick *quick, const char *at)
{
    quick->is_clean = false;
    for (uint64_t open = 0; *at && !(traits_at(quick->text, at) & TRAIT_ENCLOSURE) && open <= UINT32_MAX;
         quick->work++) {
        char byte = *at++, closer = sdm_closer_of((unsigned char)byte);
        if (closer)
            open = open << KIND_BITS | (sdm_bracket_kind(closer) + 1);
        else if (sdm_is_closer((unsigned char)byte) && open % (1 << KIND_BITS) != sdm_bracket_kind(byte) + 1)
            break;
        else if (sdm_is_closer((unsigned char)byte) && !(open >>= KIND_BITS))
            return at;
    }
    return NULL;
}

// Sets `end` to that of the token, or to NULL if there is none. False if in doubt.
__attribute__((always_inline)) static inline bool match_token(const Match *match, ClassId class, const char *at,
                                                              const char **end)
{
    BaseText *text = match->text;
    size_t length = scan_name_length(at);
    bool is_name = class == CLASS_IDENTIFIER || class == CLASS_VARIABLE;
    bool is_usual = !is_non_ascii(at[length]) && at[length] && !match->macro->closing_has_letter &&
                    !(length == 2 && (*at | CASE_BIT) == 'e');
    match->quick->is_clean &=
        is_usual && (is_name || class == CLASS_INTEGER) && !sdm_word_slot(match->quick->starts, at, length);
    if (is_usual && is_name) {
        *end = length && !is_digit(*at) ? at + length : NULL;
        while (*end && class == CLASS_VARIABLE && (**end == '(' || **end == '['))
            if (!(*end = match_group(match->quick, *end)) || !**end)
                return false;
    } else if (is_usual && class == CLASS_INTEGER) {
        for (*end = at; is_digit(**end);)
            ++*end;
        *end = length && *end == at + length ? *end : NULL;
    } else if (class == CLASS_CALL || is_non_ascii(at[length]) ||
               (class == CLASS_VARIABLE && strchr("([", at[length]))) {
        return false;
    } else {
        Naming naming = {match->macro, match->macro->closing_has_letter};
        *end = sdm_pointer_to(text, sdm_match_token(match->quick->matcher, naming, class, sdm_position_of(text, at)));
    }
    return true;
}

// The one edge that the text at `*at` takes, which is moved past its token. NO_SET if there is none. False if in doubt.
static inline bool follow_edge(const Match *match, const ItemSet *set, const char **at, SetId *target)
{
    const Matcher *matcher = match->quick->matcher;
    const char *start = *at;
    *target = NO_SET;
    for (uint32_t i = 0; i < set->edges.count; i++) {
        const Edge *edge = &matcher->recognizer.chart.edges.items[set->edges.first + i];
        const Symbol *terminal = &matcher->definitions->symbols.items[edge->terminal];
        const char *end = start + 1;
        if (edge->sign ? edge->sign != *start : !mask_has(&terminal->first, *start))
            continue;
        if (terminal->kind == SYMBOL_CLASS ? !match_token(match, terminal->class, start, &end)
                                           : !edge->sign && terminal->phrase.count == 1)
            return false;
        if (terminal->kind == SYMBOL_PHRASE && !edge->sign) {
            end = match_phrase(match->text, &terminal->phrase, start);
            match->quick->is_clean = false;
        }
        if (end && (*target || !edge->target))
            return false;
        *target = end ? edge->target : *target;
        *at = end ? end : *at;
    }
    return true;
}

// Walks the edges that the recognizer has made on earlier text, and returns the furthest end.
static const char *match_by_grammar(const Match *match, ClassId class, const char *at)
{
    const Chart *chart = &match->quick->matcher->recognizer.chart;
    const char *furthest = NULL;
    for (SetId id = chart->start_sets.items[class]; id; match->quick->work += SCAN_WIDTH) {
        const ItemSet *set = &chart->sets.items[id];
        furthest = set->accepts ? at : furthest;
        at = skip_gap(match, at);
        if (!*at)
            sdm_peek(match->text, sdm_position_of(match->text, at));
        if (set->edges.count > MAX_QUICK_EDGES || !follow_edge(match, set, &at, &id))
            return NULL;
    }
    return furthest;
}

static const char *pass_call(const Match *match, const Step *step, QuickToken reserved)
{
    QuickCall inner;
    match->quick->is_clean = false;
    match->call->with_calls |= 1U << (step->number % MAX_QUICK_NUMBERS);
    return sdm_match_quickly(match->quick, reserved.macro, reserved.end, match->awaits_em, &inner);
}

// Passes a literal, an inner call, a bracket, a word or another character that is one of the stretch's stops.
static const char *pass_stop(const Match *match, const Step *step, uint32_t bracket_base, const char *at)
{
    QuickToken token = sdm_quick_token(match->quick, at);
    if (token.macro)
        return pass_call(match, step, token);
    Origin position = sdm_position_of(match->text, at);
    if (!token.end || sdm_match_enclosure(match->text, position, true))
        return token.end;
    return sdm_pointer_to(match->text,
                          sdm_pass_token(match->quick->matcher, match->macro, step, bracket_base, position));
}

// Passes the tokens from `*at` on that are none of the stops, and returns the end of the last, or else `last`.
static inline const char *pass_to_stop(const Match *match, const Step *step, const char **at, const char *last)
{
    for (const char *next = *at;; last = next) {
        *at = next = skip_gap(match, next);
        unsigned traits = traits_at(match->text, next);
        if (*next == step[1].sign || mask_has(&step->stops, *next) || (signed char)*next <= 0 ||
            traits & TRAIT_ENCLOSURE || traits == TRAIT_RESERVED)
            return last;
        QuickToken token = traits ? sdm_quick_word(match->quick, next) : (QuickToken){next + 1, NULL};
        if (!(next = token.macro ? pass_call(match, step, token) : token.end))
            return NULL;
    }
}

// Sets the text, and returns where the call goes on.
static inline const char *match_stretch(const Match *match, const Step *step, const char *lead, QuickText *found)
{
    BaseText *text = match->text;
    Matcher *matcher = match->quick->matcher;
    uint32_t bracket_base = matcher->brackets.count;
    const char *at = found->start, *last = lead, *resume = NULL;
    while (!resume && last && (last = pass_to_stop(match, step, &at, last)) && !is_non_ascii(*at)) {
        if (*at == step[1].sign && *at && matcher->brackets.count == bracket_base && step->class != CLASS_ALL) {
            resume = last;
            break;
        }
        if (matcher->brackets.count > bracket_base)
            sdm_drop_loose_brackets(matcher, bracket_base, *at, sdm_position_of(text, at));
        Offer offer = {0};
        if (matcher->brackets.count == bracket_base)
            offer =
                sdm_offer_end(text, match->macro, step, sdm_position_of(text, last), sdm_position_of(text, at), NULL);
        if (offer.resume && (offer.is_last || may_go_on(text, step + 1, at)))
            resume = sdm_bytes(text, offer.resume);
        else if ((last = offer.is_last ? NULL : pass_stop(match, step, bracket_base, at)))
            at = last;
    }
    match->quick->work += (uint64_t)(at - lead);
    matcher->brackets.count = bracket_base;
    if (!resume)
        return NULL;
    *found = (QuickText){last == lead ? lead : found->start, last};
    if (match->macro->is_read_again) {
        while (at > last && is_blank(at[-1]))
            at--;
        while (lead < at && is_blank(*lead))
            lead++;
        *found = (QuickText){lead, at};
    }
    return resume;
}

// `lead` is the end of the token before it, and `at` the start of the next.
static inline const char *match_parameter(const Match *match, const Step *step, const char *lead, const char *at)
{
    uint32_t number = step->number % MAX_QUICK_NUMBERS; // the captures of a macro that has more are never used
    QuickText *found = &match->call->texts[number];
    const char *end = lead;
    match->call->matched |= 1U << number;
    found->start = at;
    if (step->reading == READ_STRETCH)
        return match_stretch(match, step, lead, found);
    if (step->reading == READ_GRAMMAR)
        end = match_by_grammar(match, step->class, lead);
    else if (step->reading == READ_TOKEN && !match_token(match, step->class, at, &end))
        return NULL;
    match->call->unsearched |= (unsigned)(step->reading == READ_GRAMMAR || step->class == CLASS_VARIABLE) << number;
    *found = (QuickText){end == lead ? lead : at, end};
    return end;
}

static inline const char *run_steps(const Match *match, const char *at)
{
    BaseText *text = match->text;
    for (const Step *step = match->macro->steps.items; at && step->kind != STEP_ACCEPT; step++) {
        if (*at == step->sign && step->sign) {
            at++;
            continue;
        }
        const char *next = skip_gap(match, at);
        if (step->kind == STEP_PHRASE) {
            const char *end = match_phrase(text, &step->phrase, next);
            at = step->is_left ? NULL : end;
        } else if (step->kind == STEP_PARAMETER) {
            at = match_parameter(match, step, at, next);
        } else if (step->kind == STEP_MARK) {
            match->call->matched |= 1U << (step->number % MAX_QUICK_NUMBERS);
        } else if (step->kind == STEP_JUMP || (step->kind == STEP_EITHER && *next && !step->root)) {
            step += step->kind == STEP_JUMP || !may_go_on(text, step + 1, next) ? step->jump - 1 : 0;
        } else {
            return NULL;
        }
    }
    return at;
}

const char *sdm_match_quickly(Quick *quick, const Macro *macro, const char *at, bool em_awaited, QuickCall *call)
{
    Match match = {quick, quick->text, macro, call, em_awaited || macro->closes_with_em};
    if (quick->nesting == MAX_QUICK_NESTING)
        return NULL;
    call->matched = call->with_calls = call->unsearched = 0;
    quick->nesting++;
    at = run_steps(&match, at);
    quick->nesting--;
    if (!at || macro->follows_language || match.awaits_em)
        return at;
    const char *next = at + (*at == ' ');
    if ((*next | CASE_BIT) != 'e' && *next && !(traits_at(match.text, next) & (TRAIT_SPACE | TRAIT_ENCLOSURE)))
        return at;
    return sdm_bytes(match.text, sdm_skip_spare_em(match.text, sdm_position_of(match.text, at)));
}
