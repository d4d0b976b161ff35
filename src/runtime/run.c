// The start and the end of a program. A thread is the portable way to a stack of a chosen size.
#include "runtime/internal.h"

#include <stdio.h>
#include <string.h>

#ifdef RUNTIME_POSIX
#include <pthread.h>
#endif

int runtime_run(Runtime *runtime, int32_t (*program)(Runtime *runtime))
{
    runtime->output_is_terminal = runtime_output_is_terminal();
    runtime->program = program;
    if (setjmp(runtime->stop) == 0) {
        runtime->status = (uint8_t)runtime->program(runtime);
        runtime_flush(runtime);
    }
    return runtime->status;
}

static void *run_below_here(void *argument)
{
    Runtime *runtime = argument;
#ifdef __GNUC__
    uintptr_t here = (uintptr_t)__builtin_frame_address(0);
#else
    uintptr_t here = (uintptr_t)&runtime;
#endif
#ifdef RUNTIME_POSIX
    runtime->stack_limit = here - RUNTIME_STACK_SIZE;
#else
    runtime->stack_limit = here - RUNTIME_STACK_MARGIN / 8; // the system's own stack may have only 1 MiB
#endif
    runtime_run(runtime, runtime->program);
    return NULL;
}

int runtime_run_on_large_stack(Runtime *runtime, int32_t (*program)(Runtime *runtime))
{
    runtime->program = program;
#ifdef RUNTIME_POSIX
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    int error = pthread_attr_setstacksize(&attributes, RUNTIME_STACK_SIZE + RUNTIME_STACK_MARGIN);
    if (!error)
        error = pthread_create(&thread, &attributes, run_below_here, runtime);
    pthread_attr_destroy(&attributes);
    if (error) {
        fprintf(stderr, "error: cannot make the program's stack: %s\n", strerror(error));
        return RUNTIME_STATUS_SYSTEM;
    }
    pthread_join(thread, NULL);
#else
    run_below_here(runtime);
#endif
    return runtime->status;
}
