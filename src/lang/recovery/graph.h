// A grammar as a syntax graph, in Wirth's form: each vertex is a terminal or a call of a rule, and says where to go on
// if the token fits it, and what to try instead if not.
#ifndef MACRAME_LANG_RECOVERY_GRAPH_H
#define MACRAME_LANG_RECOVERY_GRAPH_H

#include "lang/recovery/syntax.h"

typedef uint16_t VertexId;
enum { NO_VERTEX, END_OF_RULE };

typedef struct {
    TokenSet first;   // the tokens that fit
    const Rule *rule; // NULL for a terminal
    VertexId entry;   // of the rule
    VertexId next, alternative;
} Vertex;

typedef struct {
    VEC(Vertex) vertices;
    VertexId start;
} Graph;

Graph graph_build(Arena *arena, const Dialect *dialect, const Rule *rules);

#endif
