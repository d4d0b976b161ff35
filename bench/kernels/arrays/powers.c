// The twin of powers.macro.
#include "../kernel.h"

static int a[180][180], b[180][180], c[180][180];

int main(void)
{
    int n = read_int(), seed = 0;
    for (int i = 0; i < n * n; i++) {
        seed = next_random(seed);
        a[i / n][i % n] = seed % 1009;
        b[i / n][i % n] = seed / 7 % 1009;
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++) {
                c[i][j] = 0;
                for (int k = 0; k < n; k++)
                    c[i][j] += a[i][k] * b[k][j];
            }
        for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++)
                a[i][j] = c[i][j] % 1009;
    }
    printf("%d %d\n", a[0][0], a[n - 1][n - 1]);
}
