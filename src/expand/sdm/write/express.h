// The short way for the usual call, which takes a quarter of the time of the general one in calls.c.
#ifndef MACRAME_EXPAND_SDM_WRITE_EXPRESS_H
#define MACRAME_EXPAND_SDM_WRITE_EXPRESS_H

#include "expand/sdm/write/frames.h"
#include "expand/sdm/write/plain_routine.h"

typedef struct {
    PlainWriter writer;
    Frames *frames;
    bool is_open;   // nothing is wanted but the bytes, and the limits are far off
    uint64_t pause; // chances to let pass, which pays for work that was thrown away
} Express;

// The definitions must be prepared.
void sdm_express_start(Express *express, Matcher *matcher, Frames *frames, bool only_copies);

static inline bool sdm_express_is_ready(Express *express)
{
    return express->is_open && (!express->pause || !--express->pause);
}

// These write as much as they can, and may open and close frames, all of which stream. What is still open is for the
// general way to go on with.

// For the input, which has been written up to a position between tokens. Returns how far it is done with.
Origin sdm_express_input(Express *express, Origin at);
// For the top frame's result, which has been written up to its cursor.
void sdm_express_result(Express *express);

#endif
