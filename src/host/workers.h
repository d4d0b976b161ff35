// A loop whose rounds run in several processes. Each worker can answer for all that it starts, as a thread could not,
// and has a temporary folder. No process and no folder outlives the loop, however this process ends.
#ifndef MACRAME_HOST_WORKERS_H
#define MACRAME_HOST_WORKERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MAX_WORKERS = 256 };

typedef struct {
    const char *bytes; // NULL if the worker was killed
    size_t length;
} Reply;

typedef struct {
    unsigned workers; // 0: one for each processor
    uint32_t count;
    // In a worker, on its own copy of the context. `folder` is its own, by an absolute path, and so is
    // `scratch`, which is its $TMPDIR and is empty.
    Reply (*work)(void *context, uint32_t item, const char *folder, const char *scratch);
    // In this process, as the items end. False stops the loop.
    bool (*receive)(void *context, uint32_t item, Reply reply);
    void *context;
} WorkOrder;

// Starts the items 0 to count - 1 in order. False, with the cause in errno, if a folder or a process cannot be had.
bool run_workers(const WorkOrder *order);
// In a worker: whether it has been told to give up.
bool worker_is_dismissed(void);

#endif
