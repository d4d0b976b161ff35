// The stack of attempts, and the stack of the texts that they are made in.
#include "expand/sdm/match/match.h"

#include "expand/sdm/match/backtrack.h"
#include "expand/sdm/match/recover.h"

enum { CONTEXT_EM_AWAITED = 1, CONTEXT_GUARDED = 2, CONTEXT_PER_FAULT = 4 };

static void push_attempt(Matcher *matcher, Origin start, Reserved reserved, bool em_awaited, Fault *fault)
{
    Expander *expander = matcher->text->expander;
    if (expander->depth >= expander->options.max_depth)
        expander_refuse_call(expander,
                             sdm_typed_extent(&matcher->text->results, (Extent){start, reserved.end - start}));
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

// Keeps what the top attempt has found, and returns the call's index.
static uint32_t finish_attempt(Matcher *matcher)
{
    const Attempt *attempt = matcher->attempt;
    vec_push(matcher->arena, &matcher->calls, attempt->call);
    Call *call = &vec_last(&matcher->calls);
    sdm_complete_call(matcher, call, attempt->trail_base);
    pop_attempt(matcher);
    if (matcher->attempts.count)
        sdm_learn(matcher, sdm_call_question(call->start, call->em_awaited), matcher->calls.count);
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
    uint32_t known = sdm_recall_call(matcher, start, em_awaited);
    if (known)
        return known - 1;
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

static size_t level_size(const Matcher *matcher, const Level *level)
{
    return level->memo.facts.count * sizeof(Fact) + (matcher->calls.count - level->call_base) * sizeof(Call);
}

void sdm_enter_result(Matcher *matcher)
{
    Level *level = &matcher->level;
    if (level->memo.facts.count)
        expander_check_records(matcher->text->expander, matcher->outer_size += level_size(matcher, level));
    else if (level->memo.arena)
        sdm_free_memo(&level->memo);
    vec_push(matcher->arena, &matcher->outer_levels, *level);
    *level = (Level){.call_base = matcher->calls.count, .capture_base = matcher->captures.count};
}

void sdm_leave_result(Matcher *matcher)
{
    Level *level = &matcher->level;
    if (level->memo.arena)
        sdm_free_memo(&level->memo);
    matcher->calls.count = level->call_base;
    matcher->captures.count = level->capture_base;
    *level = vec_pop(&matcher->outer_levels);
    if (level->memo.facts.count)
        matcher->outer_size -= level_size(matcher, level);
}
