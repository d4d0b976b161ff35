// The twin of mandelbrot.macro.
#include "kernel.h"

static int escape(double cx, double cy, int limit)
{
    double x = 0, y = 0;
    int steps = 0;
    for (; steps < limit && x * x + y * y <= 4.0; steps++) {
        double next = x * x - y * y + cx;
        y = 2.0 * x * y + cy;
        x = next;
    }
    return steps;
}

int main(void)
{
    int size = read_int(), limit = read_int(), total = 0;
    for (int row = 0; row < size; row++)
        for (int column = 0; column < size; column++)
            total += escape(3.0 * column / size - 2.0, 2.0 * row / size - 1.0, limit);
    printf("%d\n", total);
}
