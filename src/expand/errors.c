// The engine is asked for its open calls only when there is an error, so keeping the chain costs nothing.
#include "expand/errors.h"

#include <inttypes.h>

enum { MAX_SHOWN = 60 };

const char *expander_show(Expander *expander, Text text)
{
    Buffer shown = {.arena = expander->arena};
    trace_write_text(&shown, text, MAX_SHOWN);
    return buffer_string(&shown);
}

static void note_call(Expander *expander, Diagnostic *diagnostic, uint64_t depth, uint64_t skipped)
{
    OpenCall call = expander->engine->open_call(expander->state, depth);
    Buffer message = {.arena = expander->arena};
    if (call.name.length || skipped)
        write_call_note(&message, expander_show(expander, call.name), skipped);
    else
        buffer_puts(&message, "in this call");
    add_note_at(expander->diagnostics, diagnostic, input_locate(&expander->input, call.extent),
                buffer_string(&message));
}

// Notes the outermost `count` calls, innermost first.
static void note_calls(Expander *expander, Diagnostic *diagnostic, uint64_t count)
{
    uint64_t depth = count;
    while (depth-- > 0) {
        uint64_t skipped = count - depth == SHOWN_CALLS && depth > SHOWN_CALLS ? depth - SHOWN_CALLS : 0;
        note_call(expander, diagnostic, depth, skipped);
        depth -= skipped;
    }
}

static Diagnostic *report(Expander *expander, Extent at, uint64_t call_count, const char *message)
{
    expander->status = EXPAND_ERRORS;
    Diagnostic *diagnostic =
        report_at(expander->diagnostics, SEVERITY_ERROR, input_locate(&expander->input, at), message);
    if (diagnostic) {
        note_calls(expander, diagnostic, call_count);
    } else if (call_count) {
        OpenCall outermost = expander->engine->open_call(expander->state, 0);
        add_other_call(expander->diagnostics, input_locate(&expander->input, outermost.extent),
                       expander_show(expander, outermost.name));
    }
    return diagnostic;
}

static Diagnostic *report_in_calls(Expander *expander, Extent at, const char *message)
{
    uint64_t count = expander->depth;
    if (count && expander->engine->open_call(expander->state, count - 1).extent.origin == at.origin)
        count--;
    return report(expander, at, count, message);
}

Diagnostic *expander_error(Expander *expander, Extent at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(expander->arena, format, arguments);
    va_end(arguments);
    return report_in_calls(expander, at, message);
}

Diagnostic *expander_warning(Expander *expander, Extent at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(expander->arena, format, arguments);
    va_end(arguments);
    return report_at(expander->diagnostics, SEVERITY_WARNING, input_locate(&expander->input, at), message);
}

void expander_note(Expander *expander, Diagnostic *diagnostic, Extent at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(expander->arena, format, arguments);
    va_end(arguments);
    add_note_at(expander->diagnostics, diagnostic, input_locate(&expander->input, at), message);
}

void expander_fix(Expander *expander, Diagnostic *diagnostic, Extent at, const char *text)
{
    add_edit_at(expander->diagnostics, diagnostic, input_locate(&expander->input, at), text);
}

void expander_stop(Expander *expander)
{
    longjmp(expander->stop, 1);
}

void expander_fail(Expander *expander, Extent at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(expander->arena, format, arguments);
    va_end(arguments);
    report_in_calls(expander, at, message);
    expander_stop(expander);
}

void expander_fail_missing(Expander *expander, Extent at, Text name, uint32_t wanted, uint32_t given)
{
    expander_fail(expander, at, "missing parameter %u: '%s' is called with %s", wanted, expander_show(expander, name),
                  given ? arena_printf(expander->arena, "only %u", given) : "none");
}

void expander_refuse_call(Expander *expander, Extent at)
{
    const ExpandOptions *options = &expander->options;
    const char *message =
        expander->depth >= options->max_depth
            ? arena_printf(expander->arena, "macro call depth exceeds the limit of %" PRIu64 "; --max-depth raises it",
                           options->max_depth)
            : arena_printf(expander->arena, "macro calls exceed the limit of %" PRIu64 "; --max-calls raises it",
                           options->max_calls);
    with_kind(report(expander, at, expander->depth, message), KIND_LIMIT);
    expander_stop(expander);
}

Extent expander_here(Expander *expander)
{
    if (expander->depth)
        return expander->engine->open_call(expander->state, expander->depth - 1).extent;
    return (Extent){input_origin(&expander->input, expander->input.next), 1};
}

static _Noreturn void fail_for_size(Expander *expander, const char *which)
{
    if (expander->has_passed_text_limit)
        expander_stop(expander);
    expander->has_passed_text_limit = true;
    with_kind(expander_error(expander, expander_here(expander),
                             "the text %s exceeds the limit of %" PRIu64 " bytes; --max-text raises it", which,
                             expander->options.max_text),
              KIND_LIMIT);
    expander_stop(expander);
}

void expander_check_yield(Expander *expander)
{
    if (expander_output_length(expander) - expander->outermost_start > expander->options.max_text)
        fail_for_size(expander, "yielded by one call");
}

void expander_refuse_text(Expander *expander)
{
    fail_for_size(expander, "held in memory");
}
