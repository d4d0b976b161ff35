// Expanding an outermost call: the calls in its parameters first, left to right, and then its own routine.
#ifndef MACRAME_EXPAND_SDM_WRITE_CALLS_H
#define MACRAME_EXPAND_SDM_WRITE_CALLS_H

#include "expand/sdm/write/routine.h"

// A call whose parameters are being searched for inner calls.
typedef struct {
    uint32_t call; // among the matcher's
    CallId id;
    uint32_t value_base, piece_base;
    Origin cursor; // in the parameter that has no value yet; NO_ORIGIN before it is begun
    Origin plain;  // the start of the text before the cursor that is in no piece yet
    Fault *fault;  // reported once the search has got that far, to keep the messages in order
} Frame;

typedef struct {
    Matcher matcher;
    Layout layout;
    Interpreter interpreter;
    VEC(Frame) frames;
    VEC(Part) values;                        // for each frame, those of its captures so far
    VEC(Part) pieces;                        // for each frame, those of its current parameter
    uint32_t faults_found, closing_searches; // each may read much text, so there are at most MAX_ERRORS
} Calls;

// Returns the end of the call.
Origin sdm_expand_call(Calls *calls, Origin start, Reserved reserved);
// For Engine.open_call.
OpenCall sdm_open_call(const Calls *calls, uint64_t depth);

#endif
