// What a process inherits: its variables, its locale, its streams, signals and stack.
#ifndef MACRAME_HOST_ENVIRONMENT_H
#define MACRAME_HOST_ENVIRONMENT_H

#include <stdbool.h>

#ifdef __wasm__
#define HOST_IS_WASM 1
#else
#define HOST_IS_WASM 0
#endif

// NULL if it is not set.
const char *environment_variable(const char *name);
// Each as NAME=VALUE, and NULL last.
char *const *environment_entries(void);

// Calls `work` in the C locale, whatever this thread's is, and returns its result. False if memory ran out.
bool with_c_locale(bool (*work)(void *context), void *context);

// For a program's main function: puts the process into a known state, and calls `work` with at least 8 MiB of stack.
void with_known_process(void (*work)(void *context), void *context);

#endif
