// Writing parts and free text: margins, the blanks that a `c` removes, and the width of a card.
#include "expand/sdm/write/layout.h"

#include <inttypes.h>

#include "expand/bytes.h"

enum { CARD_WIDTH = 80 };

// Bytes on their way to the output, with where they were typed.
typedef struct {
    Text text;
    Origin origin;
    CallId call;
    bool copied;
} Run;

void sdm_layout_start(Layout *layout, Results *results, const Definitions *definitions)
{
    Expander *expander = results->expander;
    layout->results = results;
    layout->expander = expander;
    layout->definitions = definitions;
    layout->line_end = "\n";
    layout->checks_cards = expander->options.cards && !expander->loading;
    layout->counts_columns = definitions->has_columns || layout->checks_cards;
    layout->only_copies = !layout->counts_columns && !expander->tracks_origins;
    results->knows_origins = !layout->only_copies;
    layout->line = layout->column = 0;
    layout->after_return = false;
    layout->waiting = (Margin){0};
}

// Splits off the start of a run.
static Run take(Run *run, size_t length)
{
    Run start = *run;
    start.text.length = length;
    run->text = (Text){run->text.bytes + length, run->text.length - length};
    run->origin += run->copied ? length : 0;
    return start;
}

static inline void append(Expander *expander, MappedText *target, Run run)
{
    mapped_append(expander, target, run.text.bytes, run.text.length);
    if (expander->tracks_origins && run.text.length)
        mapped_note(expander, target, run.text.length, run.origin, run.call, run.copied);
}

// Also reports the character that does not fit on a card.
static void count_characters(Layout *layout, Run run)
{
    while (run.text.length) {
        if (layout->checks_cards && layout->column == CARD_WIDTH && !too_many_errors(layout->expander->diagnostics))
            expander_error(layout->expander, (Extent){run.origin, 1},
                           "line %" PRIu64 " of the output is longer than the %d characters that --cards allows",
                           layout->line + 1, CARD_WIDTH);
        size_t length = ascii_prefix(run.text);
        if (layout->column < CARD_WIDTH && layout->column + length > CARD_WIDTH)
            length = CARD_WIDTH - layout->column;
        layout->column += length ? length : 1;
        layout->after_return = false;
        take(&run, length ? length : utf8_first(run.text).length);
    }
}

static inline void count_columns(Layout *layout, Run run)
{
    if (layout->checks_cards || ascii_prefix(run.text) < run.text.length)
        count_characters(layout, run);
    else
        layout->column += run.text.length;
}

// If the blanks make the line too long, that is reported at `next`.
static inline void release_blanks(Layout *layout, Origin next)
{
    if (!layout->blanks.length)
        return;
    count_columns(layout, (Run){.text = {layout->blanks.bytes, layout->blanks.length}, .origin = next});
    mapped_append_part(layout->expander, &layout->expander->output, &layout->blanks, 0, layout->blanks.length);
    mapped_truncate(&layout->blanks, 0);
}

// Writes a line end, or any text that ends in one. Only --cards needs the count of lines, and it takes them singly.
static void write_line_end(Layout *layout, Run run)
{
    char last = run.text.bytes[run.text.length - 1];
    append(layout->expander, &layout->expander->output, run);
    layout->line += last == '\r' || !layout->after_return;
    layout->after_return = last == '\r';
    layout->column = 0;
}

static void end_line(Layout *layout, Run run)
{
    if (layout->waiting.column && layout->margin.column)
        mapped_truncate(&layout->blanks, 0);
    release_blanks(layout, run.origin);
    write_line_end(layout, run);
    if (!layout->waiting.column || layout->waiting_lapses) {
        layout->waiting = layout->margin;
        layout->waiting_lapses = true;
    }
}

static void move_to_waiting_column(Layout *layout)
{
    static const char blanks[] = "                                ";
    Margin target = layout->waiting;
    Run run = {text_of(layout->line_end), target.origin, target.call, false};
    mapped_truncate(&layout->blanks, 0);
    if (layout->column >= target.column)
        write_line_end(layout, run);
    while (layout->column + 1 < target.column) {
        size_t missing = target.column - 1 - layout->column;
        run.text = (Text){blanks, missing < strlen(blanks) ? missing : strlen(blanks)};
        count_columns(layout, run);
        append(layout->expander, &layout->expander->output, run);
    }
    layout->waiting.column = 0;
}

static inline void write_within_line(Layout *layout, Run run)
{
    size_t solid = run.text.length;
    while (solid && is_blank(run.text.bytes[solid - 1]))
        solid--;
    if (solid) {
        Run text = take(&run, solid);
        if (layout->waiting.column) {
            while (is_blank(*text.text.bytes))
                take(&text, 1);
            move_to_waiting_column(layout);
        }
        release_blanks(layout, text.origin);
        count_columns(layout, text);
        append(layout->expander, &layout->expander->output, text);
    }
    if (run.text.length)
        append(layout->expander, &layout->blanks, run);
}

// The length of the text up to and with its last line end.
static size_t whole_lines(Text text)
{
    size_t length = text.length;
    while (length && !sdm_is_line_end((unsigned char)text.bytes[length - 1]))
        length--;
    return length;
}

static void write_in_columns(Layout *layout, Run run)
{
    for (size_t lines = whole_lines(run.text); lines;) {
        // Without a column in force, nothing can change the whole lines.
        if (!layout->waiting.column && !layout->margin.column && !layout->checks_cards) {
            end_line(layout, take(&run, lines));
            break;
        }
        size_t length = 0;
        while (!sdm_is_line_end((unsigned char)run.text.bytes[length]))
            length++;
        write_within_line(layout, take(&run, length));
        end_line(layout, take(&run, 1));
        lines -= length + 1;
    }
    write_within_line(layout, run);
}

static void write_run(Layout *layout, Run run)
{
    if (layout->counts_columns)
        write_in_columns(layout, run);
    else
        append(layout->expander, &layout->expander->output, run);
}

// SCAN_WIDTH bytes after the text must be readable.
static inline void write_typed(Layout *layout, Text text, Origin origin, CallId call)
{
    if (layout->only_copies)
        mapped_append_padded(layout->expander, &layout->expander->output, text.bytes, text.length);
    else
        write_run(layout, (Run){text, origin, call, true});
}

static void wait_for_column(Layout *layout, Margin margin)
{
    mapped_truncate(&layout->blanks, 0);
    layout->waiting = margin;
    layout->waiting_depth = layout->groups.count;
    layout->waiting_lapses = false;
}

// After `c0` an inner call's lines are again those of a parameter, with the outer call's margin.
static void set_margin(Layout *layout, Margin margin)
{
    if (margin.column)
        wait_for_column(layout, margin);
    else if (layout->groups.count)
        margin = vec_last(&layout->groups).outer_margin;
    layout->margin = margin;
}

// A lone part needs no group, unless it may hold a `c`, whose margin must end with the group. So nearly every group
// branches, and writing one takes time in step with its size.
Part sdm_group_parts(Layout *layout, uint32_t first)
{
    Part group = {.start = first, .kind = PART_GROUP, .detail = layout->parts.count - first};
    if (group.detail == 1) {
        const Part *only = &layout->parts.items[first];
        if (only->kind == PART_GROUP || !layout->definitions->has_columns)
            return vec_pop(&layout->parts);
    }
    for (uint32_t i = first; i < layout->parts.count; i++)
        group.size += layout->parts.items[i].size;
    return group;
}

Text sdm_part_text(const Layout *layout, const Part *part)
{
    if (part->kind != PART_NODE)
        return (Text){sdm_bytes_at(layout->results, part->start), (size_t)part->size};
    const RoutineNode *node = &layout->definitions->nodes.items[part->detail];
    if (node->kind == NODE_STRING)
        return (Text){node->bytes, node->at.length};
    return text_of(node->kind == NODE_LINE ? layout->line_end : "");
}

// Text of the results is written a segment at a time, each with its own origin.
static void write_segments(Layout *layout, Extent rest, CallId call)
{
    for (size_t length; rest.length; rest = (Extent){rest.origin + length, rest.length - length}) {
        Segment segment = sdm_first_segment(layout->results, rest, &length);
        Text text = {sdm_bytes_at(layout->results, rest.origin), length};
        if (segment.kind == SEGMENT_COLUMN)
            set_margin(layout, (Margin){segment.column, segment.source, call});
        else
            write_run(layout, (Run){text, segment.source, call, segment.kind == SEGMENT_COPIED});
    }
}

static void write_node(Layout *layout, const Part *part)
{
    const RoutineNode *node = &layout->definitions->nodes.items[part->detail];
    if (node->kind == NODE_STRING)
        write_typed(layout, (Text){node->bytes, node->at.length}, node->at.origin, part->call);
    else if (node->kind == NODE_COLUMN)
        set_margin(layout, (Margin){node->value, node->at.origin, part->call});
    else
        write_run(layout, (Run){text_of(layout->line_end), node->at.origin, part->call, false});
}

static inline void write_leaf(Layout *layout, const Part *part)
{
    if (part->kind == PART_NODE) {
        write_node(layout, part);
        return;
    }
    Extent text = {part->start, (size_t)part->size};
    if (part->kind == PART_COMMENT && (layout->margin.column || layout->waiting.column))
        wait_for_column(layout, (Margin){part->detail, sdm_typed_extent(layout->results, text).origin, part->call});
    if (sdm_is_in_result(text.origin) && !layout->only_copies)
        write_segments(layout, text, part->call);
    else
        write_typed(layout, sdm_part_text(layout, part), text.origin, part->call);
}

static void close_group(Layout *layout)
{
    layout->waiting_lapses |= layout->waiting_depth >= layout->groups.count;
    layout->margin = vec_pop(&layout->groups).outer_margin;
}

void sdm_lay_out(Layout *layout, const Part *part)
{
    for (;;) {
        if (part->kind == PART_GROUP)
            vec_push(layout->expander->arena, &layout->groups,
                     (OpenGroup){(uint32_t)part->start, (uint32_t)part->start + part->detail, layout->margin});
        else
            write_leaf(layout, part);
        while (layout->groups.count && vec_last(&layout->groups).next == vec_last(&layout->groups).end)
            close_group(layout);
        if (!layout->groups.count)
            return;
        part = &layout->parts.items[vec_last(&layout->groups).next++];
    }
}

void sdm_end_text(Layout *layout)
{
    release_blanks(layout, layout->expander->input.end_origin);
}
