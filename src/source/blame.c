// The expansion map leads from a span to where it was typed. But nobody has typed the text of a built-in library, and a
// mistake that shows there, such as a missing last operand, was made in the call. So the call takes the blame.
#include "source/blame.h"

#include <ctype.h>

// Where a span starts. An empty one in expanded text belongs to the token before it, which may have been typed far
// from the text that follows.
static Position span_position(const Sources *sources, Span span)
{
    const SourceText *text = sources_text_at(sources, span.start);
    if (text && text->map.count && !span.length && span.start > text->base) {
        char before = text->bytes[span.start - text->base - 1];
        Position last = sources_position(sources, span.start - 1, NULL);
        Text typed = sources_spelling(sources, (Span){last.typed, 1});
        if ((unsigned char)before > ' ' && typed.length && *typed.bytes == before && last.typed != span.start - 1) {
            Position after = sources_position(sources, last.typed + 1, NULL);
            after.call = last.call;
            return after;
        }
    }
    return sources_position(sources, span.start, NULL);
}

// How much of a span was typed in one piece at its position.
static uint32_t typed_length(const Sources *sources, Span span, Position position)
{
    if (position.typed == span.start)
        return span.length;
    Position last = sources_position(sources, span.start + span.length - (span.length > 0), NULL);
    if (span.length && last.call == position.call && last.line == position.line && last.typed >= position.typed)
        return last.typed - position.typed + 1;
    Text read = sources_spelling(sources, span), typed = sources_spelling(sources, (Span){position.typed, span.length});
    uint32_t length = 0;
    while (length < read.length && length < typed.length && read.bytes[length] == typed.bytes[length])
        length++;
    return length;
}

static bool is_built_in(const Sources *sources, Position position)
{
    return position.call && sources_text_at(sources, position.typed)->is_built_in;
}

// Passes white space, and the comments of Macro and M.
static const char *skip_layout(const char *at)
{
    for (const char *end;;) {
        at += strspn(at, " \t\n\f");
        if (strncmp(at, "--", 2) == 0 || strncmp(at, "//", 2) == 0)
            at += strcspn(at, "\n");
        else if (strncmp(at, "/*", 2) == 0 && (end = strstr(at + 2, "*/")))
            at = end + 2;
        else
            return at;
    }
}

// The next word, run of points or other character in a typed text.
static Span token_after(const Sources *sources, Place place)
{
    const SourceText *text = sources_text_at(sources, place);
    const char *start = skip_layout(text->bytes + (place - text->base)), *end = start + strspn(start, ".");
    while (*start != '.' && isalpha((unsigned char)*end))
        end++;
    return (Span){text->base + (uint32_t)(start - text->bytes), end > start ? (uint32_t)(end - start) : 1};
}

// Where the last character before a place that is not white space was typed.
static Position position_before(const Sources *sources, Place place)
{
    const SourceText *text = sources_text_at(sources, place);
    uint32_t offset = place - text->base;
    while (offset && (unsigned char)text->bytes[offset - 1] <= ' ')
        offset--;
    return sources_position(sources, offset ? text->base + offset - 1 : NO_PLACE, NULL);
}

Blame blame_span(const Sources *sources, Span span)
{
    Position position = span_position(sources, span);
    if (!is_built_in(sources, position))
        return (Blame){BLAME_ORIGIN, position, typed_length(sources, span, position)};
    Position before = position_before(sources, span.start);
    bool follows_argument = before.call == position.call && !is_built_in(sources, before);
    Span typed = follows_argument ? token_after(sources, before.typed + 1) : sources->calls.items[position.call].span;
    Blame blame = {follows_argument ? BLAME_STAND_IN : BLAME_CALL, sources_position(sources, typed.start, NULL),
                   typed.length};
    blame.position.call = follows_argument ? position.call : sources->calls.items[position.call].parent;
    return blame;
}

// A macro is defined before it is called, so the arguments of the outermost call are what lies after its start.
Place blame_order(const Sources *sources, Position position)
{
    CallChain chain = sources_call_chain(sources, position.call);
    if (!chain.count)
        return position.typed;
    Place outermost = sources->calls.items[chain.calls[chain.count - 1]].span.start, place = position.typed;
    const SourceText *text = sources_text_at(sources, outermost);
    for (uint32_t i = 0; place < outermost || sources_text_at(sources, place) != text; i++)
        place = sources->calls.items[chain.calls[i]].span.start;
    return place;
}
