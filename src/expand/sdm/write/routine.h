// Running a macro's semantic routine for a call that has matched.
#ifndef MACRAME_EXPAND_SDM_WRITE_ROUTINE_H
#define MACRAME_EXPAND_SDM_WRITE_ROUTINE_H

#include "expand/sdm/match/match.h"
#include "expand/sdm/write/layout.h"

// An occurrence of a `#`, or the whole call: the captures from `first` up to `end`.
typedef struct {
    uint32_t first, end;
} Occurrence;

// A call as its routine sees it.
typedef struct {
    const Macro *macro;
    const Capture *captures;
    const Part *values; // one for each capture: its text, with inner calls expanded
    uint32_t capture_count;
    CallId id;
    Extent at;
    bool is_outermost;
} Invocation;

typedef struct {
    Layout *layout;
    uint64_t labels_issued;
    uint64_t budget; // for the size of one call's result, the memory of all parts, and the passes of one call's repeats

    // Of the current invocation.
    const Invocation *call;
    IndexVec by_number;     // its captures' indices, sorted by their numbers
    IndexVec number_starts; // where each number's are in that
    VEC(Occurrence) scopes;
    VEC(uint64_t) labels; // the value + 1 of each, once it has one
    uint64_t size, passes;
} Interpreter;

void sdm_interpreter_start(Interpreter *interpreter, Layout *layout);
// The outermost call's routine writes to the output. Any other adds to the layout's parts.
void sdm_run_routine(Interpreter *interpreter, const Invocation *call);
// One part for the layout's parts from `first` on.
Part sdm_group_parts(Layout *layout, uint32_t first);

#endif
