// The twin of filter.m.
#include "../kernel.h"

static int samples[4024], filtered[4024], taps[24];

int main(void)
{
    int n = read_int(), seed = 0, check = 0;
    for (int i = 0; i < n + 24; i++) {
        seed = next_random(seed);
        samples[i] = seed % 2001 - 1000;
        taps[i % 24] = seed % 19 - 9;
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int i = 0; i < n; i++) {
            int sum = 0;
            for (int k = 0; k < 24; k++)
                sum += taps[k] * samples[i + k];
            filtered[i] = sum / 16;
        }
        for (int i = 1; i < n; i++)
            filtered[i] += filtered[i - 1];
        check = (check + filtered[n - 1]) % 1000003;
        samples[rounds % n] = check % 1000;
    }
    printf("%d\n", check);
}
