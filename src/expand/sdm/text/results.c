// Growing the stack of results, and following its segments.
#include "expand/sdm/text/results.h"

enum { FIRST_ROOM = 4096, MARGINS = INPUT_BLOCK + INPUT_PADDING };

void sdm_grow_results(Results *results, size_t extra)
{
    Expander *expander = results->expander;
    uint64_t needed = (uint64_t)results->length + extra, limit = expander->options.max_text;
    expander_check_stretch(expander, extra);
    if (needed > limit || needed > SIZE_MAX / 2)
        expander_refuse_text(expander);
    size_t room = (size_t)(needed + needed / 2 + FIRST_ROOM < limit ? needed + needed / 2 + FIRST_ROOM : limit + 1);
    char *block = results->bytes ? results->bytes - INPUT_BLOCK : NULL;
    block = arena_resize(expander->arena, block, block ? results->room + MARGINS : 0, room + MARGINS);
    memset(block, '\n', INPUT_BLOCK);
    results->bytes = block + INPUT_BLOCK;
    results->room = room;
}

void sdm_add_made_text(Results *results, Text text, Origin source)
{
    if (!text.length)
        return;
    sdm_start_segment(results, SEGMENT_MADE, source);
    memcpy(sdm_extend_results(results, text.length), text.bytes, text.length);
}

Segment sdm_first_segment(const Results *results, Extent text, size_t *length)
{
    const Segment *segments = results->segments.items;
    uint32_t low = 0, high = results->segments.count;
    while (high - low > 1) {
        uint32_t middle = low + (high - low) / 2;
        *(segments[middle].start <= text.origin ? &low : &high) = middle;
    }
    bool is_cut = high < results->segments.count && segments[high].start - text.origin < text.length;
    *length = is_cut ? (size_t)(segments[high].start - text.origin) : text.length;
    Segment found = segments[low];
    if (found.kind == SEGMENT_COPIED)
        found.source += text.origin - found.start;
    found.start = text.origin;
    return found;
}

void sdm_copy_segments(Results *results, Extent text)
{
    for (size_t done = 0, length; done < text.length; done += length) {
        Segment segment = sdm_first_segment(results, (Extent){text.origin + done, text.length - done}, &length);
        sdm_start_segment(results, segment.kind, segment.source);
        vec_last(&results->segments).start += done;
        vec_last(&results->segments).column = segment.column;
    }
}

Extent sdm_trace_back(const Results *results, Extent text)
{
    while (sdm_is_in_result(text.origin)) {
        size_t length;
        Segment segment = sdm_first_segment(results, text, &length);
        text = (Extent){segment.source, segment.kind == SEGMENT_COPIED ? length : 1};
    }
    return text;
}
