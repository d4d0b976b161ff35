// The twin of hanoi.macro.
#include "kernel.h"

static struct {
    int height, discs[32];
} towers[3];
static int weight;

static void move(int source, int goal)
{
    int disc = towers[source].discs[--towers[source].height];
    towers[goal].discs[towers[goal].height++] = disc;
    weight += disc;
}

static void solve(int n, int source, int goal, int spare)
{
    if (n > 0) {
        solve(n - 1, source, spare, goal);
        move(source, goal);
        solve(n - 1, spare, goal, source);
    }
}

int main(void)
{
    int discs = read_int();
    for (int disc = discs; disc > 0; disc--)
        towers[0].discs[towers[0].height++] = disc;
    solve(discs, 0, 2, 1);
    printf("%d %d\n", weight, towers[2].height);
}
