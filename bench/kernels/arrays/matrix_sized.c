// The twin of matrix_sized.macro.
#include "../kernel.h"

#pragma GCC diagnostic ignored "-Wvla"

static void multiply(int n, double x[n][n], double y[n][n], double z[n][n])
{
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) {
            double sum = 0;
            for (int k = 0; k < n; k++)
                sum += x[i][k] * y[k][j];
            z[i][j] = sum;
        }
}

int main(void)
{
    int size = read_int();
    double a[size][size], b[size][size], c[size][size];
    double trace = 0;
    for (int row = 0; row < size; row++)
        for (int column = 0; column < size; column++) {
            a[row][column] = (row - column) / 100.0;
            b[row][column] = 1.0 / (row + column + 1);
        }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        multiply(size, a, b, c);
        trace += c[rounds][rounds];
        a[rounds - 1][0] = trace;
    }
    printf("%.15g\n", trace);
}
