// The twin of search.macro.
#include "kernel.h"

static struct {
    int goal, next;
} edges[200001];
static int first[50000], depth[50000], queue[50000];

static int explore(int nodes, int start)
{
    int head = 0, tail = 0, total = 0;
    for (int node = 0; node < nodes; node++)
        depth[node] = -1;
    depth[start] = 0;
    queue[tail++] = start;
    while (head != tail) {
        int node = queue[head++];
        total += depth[node];
        for (int e = first[node]; e; e = edges[e].next)
            if (depth[edges[e].goal] < 0) {
                depth[edges[e].goal] = depth[node] + 1;
                queue[tail++] = edges[e].goal;
            }
    }
    return total;
}

int main(void)
{
    int nodes = read_int(), seed = 0, total = 0;
    for (int e = 1; e <= 4 * nodes; e++) {
        int source = (e - 1) % nodes;
        seed = next_random(seed);
        edges[e].goal = seed % nodes;
        edges[e].next = first[source];
        first[source] = e;
    }
    for (int starts = read_int(); starts > 0; starts--)
        total += explore(nodes, starts - 1);
    printf("%d\n", total);
}
