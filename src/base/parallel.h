// A loop whose rounds run on several threads.
#ifndef MACRAME_BASE_PARALLEL_H
#define MACRAME_BASE_PARALLEL_H

#include <stdint.h>

#include "base/arena.h"

// What one thread has to itself.
typedef struct {
    Arena *arena;   // lives as long as the arena of the loop
    Arena *scratch; // is reset after each item
    void *state;    // NULL at first; the work may keep here what it reuses from item to item
} Worker;

typedef void ParallelWork(void *context, Worker *worker, uint32_t item);

// Does the work for the items 0 to count - 1, starting them in order, on up to `threads` threads (0: one for each
// processor). The caller's thread is one of them. If memory runs out in any, it does so in `arena` once all have ended.
void parallel_for(Arena *arena, unsigned threads, uint32_t count, ParallelWork *work, void *context);

#endif
