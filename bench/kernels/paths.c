// The twin of paths.macro.
#include "kernel.h"

static int cost[400][400];

static void shorten(int n)
{
    for (int k = 0; k < n; k++)
        for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++)
                if (cost[i][k] + cost[k][j] < cost[i][j])
                    cost[i][j] = cost[i][k] + cost[k][j];
}

int main(void)
{
    int n = read_int(), seed = 0, total = 0;
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++)
                cost[i][j] = seed = next_random(seed);
        shorten(n);
        total += cost[0][n - 1];
    }
    printf("%d\n", total);
}
