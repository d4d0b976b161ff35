// The threads take items from one counter. A thread that cannot be started leaves its share to the others.
#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

// Each thread costs address space, for its stack and for a heap of its own, and that may be limited.
enum { MAX_THREADS = 8, STACK_SIZE = 16 << 20 };

typedef struct {
    ParallelWork *work;
    void *context;
    uint32_t count;
    atomic_size_t next;
    atomic_bool is_out_of_memory;
} Items;

typedef struct {
    Items *items;
    Worker worker;
    pthread_t id;
} Thread;

static unsigned processor_count(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (unsigned)CPU_COUNT(&allowed);
#endif
    long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (unsigned)online : 1;
}

static void take_items(void *argument)
{
    Thread *thread = argument;
    Items *items = thread->items;
    for (size_t item; !items->is_out_of_memory && (item = items->next++) < items->count;) {
        items->work(items->context, &thread->worker, (uint32_t)item);
        arena_reset(thread->worker.scratch);
    }
}

static void *run_thread(void *argument)
{
    Thread *thread = argument;
    if (!arena_guard(thread->worker.arena, take_items, thread))
        thread->items->is_out_of_memory = true;
    return NULL;
}

static bool start_thread(Thread *thread)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    bool has_started = pthread_attr_setstacksize(&attributes, STACK_SIZE) == 0 &&
                       pthread_create(&thread->id, &attributes, run_thread, thread) == 0;
    pthread_attr_destroy(&attributes);
    return has_started;
}

static unsigned at_most(unsigned number, unsigned limit)
{
    return number < limit ? number : limit;
}

void parallel_for(Arena *arena, unsigned threads, uint32_t count, ParallelWork *work, void *context)
{
    unsigned wanted = count <= 1 ? 1 : at_most(threads ? threads : processor_count(), at_most(count, MAX_THREADS));
    Items items = {.work = work, .context = context, .count = count};
    Thread team[MAX_THREADS];
    unsigned size = 0;
    do {
        Arena *own = arena_child(arena);
        team[size] = (Thread){.items = &items, .worker = {.arena = own, .scratch = arena_child(own)}};
    } while (++size < wanted);

    unsigned started = 1;
    while (started < size && start_thread(&team[started]))
        started++;
    run_thread(&team[0]);
    for (unsigned i = 1; i < started; i++)
        pthread_join(team[i].id, NULL);
    for (unsigned i = 0; i < size; i++)
        arena_free(team[i].worker.scratch);
    if (items.is_out_of_memory)
        arena_out_of_memory(arena);
}
