// What the engines share: the expander's state, reading, the limits, errors with their chain of calls, and tracing.
// An error that ends the expansion leaves by longjmp, so an engine holds nothing but arena memory.
#ifndef MACRAME_EXPAND_CORE_H
#define MACRAME_EXPAND_CORE_H

#include <setjmp.h>

#include "expand/line_marks.h"
#include "expand/mapped_text.h"

typedef struct {
    Text name; // may be empty
    Extent extent;
} OpenCall;

typedef struct {
    // NULL if the options suit the engine, else what is wrong. The function may be NULL.
    const char *(*check_options)(Arena *arena, const ExpandOptions *options);
    void *(*create)(Expander *expander);
    // Reads one text to its end, and appends what it yields to expander->output.
    void (*run)(void *state);
    // Calls input_keep for each extent before input.next that a message, or a piece not yet in the output, may name.
    void (*keep)(void *state, Input *input);
    // The open call at a depth from 0, the outermost, to expander->depth - 1.
    OpenCall (*open_call)(void *state, uint64_t depth);
} Engine;

struct Expander {
    Arena *arena;
    ExpandOptions options; // with the limits' defaults filled in
    Sources *sources;
    Diagnostics *diagnostics;
    const Engine *engine;
    void *state;

    Input input;
    bool loading;          // the text is read for its definitions alone
    uint32_t loaded_count; // of such texts before this one

    MappedText output;   // append only: it is flushed whenever it is full, and before each read
    bool tracks_origins; // for a map or line directives: all that is appended needs a mapped_note
    bool mapped;         // calls are recorded
    ExpandOutput sink;
    uint64_t flushed;         // bytes of this text's output that have left
    uint64_t outermost_start; // the length of the output when the outermost open call began
    LineMarks line_marks;
    HashTable name_table; // of the names of recorded calls
    VEC(Text) names;
    size_t names_size;

    uint64_t depth, call_count, event_count;
    uint64_t held; // bytes that count toward --max-text, besides the MappedText that is growing
    ExpandStatus status;
    jmp_buf stop;
};

// Reads more of the text into the window, in whole characters. False at its end.
// The bytes from input.next on stay, but may move, so
// pointers into the window go stale. Stops the expansion if they are more than --max-text.
bool expander_read(Expander *expander);
// Reads until `count` bytes follow input.next. False if the text ends first.
bool expander_need(Expander *expander, size_t count);

// Reports an error, with a note for each open call, and goes on. Returns NULL if the error was dropped.
Diagnostic *expander_error(Expander *expander, Extent at, const char *format, ...) PRINTF_LIKE(3, 4);
void expander_note(Expander *expander, Diagnostic *diagnostic, Extent at, const char *format, ...) PRINTF_LIKE(4, 5);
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

static inline uint64_t expander_output_length(const Expander *expander)
{
    return expander->flushed + expander->output.length;
}

// Counts a call that begins, unless a limit forbids it. Engine.open_call must know it until expander_leave_call.
static inline bool expander_try_call(Expander *expander)
{
    if (expander->depth >= expander->options.max_depth || expander->call_count >= expander->options.max_calls)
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

// Only if expander->mapped: remembers a call for the pieces that come through it.
CallId expander_record_call(Expander *expander, Text name, Extent at, CallId parent);
// Gives a recorded call its name and extent, if they were not known when it began.
void expander_complete_call(Expander *expander, CallId call, Text name, Extent at);
// Forgets a call and all those recorded since: none of them has left any text.
void expander_forget_calls(Expander *expander, CallId first);

// Only if options.trace: fills in the event's place and output length, and hands it over. After the last event that
// is wanted, options.trace is NULL.
void expander_trace(Expander *expander, TraceEvent *event, Extent at);

#endif
