// Memory by the page. A function that fails returns NULL or false, and leaves the cause in errno.
#ifndef MACRAME_HOST_MEMORY_H
#define MACRAME_HOST_MEMORY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { HUGE_PAGE_SIZE = 2 << 20 };

// Zeroed, at exactly that address, or anywhere for 0. The cause is EEXIST if the address is in use.
void *pages_map(uintptr_t address, size_t size);
// They can then no longer be written.
bool pages_make_executable(void *pages, size_t size);
void pages_unmap(void *pages, size_t size);

// Fresh memory costs a fault for each page, so a block of several megabytes is best in huge ones. It may be ignored.
void prefer_huge_pages(void *block, size_t size);

#endif
