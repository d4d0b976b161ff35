// Spreading facts along the edges of a graph until nothing changes.
#ifndef MACRAME_LANG_LOWER_FLOW_H
#define MACRAME_LANG_LOWER_FLOW_H

#include "base/vec.h"

typedef struct {
    uint32_t from, to;
} Edge;

typedef VEC(Edge) Edges;

// Passes what is known of one node on to another, and says whether that changed anything. Facts may only grow.
typedef bool FlowStep(void *facts, uint32_t from, uint32_t to);

void flow_along(Arena *scratch, const Edges *edges, uint32_t node_count, FlowStep *step, void *facts);

#endif
