// One Node process that runs many WebAssembly modules, since starting Node costs far more than a random program.
#ifndef MACRAME_TESTS_AGREEMENT_ENGINE_H
#define MACRAME_TESTS_AGREEMENT_ENGINE_H

#include "base/buffer.h"

typedef struct {
    int status;
    Text output, errors; // each ends with a zero byte
} Run;

// Start one zeroed. Node starts at the first run, and ends when this process does.
typedef struct {
    int requests, replies;
} Engine;

// Whether its script can be found.
bool engine_is_at_hand(Arena *arena);
// False if Node is missing or has ended, as it does after a trap.
bool engine_run(Engine *engine, Arena *arena, Text module, Text input, Run *run);

#endif
