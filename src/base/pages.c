// The advice covers every page that the block touches. Advice on a part would split the block's mapping, and realloc
// could then no longer move it without a copy.
#include "base/pages.h"

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

enum { LEAST_SIZE = 3 << 20 }; // a huge page has 2 MiB, and must be aligned

void prefer_huge_pages(void *block, size_t size)
{
#ifdef MADV_HUGEPAGE
    if (size < LEAST_SIZE)
        return;
    size_t lead = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)block - lead, lead + size, MADV_HUGEPAGE);
#else
    (void)block, (void)size;
#endif
}
