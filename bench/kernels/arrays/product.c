// The twin of product.m.
#include "../kernel.h"

static int a[200][200], b[200][200], c[200][200];

static void multiply(void)
{
    for (int i = 0; i < 200; i++) {
        for (int j = 0; j < 200; j++)
            c[i][j] = 0;
        for (int k = 0; k < 200; k++)
            for (int j = 0; j < 200; j++)
                c[i][j] += a[i][k] * b[k][j];
    }
}

int main(void)
{
    int seed = 0, trace = 0;
    for (int i = 0; i < 200 * 200; i++) {
        seed = next_random(seed);
        a[i / 200][i % 200] = seed % 201 - 100;
        b[i / 200][i % 200] = seed / 201 % 201 - 100;
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        multiply();
        trace += c[rounds][rounds];
        a[rounds - 1][0] = trace % 100;
    }
    printf("%d\n", trace);
}
