// What the matcher's parts have in common: its memory of calls, and how a call ends.
#include "expand/sdm/match/matcher.h"

#include "expand/bytes.h"

void sdm_learn(Matcher *matcher, Question question, uint64_t answer)
{
    sdm_spend(&matcher->budget, STEPS_FOR_FACT);
    sdm_remember(&matcher->level.memo, matcher->arena, question, answer);
}

uint32_t sdm_recall_call(const Matcher *matcher, Origin start, bool em_awaited)
{
    return (uint32_t)sdm_recall(&matcher->level.memo, sdm_call_question(start, em_awaited));
}

Outcome sdm_inner_call(Matcher *matcher, Origin at, Call **call)
{
    if (!sdm_reserved_at(matcher->starts, matcher->text, at).macro)
        return FAILED;
    uint32_t known = sdm_recall_call(matcher, at, sdm_awaits_em(&matcher->attempt->call));
    if (!known) {
        matcher->wanted = at;
        return WAITING;
    }
    *call = &matcher->calls.items[known - 1];
    return FOUND;
}

Origin sdm_trailing_edge(BaseText *text, Origin at)
{
    Origin end = sdm_skip_gap(text, at);
    while (end > at && is_blank(*sdm_bytes(text, end - 1)))
        end--;
    return end;
}

Origin sdm_skip_spare_em(BaseText *text, Origin end)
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

void sdm_complete_call(Matcher *matcher, Call *call, uint32_t trail_base)
{
    const Macro *macro = call->reserved.macro;
    uint32_t first = matcher->captures.count, count = matcher->trail.count - trail_base;
    vec_reserve(matcher->arena, &matcher->captures, (size_t)first + count);
    for (uint32_t i = 0; i < count; i++)
        matcher->captures.items[first + i] = matcher->trail.items[trail_base + i];
    matcher->captures.count += count;
    matcher->trail.count = trail_base;
    call->first_capture = first;
    call->capture_count = count;
    if (!macro->follows_language) {
        if (!sdm_awaits_em(call) && !macro->closings.items->leaves_last)
            call->end = sdm_skip_spare_em(matcher->text, call->end);
    } else if (count && macro->is_read_again) {
        // Only `before` lets a stretch come last. What stands at its edge goes with it.
        const Capture *last = &vec_last(&matcher->captures);
        if (last->end == call->end && macro->numbers.items[last->number].is_stretch)
            call->end = sdm_trailing_edge(matcher->text, call->end);
    }
}
