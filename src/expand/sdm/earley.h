// The recognizer of parameters. It finds every place where a text of a class can end, for any context-free grammar.
#ifndef MACRAME_EXPAND_SDM_EARLEY_H
#define MACRAME_EXPAND_SDM_EARLEY_H

#include "expand/sdm/chart.h"

typedef struct Matcher Matcher;

// A set, and the end of the token that led to it.
typedef struct {
    Origin at;
    SetId set;
} Arrival;

typedef struct {
    Chart chart;
    VEC(Arrival)
    arrivals;            // a stack, on which an inner call's come and go while an outer one's wait; the nearest on top
    uint32_t open_count; // of recognitions
} Recognizer;

// The parameter that an attempt is reading.
typedef struct {
    ClassId class;
    uint32_t arrival_base;
    Arrival caller; // where a <macro-call> leads whose end is not known yet; `at` is its start, or NO_ORIGIN
} Recognition;

// `at` is the end of the token before the parameter.
void sdm_start_recognition(Matcher *matcher, ClassId class, Origin at);
// Pushes the parameter's ends on matcher->ends, nearest first. False if it has to wait for an inner call.
bool sdm_continue_recognition(Matcher *matcher);

#endif
