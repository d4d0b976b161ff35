// The start and the end of a program. A thread is the portable way to a stack of a chosen size.
#include "runtime/internal.h"

#include <stdio.h>
#include <string.h>

#ifdef RUNTIME_POSIX
#include <pthread.h>
#include <sys/resource.h>
#endif

int runtime_run(Runtime *runtime, int32_t (*program)(Runtime *runtime))
{
    runtime->output_is_terminal = runtime_output_is_terminal();
    runtime->program = program;
    if (setjmp(runtime->stop) == 0) {
        runtime->status = (uint8_t)runtime->program(runtime);
        runtime_flush(runtime);
    }
    runtime_release(runtime, NULL);
    return runtime->status;
}

static void run_below_here(Runtime *runtime, size_t stack_size)
{
#ifdef __GNUC__
    runtime->stack_limit = (uintptr_t)__builtin_frame_address(0) - stack_size;
#else
    runtime->stack_limit = (uintptr_t)&runtime - stack_size;
#endif
    runtime_run(runtime, runtime->program);
}

#ifdef RUNTIME_POSIX
typedef struct {
    Runtime *runtime;
    sigset_t signal_mask;
} RuntimeStart;

// The program's thread takes all the signals, so that the program stands still while a handler writes its output.
static void *run_program_thread(void *argument)
{
    RuntimeStart *start = argument;
    runtime_watch_signals(start->runtime, true);
    pthread_sigmask(SIG_SETMASK, &start->signal_mask, NULL);
    run_below_here(start->runtime, start->runtime->stack_size);
    runtime_watch_signals(start->runtime, false);
    return NULL;
}

// Returns 0 or an errno value.
static int run_on_thread(Runtime *runtime)
{
    RuntimeStart start = {.runtime = runtime};
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &start.signal_mask);
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    int error = pthread_attr_setstacksize(&attributes, runtime->stack_size + RUNTIME_STACK_MARGIN);
    if (!error)
        error = pthread_create(&thread, &attributes, run_program_thread, &start);
    if (!error)
        pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
    pthread_sigmask(SIG_SETMASK, &start.signal_mask, NULL);
    return error;
}

// At most half of what `ulimit -m` allows, which is how `macrame run --memory` passes its limit on.
static size_t wanted_stack_size(void)
{
    size_t size = RUNTIME_STACK_SIZE;
#ifdef RLIMIT_RSS
    struct rlimit memory;
    while (size > RUNTIME_LEAST_STACK_SIZE && getrlimit(RLIMIT_RSS, &memory) == 0 && size > memory.rlim_cur / 2)
        size /= 2;
#endif
    return size;
}

#endif

int runtime_run_on_large_stack(Runtime *runtime, int32_t (*program)(Runtime *runtime))
{
    runtime->program = program;
#ifdef RUNTIME_POSIX
    runtime->stack_size = wanted_stack_size();
    for (int error; (error = run_on_thread(runtime)) != 0; runtime->stack_size /= 2)
        if (runtime->stack_size <= RUNTIME_LEAST_STACK_SIZE) {
            RUNTIME_COMPLAIN("error: cannot get the memory or a thread for the program's stack: %s\n", strerror(error));
            return RUNTIME_STATUS_SYSTEM;
        }
#else
    run_below_here(runtime, RUNTIME_STACK_MARGIN / 8); // the system's own stack may have only 1 MiB
#endif
    return runtime->status;
}
