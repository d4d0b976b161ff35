// Earley's sets of items, each worked out once and then shared by all the parameters that reach it.
//
// A textbook item names the position where its rule began. Here it names a goal: a class, with the items that wait for
// it. So a set says nothing of positions, and follows from its kernel: the items that have just passed a token. Sets
// are looked up by their kernels and joined by edges, and on familiar text the recognizer only walks those.
#ifndef MACRAME_EXPAND_SDM_MATCH_CHART_H
#define MACRAME_EXPAND_SDM_MATCH_CHART_H

#include "expand/sdm/match/budget.h"
#include "expand/sdm/read/definitions.h"

typedef uint32_t SetId;

enum { NO_SET = 0 };

typedef struct {
    uint32_t dot, goal;
} Item;

typedef struct {
    Item item;
    uint32_t next;
} ListedItem;

// An item of the set being closed, which is in the list of its goal and in that of its dot.
typedef struct {
    Item item;
    uint32_t next_of_goal, next_of_dot;
} NewItem;

// A class that some set has predicted.
typedef struct {
    uint32_t waiters;   // a list of the items that go on when it is complete
    uint32_t completes; // the goal to complete in its place: itself, or the top of its Leo chain
    uint32_t items;     // a list of its items in the set being closed; stale if the first is not its own
} Goal;

// A stretch of one of the chart's vectors.
typedef struct {
    uint32_t first, count;
} Slice;

// A token that a set can go on with.
typedef struct {
    uint32_t terminal; // a symbol of the grammar
    char sign;         // as in its phrase
    Slice kernel;      // of the set that it leads to
    SetId target;      // that set, once the edge has been taken
} Edge;

typedef struct {
    Slice kernel; // sorted
    Slice edges;  // in the order of the grammar
    bool accepts; // the parameter may end here
} ItemSet;

// The goals that a set has predicted, and their waiters.
typedef struct {
    uint32_t first_goal;
    Slice waiters;
} Prediction;

// An item that has passed a terminal.
typedef struct {
    uint32_t terminal;
    Item item;
} Scan;

typedef struct {
    Arena *arena; // its own
    Budget *budget;
    const Definitions *definitions;
    VEC(ItemSet) sets;
    HashTable sets_by_kernel;
    IndexVec start_sets; // by class
    VEC(Item) kernels;
    VEC(Edge) edges;
    VEC(Goal) goals;
    VEC(ListedItem) waiters;
    VEC(Prediction) predictions;
    HashTable predictions_by_waiters;

    // Of the set being closed.
    VEC(NewItem) items;
    uint32_t *items_of_dot; // the start of each list; stale if the first is not its own
    VEC(Scan) scans;
    IndexVec goal_of_class; // stale unless that goal is new
    uint32_t first_goal;
} Chart;

// Forgets all sets. The chart's arena and budget must be set.
void sdm_chart_clear(Chart *chart, const Definitions *definitions);

// In bytes, roughly.
static inline size_t sdm_chart_size(const Chart *chart)
{
    return chart->sets.count * sizeof(ItemSet) + chart->kernels.count * sizeof(Item) +
           chart->edges.count * sizeof(Edge) + chart->goals.count * sizeof(Goal) +
           chart->waiters.count * sizeof(ListedItem) + chart->predictions.count * sizeof(Prediction);
}

// These may add a set, which moves the chart's vectors.
SetId sdm_start_set(Chart *chart, ClassId class);
SetId sdm_take_edge(Chart *chart, uint32_t edge);
SetId sdm_unite_sets(Chart *chart, SetId first, SetId second);

#endif
