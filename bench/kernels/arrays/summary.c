// The twin of summary.m.
#include "../kernel.h"

static int data[20000];

static int sum(const int *a, int n)
{
    int total = 0;
    for (int i = 0; i < n; i++)
        total += a[i];
    return total;
}

static int greatest(const int *a, int n)
{
    int best = a[0];
    for (int i = 1; i < n; i++)
        if (a[i] > best)
            best = a[i];
    return best;
}

static int count_above(const int *a, int n, int limit)
{
    int count = 0;
    for (int i = 0; i < n; i++)
        if (a[i] > limit)
            count++;
    return count;
}

int main(void)
{
    int n = read_int(), seed = 0, check = 0;
    for (int i = 0; i < n; i++) {
        seed = next_random(seed);
        data[i] = seed % 20001 - 9000;
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        check = (check + sum(data, n) + greatest(data, n) + count_above(data, n, rounds)) % 1000003;
        data[rounds % n] = check % 12000;
    }
    printf("%d\n", check);
}
