// The twin of fibonacci.macro.
#include "kernel.h"

static int fib(int n)
{
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
}

int main(void)
{
    printf("%d\n", fib(read_int()));
}
