// The expansion map is ordered by the expanded text, so the way from a typed place into that text is a pass over it.
#include "query/places.h"

#include "base/utf8.h"

enum { MAX_COMMENT_LINES = 40 };

Place query_place(const SourceText *text, uint32_t line, uint32_t column)
{
    if (line > text->line_starts.count)
        return text->base + text->length;
    uint32_t offset = text->line_starts.items[line ? line - 1 : 0];
    for (; column > 1 && offset < text->length && text->bytes[offset] != '\n'; column--)
        offset += utf8_first((Text){text->bytes + offset, text->length - offset}).length;
    return text->base + offset;
}

Span typed_span(const Subject *subject, Span span)
{
    if (!subject->expanded.count || span.start == NO_PLACE)
        return span;
    Span typed = {sources_position(subject->sources, span.start, NULL).typed, span.length};
    Place last = sources_position(subject->sources, span_limit(span) - (span.length > 0), NULL).typed;
    if (last + 1 != span_limit(typed) || sources_text_at(subject->sources, typed.start)->map.count ||
        !text_equal(sources_spelling(subject->sources, span), sources_spelling(subject->sources, typed)))
        typed.length = 0;
    return typed;
}

static uint32_t segment_length(const SourceText *text, const MapSegment *segment)
{
    return (segment == &vec_last(&text->map) ? text->length : segment[1].offset) - segment->offset;
}

Place compiled_place(const Subject *subject, Place typed)
{
    if (!subject->expanded.count)
        return typed;
    Place base = sources_text_at(subject->sources, typed)->base, nearest = NO_PLACE, found = NO_PLACE;
    for (uint32_t i = 0; i < subject->expanded.count; i++) {
        const SourceText *text = subject->expanded.items[i];
        vec_each (const MapSegment, segment, &text->map) {
            if (!segment->copied || segment->origin < base || segment->origin > typed)
                continue;
            Place end = segment->origin + segment_length(text, segment);
            if (typed < end)
                return text->base + segment->offset + (typed - segment->origin);
            if (end > nearest) {
                nearest = end;
                found = text->base + segment->offset + (end - segment->origin);
            }
        }
    }
    return found;
}

// For each record: the outermost run of that call that it is or lies in, or NO_CALL. A record comes after its parent.
static const CallId *runs_of(const Subject *subject, Place call)
{
    const Sources *sources = subject->sources;
    CallId *runs = arena_array(subject->arena, CallId, sources->calls.count);
    for (CallId id = subject->first_call; id < sources->calls.count; id++) {
        CallId outer = runs[sources->calls.items[id].parent];
        runs[id] = !outer && sources->calls.items[id].span.start == call ? id : outer;
    }
    return runs;
}

Text expansion_of(const Subject *subject, Place call)
{
    const CallId *runs = runs_of(subject, call);
    CallId first = NO_CALL;
    for (uint32_t i = 0; i < subject->expanded.count; i++) {
        const SourceText *text = subject->expanded.items[i];
        Text found = {0};
        vec_each (const MapSegment, segment, &text->map) {
            const char *start = text->bytes + segment->offset, *end = start + segment_length(text, segment);
            first = first ? first : runs[segment->call];
            if (first && runs[segment->call] == first) {
                found.bytes = found.bytes ? found.bytes : start;
                found.length = (size_t)(end - found.bytes);
            } else if (found.bytes && start + strspn(start, " \t\n") < end) {
                break;
            }
        }
        if (found.bytes)
            return found;
    }
    return (Text){0};
}

static Text trimmed(Text text, const char *edges)
{
    while (text.length && *text.bytes && strchr(edges, *text.bytes))
        text = (Text){text.bytes + 1, text.length - 1};
    while (text.length && text.bytes[text.length - 1] && strchr(edges, text.bytes[text.length - 1]))
        text.length--;
    return text;
}

static bool starts_with(Text text, const char *start)
{
    return text.length >= strlen(start) && memcmp(text.bytes, start, strlen(start)) == 0;
}

static bool ends_block_comment(Text line)
{
    return line.length >= 2 && memcmp(line.bytes + line.length - 2, "*/", 2) == 0;
}

static const char *mark_of(Text text, const char *const *marks)
{
    while (*marks && !starts_with(text, *marks))
        marks++;
    return *marks;
}

static Text line_at(const Subject *subject, Position position, uint32_t line)
{
    position.line = line;
    return trimmed(sources_line(subject->sources, position), " \t");
}

// The first line of the comment that ends on the line above. It is the position's own if there is none.
static uint32_t comment_start(const Subject *subject, Position position, const char *const *marks)
{
    uint32_t first = position.line;
    bool in_block = first > 1 && ends_block_comment(line_at(subject, position, first - 1));
    for (; first > 1 && position.line - first < MAX_COMMENT_LINES; first--) {
        Text line = line_at(subject, position, first - 1);
        if (in_block && starts_with(line, "/*"))
            return first - 1;
        if (in_block ? memchr(line.bytes, ';', line.length) && ends_block_comment(line) : !mark_of(line, marks))
            break;
    }
    return in_block ? position.line : first;
}

static void append_line(Buffer *comment, Text line, const char *mark)
{
    while (mark && starts_with(line, mark))
        line = (Text){line.bytes + strlen(mark), line.length - strlen(mark)};
    line = trimmed(trimmed(line, mark ? "" : "/*"), " \t");
    if (comment->length)
        buffer_put(comment, '\n');
    buffer_append(comment, line.bytes, line.length);
}

const char *comment_at(const Subject *subject, Place typed, const char *const *marks)
{
    Position position = sources_position(subject->sources, typed, NULL);
    if (!position.file)
        return NULL;
    Buffer comment = {.arena = subject->arena};
    Text own = sources_line(subject->sources, position);
    const char *at = sources_spelling(subject->sources, (Span){typed, 0}).bytes, *end = own.bytes + own.length;
    size_t before = (size_t)(at - own.bytes);
    // After a bracket it is a part of what starts the line, whose comment that would be.
    if (memchr(own.bytes, '(', before) || memchr(own.bytes, '{', before))
        return NULL;
    for (uint32_t line = comment_start(subject, position, marks); line < position.line; line++)
        append_line(&comment, line_at(subject, position, line), mark_of(line_at(subject, position, line), marks));
    for (; !comment.length && at < end && *at != '"' && *at != '\''; at++) {
        Text rest = {at, (size_t)(end - at)};
        if (at[-(at > own.bytes)] == ' ' && mark_of(rest, marks))
            append_line(&comment, rest, mark_of(rest, marks));
    }
    Text text = trimmed(buffer_text(&comment), "\n");
    return text.length ? arena_copy(subject->arena, text.bytes, text.length) : NULL;
}

const char *keep_string(Answer *answer, const char *string)
{
    return string ? arena_copy(answer->arena, string, strlen(string)) : NULL;
}

MacrameRange range_of(const Subject *subject, Answer *answer, Span typed)
{
    Position start = sources_position(subject->sources, typed.start, NULL);
    Position end = sources_position(subject->sources, typed.start == NO_PLACE ? NO_PLACE : span_limit(typed), NULL);
    return (MacrameRange){keep_string(answer, start.file), start.line, start.column, end.line, end.column};
}

MacrameItem *add_item(const Subject *subject, Answer *answer, MacrameSymbolKind kind, Text name, Span typed)
{
    MacrameItem *item = arena_new(answer->arena, MacrameItem);
    item->kind = kind;
    item->name = arena_copy(answer->arena, name.bytes, name.length);
    item->range = item->extent = range_of(subject, answer, typed);
    const SourceText *text = sources_text_at(subject->sources, typed.start);
    if (text && text->is_built_in && !answer->items.count)
        item->built_in_text = keep_string(answer, text->bytes);
    vec_push(answer->arena, &answer->items, item);
    return item;
}
