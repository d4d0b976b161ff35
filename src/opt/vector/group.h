// Writing the code for one group of rounds, which is the body of a vector loop.
#ifndef MACRAME_OPT_VECTOR_GROUP_H
#define MACRAME_OPT_VECTOR_GROUP_H

#include "opt/vector/lanes.h"
#include "opt/vector/plan.h"

// The lanes must all be below 2^bits as natural numbers; or, if there is a `bound`, none may be above its magnitude.
typedef struct {
    Value lanes;
    Value bound;
    uint32_t bits;
    bool is_steady; // the same in every group
} Alarm;

typedef struct {
    Value scalar; // of a counter, in the group's first round
    Lanes copies[MAX_COPIES];
} NodeState;

typedef struct {
    const Plan *plan;
    Builder *b;
    LaneBuilder l;
    uint32_t copies, accumulators; // a reduction's lanes fill that many vectors, which the copies use in turn
    bool assumes_small;
    uint32_t copy;      // the one that is being written
    Lanes mask;         // of the rounds that run the instruction that is being written
    Lanes fresh;        // of the rounds that no earlier group has made
    NodeState *states;  // by node
    Lanes *block_masks; // as the plan's blocks
    Lanes cells[MAX_CELLS][MAX_COPIES];
    VEC(Alarm) alarms;
    IndexVec tested; // vectors whose magnitudes are in the alarms
} Group;

static inline NodeState *state_of(const Group *g, const Node *node)
{
    return &g->states[node - g->plan->nodes];
}

static inline uint32_t group_size(const Group *g)
{
    return g->copies * g->plan->lanes;
}

// The round of a lane of the current copy, counted from the group's first.
static inline int32_t round_of(const Group *g, uint32_t lane)
{
    return (int32_t)(g->copy * g->plan->lanes + (g->plan->descends ? g->plan->lanes - 1 - lane : lane));
}

// forms.c
// A closed form in a round that is counted from the group's first; and in one of the inner loop, unless that is
// NO_VALUE.
Value value_in_round(Group *g, Value value, Value round, Value inner_round);
// How many times a counted loop goes round, if it is entered inside its limit; `inside` gets that condition.
Value count_repeats(Group *g, const CountedLoop *counted, Value *inside);
// For each lane of the current copy, its round.
Value round_numbers(Group *g);

// widen.c
Lanes lanes_of(Group *g, Value value);
// All that a group does. If it cannot be done, control goes to the builder's `failed` block with nothing stored.
void write_group(Group *g);

// memory.c
Lanes load_lanes(Group *g, const Access *access);
void store_lanes(Group *g, const Access *access, Lanes value);
void commit_stores(Group *g);
// The first is for accesses that move in step, and holds for the rest of the loop. The second is for the others, and
// holds for that many rounds.
void require_steady_distances(Group *g);
void require_ranges_apart(Group *g, Value rounds);
// Raises the alarm if a store changes an element that all rounds load.
void watch_fixed_elements(Group *g);

// overflow.c
void test_overflow(Group *g, const Node *node, Value result);
void test_partial_sum(Group *g, Value lanes);
void raise_alarm_in(Group *g, Lanes mask);
void require_no_alarm(Group *g);
// The first lanes of a sum; `rest` gets what must be added to their total.
Value spread_sum(Group *g, Value sum, Value *rest);

#endif
