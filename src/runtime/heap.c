// Memory for arrays with run-time bounds. They end in the opposite order of their starts, so the blocks form a stack.
#include "runtime/internal.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __linux__
#include <sys/mman.h>
#endif

enum { RUNTIME_LARGEST_ARRAY = 1 << 30, RUNTIME_ARRAY_ALIGNMENT = 64 };

int32_t runtime_measure(Runtime *runtime, uint32_t site, int32_t low, int32_t high, int32_t element_size)
{
    if (low > high) {
        char message[RUNTIME_QUOTE_SIZE];
        snprintf(message, sizeof message, "the bounds %ld..%ld are in the wrong order", (long)low, (long)high);
        runtime_fail(runtime, site, message);
    }
    int64_t size = ((int64_t)high - low + 1) * element_size; // at most 2^32 times 2^31 - 1
    if (size > RUNTIME_LARGEST_ARRAY)
        runtime_fail(runtime, site, "out of memory: the limit for one array is 1 GiB");
    return (int32_t)size;
}

// A large array is faster in huge pages.
static void advise_huge_pages(void *array, size_t size)
{
#if defined __linux__ && defined MADV_HUGEPAGE
    const size_t page = 2 << 20, skipped = page - (uintptr_t)array % page;
    if (size >= skipped + page)
        madvise((char *)array + skipped, (size - skipped) / page * page, MADV_HUGEPAGE);
#else
    (void)array, (void)size;
#endif
}

void *runtime_allocate(Runtime *runtime, uint32_t site, int32_t size)
{
    uint64_t total = (runtime->newest_block ? runtime->newest_block->total : 0) + (uint64_t)size;
    if (total > 2 * (uint64_t)RUNTIME_LARGEST_ARRAY)
        runtime_fail(runtime, site, "out of memory: the limit for all arrays with run-time bounds is 2 GiB");
    RuntimeBlock *block = calloc(1, sizeof *block + RUNTIME_ARRAY_ALIGNMENT + (size_t)size);
    if (!block)
        runtime_fail(runtime, site, "out of memory");
    char *rest = (char *)(block + 1);
    *block = (RuntimeBlock){runtime->newest_block, rest + (0 - (uintptr_t)rest) % RUNTIME_ARRAY_ALIGNMENT, total};
    runtime->newest_block = block;
    advise_huge_pages(block->array, (size_t)size);
    return block->array;
}

// Without an array, frees them all.
void runtime_release(Runtime *runtime, const void *array)
{
    for (bool is_done = false; runtime->newest_block && !is_done;) {
        RuntimeBlock *block = runtime->newest_block;
        is_done = block->array == array;
        runtime->newest_block = block->older;
        free(block);
    }
}

void runtime_move(Runtime *runtime, void *to, const void *from, int32_t size)
{
    (void)runtime;
    if (size)
        memmove(to, from, (size_t)size);
}

void runtime_clear(Runtime *runtime, void *to, int32_t size)
{
    (void)runtime;
    if (size)
        memset(to, 0, (size_t)size);
}
