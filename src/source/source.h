// The texts of one compilation, and places in them.
//
// All texts lie one after another in a 32-bit space, so a place is one number. It becomes a line and a column only
// for a message. A text that a macro processor wrote has an expansion map, which leads back to what the user typed.
// Once all texts are added, the functions that take a const Sources are safe from several threads.
#ifndef MACRAME_SOURCE_SOURCE_H
#define MACRAME_SOURCE_SOURCE_H

#include "base/buffer.h"
#include "base/vec.h"

typedef uint32_t Place;
typedef uint32_t CallId; // a macro call that the expansion map remembers

enum { NO_PLACE = 0, NO_CALL = 0 };
enum { SOURCE_PADDING = 64 }; // zero bytes after every text, so that a scanner may read ahead
enum { SHOWN_CALLS = 10 };    // of a long chain of calls, messages show this many at each end

typedef struct {
    Place start;
    uint32_t length;
} Span;

// Expanded text from `offset` to the next segment's offset.
typedef struct {
    uint32_t offset;
    Place origin; // where the user typed it
    CallId call;  // the innermost call that it came through
    bool copied;  // its bytes follow those at origin one for one; else all of it stands for origin, as a sum does
} MapSegment;

typedef VEC(MapSegment) ExpansionMap;

typedef struct {
    const char *name;  // as messages show it
    const char *bytes; // UTF-8, followed by SOURCE_PADDING zero bytes
    uint32_t length;
    Place base;           // the place of bytes[0]; base + length is the place of the end
    ExpansionMap map;     // empty unless a macro processor wrote the text
    IndexVec line_starts; // offsets
    bool is_built_in;     // a library that the program carries
    bool is_ascii;
    IndexVec character_counts; // unless it is ASCII: the characters before each block of bytes, to find columns by
} SourceText;

typedef struct {
    const char *name; // the macro's
    Span span;        // of the call, as typed
    CallId parent;
    uint32_t depth;   // 1 for an outermost call
    CallId outer_end; // itself, or its ancestor at depth SHOWN_CALLS if it lies deeper
} MacroCall;

typedef struct {
    Arena *arena;
    VEC(SourceText *) texts;
    VEC(MacroCall) calls; // by CallId
    Place next_base;
} Sources;

// A place as the user knows it. Lines and columns count from 1, and a column is a character.
typedef struct {
    const char *file; // NULL for NO_PLACE
    uint32_t line, column;
    Place typed; // the place itself, or its origin if it is in expanded text
    CallId call;
} Position;

// Remembers the last look-up, so that a run of nearby ones is cheap. Start it zeroed.
typedef struct {
    const SourceText *text;
    uint32_t line_index;
    const SourceText *expanded_text;
    uint32_t segment_index;
} PositionCursor;

// The calls that a message shows of a chain, innermost first.
typedef struct {
    CallId calls[2 * SHOWN_CALLS];
    uint32_t count;
    uint32_t skipped; // calls left out after the first SHOWN_CALLS
} CallChain;

Sources *sources_create(Arena *arena);
// Takes over the buffer's bytes, which must live as long as the sources. NULL if the space of places is used up.
SourceText *sources_add(Sources *sources, const char *name, Buffer *contents);
CallId sources_add_call(Sources *sources, const char *name, Span span, CallId parent);

const SourceText *sources_text_at(const Sources *sources, Place place);
// The bytes of a span, in the text that holds it.
Text sources_spelling(const Sources *sources, Span span);
// The cursor may be NULL.
Position sources_position(const Sources *sources, Place place, PositionCursor *cursor);
// The typed line that a position is on, without its line end.
Text sources_line(const Sources *sources, Position position);
CallChain sources_call_chain(const Sources *sources, CallId call);
// Appends the message of the note on a call, which is followed by `skipped` calls that get no note.
void write_call_note(Buffer *out, const char *name, size_t skipped);
// Appends a `FILE:LINE:COLUMN: note: ...` line for each call that led to `call`, for a run-time error to print.
void sources_write_call_notes(const Sources *sources, CallId call, Buffer *out);

#endif
