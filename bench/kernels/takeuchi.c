// The twin of takeuchi.macro.
#include "kernel.h"

static int tak(int x, int y, int z)
{
    return y >= x ? z : tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y));
}

int main(void)
{
    int x = read_int(), y = read_int(), z = read_int();
    printf("%d\n", tak(x, y, z));
}
