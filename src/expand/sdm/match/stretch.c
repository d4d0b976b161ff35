// Inner calls, comments and literals are passed whole.
//
// Such a search may run to the end of the file and fail, and the next one may start just before it. Two things keep it
// from reading all that again. Outside brackets it leaves checkpoints, where another search can see that it would fail
// too. Inside brackets, each faulty call that it passes learns where those brackets end.
#include "expand/sdm/match/stretch.h"

#include "expand/sdm/match/brackets.h"

enum { CHECKPOINT_SPACING = 64 }; // bytes

void sdm_start_stretch(Matcher *matcher, Origin at)
{
    Stretch stretch = {.last = at, .cursor = at, .next_checkpoint = (at | (CHECKPOINT_SPACING - 1)) + 1};
    vec_push(matcher->arena, &matcher->stretches, stretch);
}

static Question checkpoint_question(const Matcher *matcher, Origin at)
{
    return sdm_question(matcher, FACT_CHECKPOINT, (State){.step = vec_last(&matcher->choices).state.step, .at = at});
}

// False if an earlier search failed from here on.
static bool pass_checkpoint(Matcher *matcher, Stretch *stretch)
{
    stretch->next_checkpoint = (stretch->cursor | (CHECKPOINT_SPACING - 1)) + 1;
    if (!stretch->first)
        return true;
    if (sdm_recall(&matcher->level.memo, checkpoint_question(matcher, stretch->cursor)))
        return false;
    vec_push(matcher->arena, &matcher->ends, stretch->cursor);
    return true;
}

static bool is_in_brackets(const Matcher *matcher)
{
    return matcher->brackets.count > matcher->attempt->bracket_base;
}

// Records that a stretch got no further than a position, where it lacks the end of its innermost bracket if any.
static void expect_balance(const Matcher *matcher, const Step *step, Origin at)
{
    Fault *fault = matcher->attempt->fault;
    const Bracket *open = is_in_brackets(matcher) ? &vec_last(&matcher->brackets) : NULL;
    sdm_expect(fault, at, open ? sdm_show_closer(matcher, open) : NULL,
               matcher->definitions->classes.items[step->class].shown);
    if (open && fault->at == at)
        fault->open_bracket = open->at;
}

static Outcome fail_stretch(Matcher *matcher, const Step *step)
{
    const Stretch *stretch = &vec_pop(&matcher->stretches);
    if (matcher->attempt->fault && step->class != CLASS_ALL)
        expect_balance(matcher, step, stretch->cursor);
    while (is_in_brackets(matcher))
        sdm_close_bracket(matcher, NO_LIMIT);
    while (matcher->ends.count > vec_last(&matcher->choices).end_count)
        sdm_learn(matcher, checkpoint_question(matcher, vec_pop(&matcher->ends)), true);
    return FAILED;
}

// A reserved string is only a name if its call would run on beyond the parameter and does not even begin well: a
// closing bracket follows it, or it has no closing word and nothing that could start its arguments.
static bool is_only_a_name(BaseText *text, const Call *call)
{
    if (call->status == CALL_MATCHED)
        return false;
    int next = sdm_peek(text, sdm_skip_gap(text, call->reserved.end));
    return sdm_is_closer((uint32_t)next) ||
           (call->status == CALL_UNCLOSED && !mask_has(&call->reserved.macro->steps.items->first, next));
}

// Returns where to read on after an inner call, or NO_MATCH if the brackets around it are known never to close.
static Origin pass_call(Matcher *matcher, const Call *call)
{
    if (call->status != CALL_FAULTY || !is_in_brackets(matcher))
        return call->end;
    if (call->level_end && !matcher->attempt->fault)
        return call->level_end == NO_LIMIT ? NO_MATCH : call->level_end;
    Bracket passed = vec_last(&matcher->brackets);
    passed.call = (uint32_t)(call - matcher->calls.items) + 1;
    vec_push(matcher->arena, &matcher->brackets, passed);
    return call->end;
}

// Moves the cursor past a literal, an inner call, a bracket, a word or another character.
static Outcome pass_unit(Matcher *matcher, const Step *step, Stretch *stretch)
{
    BaseText *text = matcher->text;
    Origin at = stretch->cursor, end = sdm_match_enclosure(text, at, true);
    Call *inner = NULL;
    if (!end && sdm_inner_call(matcher, at, &inner) == WAITING)
        return WAITING;
    stretch->has_calls |= inner != NULL;
    if (inner && !is_only_a_name(text, inner))
        end = pass_call(matcher, inner);
    else if (!end)
        end = sdm_pass_token(matcher, sdm_attempted_macro(matcher), step, matcher->attempt->bracket_base, at);
    if (!end)
        return FAILED;
    sdm_spend(&matcher->budget, STEPS_FOR_TOKEN + (inner ? 0 : (end - at) / BYTES_FOR_STEP));
    stretch->first = stretch->first ? stretch->first : at;
    stretch->cursor = stretch->last = end;
    stretch->offered = false;
    return FOUND;
}

// Moves the cursor to the next token that needs a look.
static inline Origin move_to_next_stop(Matcher *matcher, const Step *step, Stretch *stretch)
{
    Origin from = stretch->cursor, at = sdm_skip_gap(matcher->text, from);
    Origin bound = is_in_brackets(matcher) ? NO_LIMIT : stretch->next_checkpoint;
    Origin end = stretch->offered ? at : sdm_pass_dull_tokens(matcher->text, &step->stops, at, bound);
    if (end > at) {
        stretch->first = stretch->first ? stretch->first : at;
        stretch->last = end;
        at = sdm_skip_gap(matcher->text, end);
    }
    sdm_spend(&matcher->budget, from < at ? (at - from) / BYTES_FOR_STEP : 0);
    return stretch->cursor = at;
}

Outcome sdm_extend_stretch(Matcher *matcher, Capture *capture, Origin *resume)
{
    const Macro *macro = sdm_attempted_macro(matcher);
    State state = vec_last(&matcher->choices).state;
    const Step *step = &macro->steps.items[state.step];
    Stretch *stretch = &vec_last(&matcher->stretches);
    for (;;) {
        Origin at = move_to_next_stop(matcher, step, stretch);
        int byte = sdm_peek(matcher->text, at);
        sdm_drop_loose_brackets(matcher, matcher->attempt->bracket_base, byte, at);
        if (!stretch->offered && !is_in_brackets(matcher)) {
            stretch->offered = true;
            if (at >= stretch->next_checkpoint && !pass_checkpoint(matcher, stretch))
                return fail_stretch(matcher, step);
            Offer offer = sdm_offer_end(matcher->text, macro, step, stretch->last, at, matcher->attempt->fault);
            stretch->finished = offer.is_last;
            if ((*resume = offer.resume)) {
                *capture = (Capture){step->number, !stretch->has_calls, stretch->first ? stretch->first : stretch->last,
                                     stretch->last, state.at};
                return FOUND;
            }
        }
        Outcome outcome = stretch->finished || byte == END_OF_TEXT ? FAILED : pass_unit(matcher, step, stretch);
        if (outcome != FOUND)
            return outcome == FAILED ? fail_stretch(matcher, step) : WAITING;
    }
}
