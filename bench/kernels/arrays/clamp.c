// The twin of clamp.m.
#include "../kernel.h"

static int level[4000], change[4000];
static double weight[4000], limit[4000];

int main(void)
{
    int n = read_int(), seed = 0;
    for (int i = 0; i < n; i++) {
        seed = next_random(seed);
        change[i] = seed % 41 - 20;
        limit[i] = seed % 100;
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int i = 0; i < n; i++) {
            int sum = level[i] + change[i];
            if (sum > 255)
                level[i] = 0;
            else if (sum < 0)
                level[i] = 255;
            else
                level[i] = sum;
        }
        for (int i = 0; i < n; i++)
            if (weight[i] < limit[i])
                weight[i] += 1.5;
            else
                weight[i] *= 0.5;
    }
    printf("%d %d %.15g\n", level[1], level[n - 1], weight[n - 1]);
}
