// Between typed text, expanded text, and the ranges and items of an answer.
#ifndef MACRAME_QUERY_PLACES_H
#define MACRAME_QUERY_PLACES_H

#include "query/subject.h"

static inline Place span_limit(Span span)
{
    return span.start + span.length;
}

// A cursor just after a word is at it too.
static inline bool span_touches(Span span, Place place)
{
    return place >= span.start && place <= span_limit(span);
}

// The place of a line and a column, or the nearest that the text has.
Place query_place(const SourceText *text, uint32_t line, uint32_t column);
// Where a span of the compiler's text was typed. It is empty unless all of it was typed there just so.
Span typed_span(const Subject *subject, Span span);
// The place in the compiler's text that a typed place became: the first, if there are several. If it became none, the
// end of the nearest typed text before it that did; or NO_PLACE.
Place compiled_place(const Subject *subject, Place typed);
// What the call that starts at a typed place yielded. The bytes are NULL if none of that reached the output.
Text expansion_of(const Subject *subject, Place call);

// The comment on the lines above a typed place, or else after it on its line, without its marks. NULL if there is none.
const char *comment_at(const Subject *subject, Place typed, const char *const *marks);

MacrameRange range_of(const Subject *subject, Answer *answer, Span typed);
// Its range is the typed span, which may start at NO_PLACE.
MacrameItem *add_item(const Subject *subject, Answer *answer, MacrameSymbolKind kind, Text name, Span typed);
// A copy that lives as long as the answer. NULL stays NULL.
const char *keep_string(Answer *answer, const char *string);

#endif
