// Which typed text a message about a span points at. Only for expanded text is that other than the span itself.
#ifndef MACRAME_SOURCE_BLAME_H
#define MACRAME_SOURCE_BLAME_H

#include "source/source.h"

typedef enum {
    BLAME_ORIGIN,   // where the span was typed
    BLAME_STAND_IN, // a built-in library wrote it straight after an argument: the token that was typed after that one
    BLAME_CALL,     // a built-in library wrote it elsewhere: the call
} BlameKind;

typedef struct {
    BlameKind kind;
    Position position;
    uint32_t length; // of the typed text
} Blame;

Blame blame_span(const Sources *sources, Span span);
// The place by which a message takes its turn in source order: its own, or its call's if it lies in a definition.
Place blame_order(const Sources *sources, Position position);

#endif
