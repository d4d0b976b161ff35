// The twin of queens.macro.
#include "kernel.h"

static bool taken[16], rising[31], falling[31];
static int size, solutions;

static void place(int row)
{
    if (row == size) {
        solutions++;
        return;
    }
    for (int column = 0; column < size; column++)
        if (!(taken[column] || rising[row + column] || falling[row - column + 15])) {
            taken[column] = rising[row + column] = falling[row - column + 15] = true;
            place(row + 1);
            taken[column] = rising[row + column] = falling[row - column + 15] = false;
        }
}

int main(void)
{
    size = read_int();
    place(0);
    printf("%d\n", solutions);
}
