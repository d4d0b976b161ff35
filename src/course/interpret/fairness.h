// Whether a program is a fair test of a student's compiler: every right compiler must make it write the same words.
#ifndef MACRAME_COURSE_INTERPRET_FAIRNESS_H
#define MACRAME_COURSE_INTERPRET_FAIRNESS_H

#include "course/interpret/sample.h"

// The ways in which a program can be unfair. Each is a bit of a set.
typedef enum {
    UNFAIR_REFUSED = 1 << 0,     // it has a compile error
    UNFAIR_EXTENSION = 1 << 1,   // only --strict refuses it
    UNFAIR_FAILS = 1 << 2,       // it ends in a run-time error, such as overflow
    UNFAIR_TOO_LONG = 1 << 3,    // it takes too many steps, or too much memory, to be judged
    UNFAIR_UNSET = 1 << 4,       // it reads a variable or an OUT formal that has not been set
    UNFAIR_ROUNDING = 1 << 5,    // it rounds a negative quotient
    UNFAIR_ORDER = 1 << 6,       // its output depends on the order of evaluation, or on short circuits
    UNFAIR_PASSING = 1 << 7,     // its output depends on whether a parameter is a copy or a reference
    UNFAIR_PRECISION = 1 << 8,   // its output differs with single-precision floats
    UNFAIR_RUN_ON = 1 << 9,      // it writes a number with no blank or line end beside it
    UNFAIR_BOOLEAN = 1 << 10,    // it writes a Boolean, whose spelling no assignment gives
    UNFAIR_INPUT_FORM = 1 << 11, // its input does not have one value a line, or it skips a line
} Unfairness;

typedef struct {
    unsigned faults;    // a set of Unfairness; 0 if the program is fair
    const char *reason; // the first of them in words, with its line if it has one; NULL if the program is fair
    uint64_t steps;     // that its run took
} Fairness;

// Runs the program in the reference interpreter, once for each choice that the assignments leave to a compiler.
Fairness judge_fairness(Arena *arena, const Sample *sample);
// The same, but a run of more than `most_steps` is too long.
Fairness judge_fairness_within(Arena *arena, const Sample *sample, uint64_t most_steps);

#endif
