// What a worker process does its tests with: memory, folders, and programs run under limits.
#ifndef MACRAME_COURSE_GRADE_STATION_H
#define MACRAME_COURSE_GRADE_STATION_H

#include "base/buffer.h"
#include "course/grade/options.h"
#include "course/trouble.h"

typedef struct {
    Arena *arena;        // is reset for each item
    const char *folder;  // the worker's own
    const char *scratch; // is emptied for each item
    Limits limits;
    struct Mirror *mirror; // the working copy of `mirrored`
    const char *mirrored;
} Station;

// What a worker makes of an item: one of the caller's constants, and two texts. As received they end in zero bytes.
typedef struct {
    int kind;
    Text texts[2];
} Answer;

enum { ANSWER_LOST = -1 }; // the worker was killed, or ran out of memory

typedef struct {
    Answer (*answer)(void *context, Station *station, uint32_t item); // in a worker
    bool (*receive)(void *context, uint32_t item, Answer answer);     // in this process; false stops the rest
    void *context;
} Shift;

// Does the items 0 to count - 1, under the options' limits and jobs.
Trouble work_shift(Arena *arena, const GradeOptions *options, uint32_t count, const Shift *shift);

// Writes a file in the scratch folder, and returns its path. NULL on failure, with the cause in errno.
const char *station_write(const Station *station, const char *name, Text contents);
// The same for a program's standard input.
const char *station_input(const Station *station, Text input);

typedef struct {
    int error; // an errno value if it could not be started
    Ending ending;
    Buffer output, errors;
} Capture;

// Runs the program, and keeps what it writes.
Capture station_run(const Station *station, Supervised run);

// Such as "the time limit of 10 s (--time)".
const char *describe_limit(Arena *arena, Limits limits, Limit passed);

#endif
