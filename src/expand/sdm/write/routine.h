// Running a macro's semantic routine for a call that has matched.
#ifndef MACRAME_EXPAND_SDM_WRITE_ROUTINE_H
#define MACRAME_EXPAND_SDM_WRITE_ROUTINE_H

#include "expand/sdm/write/frames.h"
#include "expand/sdm/write/layout.h"
#include "expand/sdm/write/occurrences.h"

typedef enum {
    TO_OUTPUT,
    TO_PARTS,   // of the layout
    TO_RESULT,  // the results, to be read again
    TO_MESSAGE, // the same, for an `error`
} Destination;

typedef struct {
    Matcher *matcher;
    Layout *layout;
    Frames *frames;
    uint64_t labels_issued, names_issued;
    uint64_t max_size; // of what one call writes, and of the memory of all parts
    Buffer spelling;

    // Of the call whose routine is running, which is the top frame's.
    const Frame *frame;
    const Capture *captures;
    const Part *values; // for each capture its text with inner calls expanded; NULL if that is the text as typed
    Destination destination;
    Occurrences occurrences;
    VEC(uint64_t) labels; // the value + 1 of each, once it has one
    uint64_t size;
    Origin unindented; // the line end just written, if nothing has followed it; else NO_ORIGIN
    bool is_own_line;  // the routine has started that line, not a parameter
    Origin message;    // the start in the results of what an `error` has said, or NO_ORIGIN
} Interpreter;

void sdm_interpreter_start(Interpreter *interpreter, Matcher *matcher, Layout *layout, Frames *frames);
// The text's limit must be the call's. False if the routine has come to an `error`.
bool sdm_run_routine(Interpreter *interpreter, const Call *call, const Part *values, Destination destination);

#endif
