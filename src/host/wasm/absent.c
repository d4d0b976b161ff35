// What WebAssembly does not have: threads, signals, huge pages and AVX2. Asking for them does nothing.
#include "host/memory.h"
#include "host/processor.h"
#include "host/signals.h"
#include "host/threads.h"

unsigned processor_count(void)
{
    return 1;
}

bool processor_has_avx2(void)
{
    return false;
}

void run_on_threads(unsigned count, size_t stack_size, void (*work)(void *context, unsigned i), void *context)
{
    (void)count, (void)stack_size;
    work(context, 0);
}

HeldSignals signals_hold(void)
{
    return (HeldSignals){0};
}

int signals_arrived(const HeldSignals *held)
{
    (void)held;
    return 0;
}

void signals_release(const HeldSignals *held)
{
    (void)held;
}

HeldSignals signals_shield(void)
{
    return (HeldSignals){0};
}

void signals_unshield(const HeldSignals *shield)
{
    (void)shield;
}

void prefer_huge_pages(void *block, size_t size)
{
    (void)block, (void)size;
}
