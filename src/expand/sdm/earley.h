// The recognizer of parameters. It finds every place where a text of a class can end, for any context-free grammar.
#ifndef MACRAME_EXPAND_SDM_EARLEY_H
#define MACRAME_EXPAND_SDM_EARLEY_H

#include "expand/sdm/definitions.h"

typedef struct Matcher Matcher;

// A class that was predicted at some position.
typedef struct {
    ClassId class;
    uint32_t waiters;   // a list of the items that go on when it is complete
    uint32_t completes; // the goal to complete in its place: itself, or the top of its Leo chain
    uint32_t items;     // a list of its items in the current set; stale if the first is not its own
} Goal;

// Earley's item, with the goal that its rule serves in place of the set that it began in.
typedef struct {
    uint32_t dot, goal;
    uint32_t next; // in its list
} Item;

// An item that has passed a token, and waits for the set at that token's end.
typedef struct {
    Origin at;
    uint32_t dot, goal;
} Arrival;

// Only the current set's items are kept. The other vectors are stacks, on which an inner call's parameters come and go
// while an outer one waits.
typedef struct {
    VEC(Item) items;
    VEC(Goal) goals;
    VEC(Item) waiters;
    VEC(Arrival) arrivals;  // the nearest on top
    VEC(Arrival) callers;   // those that have passed a <macro-call> whose end is not known yet; `at` is its start
    IndexVec goal_of_class; // in the current set; stale unless that goal is new and of that class
} Chart;

// The parameter that an attempt is reading, and where its share of the chart begins.
typedef struct {
    ClassId class;
    uint32_t root, waiter_base, arrival_base, caller_base;
} Recognition;

// `at` is the end of the token before the parameter.
void sdm_start_recognition(Matcher *matcher, ClassId class, Origin at);
// Pushes the parameter's ends on matcher->ends, nearest first. False if it has to wait for an inner call.
bool sdm_continue_recognition(Matcher *matcher);

#endif
