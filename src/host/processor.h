// What the processor can do.
#ifndef MACRAME_HOST_PROCESSOR_H
#define MACRAME_HOST_PROCESSOR_H

#include <stdbool.h>

// Whether it is an x86-64 with AVX2, and the system saves those registers.
bool processor_has_avx2(void);

#endif
