// Writing parts and free text: margins, the blanks that a `c` removes, and the width of a card.
#include "expand/sdm/layout.h"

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

static void count_columns(Layout *layout, Run run)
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

// If the blanks make the line too long, that is reported at `next`.
static void release_blanks(Layout *layout, Run next)
{
    if (!layout->blanks.length)
        return;
    count_columns(layout, (Run){.text = {layout->blanks.bytes, layout->blanks.length}, .origin = next.origin});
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
    release_blanks(layout, run);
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

static void write_within_line(Layout *layout, Run run)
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
        release_blanks(layout, text);
        count_columns(layout, text);
        append(layout->expander, &layout->expander->output, text);
    }
    if (run.text.length)
        append(layout->expander, &layout->blanks, run);
}

static void write_in_columns(Layout *layout, Run run)
{
    while (run.text.length) {
        size_t length = 0;
        while (length < run.text.length && !sdm_is_line_end((unsigned char)run.text.bytes[length]))
            length++;
        write_within_line(layout, take(&run, length));
        if (!run.text.length)
            return;
        end_line(layout, take(&run, 1));
        if (layout->waiting.column || layout->checks_cards)
            continue;
        // Nothing can change the whole lines that follow.
        for (length = run.text.length; length && !sdm_is_line_end((unsigned char)run.text.bytes[length - 1]);)
            length--;
        if (length)
            write_line_end(layout, take(&run, length));
    }
}

static inline void write_run(Layout *layout, Run run)
{
    if (layout->counts_columns)
        write_in_columns(layout, run);
    else
        append(layout->expander, &layout->expander->output, run);
}

void sdm_write_free_text(Layout *layout, Origin start, Origin end)
{
    write_run(layout, (Run){{input_at(&layout->expander->input, start), end - start}, start, NO_CALL, true});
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

static void write_leaf(Layout *layout, const Part *part)
{
    char digits[MAX_LABEL_DIGITS];
    Run run = {sdm_part_text(layout, part, digits), part->start, part->call, true};
    if (part->kind == PART_NODE || part->kind == PART_LABEL) {
        const RoutineNode *node = &layout->definitions->nodes.items[part->detail];
        run.origin = node->at.origin;
        run.copied = node->kind == NODE_STRING;
        if (node->kind == NODE_COLUMN)
            set_margin(layout, (Margin){node->value, run.origin, run.call});
    } else if (part->kind == PART_COMMENT && (layout->margin.column || layout->waiting.column)) {
        wait_for_column(layout, (Margin){part->detail, run.origin, run.call});
    }
    write_run(layout, run);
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
    release_blanks(layout, (Run){.origin = layout->expander->input.end_origin});
}
