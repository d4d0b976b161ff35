// What the C twins share: reading their size, and the random numbers that the other twins compute too.
#ifndef MACRAME_BENCH_KERNEL_H
#define MACRAME_BENCH_KERNEL_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static inline int read_int(void)
{
    char word[16];
    if (scanf("%15s", word) != 1)
        exit(EXIT_FAILURE);
    return (int)strtol(word, NULL, 10);
}

static inline int next_random(int seed)
{
    return (seed * 1103 + 12345) % 1000003;
}

#endif
