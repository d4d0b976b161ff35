// A faulty call is reported at the furthest point that it reached, and an unclosed one at its start.
#include "expand/sdm/write/report.h"

#include <inttypes.h>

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
    ClosingPart part = sdm_match_closing_part(text, call->reserved.macro, call->near_miss);
    expander_note(text->expander, error, (Extent){call->near_miss, part.end - call->near_miss},
                  "this would close the call if %s came next", part.rest->phrase.shown);
}

void sdm_report_fault(BaseText *text, const Fault *fault, const Call *call)
{
    Expander *expander = text->expander;
    sdm_set_limit(text, NO_LIMIT);
    Extent found = {fault->at, 0};
    if (sdm_peek(text, fault->at) != END_OF_TEXT)
        found.length = sdm_skip_token(text, fault->at) - fault->at;

    Buffer message = {.arena = expander->arena};
    buffer_printf(&message, "the call of %s", call->reserved.macro->reserved.shown);
    if (fault->at >= call->end)
        buffer_printf(&message, " on line %" PRIu64, input_landmark(&expander->input, call->start).line);
    buffer_puts(&message, " does not match: ");
    if (fault->class && (fault->expected_count != 1 || fault->expected[0] != fault->class))
        buffer_printf(&message, "in %s, ", fault->class);
    buffer_puts(&message, "expected ");
    write_expected(&message, fault);
    buffer_printf(&message, ", found %s", sdm_describe(text, found));
    if (!sdm_is_boundary(text, fault->at))
        buffer_puts(&message, " in the middle of a word");
    Diagnostic *error = expander_error(expander, found, "%s", buffer_string(&message));
    if (fault->open_bracket)
        expander_note(expander, error, (Extent){fault->open_bracket, 1}, "this bracket is still open");
    note_near_miss(text, error, call);
}

void sdm_report_unclosed(BaseText *text, const Call *call)
{
    const Macro *macro = call->reserved.macro;
    Buffer closing = {.arena = text->expander->arena};
    for (const Step *step = &macro->steps.items[macro->closing]; step->kind != STEP_ACCEPT; step++)
        buffer_printf(&closing, " %s", step->phrase.shown);
    Diagnostic *error = expander_error(text->expander, sdm_reserved_extent(call),
                                       "unclosed call of %s: expected its closing word%s before the end of the text",
                                       macro->reserved.shown, buffer_string(&closing));
    note_near_miss(text, error, call);
}
