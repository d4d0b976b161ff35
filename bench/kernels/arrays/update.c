// The twin of update.macro.
#include "../kernel.h"

static int a[2048], b[2048], c[2048];

static void add_multiple(int *y, const int *x, int factor)
{
    for (int i = 0; i < 2048; i++)
        y[i] += factor * x[i];
}

int main(void)
{
    int seed = 0;
    for (int i = 0; i < 2048; i++) {
        seed = next_random(seed);
        a[i] = seed - 500000;
        b[i] = seed % 1000;
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        add_multiple(a, b, rounds % 7 - 3);
        for (int i = 0; i < 2048; i++)
            c[i] = a[i] + b[i];
        for (int i = 0; i < 2048; i++)
            a[i] = c[i] - b[i] + 1;
    }
    printf("%d %d\n", a[0], c[2047]);
}
