// The twin of stencil.macro.
#include "../kernel.h"

typedef double Grid[256][256];
static Grid even, odd;

static void relax(Grid old, Grid next, int size)
{
    for (int i = 1; i <= size; i++)
        for (int j = 1; j <= size; j++)
            next[i][j] = 0.25 * (old[i - 1][j] + old[i + 1][j] + old[i][j - 1] + old[i][j + 1]);
}

int main(void)
{
    int size = read_int();
    for (int k = 0; k <= size; k++) {
        even[0][k] = odd[0][k] = 100.0;
        even[k][0] = odd[k][0] = k;
    }
    for (int steps = read_int(); steps > 0; steps--) {
        relax(even, odd, size);
        relax(odd, even, size);
    }
    printf("%.15g\n", even[size / 4][size / 2]);
}
