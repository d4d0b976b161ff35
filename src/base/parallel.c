// The threads take items from one counter. A thread that cannot be started leaves its share to the others.
#include "base/parallel.h"

#include <stdatomic.h>

#include "host/threads.h"

// Each thread costs address space, for its stack and for a heap of its own, and that may be limited.
enum { MAX_TEAM = 8, STACK_SIZE = 16 << 20 };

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
} Thread;

static void take_items(void *argument)
{
    Thread *thread = argument;
    Items *items = thread->items;
    for (size_t item; !items->is_out_of_memory && (item = items->next++) < items->count;) {
        items->work(items->context, &thread->worker, (uint32_t)item);
        arena_reset(thread->worker.scratch);
    }
}

static void run_thread(void *team, unsigned i)
{
    Thread *thread = (Thread *)team + i;
    if (!arena_guard(thread->worker.arena, take_items, thread))
        thread->items->is_out_of_memory = true;
}

static unsigned at_most(unsigned number, unsigned limit)
{
    return number < limit ? number : limit;
}

void parallel_for(Arena *arena, unsigned threads, uint32_t count, ParallelWork *work, void *context)
{
    unsigned wanted = count <= 1 ? 1 : at_most(threads ? threads : processor_count(), at_most(count, MAX_TEAM));
    Items items = {.work = work, .context = context, .count = count};
    Thread team[MAX_TEAM];
    unsigned size = 0;
    do {
        Arena *own = arena_child(arena);
        team[size] = (Thread){.items = &items, .worker = {.arena = own, .scratch = arena_child(own)}};
    } while (++size < wanted);

    run_on_threads(size, STACK_SIZE, run_thread, team);
    for (unsigned i = 0; i < size; i++)
        arena_free(team[i].worker.scratch);
    if (items.is_out_of_memory)
        arena_out_of_memory(arena);
}
