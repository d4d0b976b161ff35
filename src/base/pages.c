// Only the aligned huge pages that lie wholly inside the block are advised. The advice may be ignored.
#include "base/pages.h"

#include <stdint.h>
#include <sys/mman.h>

void prefer_huge_pages(void *block, size_t size)
{
#ifdef MADV_HUGEPAGE
    enum { HUGE_PAGE = 2 * 1024 * 1024 };
    size_t lead = -(uintptr_t)block % HUGE_PAGE;
    if (size >= lead + HUGE_PAGE)
        madvise((char *)block + lead, (size - lead) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#else
    (void)block, (void)size;
#endif
}
