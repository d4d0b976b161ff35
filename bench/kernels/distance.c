// The twin of distance.macro.
#include <string.h>

#include "kernel.h"

typedef int Row[10001];
static Row first, second;

static int min(int x, int y)
{
    return x < y ? x : y;
}

static int edit_distance(const Row a, const Row b, int n)
{
    Row above, here;
    for (int j = 0; j <= n; j++)
        above[j] = j;
    for (int i = 1; i <= n; i++) {
        here[0] = i;
        for (int j = 1; j <= n; j++)
            here[j] = min(here[j - 1] + 1, min(above[j] + 1, above[j - 1] + (a[i] != b[j])));
        memcpy(above, here, sizeof above);
    }
    return above[n];
}

int main(void)
{
    int size = read_int(), seed = 0;
    for (int k = 1; k <= size; k++) {
        seed = next_random(seed);
        first[k] = seed % 4;
        second[k] = seed / 4 % 4;
    }
    printf("%d\n", edit_distance(first, second, size));
}
