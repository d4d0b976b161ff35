// Writing parts and free text: margins, the blanks that a `c` removes, and the width of a card.
#include "expand/sdm/write/layout.h"

#include <inttypes.h>

enum { CARD_WIDTH = 80, DECIMAL = 10 };

// Bytes on their way to the output, with where they were typed.
typedef struct {
    Text text;
    Origin origin;
    CallId call;
    bool copied;
} Run;

void sdm_layout_start(Layout *layout, Expander *expander, const Definitions *definitions)
{
    layout->expander = expander;
    layout->definitions = definitions;
    layout->line_end = "\n";
    layout->checks_cards = expander->options.cards && !expander->loading;
    layout->counts_columns = definitions->has_columns || layout->checks_cards;
    layout->only_copies = !layout->counts_columns && !expander->tracks_origins;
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

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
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

void sdm_write_free_text(Layout *layout, Origin start, Origin end)
{
    write_typed(layout, (Text){input_at(&layout->expander->input, start), end - start}, start, NO_CALL);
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

Text sdm_part_text(const Layout *layout, const Part *part, char digits[static MAX_LABEL_DIGITS])
{
    if (part->kind == PART_LABEL) {
        size_t start = MAX_LABEL_DIGITS;
        for (uint64_t rest = part->start; rest || start == MAX_LABEL_DIGITS; rest /= DECIMAL)
            digits[--start] = (char)('0' + rest % DECIMAL);
        return (Text){digits + start, MAX_LABEL_DIGITS - start};
    }
    if (part->kind != PART_NODE)
        return (Text){input_at(&layout->expander->input, part->start), part->size};
    const RoutineNode *node = &layout->definitions->nodes.items[part->detail];
    if (node->kind == NODE_STRING)
        return (Text){node->bytes, node->at.length};
    return text_of(node->kind == NODE_LINE ? layout->line_end : "");
}

// A label, a `line` or a `c`.
static void write_statement(Layout *layout, const Part *part, const RoutineNode *node)
{
    char digits[MAX_LABEL_DIGITS];
    if (node->kind == NODE_COLUMN)
        set_margin(layout, (Margin){node->value, node->at.origin, part->call});
    else
        write_run(layout, (Run){sdm_part_text(layout, part, digits), node->at.origin, part->call, false});
}

static inline void write_leaf(Layout *layout, const Part *part)
{
    if (part->kind == PART_TEXT || part->kind == PART_COMMENT) {
        if (part->kind == PART_COMMENT && (layout->margin.column || layout->waiting.column))
            wait_for_column(layout, (Margin){part->detail, part->start, part->call});
        write_typed(layout, (Text){input_at(&layout->expander->input, part->start), part->size}, part->start,
                    part->call);
        return;
    }
    const RoutineNode *node = &layout->definitions->nodes.items[part->detail];
    if (node->kind == NODE_STRING)
        write_typed(layout, (Text){node->bytes, node->at.length}, node->at.origin, part->call);
    else
        write_statement(layout, part, node);
}

static void close_group(Layout *layout)
{
    layout->waiting_lapses |= layout->waiting_depth >= layout->groups.count;
    layout->margin = vec_pop(&layout->groups).outer_margin;
}

void sdm_write_part(Layout *layout, const Part *part)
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

void sdm_end_outermost_call(Layout *layout)
{
    layout->margin = (Margin){0};
    layout->waiting_lapses = true;
    layout->parts.count = 0;
}

void sdm_end_text(Layout *layout)
{
    release_blanks(layout, layout->expander->input.end_origin);
}
