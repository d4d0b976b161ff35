// Writes the table of sites that launch.h describes, in parts that can be put one after another.
#ifndef MACRAME_TARGET_X64_SITES_H
#define MACRAME_TARGET_X64_SITES_H

#include "source/source.h"

// Start one as `(SiteWriter){.table = {.arena = arena}, .sources = sources}`.
typedef struct {
    Buffer table;
    const Sources *sources;
    PositionCursor cursor;
    Position last;
    uint32_t offset; // of the last entry
    bool has_texts;  // the part has given a file and notes
} SiteWriter;

// Adds the site of the call that ends at `offset` in the code. Only a stack check names its function.
void sites_add(SiteWriter *writer, uint32_t offset, Place place, const char *function);
// Ends the part for the code up to `offset`.
void sites_end_part(SiteWriter *writer, uint32_t offset);

#endif
