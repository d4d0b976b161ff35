// The twin of eliminate.macro.
#include "../kernel.h"

static double m[200][200];

static void fill(double a[200][200], int n, int shift)
{
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++)
            a[i][j] = (i - 2 * j - 1 + shift) / 64.0;
        a[i][i] = 10.0 * n;
    }
}

static void reduce(double a[200][200], int n)
{
    for (int k = 0; k < n - 1; k++)
        for (int i = k + 1; i < n; i++) {
            double factor = a[i][k] / a[k][k];
            for (int j = k; j < n; j++)
                a[i][j] -= factor * a[k][j];
        }
}

int main(void)
{
    int size = read_int();
    double total = 0;
    for (int rounds = read_int(); rounds > 0; rounds--) {
        fill(m, size, rounds);
        reduce(m, size);
        total += m[size - 1][size - 1];
    }
    printf("%.15g\n", total);
}
