// Marking compilers against a suite, with macrame as the reference.
#ifndef MACRAME_COURSE_GRADE_GRADE_H
#define MACRAME_COURSE_GRADE_GRADE_H

#include "course/grade/outcome.h"
#include "course/grade/tests.h"

typedef struct {
    const char *folder;
    Outcome *outcomes; // one for each test
} Submission;

typedef struct {
    TestSuite suite;
    VEC(Submission) submissions;
} Marks;

// Adds a submission to the marks for each of the `count` folders. Their suite has been read. A compiler that cannot
// start is no trouble: it fails every test.
Trouble grade_submissions(Arena *arena, const GradeOptions *options, const char *const *folders, uint32_t count,
                          Marks *marks);

// The tests that it passed, of those from `first` up to `end`.
uint32_t count_passed(const Submission *submission, uint32_t first, uint32_t end);
// Why its compiler never started, or NULL if it did.
const char *reason_not_started(const Marks *marks, const Submission *submission);

#endif
