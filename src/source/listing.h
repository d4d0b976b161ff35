// Generated text whose lines remember the source that they were made from: printed IR, and assembly.
#ifndef MACRAME_SOURCE_LISTING_H
#define MACRAME_SOURCE_LISTING_H

#include "source/source.h"

typedef struct {
    size_t offset; // the text from here to the next mark
    Place place;   // was made for this place, or NO_PLACE
} ListingMark;

typedef struct {
    Buffer text;
    VEC(ListingMark) marks;
    const Sources *sources;
    PositionCursor cursor;
    Position quoted; // the last source line that listing_quote_line wrote
} Listing;

Listing listing_create(Arena *arena, const Sources *sources);
// What is written to the text from now on belongs to `place`.
void listing_mark(Listing *listing, Place place);
// Marks, and writes the place's source line as a comment if it is not the one quoted last. `prefix` opens the
// comment. The quotation is printable ASCII, and a long line is cut.
void listing_quote_line(Listing *listing, Place place, const char *prefix);

#endif
