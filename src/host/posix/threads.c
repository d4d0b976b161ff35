// POSIX threads.
#include "host/threads.h"

#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include "host/posix/features.h"

typedef struct {
    void (*work)(void *context, unsigned i);
    void *context;
    unsigned i;
    pthread_t id;
} Thread;

unsigned processor_count(void)
{
#if HOST_IS_LINUX
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (unsigned)CPU_COUNT(&allowed);
#endif
    long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (unsigned)online : 1;
}

static void *run_thread(void *argument)
{
    const Thread *thread = argument;
    thread->work(thread->context, thread->i);
    return NULL;
}

static int start_thread(Thread *thread, size_t stack_size)
{
    pthread_attr_t attributes;
    int error = pthread_attr_init(&attributes);
    if (error)
        return error;
    error = pthread_attr_setstacksize(&attributes, stack_size);
    if (!error)
        error = pthread_create(&thread->id, &attributes, run_thread, thread);
    pthread_attr_destroy(&attributes);
    return error;
}

void run_on_threads(unsigned count, size_t stack_size, void (*work)(void *context, unsigned i), void *context)
{
    Thread threads[MAX_THREADS];
    unsigned started = 1;
    for (; started < count && started < MAX_THREADS; started++) {
        threads[started] = (Thread){.work = work, .context = context, .i = started};
        if (start_thread(&threads[started], stack_size) != 0)
            break;
    }
    work(context, 0);
    for (unsigned i = 1; i < started; i++)
        pthread_join(threads[i].id, NULL);
}
