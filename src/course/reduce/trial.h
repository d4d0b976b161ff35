// The reducer's state: the best sample so far, and an edit of it that is being put together.
#ifndef MACRAME_COURSE_REDUCE_TRIAL_H
#define MACRAME_COURSE_REDUCE_TRIAL_H

#include "base/hash.h"
#include "course/interpret/interpret.h"
#include "course/reduce/outline.h"
#include "course/reduce/reduction.h"

typedef struct {
    uint32_t start, end; // of the bytes that go
    const char *text;    // that comes in their place
} Splice;

typedef struct {
    Arena *arena; // holds the rest, and is freed when a better sample is found
    Sample sample;
    const Program *program;
    Outline outline;
    uint64_t size;
    Interpretation run;
} BestSample;

typedef struct {
    Arena *arena;
    const Reduction *reduction;
    unsigned faults;     // the ways in which the original is unfair
    uint64_t most_steps; // for a candidate
    bool needs_main;
    bool has_stopped;
    BestSample best;
    VEC(Splice) splices; // in order
    HashTable tried;
    VEC(uint64_t) fingerprints;
} Reducer;

// False if the sample has a compile error.
bool start_reducer(Reducer *r, Arena *arena, const Sample *original, const Reduction *reduction);

// Adds to the edit: the tokens from `first` up to `after` are replaced.
void splice_tokens(Reducer *r, uint32_t first, uint32_t after, const char *text);
// Tries the edit, and empties it. The words of the input that a replaced part had read go with it.
// True if it is now the best sample, whose outline is new.
bool try_splices(Reducer *r);
// Tries a sample that is smaller than the best, or with `may_be_as_large` one with as many tokens.
bool try_sample(Reducer *r, const Sample *candidate, bool may_be_as_large);

#endif
