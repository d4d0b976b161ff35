// The twin of matrix.macro.
#include "../kernel.h"

typedef double Matrix[250][250];
static Matrix a, b, c;

static void multiply(Matrix x, Matrix y, Matrix z, int n)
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
    double trace = 0;
    for (int row = 0; row < size; row++)
        for (int column = 0; column < size; column++) {
            a[row][column] = (row - column) / 100.0;
            b[row][column] = 1.0 / (row + column + 1);
        }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        multiply(a, b, c, size);
        trace += c[rounds][rounds];
        a[rounds - 1][0] = trace;
    }
    printf("%.15g\n", trace);
}
