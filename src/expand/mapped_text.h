// Text that is being put together, and remembers where its pieces were typed. The output is one, and so is any text
// that an engine collects before it knows what to do with it.
#ifndef MACRAME_EXPAND_MAPPED_TEXT_H
#define MACRAME_EXPAND_MAPPED_TEXT_H

#include "expand/input.h"
#include "expand/scan.h"

typedef struct {
    size_t offset, length;
    Origin origin;
    CallId call; // the innermost call that it came through; NO_CALL unless a map is wanted
    bool copied; // its bytes follow those at the origin one for one; else all of it stands for the origin
} Piece;

// A zeroed one is empty. SCAN_WIDTH bytes after its end can be read.
typedef struct MappedText {
    char *bytes;
    size_t length;
    size_t room; // the length may grow to this without a word with the expander
    size_t capacity;
    VEC(Piece) pieces;                // in order; bytes that are in none have no known origin
    const struct MappedText *sibling; // NULL, or a text that shares --max-text with this one
} MappedText;

void mapped_drop_pieces(MappedText *text);

static inline bool mapped_has_pieces_after(const MappedText *text, size_t offset)
{
    return text->pieces.count && vec_last(&text->pieces).offset + vec_last(&text->pieces).length > offset;
}

static inline void mapped_truncate(MappedText *text, size_t length)
{
    text->length = length;
    if (mapped_has_pieces_after(text, length))
        mapped_drop_pieces(text);
}

// For Engine.keep: these keep the origins of all the pieces.
void pieces_keep(const Piece *pieces, uint32_t count, Input *input);
void mapped_keep(const MappedText *text, Input *input);

// The part of a piece that lies in [start, end), with its offset counted from `start`.
static inline Piece piece_clip(Piece piece, size_t start, size_t end)
{
    size_t first = piece.offset > start ? piece.offset : start;
    size_t last = piece.offset + piece.length < end ? piece.offset + piece.length : end;
    if (piece.copied)
        piece.origin += first - piece.offset;
    piece.offset = first - start;
    piece.length = last - first;
    return piece;
}

// The index of the first of the pieces that ends after `offset`, or `count`.
uint32_t pieces_find(const Piece *pieces, uint32_t count, size_t offset);

// The pieces that overlap a part of a text.
typedef struct {
    const Piece *first;
    uint32_t count;
    size_t start, end;
} PieceRange;

static inline PieceRange pieces_between(const Piece *pieces, uint32_t count, size_t start, size_t length)
{
    uint32_t first = length ? pieces_find(pieces, count, start) : count, last = first;
    while (last < count && pieces[last].offset < start + length)
        last++;
    return (PieceRange){last > first ? pieces + first : NULL, last - first, start, start + length};
}

#endif
