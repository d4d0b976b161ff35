// The twin of transposed.m.
#include "../kernel.h"

static double a[220][220], x[220], y[220];

int main(void)
{
    int n = read_int();
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++)
            a[i][j] = 1.0 / (i + 2 * j + n);
        x[i] = i;
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int i = 0; i < n; i++) {
            double sum = 1;
            for (int j = 0; j < n; j++)
                sum += a[i][j] * x[j];
            y[i] = sum;
        }
        for (int i = 0; i < n; i++) {
            x[i] = 0;
            for (int j = 0; j < n; j++)
                x[i] += a[j][i] * y[j];
        }
    }
    printf("%.15g\n", x[n - 1]);
}
