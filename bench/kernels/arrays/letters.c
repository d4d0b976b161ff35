// The twin of letters.m.
#include "../kernel.h"

static unsigned char text[8000], copy[8000];

int main(void)
{
    int n = read_int(), seed = 0, count = 0;
    for (int i = 0; i < n; i++) {
        seed = next_random(seed);
        text[i] = seed % 5 == 0 ? ' ' : 'e';
    }
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int i = 0; i < n; i++)
            copy[i] = text[i] == ' ' ? '_' : text[i];
        for (int i = 0; i < n; i++)
            if (copy[i] >= 'a' && copy[i] <= 'z')
                count++;
        text[rounds % n] = ' ';
    }
    printf("%d\n", count);
}
