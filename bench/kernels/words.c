// The twin of words.m.
#include "kernel.h"

static char text[250000];

static int occurrences(const char *pattern, int length)
{
    int found = 0;
    for (int at = 0; at + 3 <= length; at++) {
        int k = 0;
        while (k < 3 && text[at + k] == pattern[k])
            k++;
        found += k == 3;
    }
    return found;
}

int main(void)
{
    int length = read_int(), seed = 0, words = 0, doubles = 0, found = 0;
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int i = 0; i < length; i++) {
            if (i % 8 == rounds % 8)
                seed = next_random(seed);
            text[i] = "etaoin shr dlu e"[(seed + i * 7) % 16];
        }
        for (int i = 1; i < length; i++) {
            if (text[i] == ' ' && text[i - 1] != ' ')
                words++;
            if (text[i] == text[i - 1])
                doubles++;
        }
        found += occurrences("the", length);
    }
    printf("%d %d %d\n", words, doubles, found);
}
