// Most calls never ask for their indentation, so it is looked for on demand: backward from the call, and on the first
// line of a result from the call that wrote it. No text is looked at twice.
#include "expand/sdm/write/frames.h"

#define INPUT_LINE ((Origin)1)

// The start of the line that `to` is on, or NO_ORIGIN if that is not after `from`.
static Origin find_line_start(const char *bytes_at_to, Origin from, Origin to)
{
    for (; to > from; to--)
        if (is_line_end(*--bytes_at_to))
            return to;
    return NO_ORIGIN;
}

void sdm_start_lines(Frames *frames, Arena *arena, Origin start)
{
    frames->line.blanks.arena = arena;
    frames->line.blanks.length = 0;
    frames->line.known_to = start;
    frames->line.may_grow = true;
}

void sdm_follow_line(Frames *frames, const Input *input, Origin to)
{
    InputLine *line = &frames->line;
    if (!line->known_to || to <= line->known_to)
        return;
    Origin at = find_line_start(input_at(input, to), line->known_to, to);
    if (at) {
        line->blanks.length = 0;
        line->may_grow = true;
    }
    for (at = at ? at : line->known_to; at < to && line->may_grow; at++)
        if ((line->may_grow = is_blank(*input_at(input, at))))
            buffer_put(&line->blanks, *input_at(input, at));
    line->known_to = to;
}

static Origin find_indented_line(Frames *frames, Matcher *matcher)
{
    const Results *results = &matcher->text->results;
    Origin at = vec_last(&frames->stack).at.origin;
    for (uint32_t depth = frames->stack.count - 1; depth-- > 0;) {
        Frame *outer = &frames->stack.items[depth];
        sdm_spend(&matcher->budget, 1);
        if (!outer->result_end)
            continue;
        Origin start = find_line_start(sdm_bytes_at(results, at), outer->line_known_to, at);
        outer->line_known_to = at;
        outer->line_start = start ? start : outer->line_start;
        if (outer->line_start || outer->indented_like)
            return outer->line_start ? outer->line_start : outer->indented_like;
        at = outer->at.origin;
    }
    sdm_follow_line(frames, &matcher->text->expander->input, at);
    return INPUT_LINE;
}

void sdm_add_indentation(Frames *frames, Matcher *matcher, Origin source)
{
    Results *results = &matcher->text->results;
    Frame *frame = &vec_last(&frames->stack);
    if (!frame->indented_like)
        frame->indented_like = find_indented_line(frames, matcher);
    if (frame->indented_like == INPUT_LINE) {
        sdm_add_made_text(results, buffer_text(&frames->line.blanks), source);
        return;
    }
    Extent blanks = {frame->indented_like, 0};
    while (is_blank(*sdm_bytes_at(results, blanks.origin + blanks.length)))
        blanks.length++;
    if (blanks.length)
        sdm_add_copy(results, blanks);
}
