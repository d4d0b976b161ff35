// The twin of insertion.macro.
#include "kernel.h"

static int a[50000];

int main(void)
{
    int n = read_int(), seed = 0, moves = 0;
    for (int i = 0; i < n; i++)
        a[i] = seed = next_random(seed);
    for (int i = 1; i < n; i++) {
        int key = a[i], j = i - 1;
        for (; j >= 0 && a[j] > key; j--) {
            a[j + 1] = a[j];
            moves++;
        }
        a[j + 1] = key;
    }
    printf("%d %d\n", moves, a[n / 2 - 1]);
}
