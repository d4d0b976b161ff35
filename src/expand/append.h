// Adding to a mapped text, within the limits.
#ifndef MACRAME_EXPAND_APPEND_H
#define MACRAME_EXPAND_APPEND_H

#include "expand/errors.h"

// Grows the text, or flushes it if it is the output. Stops the expansion at --max-text.
void mapped_make_room(Expander *expander, MappedText *text, size_t extra);

// Returns where `extra` more bytes go. The caller adds to the length.
static inline char *mapped_reserve(Expander *expander, MappedText *text, size_t extra)
{
    if (text->length + extra >= text->room)
        mapped_make_room(expander, text, extra);
    return text->bytes + text->length;
}

// The bytes may not lie in the text itself.
static inline void mapped_append(Expander *expander, MappedText *text, const char *bytes, size_t length)
{
    memcpy(mapped_reserve(expander, text, length), bytes, length);
    text->length += length;
}

// Copies whole blocks, at least one, so both places need SCAN_WIDTH spare bytes. Most pieces are one block, and memcpy
// can be several times slower on a long one whose two places lie almost a whole number of pages apart.
static inline void copy_padded(char *to, const char *from, size_t length)
{
    size_t done = 0;
    do {
        ScanBlock block = scan_load(from + done);
        memcpy(to + done, &block, sizeof block);
        done += SCAN_WIDTH;
    } while (done < length);
}

// Quicker, but SCAN_WIDTH bytes after the piece must be readable.
static inline void mapped_append_padded(Expander *expander, MappedText *text, const char *bytes, size_t length)
{
    char *end = mapped_reserve(expander, text, length);
    text->length += length;
    copy_padded(end, bytes, length);
}

// Appends a part of a text, which may be the same one, without its pieces.
static inline void mapped_append_from(Expander *expander, MappedText *text, const MappedText *from, size_t offset,
                                      size_t length)
{
    char *end = mapped_reserve(expander, text, length);
    text->length += length;
    copy_padded(end, from->bytes + offset, length);
}

// Says where the last `length` bytes came from. Needed only if expander->tracks_origins.
void mapped_note(Expander *expander, MappedText *text, size_t length, Origin origin, CallId call, bool copied);
// As mapped_append_from, but with the pieces.
void mapped_append_part(Expander *expander, MappedText *text, const MappedText *from, size_t offset, size_t length);
// Adds a piece after the last, or joins it to that.
void mapped_add_piece(Expander *expander, MappedText *text, Piece piece);

#endif
