// The state of an expander, and what it needs of an engine.
#ifndef MACRAME_EXPAND_STATE_H
#define MACRAME_EXPAND_STATE_H

#include <setjmp.h>

#include "expand/line_marks.h"
#include "expand/trim.h"

typedef struct Expander Expander;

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

    VEC(const SourceText *) included; // the files whose includes are open
    TrimmedLine line;                 // that is being read, for --trim
    MappedText held_back;             // the end of the output, while the rest is flushed
    uint32_t slip_count;              // of the warnings of slips.h
    Origin slip_line_end;             // of the last line that got one for being dropped

    uint64_t depth, call_count, event_count;
    uint64_t held; // bytes that count toward --max-text, besides the MappedText that is growing
    ExpandStatus status;
    jmp_buf stop;
    bool has_passed_text_limit; // so that passing on what was yielded before does not report it again
};

static inline uint64_t expander_output_length(const Expander *expander)
{
    return expander->flushed + expander->output.length;
}

#endif
