// The twin of moments.macro.
#include "../kernel.h"

#pragma GCC diagnostic ignored "-Wvla"

int main(void)
{
    int size = read_int(), seed = 0, check = 0;
    int x[size], y[size];
    for (int i = 0; i < size; i++) {
        seed = next_random(seed);
        x[i] = seed % 401 - 200;
        y[i] = seed / 401 % 401 - 200;
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        int dot = 0, positive = 0, least = x[0], most = x[0];
        for (int i = 0; i < size; i++) {
            dot += x[i] * y[i];
            if (x[i] < least)
                least = x[i];
            if (x[i] > most)
                most = x[i];
            if (y[i] > 0)
                positive += y[i];
        }
        check = (check + dot + least + most + positive) % 1000003;
        x[rounds % size] = check % 300;
    }
    printf("%d\n", check);
}
