// glibc has asked the processor already. Asking again is slow in a virtual machine, and would be done at every start.
#include "host/processor.h"

#if defined __x86_64__ && __has_include(<sys/platform/x86.h>)
#include <sys/platform/x86.h>
#define HAS_AVX2 CPU_FEATURE_ACTIVE(AVX2)
#elif defined __x86_64__
#define HAS_AVX2 __builtin_cpu_supports("avx2")
#else
#define HAS_AVX2 false
#endif

bool processor_has_avx2(void)
{
    return HAS_AVX2;
}
