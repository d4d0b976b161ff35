// A work list: a node's edges are followed again only when its facts have changed.
#include "lang/lower/flow.h"

void flow_along(Arena *scratch, const Edges *edges, uint32_t node_count, FlowStep *step, void *facts)
{
    // Each node's edges form a list, which counts them from 1.
    uint32_t *first_edge = arena_array(scratch, uint32_t, node_count);
    uint32_t *next_edge = arena_array(scratch, uint32_t, edges->count + 1);
    bool *is_waiting = arena_array(scratch, bool, node_count);
    IndexVec waiting = {0};
    for (uint32_t edge = edges->count; edge > 0; edge--) {
        uint32_t from = edges->items[edge - 1].from;
        next_edge[edge] = first_edge[from];
        first_edge[from] = edge;
        if (!is_waiting[from])
            vec_push(scratch, &waiting, from);
        is_waiting[from] = true;
    }
    while (waiting.count) {
        uint32_t from = vec_pop(&waiting);
        is_waiting[from] = false;
        for (uint32_t edge = first_edge[from]; edge; edge = next_edge[edge]) {
            uint32_t to = edges->items[edge - 1].to;
            if (step(facts, from, to) && !is_waiting[to]) {
                vec_push(scratch, &waiting, to);
                is_waiting[to] = true;
            }
        }
    }
}
