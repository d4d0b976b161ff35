// The twin of permute.macro. A structure stands for the variables of the enclosing procedure.
#include "kernel.h"

typedef struct {
    int items[13], count;
} Search;

static void exchange(Search *search, int i, int j)
{
    int kept = search->items[i];
    search->items[i] = search->items[j];
    search->items[j] = kept;
}

static void generate(Search *search, int size)
{
    if (size == 0)
        search->count++;
    for (int i = 1; i <= size; i++) {
        exchange(search, i, size);
        if (search->items[size] != size)
            generate(search, size - 1);
        exchange(search, i, size);
    }
}

int main(void)
{
    int n = read_int();
    Search search = {0};
    for (int i = 1; i <= n; i++)
        search.items[i] = i;
    generate(&search, n);
    printf("%d\n", search.count);
}
