// The twin of smooth.m.
#include "../kernel.h"

static int cells[6000], next[6000];

int main(void)
{
    int n = read_int(), seed = 0;
    for (int i = 0; i < n; i++) {
        seed = next_random(seed);
        cells[i] = seed - 500000;
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int i = 1; i < n - 1; i++)
            next[i] = (cells[i - 1] + cells[i] + cells[i + 1]) / 3;
        for (int i = 1; i < n - 1; i++)
            cells[i] = next[i];
        cells[rounds % n] = rounds;
    }
    printf("%d %d\n", cells[n / 2], cells[7]);
}
