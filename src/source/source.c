// Texts and places. Adding a text indexes its lines, so that a look-up is a short search from the cursor.
#include "source/source.h"

#include "base/terminal.h"
#include "base/utf8.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum { SCAN_SIZE = 64, COUNT_BLOCK = 128, USUAL_LINE_LENGTH = 24, MAX_SHOWN_NAME = 60 };

_Static_assert((int)SCAN_SIZE <= (int)SOURCE_PADDING, "the last scan of a text reads into its padding");

Sources *sources_create(Arena *arena)
{
    Sources *sources = arena_new(arena, Sources);
    sources->arena = arena;
    sources->next_base = NO_PLACE + 1;
    vec_push(arena, &sources->calls, (MacroCall){0}); // NO_CALL
    return sources;
}

// A bit for each line end among SCAN_SIZE bytes. Sets bits in `non_ascii` if there is such a byte.
static inline uint64_t scan_block(const char *bytes, unsigned *non_ascii)
{
    uint64_t line_ends = 0;
#ifdef __SSE2__
    __m128i all = _mm_setzero_si128();
#pragma GCC unroll 4
    for (size_t i = 0; i < SCAN_SIZE; i += sizeof all) {
        __m128i part = _mm_loadu_si128((const void *)(bytes + i));
        line_ends |= (uint64_t)_mm_movemask_epi8(_mm_cmpeq_epi8(part, _mm_set1_epi8('\n'))) << i;
        all = _mm_or_si128(all, part);
    }
    *non_ascii |= (unsigned)_mm_movemask_epi8(all);
#else
    for (size_t i = 0; i < SCAN_SIZE; i++) {
        line_ends |= (uint64_t)(bytes[i] == '\n') << i;
        *non_ascii |= (unsigned char)bytes[i] & FIRST_NON_ASCII;
    }
#endif
    return line_ends;
}

static void index_lines(Arena *arena, SourceText *text)
{
    IndexVec starts = {0};
    unsigned non_ascii = 0;
    vec_reserve(arena, &starts, text->length / USUAL_LINE_LENGTH + SCAN_SIZE);
    vec_push(arena, &starts, 0);
    for (size_t offset = 0; offset < text->length; offset += SCAN_SIZE) {
        vec_reserve(arena, &starts, (size_t)starts.count + SCAN_SIZE);
        uint32_t *next = starts.items + starts.count;
        for (uint64_t ends = scan_block(text->bytes + offset, &non_ascii); ends; ends &= ends - 1)
            *next++ = (uint32_t)offset + (uint32_t)__builtin_ctzll(ends) + 1;
        starts.count = (uint32_t)(next - starts.items);
    }
    text->line_starts = starts;
    text->is_ascii = !non_ascii;
}

static void index_characters(Arena *arena, SourceText *text)
{
    vec_push(arena, &text->character_counts, 0);
    for (uint32_t offset = 0, count = 0; text->length - offset >= COUNT_BLOCK; offset += COUNT_BLOCK) {
        count += (uint32_t)utf8_count((Text){text->bytes + offset, COUNT_BLOCK});
        vec_push(arena, &text->character_counts, count);
    }
}

SourceText *sources_add(Sources *sources, const char *name, Buffer *contents)
{
    if (contents->length >= UINT32_MAX - sources->next_base)
        return NULL;
    memset(buffer_reserve(contents, SOURCE_PADDING), 0, SOURCE_PADDING);
    SourceText *text = arena_new(sources->arena, SourceText);
    text->name = arena_copy(sources->arena, name, strlen(name));
    text->bytes = contents->bytes;
    text->length = (uint32_t)contents->length;
    text->base = sources->next_base;
    index_lines(sources->arena, text);
    if (!text->is_ascii)
        index_characters(sources->arena, text);
    vec_push(sources->arena, &sources->texts, text);
    sources->next_base += text->length + 1;
    *contents = (Buffer){.arena = contents->arena};
    return text;
}

CallId sources_add_call(Sources *sources, const char *name, Span span, CallId parent)
{
    CallId call = sources->calls.count;
    MacroCall outer = sources->calls.items[parent];
    CallId outer_end = outer.depth < SHOWN_CALLS ? call : outer.outer_end;
    vec_push(sources->arena, &sources->calls, (MacroCall){name, span, parent, outer.depth + 1, outer_end});
    return call;
}

static inline bool holds(const SourceText *text, Place place)
{
    return text && place - text->base <= text->length;
}

const SourceText *sources_text_at(const Sources *sources, Place place)
{
    if (place == NO_PLACE || place >= sources->next_base)
        return NULL;
    uint32_t low = 0;
    for (uint32_t high = sources->texts.count; high - low > 1;) {
        uint32_t middle = low + (high - low) / 2;
        *(sources->texts.items[middle]->base <= place ? &low : &high) = middle;
    }
    return sources->texts.items[low];
}

Text sources_spelling(const Sources *sources, Span span)
{
    const SourceText *text = sources_text_at(sources, span.start);
    if (!text)
        return text_of("");
    uint32_t offset = span.start - text->base, rest = text->length - offset;
    return (Text){text->bytes + offset, span.length < rest ? span.length : rest};
}

// Rising offsets, one every `stride` bytes: the starts of lines, or of segments.
typedef struct {
    const void *items;
    size_t stride;
    uint32_t count;
} Starts;

static inline uint32_t start_at(Starts starts, size_t index)
{
    return *(const uint32_t *)((const char *)starts.items + index * starts.stride);
}

// The last start that is not past the offset, else the first. Steps that double lead away from the guess, so the time
// follows the distance from it.
static inline uint32_t find_start(Starts starts, uint32_t offset, uint32_t guess)
{
    size_t low = guess, high = low + 1;
    for (size_t step = 1; low > 0 && start_at(starts, low) > offset; step *= 2) {
        high = low;
        low -= step < low ? step : low;
    }
    for (size_t step = 1; high < starts.count && start_at(starts, high) <= offset; step *= 2) {
        low = high;
        high = high + step < starts.count ? high + step : starts.count;
    }
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        *(start_at(starts, middle) <= offset ? &low : &high) = middle;
    }
    return (uint32_t)low;
}

static uint32_t characters_before(const SourceText *text, uint32_t offset)
{
    Text rest = {text->bytes + offset - offset % COUNT_BLOCK, offset % COUNT_BLOCK};
    return text->character_counts.items[offset / COUNT_BLOCK] + (uint32_t)utf8_count(rest);
}

static inline uint32_t characters_between(const SourceText *text, uint32_t start, uint32_t end)
{
    if (text->is_ascii)
        return end - start;
    if (end - start <= COUNT_BLOCK)
        return (uint32_t)utf8_count((Text){text->bytes + start, end - start});
    return characters_before(text, end) - characters_before(text, start);
}

// The position in the cursor's text.
static inline Position typed_position(PositionCursor *cursor, Place place, CallId call)
{
    const SourceText *text = cursor->text;
    uint32_t offset = place - text->base;
    Starts lines = {text->line_starts.items, sizeof(uint32_t), text->line_starts.count};
    uint32_t line_index = cursor->line_index = find_start(lines, offset, cursor->line_index);
    uint32_t column = characters_between(text, text->line_starts.items[line_index], offset) + 1;
    return (Position){text->name, line_index + 1, column, place, call};
}

static void move_to_text(PositionCursor *cursor, const SourceText *text)
{
    if (cursor->text != text)
        cursor->line_index = 0;
    cursor->text = text;
}

static Position expanded_position(const Sources *sources, Place place, PositionCursor *cursor)
{
    const SourceText *text = cursor->expanded_text;
    uint32_t offset = place - text->base;
    Starts segments = {&text->map.items->offset, sizeof(MapSegment), text->map.count};
    cursor->segment_index = find_start(segments, offset, cursor->segment_index);
    MapSegment segment = text->map.items[cursor->segment_index];
    const SourceText *typed = sources_text_at(sources, segment.origin);
    if (!typed || offset < segment.offset) {
        move_to_text(cursor, text);
        return typed_position(cursor, place, segment.call);
    }
    uint32_t distance = segment.copied ? offset - segment.offset : 0;
    uint32_t room = typed->base + typed->length - segment.origin;
    move_to_text(cursor, typed);
    return typed_position(cursor, segment.origin + (distance < room ? distance : room), segment.call);
}

Position sources_position(const Sources *sources, Place place, PositionCursor *cursor)
{
    PositionCursor fresh = {0};
    if (!cursor)
        cursor = &fresh;
    if (holds(cursor->expanded_text, place))
        return expanded_position(sources, place, cursor);
    if (!holds(cursor->text, place)) {
        const SourceText *text = sources_text_at(sources, place);
        if (!text)
            return (Position){0};
        move_to_text(cursor, text);
    }
    if (!cursor->text->map.count)
        return typed_position(cursor, place, NO_CALL);
    cursor->expanded_text = cursor->text;
    cursor->segment_index = 0;
    return expanded_position(sources, place, cursor);
}

Text sources_line(const Sources *sources, Position position)
{
    const SourceText *text = sources_text_at(sources, position.typed);
    if (!text)
        return text_of("");
    const IndexVec *starts = &text->line_starts;
    uint32_t start = starts->items[position.line - 1];
    uint32_t end = position.line < starts->count ? starts->items[position.line] - 1 : text->length;
    return (Text){text->bytes + start, end - start};
}

CallChain sources_call_chain(const Sources *sources, CallId call)
{
    CallChain chain = {0};
    for (const MacroCall *calls = sources->calls.items; call != NO_CALL; call = calls[call].parent) {
        if (chain.count == SHOWN_CALLS && calls[call].depth > SHOWN_CALLS) {
            chain.skipped = calls[call].depth - SHOWN_CALLS;
            call = calls[call].outer_end;
        }
        chain.calls[chain.count++] = call;
    }
    return chain;
}

void write_call_note(Buffer *out, const char *name, size_t skipped)
{
    size_t length = strnlen(name, MAX_SHOWN_NAME);
    while (length && name[length] && utf8_is_continuation(name[length]))
        length--;
    buffer_puts(out, "in this call of '");
    write_visible(out, (Text){name, length});
    buffer_puts(out, name[length] ? "...'" : "'");
    if (skipped)
        buffer_printf(out, ", inside %zu more %s not shown", skipped, skipped == 1 ? "call that is" : "calls that are");
}

void sources_write_call_notes(const Sources *sources, CallId call, Buffer *out)
{
    CallChain chain = sources_call_chain(sources, call);
    PositionCursor cursor = {0};
    for (uint32_t i = 0; i < chain.count; i++) {
        const MacroCall *shown = &sources->calls.items[chain.calls[i]];
        Position position = sources_position(sources, shown->span.start, &cursor);
        if (position.file) {
            write_visible(out, text_of(position.file));
            buffer_printf(out, ":%u:%u: ", position.line, position.column);
        }
        buffer_puts(out, "note: ");
        write_call_note(out, shown->name, i + 1 == SHOWN_CALLS ? chain.skipped : 0);
        buffer_put(out, '\n');
    }
}
