// Errors with their chain of open calls, and the limits that cause some of them.
// An error that ends the expansion leaves by longjmp, so an engine holds nothing but arena memory.
#ifndef MACRAME_EXPAND_ERRORS_H
#define MACRAME_EXPAND_ERRORS_H

#include "expand/state.h"

// Reports an error, with a note for each open call, and goes on. Returns NULL if the error was dropped.
Diagnostic *expander_error(Expander *expander, Extent at, const char *format, ...) PRINTF_LIKE(3, 4);
void expander_note(Expander *expander, Diagnostic *diagnostic, Extent at, const char *format, ...) PRINTF_LIKE(4, 5);
// It has no notes on calls. Returns NULL if it was dropped.
Diagnostic *expander_warning(Expander *expander, Extent at, const char *format, ...) PRINTF_LIKE(3, 4);
// Gives a diagnostic, which may be NULL, its certain cure: the text in place of an extent on one line.
void expander_fix(Expander *expander, Diagnostic *diagnostic, Extent at, const char *text);
// Ends the expansion, after an error. The output so far is written.
_Noreturn void expander_stop(Expander *expander);
// Both of those. An error at the innermost open call does not get a note for that call.
_Noreturn void expander_fail(Expander *expander, Extent at, const char *format, ...) PRINTF_LIKE(3, 4);
// A call of the macro `name` has only `given` parameters, but number `wanted` is needed.
_Noreturn void expander_fail_missing(Expander *expander, Extent at, Text name, uint32_t wanted, uint32_t given);
// The innermost open call, or else the place that is being read.
Extent expander_here(Expander *expander);
// A name or a word as a message can show it: on one line, and cut if it is long.
const char *expander_show(Expander *expander, Text text);

_Noreturn void expander_refuse_call(Expander *expander, Extent at);
void expander_check_yield(Expander *expander);

static inline bool expander_may_call(const Expander *expander)
{
    return expander->depth < expander->options.max_depth && expander->call_count < expander->options.max_calls;
}

// Counts a call that begins, unless a limit forbids it. Engine.open_call must know it until expander_leave_call.
static inline bool expander_try_call(Expander *expander)
{
    if (!expander_may_call(expander))
        return false;
    if (expander->depth == 0)
        expander->outermost_start = expander_output_length(expander);
    expander->depth++;
    expander->call_count++;
    return true;
}

static inline void expander_enter_call(Expander *expander, Extent at)
{
    if (!expander_try_call(expander))
        expander_refuse_call(expander, at);
}

static inline void expander_leave_call(Expander *expander)
{
    if (expander->depth == 1 &&
        expander_output_length(expander) - expander->outermost_start > expander->options.max_text)
        expander_check_yield(expander);
    expander->depth--;
}

_Noreturn void expander_refuse_text(Expander *expander);

// Counts memory toward --max-text, and stops the expansion past it. To give it back, subtract from expander->held.
static inline void expander_hold(Expander *expander, size_t size)
{
    expander->held += size;
    if (expander->held > expander->options.max_text)
        expander_refuse_text(expander);
}

// Records about text, such as pieces and tokens, can outgrow the text itself. Before a table of them grows, this
// stops the expansion if its size in bytes is already out of proportion to --max-text.
static inline void expander_check_records(Expander *expander, size_t size)
{
    // A table may be about to double, and there are several.
    if (size > DEFAULT_MAX_TEXT / 3 && size > expander->options.max_text / 3)
        expander_refuse_text(expander);
}

// Offsets within one stretch of text, such as a body, have 32 bits, however high --max-text is.
static inline void expander_check_stretch(Expander *expander, size_t length)
{
    if (length > INT32_MAX)
        expander_refuse_text(expander);
}

#endif
