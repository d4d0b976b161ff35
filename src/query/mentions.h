// Where the typed texts define and call macros. They are found by a light scan of each notation, which passes over
// what is wrong, and so also finds the calls in bodies that never run.
#ifndef MACRAME_QUERY_MENTIONS_H
#define MACRAME_QUERY_MENTIONS_H

#include "query/places.h"

typedef struct {
    MacrameSymbolKind kind; // a macro; or in SDM a class, or a named unit of an R-expression
    Text name;              // as its definition spells it
    Span span;              // of the name
    Span whole;             // of a definition; of a call, from its start to the end of its name
    Span header;            // of a definition in SDM: up to its routine
    Place owner;            // of a unit: the start of its macro
    bool declares;
} Mention;

// The innermost call around the cursor, in GPM or MG.
typedef struct {
    Span name; // empty if there is none
    uint32_t argument;
} OpenArgument;

typedef struct {
    const Subject *subject;
    VEC(Mention) list; // by place
    Place cursor;
    OpenArgument around;
    Text marks[6]; // GPM's and MG's special characters, in the order of --chars
} Mentions;

// Each may return NULL.
const Mention *mention_at(const Mentions *mentions, Place place);
// The definition that a mention most likely means: the latest before it, or else the first.
const Mention *mention_definition(const Mentions *mentions, const Mention *mention);
// The innermost definition of a macro that holds a place.
const Mention *macro_around(const Mentions *mentions, Place place);

static inline bool mean_the_same(const Mention *a, const Mention *b)
{
    return a->kind == b->kind && a->owner == b->owner && text_equal(a->name, b->name);
}

#endif
