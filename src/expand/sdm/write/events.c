// A match is shown as one row for each number, in their order. A number under a `#` has a row for each occurrence in
// which it matched, labelled `number.occurrence`.
#include "expand/sdm/write/events.h"

#include <stdlib.h>

enum { PREVIEW_BYTES = 400 };

typedef struct {
    uint32_t number;
    uint32_t occurrence; // of the innermost `#` around the number, counted through the call from 1; or 0
    uint32_t count;      // of captures; more than one only for a `#`
    Extent text;
} Row;

typedef VEC(Row) Rows;

static int compare_rows(const void *left, const void *right)
{
    const Row *a = left, *b = right;
    if (a->number != b->number)
        return a->number < b->number ? -1 : 1;
    return (a->occurrence > b->occurrence) - (a->occurrence < b->occurrence);
}

static Rows collect_rows(Arena *arena, const Matcher *matcher, const Call *call)
{
    const Macro *macro = call->reserved.macro;
    uint32_t *counts = arena_array(arena, uint32_t, macro->numbers.count);
    uint32_t *latest = arena_array(arena, uint32_t, macro->numbers.count); // each number's newest row
    Rows rows = {0};
    for (uint32_t i = 0; i < call->capture_count; i++) {
        const Capture *capture = &matcher->captures.items[call->first_capture + i];
        uint32_t number = capture->number, occurrence = counts[macro->numbers.items[number].repetition];
        if (macro->numbers.items[number].kind == NUMBER_BOUND)
            continue;
        if (!counts[number]++ || rows.items[latest[number]].occurrence != occurrence) {
            latest[number] = rows.count;
            vec_push(arena, &rows, (Row){number, occurrence, 0, {capture->start, capture->end - capture->start}});
        }
        rows.items[latest[number]].count++;
    }
    for (uint32_t number = 1; number < macro->numbers.count; number++)
        if (!counts[number] && macro->numbers.items[number].kind != NUMBER_BOUND)
            vec_push(arena, &rows, (Row){.number = number});
    if (rows.count)
        qsort(rows.items, rows.count, sizeof(Row), compare_rows);
    return rows;
}

static TraceItem show_row(Arena *arena, const BaseText *text, const Macro *macro, const Row *row)
{
    const Number *number = &macro->numbers.items[row->number];
    NumberKind kind = number->kind;
    const char *label = number->name ? number->name : arena_printf(arena, "%u", number->shown);
    TraceItem item = {text_of(row->occurrence ? arena_printf(arena, "%s.%u", label, row->occurrence) : label),
                      text_of(row->count ? "true" : "false"),
                      {0}};
    if (kind == NUMBER_REPETITION && row->count) {
        item.text = text_of(arena_printf(arena, "%u time%s", row->count, row->count == 1 ? "" : "s"));
    } else if (kind == NUMBER_PARAMETER && row->count) {
        item.text = (Text){sdm_bytes_at(&text->results, row->text.origin), row->text.length};
        item.span = input_span(&text->expander->input, sdm_typed_extent(&text->results, row->text));
    } else if (kind == NUMBER_PARAMETER) {
        item.text = text_of("(not matched)");
    }
    return item;
}

static void send(const Results *results, TraceEvent *event, const Macro *macro, Origin start, Origin end)
{
    event->level = results->expander->depth;
    event->name = macro->name;
    expander_trace(results->expander, event, sdm_typed_extent(results, (Extent){start, (size_t)(end - start)}));
}

void sdm_trace_match(Matcher *matcher, const Call *call)
{
    Arena *scratch = arena_child(matcher->arena);
    Rows rows = collect_rows(scratch, matcher, call);
    TraceItem *items = arena_array(scratch, TraceItem, rows.count);
    for (uint32_t i = 0; i < rows.count; i++)
        items[i] = show_row(scratch, matcher->text, call->reserved.macro, &rows.items[i]);
    TraceEvent event = {
        .kind = TRACE_MATCH, .text = text_of(call->reserved.macro->numbered), .parameters = {items, rows.count, 0}};
    send(&matcher->text->results, &event, call->reserved.macro, call->start, call->end);
    arena_free(scratch);
}

void sdm_trace_reading(const Layout *layout, const Frame *frame, Extent result)
{
    TraceEvent event = {.kind = TRACE_ENTER, .text = {sdm_bytes_at(layout->results, result.origin), result.length}};
    send(layout->results, &event, frame->macro, frame->at.origin, frame->end);
}

// Each part uses up at least one of `room`, which bounds the recursion too. False if that has run out.
static bool write_preview(const Layout *layout, const Part *part, Buffer *out, size_t *room)
{
    if (!*room)
        return false;
    --*room;
    if (part->kind == PART_GROUP) {
        for (uint32_t i = 0; i < part->detail; i++)
            if (!write_preview(layout, &layout->parts.items[part->start + i], out, room))
                return false;
        return true;
    }
    Text text = sdm_part_text(layout, part);
    size_t length = text.length < *room ? text.length : *room;
    while (length && length < text.length && utf8_is_continuation(text.bytes[length]))
        length--;
    buffer_append(out, text.bytes, length);
    *room -= length;
    return length == text.length;
}

void sdm_trace_result(const Layout *layout, const Frame *frame, const Part *yield)
{
    Buffer preview = {.arena = arena_child(layout->expander->arena)};
    size_t room = PREVIEW_BYTES;
    if (yield && yield->size && !write_preview(layout, yield, &preview, &room))
        buffer_puts(&preview, "...");
    TraceEvent event = {.kind = TRACE_LEAVE, .text = buffer_text(&preview)};
    send(layout->results, &event, frame->macro, frame->at.origin, frame->end);
    arena_free(preview.arena);
}
