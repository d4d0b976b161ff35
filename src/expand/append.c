// When the output is full it is flushed. Any other text grows, up to --max-text.
#include "expand/append.h"

#include "expand/output.h"

enum { FIRST_CAPACITY = 1024, OUTPUT_CAPACITY = 128 * 1024 };
enum { DOUBLING_LIMIT = 16 * 1024 * 1024 }; // a larger text grows by an eighth, to stay close to --max-text

static void grow(Expander *expander, MappedText *text, size_t needed)
{
    if (needed < text->capacity)
        return;
    size_t capacity = needed + (needed < DOUBLING_LIMIT ? needed + FIRST_CAPACITY : needed / 8);
    text->bytes = arena_resize(expander->arena, text->bytes, text->capacity + SCAN_WIDTH, capacity + SCAN_WIDTH);
    text->capacity = capacity;
}

void mapped_make_room(Expander *expander, MappedText *text, size_t extra)
{
    if (text == &expander->output) {
        if (expander->depth)
            expander_check_yield(expander);
        output_flush(expander);
        grow(expander, text, text->length + (extra > OUTPUT_CAPACITY / 2 ? extra : OUTPUT_CAPACITY / 2));
        text->room = text->capacity;
        return;
    }
    uint64_t elsewhere = expander->held + (text->sibling ? text->sibling->length : 0);
    if (elsewhere + text->length + extra > expander->options.max_text)
        expander_refuse_text(expander);
    grow(expander, text, text->length + extra);
    uint64_t allowed = expander->options.max_text - elsewhere;
    text->room = allowed < text->capacity ? allowed : text->capacity;
}

static bool continues(const Piece *last, Piece piece)
{
    return last->offset + last->length == piece.offset && last->call == piece.call && last->copied == piece.copied &&
           last->origin + (last->copied ? last->length : 0) == piece.origin;
}

void mapped_add_piece(Expander *expander, MappedText *text, Piece piece)
{
    if (text->pieces.count && continues(&vec_last(&text->pieces), piece)) {
        vec_last(&text->pieces).length += piece.length;
        return;
    }
    if (text->pieces.count == text->pieces.capacity)
        expander_check_records(expander, text->pieces.count * sizeof piece);
    vec_push(expander->arena, &text->pieces, piece);
}

void mapped_note(Expander *expander, MappedText *text, size_t length, Origin origin, CallId call, bool copied)
{
    if (length && origin != NO_ORIGIN)
        mapped_add_piece(expander, text, (Piece){text->length - length, length, origin, call, copied});
}

void mapped_append_part(Expander *expander, MappedText *text, const MappedText *from, size_t offset, size_t length)
{
    if (!length)
        return;
    char *end = mapped_reserve(expander, text, length);
    memcpy(end, from->bytes + offset, length);
    uint32_t count = from->pieces.count;
    for (uint32_t i = pieces_find(from->pieces.items, count, offset);
         i < count && from->pieces.items[i].offset < offset + length; i++) {
        Piece piece = piece_clip(from->pieces.items[i], offset, offset + length);
        piece.offset += text->length;
        mapped_add_piece(expander, text, piece);
    }
    text->length += length;
}
