// The twin of knapsack.macro.
#include "kernel.h"

static int best[100001];

static void offer(int capacity, int weight, int value)
{
    for (int room = capacity; room >= weight; room--)
        if (best[room - weight] + value > best[room])
            best[room] = best[room - weight] + value;
}

int main(void)
{
    int items = read_int(), capacity = read_int(), seed = 0;
    for (; items > 0; items--) {
        seed = next_random(seed);
        offer(capacity, seed % 500 + 1, seed / 1000);
    }
    printf("%d\n", best[capacity]);
}
