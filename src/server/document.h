// A text as the editor has it, and the two ways to name a place in it: the protocol's, and the library's.
#ifndef MACRAME_SERVER_DOCUMENT_H
#define MACRAME_SERVER_DOCUMENT_H

#include "base/buffer.h"
#include "base/vec.h"

// What the protocol's `character` counts.
typedef enum { UNITS_UTF16, UNITS_UTF8, UNITS_UTF32 } Units;

// The protocol's: both count from 0. In the library's, both count from 1, and a column is a character.
typedef struct {
    uint32_t line, character;
} Point;

typedef struct {
    Arena *arena;
    const char *uri, *path; // the path is the name that the library is given
    const char *language_id;
    uint32_t version;
    bool is_open;         // else it is a file, as read for one message
    bool has_fixes;       // among the diagnostics that were last sent
    Buffer text;          // valid UTF-8; a line ends in LF, CRLF or CR
    IndexVec line_starts; // offsets
} Document;

// An empty one, in a child of the arena.
Document *document_create(Arena *arena, const char *uri, const char *path);
// Puts a text in place of the bytes between two offsets.
void document_replace(Document *document, size_t start, size_t end, Text text);

// A point past the end of its line, or of the text, stands for that end.
size_t document_offset(const Document *document, Point point, Units units);
// The library's column of a point.
uint32_t document_column(const Document *document, Point point, Units units);
// The point of the library's line and column.
Point document_point(const Document *document, uint32_t line, uint32_t column, Units units);
uint32_t count_units(Text text, Units units);

#endif
