// A faulty call is reported at the furthest point that it reached, and an unclosed one at its start. An error that
// only follows from another is left out, and so is the same call in a parameter that is written twice.
#include "expand/sdm/write/report.h"

#include <inttypes.h>

#include "expand/sdm/match/closing.h"
#include "expand/sdm/match/match.h"
#include "expand/slips.h"

static ClosingPart closing_part_at(BaseText *text, const Call *call, Origin at)
{
    return sdm_match_closing_part(text, call->reserved.macro, sdm_all_closings(call->reserved.macro), at);
}

// The `while` of an `end while` that has closed nothing looks like a call. If the call around it does not match, that
// one's error is enough.
static bool is_stray_closing_word(BaseText *text, const Call *call, const Call *outer)
{
    if (!outer || outer->status == CALL_MATCHED)
        return false;
    Origin word = call->start;
    while (word > outer->reserved.end && sdm_is(text, word - 1, TRAIT_SPACE))
        word--;
    while (word > outer->reserved.end && sdm_is(text, word - 1, TRAIT_WORD))
        word--;
    return word < call->start && closing_part_at(text, call, word).end > call->start;
}

// Whether an unclosed call does have a closing word, in the text that an unclosed inner call took. Then the inner one's
// error is enough.
static bool has_swallowed_closing_word(Reporter *reporter, Matcher *matcher, const Call *call)
{
    if (!call->swallower || reporter->closing_searches == MAX_ERRORS)
        return false;
    reporter->closing_searches++;
    BaseText *text = matcher->text;
    sdm_set_limit(text, call->limit);
    for (Origin at = call->swallower; sdm_peek(text, at = sdm_skip_gap(text, at)) != END_OF_TEXT;) {
        if (closing_part_at(text, call, at).is_whole)
            return true;
        Origin end = sdm_match_enclosure(text, at, true);
        Reserved reserved = sdm_reserved_at(matcher->starts, text, at);
        if (!end && reserved.macro) {
            uint32_t inner = sdm_match_call(matcher, at, reserved, sdm_awaits_em(call));
            end = matcher->calls.items[inner].status == CALL_UNCLOSED ? reserved.end : matcher->calls.items[inner].end;
        }
        at = end ? end : sdm_skip_token(text, at);
    }
    return false;
}

static Extent typed(const BaseText *text, Origin start, Origin end)
{
    return sdm_typed_extent(&text->results, (Extent){start, (size_t)(end - start)});
}

// Counts the call's error, unless there are enough or it has been counted.
static bool is_new_error(Reporter *reporter, Matcher *matcher, const Call *call)
{
    if (reporter->error_count == MAX_ERRORS)
        return false;
    sdm_spend(&matcher->budget, reporter->places.count + matcher->outer_levels.count * STEPS_FOR_CHOICE);
    Origin place = typed(matcher->text, call->start, call->reserved.end).origin;
    vec_each (const Origin, known, &reporter->places)
        if (*known == place)
            return false;
    vec_push(matcher->arena, &reporter->places, place);
    reporter->error_count++;
    return true;
}

// Finding a fault means matching the call again, which is not worth it for errors that will not be shown.
Fault *sdm_study_fault(Reporter *reporter, Matcher *matcher, uint32_t index, const Call *outer)
{
    Call call = matcher->calls.items[index];
    if (reporter->error_count == MAX_ERRORS || is_stray_closing_word(matcher->text, &call, outer) ||
        has_swallowed_closing_word(reporter, matcher, &call) || !is_new_error(reporter, matcher, &call))
        return NULL;
    Fault *fault = arena_new(matcher->arena, Fault);
    if (call.status == CALL_FAULTY)
        sdm_find_fault(matcher, &call, fault);
    return fault;
}

static void write_expected(Buffer *message, const Fault *fault)
{
    for (uint32_t i = 0; i < fault->expected_count; i++) {
        bool is_last = i + 1 == fault->expected_count && !fault->expected_more;
        if (i > 0)
            buffer_puts(message, is_last ? " or " : ", ");
        buffer_puts(message, fault->expected[i]);
    }
    if (fault->expected_more)
        buffer_puts(message, " or others");
}

static void note_near_miss(BaseText *text, Diagnostic *error, const Call *call)
{
    if (!call->near_miss)
        return;
    ClosingPart part = closing_part_at(text, call, call->near_miss);
    expander_note(text->expander, error, typed(text, call->near_miss, part.end),
                  "this would close the call if %s came next", part.word->phrases.items[part.count].shown);
}

static void report_fault(BaseText *text, const Call *call, const Fault *fault)
{
    Expander *expander = text->expander;
    Origin end = sdm_peek(text, fault->at) == END_OF_TEXT ? fault->at : sdm_skip_token(text, fault->at);
    Extent found = {fault->at, (size_t)(end - fault->at)};
    uint64_t line = input_landmark(&expander->input, typed(text, call->start, call->end).origin).line;

    Buffer message = {.arena = expander->arena};
    buffer_printf(&message, "the call of %s", call->reserved.macro->reserved.shown);
    if (fault->at >= call->end && call->reserved.macro->closings.count)
        buffer_printf(&message, " on line %" PRIu64, line);
    buffer_puts(&message, " does not match: ");
    if (fault->class && (fault->expected_count != 1 || fault->expected[0] != fault->class))
        buffer_printf(&message, "in %s, ", fault->class);
    buffer_puts(&message, "expected ");
    write_expected(&message, fault);
    buffer_printf(&message, ", found %s", sdm_describe(text, found));
    if (!sdm_is_boundary(text, fault->at))
        buffer_puts(&message, " in the middle of a word");
    buffer_puts(&message, slip_blame(expander, (Text){sdm_bytes(text, found.origin), found.length}));
    Diagnostic *error = expander_error(expander, typed(text, fault->at, end), "%s", buffer_string(&message));
    if (fault->open_bracket)
        expander_note(expander, error, typed(text, fault->open_bracket, sdm_skip_token(text, fault->open_bracket)),
                      "this bracket is still open");
    note_near_miss(text, error, call);
}

static void report_unclosed(BaseText *text, const Call *call)
{
    const Macro *macro = call->reserved.macro;
    Buffer closings = {.arena = text->expander->arena};
    for (uint32_t i = 0; i < macro->closings.count && i < MAX_EXPECTED; i++) {
        buffer_puts(&closings, i ? " or" : "");
        vec_each (const Phrase, phrase, &macro->closings.items[i].phrases)
            buffer_printf(&closings, " %s", phrase->shown);
    }
    Diagnostic *error =
        expander_error(text->expander, typed(text, call->start, call->reserved.end),
                       "unclosed call of %s: expected its closing word%s before %s", macro->reserved.shown,
                       buffer_string(&closings), sdm_describe(text, (Extent){call->end, 0}));
    note_near_miss(text, error, call);
}

void sdm_report_call(Matcher *matcher, const Call *call, const Fault *fault)
{
    BaseText *text = matcher->text;
    sdm_set_limit(text, sdm_is_in_result(call->start) ? call->limit : NO_LIMIT);
    if (call->status == CALL_UNCLOSED)
        report_unclosed(text, call);
    else
        report_fault(text, call, fault);
}

void sdm_report_refusal(Reporter *reporter, Matcher *matcher, const Call *call, Origin message)
{
    enum { MAX_MESSAGE = 1000 };
    BaseText *text = matcher->text;
    if (!is_new_error(reporter, matcher, call))
        return;
    Buffer shown = {.arena = matcher->arena};
    size_t length = (size_t)(sdm_results_end(&text->results) - message);
    if (length)
        trace_write_text(&shown, (Text){sdm_bytes_at(&text->results, message), length}, MAX_MESSAGE);
    expander_error(text->expander, typed(text, call->start, call->reserved.end), "%s", buffer_string(&shown));
}
