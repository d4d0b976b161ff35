// Random programs. A seed gives the same program on every host.
#ifndef MACRAME_COURSE_GENERATE_GENERATE_H
#define MACRAME_COURSE_GENERATE_GENERATE_H

#include "course/interpret/sample.h"

// What a course may leave out of its assignment. Each is a bit of a set.
typedef enum {
    FEATURE_FLOATS = 1 << 0,
    FEATURE_BOOLEANS = 1 << 1, // variables and literals; comparisons always stay
    FEATURE_CHARS = 1 << 2,
    FEATURE_ARRAYS = 1 << 3,
    FEATURE_RECORDS = 1 << 4,
    FEATURE_PROCEDURES = 1 << 5, // in M, functions other than main
    FEATURE_RECURSION = 1 << 6,
    FEATURE_NESTING = 1 << 7,  // procedures in procedures, and packages in either
    FEATURE_FORWARD = 1 << 8,  // a header without its body, other than in the visible part of a package
    FEATURE_PACKAGES = 1 << 9, // more than the one that is the program
    FEATURE_PRIVATE = 1 << 10,
    FEATURE_RUNTIME_BOUNDS = 1 << 11,
    FEATURE_LABELS = 1 << 12,
    FEATURE_INPUT = 1 << 13,
} Feature;

// A short program that mixes features, and that judge_fairness passes. `without` is a set of Features.
Sample generate_fair(Arena *arena, Language language, uint64_t seed, unsigned without);

typedef enum {
    STRESS_MIXED,   // all of both languages, in the shapes that the optimizer looks for
    STRESS_KERNELS, // mostly loops over arrays
} StressStyle;

enum { STRESS_INPUTS = 4 };

// A program to test macrame itself with. It may use extensions, and rely on all that the docs promise.
typedef struct {
    Language language;
    bool has_checks; // else it is for --no-checks, and no input leads it to a bad index
    Text source;
    Text plain_source; // the same, with every bracket written and no name hidden, to check the parser against
    // About half of them make it fail in a loop. On each, the interpreter comes to an end within STRESS_STEPS.
    Text inputs[STRESS_INPUTS];
    uint32_t input_count;
} StressProgram;

enum { STRESS_STEPS = 200000 };

// Even seeds give Macro, and odd ones M.
StressProgram generate_stress(Arena *arena, uint64_t seed, StressStyle style, unsigned without);

#endif
