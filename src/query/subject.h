// What a query is about, and what it gives.
#ifndef MACRAME_QUERY_SUBJECT_H
#define MACRAME_QUERY_SUBJECT_H

#include "expand/expand.h"
#include "lang/language.h"
#include "macrame.h"

typedef struct {
    const SourceText *text;
    bool holds_definitions; // it was loaded for those, and is no input
} TypedText;

// The texts, and what the phases made of them.
typedef struct {
    Arena *arena;
    const Sources *sources;
    VEC(TypedText) typed;             // definitions first
    VEC(const SourceText *) expanded; // empty without macros
    const ExpandOptions *macros;      // it has no engine if nothing is expanded
    CallId first_call;                // the earlier records belong to another subject
    bool is_expanded_whole;           // no error stopped or changed the expansion
    Program *program;                 // NULL if the text is no program. It was analysed with records_scopes.
    uint32_t error_count;
} Subject;

typedef struct {
    Arena *arena; // of the items, and of all that they point to
    VEC(const MacrameItem *) items;
    VEC(Span) spans;     // for a rename: the typed text to replace, in order
    const char *refusal; // for a rename: why not, or NULL
} Answer;

#endif
