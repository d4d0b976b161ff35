// What the scans of the three notations share. Each adds the mentions of one text.
#ifndef MACRAME_QUERY_NOTATIONS_H
#define MACRAME_QUERY_NOTATIONS_H

#include "query/mentions.h"

// Offsets are in the text.
static inline Span span_in(const SourceText *text, size_t start, size_t end)
{
    return (Span){text->base + (Place)start, (uint32_t)(end - start)};
}

static inline uint32_t add_mention(Mentions *mentions, MacrameSymbolKind kind, Span name, Place start)
{
    const Subject *subject = mentions->subject;
    vec_push(
        subject->arena, &mentions->list,
        (Mention){kind, sources_spelling(subject->sources, name), name, .whole = {start, span_limit(name) - start}});
    return mentions->list.count - 1;
}

// scan_marked.c, scan_sdm.c
void scan_gpm(Mentions *mentions, const SourceText *text);
void scan_mg(Mentions *mentions, const SourceText *text);
void scan_sdm(Mentions *mentions, const TypedText *typed);
// Adds the calls that the expansion met, and settles which definition each name spells.
void finish_sdm(Mentions *mentions);

#endif
