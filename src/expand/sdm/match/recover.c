// The text goes on after the faulty call's first closing word outside inner calls, comments, literals and inner
// brackets.
#include "expand/sdm/match/recover.h"

#include "expand/sdm/match/brackets.h"
#include "expand/sdm/match/closing.h"
#include "expand/sdm/match/stretch.h"

static uint32_t *open_count(Attempt *attempt, char closer)
{
    return &attempt->recovery.open_counts[sdm_bracket_kind(closer)];
}

// How many brackets stay open if this one comes next. It closes the innermost of its kind and all inside that.
static uint32_t depth_after(Matcher *matcher, char closer)
{
    Attempt *attempt = matcher->attempt;
    uint32_t height = matcher->brackets.count;
    if (*open_count(attempt, closer))
        while (matcher->brackets.items[--height].closer != closer)
            continue;
    return height - attempt->bracket_base;
}

// Faulty text need not be balanced, so a bracket that closes nothing is passed.
static void track_bracket(Matcher *matcher, char bracket)
{
    Attempt *attempt = matcher->attempt;
    char closer = sdm_closer_of((uint32_t)bracket);
    if (closer) {
        sdm_open_bracket(matcher, bracket, attempt->recovery.cursor);
        ++*open_count(attempt, closer);
        return;
    }
    for (uint32_t height = attempt->bracket_base + depth_after(matcher, bracket); matcher->brackets.count > height;)
        --*open_count(attempt, vec_pop(&matcher->brackets).closer);
}

// Whether the bracket in a closing word that stands here would close an inner bracket, not one of the call's own.
static bool closes_inner_bracket(Matcher *matcher, const ClosingWord *closing)
{
    return closing->bracket && *open_count(matcher->attempt, closing->bracket) &&
           depth_after(matcher, closing->bracket) >= closing->own_brackets;
}

static Outcome end_call(Matcher *matcher, CallStatus status, Origin inside_end, Origin end)
{
    Call *call = &matcher->attempt->call;
    call->status = status;
    call->end = end;
    sdm_capture(matcher, (Capture){.start = call->reserved.end, .end = inside_end});
    return FOUND;
}

Outcome sdm_recover(Matcher *matcher)
{
    Attempt *attempt = matcher->attempt;
    BaseText *text = matcher->text;
    Call *call = &attempt->call;
    const Macro *macro = call->reserved.macro;
    if (!macro->closings.count)
        return end_call(matcher, CALL_FAULTY, call->reserved.end, call->reserved.end);
    for (;;) {
        Origin at = attempt->recovery.cursor = sdm_skip_gap(text, attempt->recovery.cursor);
        int byte = sdm_peek(text, at);
        ClosingPart part = sdm_match_closing_part(text, macro, sdm_all_closings(macro), at);
        if (part.is_whole && !closes_inner_bracket(matcher, part.word))
            return end_call(matcher, CALL_FAULTY, at, part.end);
        if (byte == END_OF_TEXT)
            return end_call(matcher, CALL_UNCLOSED, at, at);
        if (!part.is_whole && !call->near_miss && part.count > 1)
            call->near_miss = at;
        Call *inner = NULL;
        Origin end = sdm_match_enclosure(text, at, true);
        if (!end && sdm_inner_call(matcher, at, &inner) == WAITING)
            return WAITING;
        if (inner && inner->status == CALL_UNCLOSED)
            call->swallower = at;
        if (!end && !inner && (sdm_closer_of((uint32_t)byte) || sdm_is_closer((uint32_t)byte)))
            track_bracket(matcher, (char)byte);
        end = inner ? inner->end : end ? end : sdm_skip_token(text, at);
        attempt->recovery.cursor = sdm_pass_dull_tokens(text, &macro->stops, end, NO_LIMIT);
        sdm_spend(&matcher->budget, STEPS_FOR_TOKEN + (attempt->recovery.cursor - (inner ? end : at)) / BYTES_FOR_STEP);
    }
}
