// Threads. A host that has none does all the work on the caller's.
#ifndef MACRAME_HOST_THREADS_H
#define MACRAME_HOST_THREADS_H

#include <stddef.h>

enum { MAX_THREADS = 64 };

// Those that this process may use.
unsigned processor_count(void);
// Calls work(context, i) for each i below `count` at the same time, and waits for all. The call for 0 is made on this
// thread. The others are left out if no thread can be had for them.
void run_on_threads(unsigned count, size_t stack_size, void (*work)(void *context, unsigned i), void *context);

#endif
