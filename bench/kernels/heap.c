// The twin of heap.macro.
#include "kernel.h"

typedef struct {
    int time, customer;
} Event;

typedef struct {
    int count;
    Event slots[100001];
} Queue;

static Queue waiting;

static void push(Queue *queue, Event event)
{
    int i = ++queue->count;
    for (; i != 1 && queue->slots[i / 2].time > event.time; i /= 2)
        queue->slots[i] = queue->slots[i / 2];
    queue->slots[i] = event;
}

static Event pop(Queue *queue)
{
    Event first = queue->slots[1], last = queue->slots[queue->count--];
    int i = 1;
    for (int child; (child = 2 * i) <= queue->count; i = child) {
        if (child < queue->count && queue->slots[child + 1].time < queue->slots[child].time)
            child++;
        if (last.time <= queue->slots[child].time)
            break;
        queue->slots[i] = queue->slots[child];
    }
    queue->slots[i] = last;
    return first;
}

int main(void)
{
    int customers = read_int(), seed = 0;
    Event next = {0};
    while (next.customer != customers) {
        next.customer++;
        push(&waiting, next);
    }
    for (int steps = read_int(); steps > 0; steps--) {
        next = pop(&waiting);
        seed = next_random(seed);
        next.time += seed;
        push(&waiting, next);
    }
    printf("%d %d\n", next.time, next.customer);
}
