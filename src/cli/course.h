// The commands suite, grade and reduce, and run under limits.
#ifndef MACRAME_CLI_COURSE_H
#define MACRAME_CLI_COURSE_H

#include "cli/options.h"
#include "course/trouble.h"

// Each sets the exit status, unless there is trouble.
Trouble perform_suite(Arena *arena, const Invocation *invocation, int *status);
Trouble perform_grade(Arena *arena, const Invocation *invocation, int *status);
Trouble perform_reduce(Arena *arena, const Invocation *invocation, int *status);
// Calls `run` in a child process, which then ends with its result.
Trouble perform_within_limits(Arena *arena, Invocation *invocation, int (*run)(void *invocation), int *status);

#endif
