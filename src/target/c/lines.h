// Lays out C statements in lines, with the #line marks and comments that tie them to the source.
#ifndef MACRAME_TARGET_C_LINES_H
#define MACRAME_TARGET_C_LINES_H

#include "source/listing.h"

typedef struct {
    Listing listing;
    uint32_t depth;    // of indentation
    size_t line_start; // where the open line starts in the text
    const char *file;  // with `line`: where the C compiler takes the open line to be from
    uint32_t line;
} CLines;

// Makes ready for a statement that comes from `place`. Those from one source line share a C line while they fit.
void c_start_statement(CLines *lines, Place place);
// Makes ready for text that has no code of its own, on a new line.
void c_start_line(CLines *lines);
// Ends the open line, if there is one.
void c_end_line(CLines *lines);

#endif
