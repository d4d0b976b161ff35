// What macrame itself makes of a test.
#ifndef MACRAME_COURSE_GRADE_REFERENCE_H
#define MACRAME_COURSE_GRADE_REFERENCE_H

#include "course/grade/station.h"
#include "course/grade/tests.h"

typedef enum {
    EXPECT_PRODUCT,   // `text` is its output, its tree or its tables
    EXPECT_RUN_ERROR, // `text` is its output up to a run-time error
    EXPECT_REFUSAL,   // `text` is the first error
    EXPECT_NOTHING,   // `text` says why it cannot be a test
} ExpectationKind;

typedef struct {
    ExpectationKind kind;
    Text text;
    Text lines; // of a refusal: those that a message may name, as an array of uint32_t
} Expectation;

Expectation ask_reference(const Station *station, const GradeOptions *options, const Test *test);
// The source as UTF-8 with LF line ends.
Text decoded_source(Arena *arena, const Test *test);

#endif
