// `#line` directives, which make a C compiler report errors in expanded text at the lines that the user typed.
#ifndef MACRAME_EXPAND_LINE_MARKS_H
#define MACRAME_EXPAND_LINE_MARKS_H

#include "expand/mapped_text.h"

typedef struct {
    const char *file; // NULL if it is not known
    uint64_t line;
} FileLine;

// What a C compiler is in the middle of.
typedef enum { IN_CODE, IN_LITERAL, IN_LINE_COMMENT, IN_BLOCK_COMMENT } CContext;

typedef struct {
    Buffer line;       // the output line so far, held back until it is known where it belongs
    Origin newest;     // of its text that is not blank
    FileLine typed;    // where that was typed
    FileLine believed; // where the compiler takes the line to be
    bool begun;        // part of the line has been written, or it continues the line before
    bool after_cr;
    CContext context;
    char quote, previous;
    Buffer marked;
} LineMarks;

LineMarks line_marks_create(Arena *arena);
// Takes the next stretch of output, and returns its whole lines with directives between them, valid until next time.
Text line_marks_insert(LineMarks *marks, Input *input, const MappedText *output);
// Returns the last line, if it had no line end.
Text line_marks_finish(LineMarks *marks);

#endif
