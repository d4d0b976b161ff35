// Making a suite: a folder of programs, right and faulty, with which to test a student's compiler.
#ifndef MACRAME_COURSE_SUITE_SUITE_H
#define MACRAME_COURSE_SUITE_SUITE_H

#include "course/interpret/sample.h"
#include "course/trouble.h"

typedef struct {
    Language language;
    uint64_t seed;
    unsigned without; // the bits of some optional features
} SuitePlan;

// The folder must be new or empty, and is as it was after a failure. Sets the number of programs.
Trouble write_suite(Arena *arena, const SuitePlan *plan, const char *folder, uint32_t *count);

#endif
