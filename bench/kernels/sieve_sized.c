// The twin of sieve_sized.macro.
#include "kernel.h"

static bool composite[1000001];

static int count_primes(int limit)
{
    int count = 0;
    for (int i = 0; i <= limit; i++)
        composite[i] = false;
    for (int i = 2; i <= limit; i++) {
        if (composite[i])
            continue;
        count++;
        for (int j = i + i; j <= limit; j += i)
            composite[j] = true;
    }
    return count;
}

int main(void)
{
    int size = read_int(), total = 0;
    for (int rounds = read_int(); rounds > 0; rounds--)
        total += count_primes(size - rounds);
    printf("%d\n", total);
}
