// The twin of common.m.
#include "kernel.h"

static int table[1001][1001], first[1001], second[1001];

int main(void)
{
    int n = read_int(), seed = 0, total = 0;
    for (int i = 0; i <= n; i++) {
        seed = next_random(seed);
        first[i] = seed % 4;
        second[i] = seed / 4 % 4;
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int i = 1; i <= n; i++)
            for (int j = 1; j <= n; j++)
                if (first[i] == second[j])
                    table[i][j] = table[i - 1][j - 1] + 1;
                else if (table[i - 1][j] >= table[i][j - 1])
                    table[i][j] = table[i - 1][j];
                else
                    table[i][j] = table[i][j - 1];
        total += table[n][n];
        first[rounds] = 0;
    }
    printf("%d\n", total);
}
