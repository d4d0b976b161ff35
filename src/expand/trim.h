// --trim: a line that holds only definitions and blanks yields nothing.
//
// An engine tells what it meets on the line that it reads: free text, a definition, or anything else. Blanks are
// yielded as they come, and are taken back at the line's end. A call starts and ends in the middle of its body's first
// and last lines, so only the lines between those can go.
#ifndef MACRAME_EXPAND_TRIM_H
#define MACRAME_EXPAND_TRIM_H

#include "expand/mapped_text.h"

enum { TRIM_MAX_HELD_BACK = 32 * 1024 };

typedef enum {
    LINE_BLANK,   // so far
    LINE_DEFINES, // it has definitions, and perhaps blanks
    LINE_KEPT,
    LINE_AFTER_CR, // the one before it was dropped, and a line feed would be the rest of that one's end
} LineState;

typedef struct {
    uint16_t state;
    uint16_t blanks; // the bytes that it has yielded, unless it is kept
} TrimmedLine;

static inline void trim_keep_line(TrimmedLine *line)
{
    *line = (TrimmedLine){.state = LINE_KEPT};
}

// Once a definition has been read. `before` is the line as it was at its start.
static inline void trim_note_definition(TrimmedLine *line, TrimmedLine before)
{
    *line = (TrimmedLine){before.state == LINE_KEPT ? LINE_KEPT : LINE_DEFINES, before.blanks};
}

// Before free text is appended to the target. Returns how many of its first bytes are to be left out.
size_t trim_free_text(TrimmedLine *line, MappedText *target, Text text);
// At the end of a text, whose last line may have no line end.
void trim_end_line(TrimmedLine *line, MappedText *target);
// The same for an included file, which has yielded `length` bytes so far. If none stay, the include counts as a
// definition on its own line.
void trim_end_file(TrimmedLine *line, MappedText *target, TrimmedLine before, uint64_t length);
// How many of the output's last bytes may yet be taken back, and so may not be flushed.
size_t trim_held_back(const MappedText *output);

#endif
