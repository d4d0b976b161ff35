// The twin of hashing.macro.
#include "kernel.h"

enum { SLOTS = 65521 };
static int keys[SLOTS], counts[SLOTS], probes;

static int find(int key)
{
    int at = key * 31 % SLOTS;
    for (; counts[at] != 0 && keys[at] != key; at = (at + 1) % SLOTS)
        probes++;
    return at;
}

int main(void)
{
    int size = read_int(), seed = 0, repeats = 0;
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int k = 0; k < SLOTS; k++)
            counts[k] = 0;
        for (int k = 0; k < size; k++) {
            seed = next_random(seed);
            int slot = find(seed / 4);
            keys[slot] = seed / 4;
            repeats += counts[slot]++;
        }
    }
    printf("%d %d\n", probes, repeats);
}
