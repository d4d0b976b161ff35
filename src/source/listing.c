// Listings: marks that tie generated text to places, and source lines quoted as comments.
#include "source/listing.h"

#include "base/utf8.h"

enum { MAX_QUOTED = 100 };

Listing listing_create(Arena *arena, const Sources *sources)
{
    return (Listing){.text = {.arena = arena}, .sources = sources};
}

void listing_mark(Listing *listing, Place place)
{
    if (listing->marks.count && vec_last(&listing->marks).offset == listing->text.length)
        listing->marks.count--;
    Place current = listing->marks.count ? vec_last(&listing->marks).place : NO_PLACE;
    if (place != current)
        vec_push(listing->text.arena, &listing->marks, (ListingMark){listing->text.length, place});
}

static bool is_blank(char byte)
{
    return (unsigned char)byte <= ' ';
}

// Runs of white space become one blank, and what is not printable ASCII becomes a question mark.
static void write_quotation(Buffer *out, Text line)
{
    enum { MAX_LOOKED_AT = 10 * MAX_QUOTED };
    size_t start = out->length, offset = 0;
    for (; offset < line.length && offset < MAX_LOOKED_AT && out->length - start < MAX_QUOTED; offset++) {
        char byte = line.bytes[offset];
        if (is_blank(byte) || utf8_is_continuation(byte))
            continue;
        if (out->length > start && is_blank(line.bytes[offset - 1]))
            buffer_put(out, ' ');
        buffer_put(out, (char)((unsigned char)byte <= '~' ? byte : '?'));
    }
    if (offset < line.length)
        buffer_puts(out, " ...");
}

void listing_quote_line(Listing *listing, Place place, const char *prefix)
{
    listing_mark(listing, place);
    Position position = sources_position(listing->sources, place, &listing->cursor);
    if (!position.file || (position.file == listing->quoted.file && position.line == listing->quoted.line))
        return;
    listing->quoted = position;
    buffer_printf(&listing->text, "%s%u: ", prefix, position.line);
    write_quotation(&listing->text, sources_line(listing->sources, position));
    buffer_put(&listing->text, '\n');
}
