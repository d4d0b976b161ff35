// Expanding an outermost call, with the calls in its parameters and in its result.
#ifndef MACRAME_EXPAND_SDM_WRITE_CALLS_H
#define MACRAME_EXPAND_SDM_WRITE_CALLS_H

#include "expand/sdm/write/express.h"
#include "expand/sdm/write/report.h"
#include "expand/sdm/write/routine.h"

typedef struct {
    Matcher matcher;
    Layout layout;
    Interpreter interpreter;
    Express express;
    Frames frames;
    Reporter reporter;
    VEC(Part) values; // for each frame, those of its captures so far
    VEC(Part) pieces; // for each frame, what its current parameter or its result has yielded so far
} Calls;

// Expands the call at a position of the input, and maybe more of the text after it. Returns how far it has got.
Origin sdm_expand_calls(Calls *calls, Origin start, Reserved reserved);
// For Engine.open_call.
OpenCall sdm_open_call(const Calls *calls, uint64_t depth);

#endif
