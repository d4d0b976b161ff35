// Characters that come with text pasted from a PDF, a word processor or a web page: what each is called, and the
// ASCII that its writer meant. All five languages read this one table.
#ifndef MACRAME_SOURCE_PASTED_H
#define MACRAME_SOURCE_PASTED_H

#include "base/buffer.h"

typedef enum {
    PASTED_SPACE,      // looks like a blank
    PASTED_INVISIBLE,  // has no width; its ASCII is empty
    PASTED_LINE_BREAK, // an editor may start a new line after it
    PASTED_DASH,
    PASTED_QUOTE,
    PASTED_LIGATURE,
    PASTED_SIGN, // an operator or a punctuation mark
} PastedKind;

typedef struct {
    uint32_t code;
    PastedKind kind;
    const char *ascii; // of an operator, the common spelling: a language may have its own
    const char *name;
} Pasted;

// NULL for any other character. The only one in ASCII is the vertical tab.
const Pasted *pasted_character(uint32_t code);

// The same for the character that starts the text, which may be empty or Windows-1252. Sets its length in bytes.
const Pasted *pasted_first(Text text, uint32_t *length);

// The offset of the first such character, or else the text's length.
size_t pasted_find(Text text);

// Appends the text with each such character replaced by its ASCII.
void pasted_clean(Buffer *clean, Text text);

// For a message: "a no-break space (U+00A0)".
const char *pasted_describe(Arena *arena, const Pasted *pasted);

#endif
