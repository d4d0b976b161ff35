// The texts that routines make: results that are read again, and words such as labels and fresh names.
//
// They lie on one stack of bytes, whose positions come after all origins. So the matcher reads a result as it reads the
// input, and a part of the output may name either. Segments lead from each byte back to where it was typed.
#ifndef MACRAME_EXPAND_SDM_TEXT_RESULTS_H
#define MACRAME_EXPAND_SDM_TEXT_RESULTS_H

#include "expand/core.h"

#define FIRST_RESULT ((Origin)1 << 62)

typedef enum {
    SEGMENT_COPIED, // its bytes follow those at the source one for one
    SEGMENT_MADE,   // all of it stands for the source
    SEGMENT_COLUMN, // white space that holds the place of the `c` at the source
} SegmentKind;

// The bytes from `start` up to the next segment's.
typedef struct {
    Origin start;
    Origin source; // an origin; or a position in an older result, unless the results know their origins
    SegmentKind kind;
    uint32_t column;
} Segment;

typedef struct {
    Expander *expander;
    char *bytes; // with the margins that the input's window has
    size_t length;
    size_t room; // the length may grow to this without a word with the expander
    VEC(Segment) segments;
    bool knows_origins; // worth its cost if those of all the output are wanted
} Results;

static inline bool sdm_is_in_result(Origin position)
{
    return position >= FIRST_RESULT;
}

// For a position in a result or in the input's window.
static inline const char *sdm_bytes_at(const Results *results, Origin position)
{
    return sdm_is_in_result(position) ? results->bytes + (position - FIRST_RESULT)
                                      : input_at(&results->expander->input, position);
}

static inline Origin sdm_results_end(const Results *results)
{
    return FIRST_RESULT + results->length;
}

// Stops the expansion at --max-text.
void sdm_grow_results(Results *results, size_t extra);

// Returns where `length` more bytes go.
static inline char *sdm_extend_results(Results *results, size_t length)
{
    if (results->length + length >= results->room)
        sdm_grow_results(results, length);
    results->length += length;
    return results->bytes + results->length - length;
}

// Says where the bytes that come next are from.
static inline void sdm_start_segment(Results *results, SegmentKind kind, Origin source)
{
    if (results->segments.count == results->segments.capacity)
        expander_check_records(results->expander, results->segments.count * sizeof(Segment));
    vec_push(results->expander->arena, &results->segments, (Segment){sdm_results_end(results), source, kind, 0});
}

// The text may not lie in the results.
void sdm_add_made_text(Results *results, Text text, Origin source);
void sdm_copy_segments(Results *results, Extent text);

// Appends text of the input, or of an older result.
static inline void sdm_add_copy(Results *results, Extent text)
{
    if (results->knows_origins && sdm_is_in_result(text.origin))
        sdm_copy_segments(results, text);
    else
        sdm_start_segment(results, SEGMENT_COPIED, text.origin);
    char *to = sdm_extend_results(results, text.length);
    if (text.length <= SCAN_WIDTH) {
        ScanBlock block = scan_load(sdm_bytes_at(results, text.origin));
        memcpy(to, &block, sizeof block);
    } else {
        memcpy(to, sdm_bytes_at(results, text.origin), text.length);
    }
}

// Gives up the results from a position on.
static inline void sdm_drop_results(Results *results, Origin from)
{
    results->length = (size_t)(from - FIRST_RESULT);
    while (results->segments.count && vec_last(&results->segments).start >= from)
        results->segments.count--;
}

// As much of the start of a text in the results as lies in one segment: a segment of its own, and its length.
Segment sdm_first_segment(const Results *results, Extent text, size_t *length);
Extent sdm_trace_back(const Results *results, Extent text);

// Where a text, or as much of its start as is of one piece, was typed.
static inline Extent sdm_typed_extent(const Results *results, Extent text)
{
    return sdm_is_in_result(text.origin) ? sdm_trace_back(results, text) : text;
}

#endif
