// Advice to the system on how to back a large block of memory.
#ifndef MACRAME_BASE_PAGES_H
#define MACRAME_BASE_PAGES_H

#include <stddef.h>

// Fresh memory costs a fault for each page, so a block of several megabytes is best in huge ones. It may be ignored.
void prefer_huge_pages(void *block, size_t size);

#endif
