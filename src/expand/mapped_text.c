// Finding, cutting and dropping pieces.
#include "expand/mapped_text.h"

uint32_t pieces_find(const Piece *pieces, uint32_t count, size_t offset)
{
    // The wanted piece is most often among the last, so gallop back from there.
    uint32_t low = count, high = count;
    for (uint32_t stride = 1; low && pieces[low - 1].offset + pieces[low - 1].length > offset; stride *= 2) {
        high = low - 1;
        low -= stride < low ? stride : low;
    }
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (pieces[middle].offset + pieces[middle].length > offset)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

void mapped_drop_pieces(MappedText *text)
{
    while (text->pieces.count && vec_last(&text->pieces).offset >= text->length)
        text->pieces.count--;
    if (mapped_has_pieces_after(text, text->length))
        vec_last(&text->pieces) = piece_clip(vec_last(&text->pieces), 0, text->length);
}

void pieces_keep(const Piece *pieces, uint32_t count, Input *input)
{
    for (uint32_t i = 0; i < count; i++)
        input_keep(input, (Extent){pieces[i].origin, pieces[i].copied ? pieces[i].length : 0});
}

void mapped_keep(const MappedText *text, Input *input)
{
    pieces_keep(text->pieces.items, text->pieces.count, input);
}
