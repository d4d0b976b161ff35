// At each choice this takes the first way that the next token does not rule out, and keeps no record of the others. If
// that leads to the end of the call, it is the way that backtrack.c would have found. If not, the work is thrown away
// and backtrack.c starts afresh. So this file changes no result, and saves two thirds of the time.
#include "expand/sdm/match/quick.h"

#include "expand/sdm/match/brackets.h"
#include "expand/sdm/match/classes.h"
#include "expand/sdm/match/earley.h"
#include "expand/sdm/match/stretch.h"

enum { MAX_NESTING = 32 }; // of calls, since this matcher recurses

typedef struct {
    Matcher *matcher;
    BaseText *text;
    Naming naming;
    bool awaits_em;
    uint32_t nesting;
} Quick;

static Origin match_call(Matcher *matcher, Origin start, Reserved reserved, bool em_awaited, uint32_t nesting);

static Origin give_up(Matcher *matcher, Origin at)
{
    if (at > matcher->level.given_up_at)
        matcher->level.given_up_at = at;
    return NO_MATCH;
}

// False if the rest of the call cannot start with the token at `next`.
static inline bool may_go_on(BaseText *text, const Step *step, Origin next)
{
    if (!mask_has(&step->first, sdm_peek(text, next)))
        return false;
    while (step->kind == STEP_MARK)
        step++;
    return step->kind != STEP_PHRASE || step->phrase.sign || sdm_match_phrase(text, &step->phrase, next);
}

// Passes a literal, an inner call, a bracket, a word or another character.
static Origin pass_unit(const Quick *quick, const Step *step, uint32_t bracket_base, Origin at, Capture *capture)
{
    Matcher *matcher = quick->matcher;
    Origin end = sdm_match_enclosure(quick->text, at, true);
    if (end || sdm_peek(quick->text, at) == END_OF_TEXT)
        return end;
    Reserved inner = sdm_reserved_at(matcher->starts, quick->text, at);
    if (!inner.macro)
        return sdm_pass_token(matcher, quick->naming.macro, step, bracket_base, at);
    capture->is_plain = false;
    return match_call(matcher, at, inner, quick->awaits_em, quick->nesting + 1);
}

// The next two return where the call goes on.

static Origin match_stretch(const Quick *quick, const Step *step, Origin lead, Origin at)
{
    Matcher *matcher = quick->matcher;
    BaseText *text = quick->text;
    uint32_t bracket_base = matcher->brackets.count;
    Capture capture = {step->number, true, at, lead, lead};
    for (;; at = sdm_skip_gap(text, capture.end)) {
        Origin end = sdm_pass_dull_tokens(text, &step->stops, at, NO_LIMIT);
        if (end > at)
            at = sdm_skip_gap(text, capture.end = end);
        sdm_drop_loose_brackets(matcher, bracket_base, sdm_peek(text, at), at);
        if (matcher->brackets.count == bracket_base) {
            Offer offer = sdm_offer_end(text, quick->naming.macro, step, capture.end, at, NULL);
            if (offer.resume && (offer.is_last || may_go_on(text, step + 1, at))) {
                capture.start = capture.end == lead ? lead : capture.start;
                sdm_capture(matcher, capture);
                return offer.resume;
            }
            if (offer.is_last)
                return give_up(matcher, at);
        }
        if (!(capture.end = pass_unit(quick, step, bracket_base, at, &capture)))
            return give_up(matcher, at);
    }
}

static Origin match_by_grammar(const Quick *quick, const Step *step, Origin lead, Origin at)
{
    Matcher *matcher = quick->matcher;
    uint32_t base = matcher->ends.count;
    Recognition recognition = {step->class, quick->naming, .fault = NULL};
    sdm_start_recognition(matcher, &recognition, lead);
    bool is_done = sdm_continue_recognition(matcher, &recognition);
    if (!is_done)
        sdm_abandon_recognition(matcher, &recognition);
    Origin end = is_done && matcher->ends.count > base ? vec_last(&matcher->ends) : NO_MATCH;
    matcher->ends.count = base;
    if (!end || !sdm_is_boundary(quick->text, end))
        return NO_MATCH;
    sdm_capture(matcher, (Capture){step->number, false, end == lead ? lead : at, end, lead});
    return end;
}

static inline Origin match_parameter(const Quick *quick, const Step *step, Origin lead, Origin at)
{
    if (step->reading == READ_STRETCH)
        return match_stretch(quick, step, lead, at);
    if (step->reading == READ_GRAMMAR)
        return match_by_grammar(quick, step, lead, at);
    Origin end = step->reading == READ_TOKEN ? sdm_match_token(quick->matcher, quick->naming, step->class, at) : lead;
    if (!end)
        return NO_MATCH;
    bool is_plain = step->class != CLASS_VARIABLE;
    sdm_capture(quick->matcher, (Capture){step->number, is_plain, end == lead ? lead : at, end, lead});
    return end;
}

// The step after one that matches no text, or NULL. `next` is the start of the next token.
static const Step *follow_link(const Quick *quick, const Step *step, State *state, Origin next)
{
    if (step->root || (state->debt == step->number && (step->kind == STEP_AGAIN || step->kind == STEP_PAID)))
        return NULL;
    if (step->kind == STEP_EITHER)
        return may_go_on(quick->text, step + 1, next) ? step + 1 : step + step->jump;
    bool repeats = step->kind == STEP_AGAIN && may_go_on(quick->text, step + step->jump, next);
    if (repeats || step->kind == STEP_OWE)
        state->debt = step->number;
    if (step->kind == STEP_MARK)
        sdm_capture(quick->matcher, (Capture){step->number, true, state->at, state->at, state->at});
    return repeats || step->kind == STEP_JUMP ? step + step->jump : step + 1;
}

// Returns the end of the call's last token.
static inline Origin run_steps(const Quick *quick, Origin start)
{
    BaseText *text = quick->text;
    State state = {.at = start};
    for (const Step *step = quick->naming.macro->steps.items; step->kind != STEP_ACCEPT;) {
        Origin next = sdm_skip_gap(text, state.at), end;
        if (step->kind == STEP_PHRASE) {
            end = sdm_match_phrase(text, &step->phrase, next);
            end = end && step->is_left ? state.at : end;
        } else if (step->kind == STEP_PARAMETER) {
            end = match_parameter(quick, step, state.at, next);
        } else {
            sdm_spend(&quick->matcher->budget, 1);
            if (!(step = follow_link(quick, step, &state, next)))
                return give_up(quick->matcher, next);
            continue;
        }
        if (!end)
            return give_up(quick->matcher, next);
        state = (State){.debt = end == state.at ? state.debt : 0, .at = end};
        step++;
    }
    return state.at;
}

// Returns the end of the call.
static Origin match_call(Matcher *matcher, Origin start, Reserved reserved, bool em_awaited, uint32_t nesting)
{
    const Macro *macro = reserved.macro;
    const Expander *expander = matcher->text->expander;
    if (nesting == MAX_NESTING || expander->depth + nesting >= expander->options.max_depth)
        return NO_MATCH;
    vec_reserve(matcher->arena, &matcher->calls, (size_t)matcher->calls.count + 1);
    uint32_t index = matcher->calls.count++, trail_base = matcher->trail.count;
    Quick quick = {
        matcher, matcher->text, {macro, macro->closing_has_letter}, em_awaited || macro->closes_with_em, nesting};
    Origin end = run_steps(&quick, reserved.end);
    if (!end)
        return NO_MATCH;
    Call *call = &matcher->calls.items[index];
    *call =
        (Call){reserved, start, end, matcher->text->limit, em_awaited, .inner_count = matcher->calls.count - index - 1};
    sdm_complete_call(matcher, call, trail_base);
    return call->end;
}

uint32_t sdm_match_quickly(Matcher *matcher, Origin start, Reserved reserved, bool em_awaited)
{
    uint32_t calls = matcher->calls.count, captures = matcher->captures.count;
    uint32_t trail = matcher->trail.count, brackets = matcher->brackets.count;
    if (match_call(matcher, start, reserved, em_awaited, 0))
        return calls + 1;
    matcher->calls.count = calls;
    matcher->captures.count = captures;
    matcher->trail.count = trail;
    matcher->brackets.count = brackets;
    return 0;
}
