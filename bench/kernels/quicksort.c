// The twin of quicksort.macro.
#include "kernel.h"

static int items[1000000];

static void swap(int *x, int *y)
{
    int kept = *x;
    *x = *y;
    *y = kept;
}

static void sort(int *a, int low, int high)
{
    int i = low, j = high, pivot = a[(low + high) / 2];
    while (i <= j) {
        while (a[i] < pivot)
            i++;
        while (a[j] > pivot)
            j--;
        if (i <= j)
            swap(&a[i++], &a[j--]);
    }
    if (low < j)
        sort(a, low, j);
    if (i < high)
        sort(a, i, high);
}

int main(void)
{
    int size = read_int(), seed = 0, checksum = 0;
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int k = 0; k < size; k++)
            items[k] = seed = next_random(seed);
        sort(items, 0, size - 1);
        checksum += items[size / 3];
    }
    printf("%d\n", checksum);
}
