// Advice to the system on how to back a large block of memory.
#ifndef MACRAME_BASE_PAGES_H
#define MACRAME_BASE_PAGES_H

#include <stddef.h>

// Filling fresh memory costs a fault for each page, so a block that will be filled from its start is best in huge ones.
void prefer_huge_pages(void *block, size_t size);

#endif
