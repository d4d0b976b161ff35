// The stack of attempts, and the calls that come of them.
#include "expand/sdm/match/match.h"

enum { CONTEXT_EM_AWAITED = 1, CONTEXT_GUARDED = 2, CONTEXT_PER_FAULT = 4 };

static Question call_question(Origin start, bool em_awaited)
{
    return (Question){.kind = FACT_CALL, .context = em_awaited, .at = start};
}

// The index + 1 of the call, or 0 if it is not known.
static inline uint64_t recall_call(const Matcher *matcher, Origin start, bool em_awaited)
{
    return start <= matcher->memo.horizon ? sdm_memo_search(&matcher->memo, call_question(start, em_awaited)) : 0;
}

Outcome sdm_inner_call(Matcher *matcher, Origin at, Call **call)
{
    Reserved reserved = sdm_reserved_at(matcher->starts, matcher->text, at);
    if (!reserved.macro)
        return FAILED;
    uint64_t known = recall_call(matcher, at, sdm_awaits_em(&matcher->attempt->call));
    if (!known) {
        matcher->wanted = at;
        return WAITING;
    }
    *call = &matcher->calls.items[known - 1];
    return FOUND;
}

static void push_attempt(Matcher *matcher, Origin start, Reserved reserved, bool em_awaited, Fault *fault)
{
    Expander *expander = matcher->text->expander;
    if (expander->depth >= expander->options.max_depth)
        expander_refuse_call(expander, (Extent){start, reserved.end - start});
    expander->depth++;

    vec_reserve(matcher->arena, &matcher->attempts, matcher->attempts.count + 1);
    Attempt *attempt = matcher->attempt = &matcher->attempts.items[matcher->attempts.count++];
    attempt->call =
        (Call){.reserved = reserved, .start = start, .limit = matcher->text->limit, .em_awaited = em_awaited};
    attempt->guarded = reserved.macro->closing_has_letter && !fault;
    attempt->context = (em_awaited ? CONTEXT_EM_AWAITED : 0) | (attempt->guarded ? CONTEXT_GUARDED : 0);
    if (fault)
        attempt->context += ++matcher->fault_count * CONTEXT_PER_FAULT;
    attempt->fault = fault;
    attempt->choice_base = matcher->choices.count;
    attempt->trail_base = matcher->trail.count;
    attempt->end_base = matcher->ends.count;
    attempt->stretch_base = matcher->stretches.count;
    attempt->bracket_base = matcher->brackets.count;
    attempt->recovery.cursor = NO_ORIGIN;
}

static void pop_attempt(Matcher *matcher)
{
    const Attempt *attempt = &vec_pop(&matcher->attempts);
    matcher->choices.count = attempt->choice_base;
    matcher->trail.count = attempt->trail_base;
    matcher->ends.count = attempt->end_base;
    matcher->stretches.count = attempt->stretch_base;
    matcher->brackets.count = attempt->bracket_base;
    matcher->attempt = matcher->attempts.count ? &vec_last(&matcher->attempts) : NULL;
    matcher->text->expander->depth--;
}

// Passes an `em` that follows a closing word on its line.
static Origin skip_spare_em(BaseText *text, Origin end)
{
    for (Origin at = end;;) {
        int byte = sdm_peek(text, at);
        if (!(sdm_traits(text, byte) & (TRAIT_SPACE | TRAIT_ENCLOSURE)) && (byte | CASE_BIT) != 'e')
            return end;
        if (byte == ' ' || (sdm_is(text, at, TRAIT_SPACE) && !sdm_is_line_end((uint32_t)byte))) {
            at++;
            continue;
        }
        Origin comment_end = sdm_match_enclosure(text, at, false);
        if (!comment_end) {
            Origin em_end = sdm_match_phrase(text, &text->settings->em, at);
            return em_end ? em_end : end;
        }
        for (; at < comment_end; at++)
            if (sdm_is_line_end((uint32_t)sdm_peek(text, at)))
                return end;
    }
}

// Keeps what the top attempt has found, and returns the call's index.
static uint32_t finish_attempt(Matcher *matcher)
{
    const Attempt *attempt = matcher->attempt;
    vec_push(matcher->arena, &matcher->calls, attempt->call);
    Call *call = &vec_last(&matcher->calls);
    if (!sdm_awaits_em(&attempt->call))
        call->end = skip_spare_em(matcher->text, attempt->call.end);
    uint32_t first = matcher->captures.count, count = matcher->trail.count - attempt->trail_base;
    vec_reserve(matcher->arena, &matcher->captures, (size_t)first + count);
    for (uint32_t i = 0; i < count; i++)
        matcher->captures.items[first + i] = matcher->trail.items[attempt->trail_base + i];
    matcher->captures.count += count;
    call->first_capture = first;
    call->capture_count = count;
    pop_attempt(matcher);
    if (matcher->attempts.count)
        sdm_remember(&matcher->memo, call_question(call->start, call->em_awaited), matcher->calls.count);
    return matcher->calls.count - 1;
}

// First guarded, then not if that can make a difference, and failing both in search of its end. False if it has to
// wait.
static bool continue_attempt(Matcher *matcher, bool is_new)
{
    Attempt *attempt = matcher->attempt;
    if (!attempt->recovery.cursor) {
        Outcome outcome = sdm_run_steps(matcher, is_new);
        if (outcome == FAILED && attempt->guarded && matcher->guarded_to > attempt->call.start) {
            attempt->guarded = false;
            attempt->context ^= CONTEXT_GUARDED;
            outcome = sdm_run_steps(matcher, true);
        }
        if (outcome != FAILED || attempt->fault)
            return outcome != WAITING;
        attempt->recovery = (Recovery){.cursor = attempt->call.reserved.end};
    }
    return sdm_recover(matcher) == FOUND;
}

// Runs the one attempt on the stack to its end, with all those that it waits for.
static void run_attempts(Matcher *matcher)
{
    for (bool is_new = true;;) {
        is_new = !continue_attempt(matcher, is_new);
        if (is_new)
            push_attempt(matcher, matcher->wanted, sdm_reserved_at(matcher->starts, matcher->text, matcher->wanted),
                         sdm_awaits_em(&matcher->attempt->call), NULL);
        else if (matcher->attempts.count > 1)
            finish_attempt(matcher);
        else
            return;
    }
}

uint32_t sdm_match_call(Matcher *matcher, Origin start, Reserved reserved, bool em_awaited)
{
    uint64_t known = recall_call(matcher, start, em_awaited);
    if (known)
        return (uint32_t)known - 1;
    push_attempt(matcher, start, reserved, em_awaited, NULL);
    run_attempts(matcher);
    return finish_attempt(matcher);
}

void sdm_find_fault(Matcher *matcher, const Call *call, Fault *fault)
{
    sdm_set_limit(matcher->text, call->limit);
    push_attempt(matcher, call->start, call->reserved, call->em_awaited, fault);
    run_attempts(matcher);
    pop_attempt(matcher);
}

void sdm_matcher_advance(Matcher *matcher, Origin position)
{
    if (sdm_memo_advance(&matcher->memo, position))
        matcher->calls.count = matcher->captures.count = 0;
}
