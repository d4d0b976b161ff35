// The twin of collatz.macro.
#include "kernel.h"

static int chain(int n)
{
    int length = 0;
    for (; n != 1; length++)
        n = n % 2 == 0 ? n / 2 : 3 * n + 1;
    return length;
}

int main(void)
{
    int limit = read_int(), longest = 0, total = 0;
    for (int rounds = read_int(); rounds > 0; rounds--)
        for (int start = rounds; start <= limit; start++) {
            int length = chain(start);
            if (length > longest)
                longest = length;
            total += length;
        }
    printf("%d %d\n", longest, total);
}
