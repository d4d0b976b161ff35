// The stack of the calls that are being expanded, and the indentation of their lines.
#ifndef MACRAME_EXPAND_SDM_WRITE_FRAMES_H
#define MACRAME_EXPAND_SDM_WRITE_FRAMES_H

#include "expand/bytes.h"
#include "expand/sdm/match/matcher.h"

// A call with a text that is being searched for further calls: each of its parameters before its routine runs, or else
// its result afterwards.
typedef struct {
    const Macro *macro;
    Extent at;     // its reserved string
    Origin end;    // of the call
    uint32_t call; // among the matcher's; stale once its result is being read
    CallId id;
    Fault *fault;   // reported once the search has got that far, to keep the messages in order
    bool is_direct; // no call around it needs what it yields, so that goes to the output
    Origin results_start;

    Origin cursor; // NO_ORIGIN between parameters
    Origin plain;  // the start of the text before the cursor that has not been handed on
    uint32_t value_base, piece_base;

    Origin result_end; // NO_ORIGIN unless its result is being read
    bool has_level;    // of the matcher's, for that
    Origin line_start; // of the result's line that `line_known_to` is on; NO_ORIGIN for its first
    Origin line_known_to;
    Origin indented_like; // the start of the call's own line, or INPUT_LINE; NO_ORIGIN until that is asked for
} Frame;

// The blanks that start the current line of the input. They may have left the window before a call asks for them.
typedef struct {
    Buffer blanks;
    Origin known_to; // NO_ORIGIN outside a text
    bool may_grow;   // all of the line so far is blank
} InputLine;

typedef struct {
    VEC(Frame) stack;
    InputLine line;
} Frames;

// For a call whose reserved string is `at`. What it adds to the results starts at `results_start`.
static inline Frame *sdm_push_frame(Frames *frames, Matcher *matcher, const Macro *macro, Extent at, Origin end,
                                    Origin results_start)
{
    if (!frames->stack.count)
        matcher->budget.reread = 0;
    vec_reserve(matcher->arena, &frames->stack, (size_t)frames->stack.count + 1);
    Frame *frame = &frames->stack.items[frames->stack.count++];
    frame->macro = macro;
    frame->at = at;
    frame->end = end;
    frame->results_start = results_start;
    frame->id = NO_CALL;
    frame->fault = NULL;
    frame->cursor = frame->result_end = frame->line_start = frame->indented_like = NO_ORIGIN;
    frame->has_level = false;
    return frame;
}

// Before a result stands a line end, for whatever looks behind; and a blank too unless its call starts a line. Returns
// where it starts.
static inline Origin sdm_begin_result(Results *results, Origin call)
{
    char before = is_line_end(*sdm_bytes_at(results, call - 1)) ? '\n' : ' ';
    memcpy(sdm_extend_results(results, 2), (char[]){'\n', before}, 2);
    return sdm_results_end(results);
}

// Makes the results from `start` on the frame's text. After them stands a zero, as after the input.
static inline void sdm_end_result(Frame *frame, Matcher *matcher, Origin start)
{
    Results *results = &matcher->text->results;
    frame->cursor = frame->plain = frame->line_known_to = start;
    frame->result_end = sdm_results_end(results);
    *sdm_extend_results(results, 1) = '\0';
    sdm_count_result(&matcher->budget, frame->result_end - start);
}

// Says that a text starts at a position, or with NO_ORIGIN that it has ended.
void sdm_start_lines(Frames *frames, Arena *arena, Origin start);
// Must be told of each position before which the input may be given up.
void sdm_follow_line(Frames *frames, const Input *input, Origin to);
// Appends to the results the indentation of the line on which the top call starts.
void sdm_add_indentation(Frames *frames, Matcher *matcher, Origin source);

#endif
