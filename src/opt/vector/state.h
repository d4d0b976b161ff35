// The values that pass from one group of rounds to the next.
#ifndef MACRAME_OPT_VECTOR_STATE_H
#define MACRAME_OPT_VECTOR_STATE_H

#include "opt/vector/group.h"

enum { MAX_STATE = MAX_CARRIED * (MAX_COPIES + 1) };

// First the values of the header's phis, and then the results as the last round has left them.
typedef struct {
    Value items[MAX_STATE];
    uint32_t count;
} State;

// The phis' values inside a stage, where each reduction has its lanes. `rests` get what those leave out of each sum.
State spread_state(Group *g, const State *state, Value *rests);
void gather_state(const Group *g, State *state, const Value *spread, const Value *rests);
// Makes the spread values those of the group's first round.
void enter_group(Group *g, const Value *spread);

#endif
