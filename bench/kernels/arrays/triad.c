// The twin of triad.m.
#include "../kernel.h"

static double x[1000], y[1000], z[1000];

static void triad(double *a, const double *b, const double *c, double scale, int n)
{
    for (int i = 0; i < n; i++)
        a[i] = b[i] + scale * c[i];
}

int main(void)
{
    int n = read_int();
    for (int i = 0; i < n; i++) {
        x[i] = i;
        y[i] = 1.0 / (i + 1);
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        triad(z, x, y, 0.001, n);
        triad(y, y, z, -0.001, n);
        triad(x, z, y, 0.0005, n);
    }
    printf("%.15g\n", x[n - 1]);
}
