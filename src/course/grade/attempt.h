// One compiler's attempt at one test.
#ifndef MACRAME_COURSE_GRADE_ATTEMPT_H
#define MACRAME_COURSE_GRADE_ATTEMPT_H

#include "course/grade/outcome.h"
#include "course/grade/reference.h"

typedef struct {
    const GradeOptions *options;
    const char *submission; // the folder in a copy of which the compiler runs
    const char *suite;      // a folder that the copy can do without, or NULL
} Candidate;

Outcome attempt_test(Station *station, const Candidate *candidate, const Test *test, const Expectation *expected);
// Whether the options name a compiler at all.
Trouble check_command(Arena *arena, const GradeOptions *options);

#endif
