// The parts of the languages that a random program can be told to do without.
#ifndef MACRAME_COURSE_GENERATE_FEATURES_H
#define MACRAME_COURSE_GENERATE_FEATURES_H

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

#endif
