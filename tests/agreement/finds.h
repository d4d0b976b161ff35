// Reducing a case that disagrees, and saving it as a test program.
#ifndef MACRAME_TESTS_AGREEMENT_FINDS_H
#define MACRAME_TESTS_AGREEMENT_FINDS_H

#include "running.h"

typedef struct {
    Case c;
    const Config *config;
    const char *macrame;
    const char *disagreement;
} Find;

void reduce_find(Arena *arena, Find *find);
// Writes STEM.macro or STEM.m, and beside it what tests/run.py expects. Returns its path, or NULL with errno.
const char *save_find(Arena *arena, const Find *find, const char *stem);

#endif
