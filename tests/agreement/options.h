// The command line of agree.
#ifndef MACRAME_TESTS_AGREEMENT_OPTIONS_H
#define MACRAME_TESTS_AGREEMENT_OPTIONS_H

#include "course/generate/stress.h"
#include "running.h"

typedef struct {
    unsigned long first, count, most_reduced, jobs;
    VEC(const Config *) configs;
    StressStyle style;
    const char *macrame, *finds;
    bool has_fixed_bounds, needs_vectors, stops, shows;
} Options;

// Ends the process after --help, or if they are wrong.
Options parse_agree_options(Arena *arena, int count, char **words);

#endif
