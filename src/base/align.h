// Rounding sizes and offsets.
#ifndef MACRAME_BASE_ALIGN_H
#define MACRAME_BASE_ALIGN_H

#include <stdint.h>

// The alignment is a power of two.
static inline uint64_t align_up(uint64_t size, uint64_t alignment)
{
    return (size + alignment - 1) & ~(alignment - 1);
}

#endif
