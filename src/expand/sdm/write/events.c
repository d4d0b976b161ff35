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
        if (!counts[number]++ || rows.items[latest[number]].occurrence != occurrence) {
            latest[number] = rows.count;
            vec_push(arena, &rows, (Row){number, occurrence, 0, {capture->start, capture->end - capture->start}});
        }
        rows.items[latest[number]].count++;
    }
    for (uint32_t number = 1; number < macro->numbers.count; number++)
        if (!counts[number])
            vec_push(arena, &rows, (Row){.number = number});
    if (rows.count)
        qsort(rows.items, rows.count, sizeof(Row), compare_rows);
    return rows;
}

static TraceItem show_row(Arena *arena, const BaseText *text, const Macro *macro, const Row *row)
{
    NumberKind kind = macro->numbers.items[row->number].kind;
    TraceItem item = {text_of(row->occurrence ? arena_printf(arena, "%u.%u", row->number, row->occurrence)
                                              : arena_printf(arena, "%u", row->number)),
                      text_of(row->count ? "true" : "false"),
                      {0}};
    if (kind == NUMBER_REPETITION && row->count) {
        item.text = text_of(arena_printf(arena, "%u time%s", row->count, row->count == 1 ? "" : "s"));
    } else if (kind == NUMBER_PARAMETER && row->count) {
        item.text = (Text){sdm_bytes(text, row->text.origin), row->text.length};
        item.span = input_span(&text->expander->input, row->text);
    } else if (kind == NUMBER_PARAMETER) {
        item.text = text_of("(not matched)");
    }
    return item;
}

static void send(Expander *expander, TraceEvent *event, const Call *call)
{
    event->level = expander->depth;
    event->name = call->reserved.macro->name;
    expander_trace(expander, event, (Extent){call->start, call->end - call->start});
}

void sdm_trace_match(Matcher *matcher, const Call *call)
{
    Arena *scratch = arena_child(matcher->arena);
    Rows rows = collect_rows(scratch, matcher, call);
    TraceItem *items = arena_array(scratch, TraceItem, rows.count);
    for (uint32_t i = 0; i < rows.count; i++)
        items[i] = show_row(scratch, matcher->text, call->reserved.macro, &rows.items[i]);
    TraceEvent event = {
        .kind = TRACE_MATCH, .text = call->reserved.macro->numbered, .parameters = {items, rows.count, 0}};
    send(matcher->text->expander, &event, call);
    arena_free(scratch);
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
    char digits[MAX_LABEL_DIGITS];
    Text text = sdm_part_text(layout, part, digits);
    size_t length = text.length < *room ? text.length : *room;
    while (length && length < text.length && utf8_is_continuation(text.bytes[length]))
        length--;
    buffer_append(out, text.bytes, length);
    *room -= length;
    return length == text.length;
}

void sdm_trace_result(const Layout *layout, const Call *call, const Part *result)
{
    Buffer preview = {.arena = arena_child(layout->expander->arena)};
    size_t room = PREVIEW_BYTES;
    if (result && !write_preview(layout, result, &preview, &room))
        buffer_puts(&preview, "...");
    TraceEvent event = {.kind = TRACE_LEAVE, .text = buffer_text(&preview)};
    send(layout->expander, &event, call);
    arena_free(preview.arena);
}
