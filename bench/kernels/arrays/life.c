// The twin of life.macro.
#include "../kernel.h"

typedef int Board[62][62];
static Board even, odd;

static void step(Board old, Board young, int n)
{
    for (int i = 1; i <= n; i++)
        for (int j = 1; j <= n; j++) {
            int near = old[i - 1][j - 1] + old[i - 1][j] + old[i - 1][j + 1] + old[i][j - 1] + old[i][j + 1] +
                       old[i + 1][j - 1] + old[i + 1][j] + old[i + 1][j + 1];
            young[i][j] = near == 3 || (near == 2 && old[i][j] == 1);
        }
}

int main(void)
{
    int size = read_int(), seed = 0, alive = 0;
    for (int cell = 0; cell < size * size; cell++) {
        seed = next_random(seed);
        even[cell / size + 1][cell % size + 1] = seed % 2;
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        step(even, odd, size);
        step(odd, even, size);
        alive += even[rounds % size + 1][9];
        even[rounds % size + 1][8] = 1;
    }
    printf("%d\n", alive);
}
