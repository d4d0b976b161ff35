// Memory by the page.
#include "host/memory.h"

#include <errno.h>
#include <sys/mman.h>
#include <unistd.h>

void *pages_map(uintptr_t address, size_t size)
{
    void *pages = mmap((void *)address, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED)
        return NULL;
    if (!address || (uintptr_t)pages == address)
        return pages;
    munmap(pages, size);
    errno = EEXIST;
    return NULL;
}

bool pages_make_executable(void *pages, size_t size)
{
    return mprotect(pages, size, PROT_READ | PROT_EXEC) == 0;
}

void pages_unmap(void *pages, size_t size)
{
    munmap(pages, size);
}

// The advice covers every page that the block touches. Advice on a part would split the block's mapping, and realloc
// could then no longer move it without a copy.
void prefer_huge_pages(void *block, size_t size)
{
#ifdef MADV_HUGEPAGE
    if (size < HUGE_PAGE_SIZE + ((uintptr_t)block % HUGE_PAGE_SIZE ? HUGE_PAGE_SIZE / 2 : 0)) // one must be aligned
        return;
    size_t lead = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)block - lead, lead + size, MADV_HUGEPAGE);
#else
    (void)block, (void)size;
#endif
}
