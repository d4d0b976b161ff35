// Where GPM's text was typed. A body is computed like any other argument, so its pieces can come from anywhere; they
// travel with the text from receiver to argument to body.
#include "expand/gpm/machine.h"

Extent gpm_extent(GpmSite site)
{
    const GpmBody *body = site.body;
    if (!body)
        return (Extent){site.start, site.length};
    uint32_t index = pieces_find(body->pieces, body->piece_count, site.start);
    if (index == body->piece_count || body->pieces[index].offset > site.start)
        return body->definition;
    Piece piece = piece_clip(body->pieces[index], site.start, site.start + site.length);
    return (Extent){piece.origin, piece.length};
}

// The pieces that overlap a part of a text.
typedef struct {
    const Piece *first;
    uint32_t count;
    size_t start, end;
} PieceRange;

static PieceRange pieces_between(const Piece *pieces, uint32_t count, size_t start, size_t length)
{
    uint32_t first = length ? pieces_find(pieces, count, start) : count, last = first;
    while (last < count && pieces[last].offset < start + length)
        last++;
    return (PieceRange){last > first ? pieces + first : NULL, last - first, start, start + length};
}

static PieceRange pieces_of(const MappedText *text, Text part)
{
    return pieces_between(text->pieces.items, text->pieces.count, (size_t)(part.bytes - text->bytes), part.length);
}

MacroBody gpm_make_body(Gpm *gpm, uint32_t number)
{
    Text text = gpm_argument(gpm, gpm->top, number);
    PieceRange range = pieces_of(&gpm->receivers, text);
    size_t size = sizeof(GpmBody) + range.count * sizeof(Piece) + text.length + SCAN_WIDTH;
    GpmBody *body = storage_create(&gpm->definitions, size, text.length);
    body->definition = gpm_extent(gpm->top->site);
    body->piece_count = range.count;
    for (uint32_t i = 0; i < range.count; i++)
        body->pieces[i] = piece_clip(range.first[i], range.start, range.end);
    char *bytes = memcpy(body->pieces + range.count, text.bytes, text.length);
    memset(bytes + text.length, 0, SCAN_WIDTH);
    body->text = (Text){bytes, text.length};
    return (MacroBody){.text = body->text, .extent = body->definition, .storage = &body->storage};
}

// Piece `index` of a range whose text has just been appended to the target.
static Piece arrived(const Gpm *gpm, PieceRange range, uint32_t index)
{
    Piece piece = piece_clip(range.first[index], range.start, range.end);
    piece.offset += gpm->target->length - (range.end - range.start);
    return piece;
}

void gpm_note_text(Gpm *gpm, const GpmBody *body, const char *bytes, size_t length)
{
    Expander *expander = gpm->expander;
    if (!body) {
        mapped_note(expander, gpm->target, length, input_origin(&expander->input, bytes), gpm->top->record, true);
        return;
    }
    PieceRange range = pieces_between(body->pieces, body->piece_count, (size_t)(bytes - body->text.bytes), length);
    for (uint32_t i = 0; i < range.count; i++) {
        Piece piece = arrived(gpm, range, i);
        piece.call = gpm->top->record;
        mapped_add_piece(expander, gpm->target, piece);
    }
}

void gpm_note_argument(Gpm *gpm, Text argument)
{
    PieceRange range = pieces_of(&gpm->arguments, argument);
    for (uint32_t i = 0; i < range.count; i++) {
        Piece piece = arrived(gpm, range, i);
        // Text that is handed on has come through one more call. The result of an inner call keeps that call's chain.
        if (piece.call == gpm->calls.items[gpm->reader].record)
            piece.call = gpm->top->record;
        mapped_add_piece(gpm->expander, gpm->target, piece);
    }
}

// The window moves only while the source is being read, when no body is running.
void gpm_keep(void *state, Input *input)
{
    const Gpm *gpm = state;
    for (uint32_t i = 1; i < gpm->calls.count; i++)
        input_keep(input, (Extent){gpm->calls.items[i].site.start, 0});
    if (gpm->quotation.length)
        input_keep(input, gpm_extent(gpm->quotation));
    mapped_keep(&gpm->receivers, input);
    for (const Definition *definition = gpm->definitions.newest; definition; definition = definition->older) {
        const GpmBody *body = (const GpmBody *)definition->body.storage;
        input_keep(input, (Extent){definition->body.extent.origin, 0});
        if (body)
            pieces_keep(body->pieces, body->piece_count, input);
    }
}

OpenCall gpm_open_call(void *state, uint64_t depth)
{
    const Gpm *gpm = state;
    const GpmCall *call = &gpm->calls.items[depth + 1];
    return (OpenCall){call->argument_count ? gpm_argument(gpm, call, 0) : text_of(""), gpm_extent(call->site)};
}

void gpm_fail_missing(Gpm *gpm, const GpmCall *call, uint32_t number, GpmSite site)
{
    expander_fail_missing(gpm->expander, gpm_extent(site), gpm_argument(gpm, call, 0), number,
                          call->argument_count - 1);
}
