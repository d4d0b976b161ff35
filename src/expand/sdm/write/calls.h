// Expanding an outermost call, with the calls in its parameters and in its result.
#ifndef MACRAME_EXPAND_SDM_WRITE_CALLS_H
#define MACRAME_EXPAND_SDM_WRITE_CALLS_H

#include "expand/sdm/write/report.h"
#include "expand/sdm/write/routine.h"

typedef struct {
    Matcher matcher;
    Layout layout;
    Interpreter interpreter;
    Frames frames;
    Reporter reporter;
    VEC(Part) values; // for each frame, those of its captures so far
    VEC(Part) pieces; // for each frame, what its current parameter or its result has yielded so far
} Calls;

// Returns the end of the call.
Origin sdm_expand_call(Calls *calls, Origin start, Reserved reserved);
// For Engine.open_call.
OpenCall sdm_open_call(const Calls *calls, uint64_t depth);

#endif
