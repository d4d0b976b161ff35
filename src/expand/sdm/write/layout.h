// What routines write, and how that is put in the output.
//
// An inner call's result is not copied into the outer call's: it is a group of parts, which the outer one refers to.
// So deep nesting costs no more than its output, and columns are settled once, on the line where the text ends up.
#ifndef MACRAME_EXPAND_SDM_WRITE_LAYOUT_H
#define MACRAME_EXPAND_SDM_WRITE_LAYOUT_H

#include "expand/sdm/read/definitions.h"
#include "expand/sdm/text/base_text.h"

typedef enum {
    PART_TEXT,    // of the input or the results, from `start`
    PART_COMMENT, // the same, and it belongs in the column `detail`
    PART_NODE,    // the string, `line` or `c` that is the routine node `detail`
    PART_GROUP,   // `detail` parts, from the index `start`
} PartKind;

// A zeroed part writes nothing.
typedef struct {
    uint64_t start;
    uint64_t size; // in bytes; only roughly, unless it is text
    PartKind kind;
    uint32_t detail;
    CallId call;
} Part;

// The column that the next non-blank character is to go to.
typedef struct {
    uint32_t column; // 0 for none
    Origin origin;   // of the `c` that asks for it
    CallId call;
} Margin;

// A group that is being written.
typedef struct {
    uint32_t next, end;
    Margin outer_margin;
} OpenGroup;

typedef struct {
    Expander *expander;
    const Definitions *definitions;
    Results *results;
    VEC(Part) parts; // of the groups that have not been written
    VEC(OpenGroup) groups;
    const char *line_end;

    bool only_copies;    // neither columns nor origins matter
    bool counts_columns; // else all that follows is idle
    bool checks_cards;
    uint64_t line, column; // that have been written: whole lines, and characters of this one
    bool after_return;     // the last byte written is a CR
    MappedText blanks;     // at the end of the line; held back, since a `c` may remove them
    Margin margin;         // for each new line
    Margin waiting;
    uint32_t waiting_depth; // how many groups were open at its `c`
    bool waiting_lapses;    // at a line end
} Layout;

void sdm_layout_start(Layout *layout, Results *results, const Definitions *definitions);
// One part for the layout's parts from `first` on.
Part sdm_group_parts(Layout *layout, uint32_t first);
// The bytes of a part that is no group.
Text sdm_part_text(const Layout *layout, const Part *part);
void sdm_lay_out(Layout *layout, const Part *part);

static inline void sdm_write_part(Layout *layout, const Part *part)
{
    if (layout->only_copies && part->kind == PART_TEXT)
        mapped_append_padded(layout->expander, &layout->expander->output, sdm_bytes_at(layout->results, part->start),
                             (size_t)part->size);
    else
        sdm_lay_out(layout, part);
}

// After a call whose yield has been written.
static inline void sdm_end_direct_call(Layout *layout)
{
    layout->margin = (Margin){0};
    layout->waiting_lapses = true;
    layout->parts.count = 0;
}

void sdm_end_text(Layout *layout);

#endif
