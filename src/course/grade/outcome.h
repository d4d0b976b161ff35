// How a compiler did on one test.
#ifndef MACRAME_COURSE_GRADE_OUTCOME_H
#define MACRAME_COURSE_GRADE_OUTCOME_H

typedef enum {
    VERDICT_PASSED,
    VERDICT_NOT_STARTED,
    VERDICT_COMPILER_CRASHED,
    VERDICT_COMPILER_LIMIT,
    VERDICT_REFUSED, // a right program
    VERDICT_NO_PRODUCT,
    VERDICT_PROGRAM_CRASHED,
    VERDICT_PROGRAM_LIMIT,
    VERDICT_DIFFERS,
    VERDICT_ACCEPTED, // a faulty program
    VERDICT_WRONG_LINE,
    VERDICT_TROUBLE, // of ours, such as a full disk; it ends the grading
} Verdict;

// The texts may hold any bytes of the compiler's but zero.
typedef struct {
    Verdict verdict;
    const char *reason;   // empty if it passed
    const char *messages; // the start of what the compiler, or its program, said; may be empty
} Outcome;

#endif
