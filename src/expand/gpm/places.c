// Where GPM's text was typed. A body is computed like any other argument, so its pieces can come from anywhere; they
// travel with the text from argument to argument to body.
#include "expand/gpm/machine.h"

enum { MAX_TRAVELLING = 100 };

Extent gpm_scattered_extent(GpmSite site)
{
    const GpmText *body = site.text;
    uint32_t index = pieces_find(body->pieces, body->piece_count, site.start);
    if (index == body->piece_count || body->pieces[index].offset > site.start)
        return body->macro.extent;
    Piece piece = piece_clip(body->pieces[index], site.start, site.start + site.length);
    return (Extent){piece.origin, piece.length};
}

// Text that is passed on again and again can gather a piece each time. Unless a map is wanted, a text of many pieces
// loses them: an error in a body that is made of it points at the definition.
static PieceRange travelling(const Gpm *gpm, const Piece *pieces, uint32_t count, size_t start, size_t length)
{
    uint32_t first = pieces_find(pieces, count, start);
    bool too_many = count - first > MAX_TRAVELLING && pieces[first + MAX_TRAVELLING].offset < start + length;
    return pieces_between(pieces, too_many && !gpm->expander->tracks_origins ? 0 : count, start, length);
}

// Piece `index` of a range whose text has just been appended to the target.
static Piece arrived(const Gpm *gpm, PieceRange range, uint32_t index)
{
    Piece piece = piece_clip(range.first[index], range.start, range.end);
    piece.offset += gpm->target->length - (range.end - range.start);
    return piece;
}

static bool wants_places(const Gpm *gpm)
{
    return gpm->expander->tracks_origins || gpm_is_collecting(gpm);
}

void gpm_note_text(Gpm *gpm, const GpmText *text, size_t offset, size_t length)
{
    if (!wants_places(gpm) || (gpm_is_collecting(gpm) && gpm->collector->argument_count == 0))
        return; // a name needs no place of its own: `&0` stands for the call
    if (text->origin != NO_ORIGIN) {
        mapped_note(gpm->expander, gpm->target, length, text->origin + offset, gpm->top->record, true);
        return;
    }
    PieceRange range = travelling(gpm, text->pieces, text->piece_count, offset, length);
    for (uint32_t i = 0; i < range.count; i++) {
        Piece piece = arrived(gpm, range, i);
        piece.call = gpm->top->record;
        mapped_add_piece(gpm->expander, gpm->target, piece);
    }
}

static void note_argument(Gpm *gpm, Text argument)
{
    const MappedText *stack = gpm->reader->stack;
    PieceRange range = travelling(gpm, stack->pieces.items, stack->pieces.count,
                                  (size_t)(argument.bytes - stack->bytes), argument.length);
    ptrdiff_t first = range.count ? range.first - stack->pieces.items : 0;
    for (uint32_t i = 0; i < range.count; i++) {
        range.first = stack->pieces.items + first; // they move if the target is that stack, and grows
        Piece piece = arrived(gpm, range, i);
        // Text that is handed on has come through one more call. The result of an inner call keeps that call's chain.
        if (piece.call == gpm->reader->record)
            piece.call = gpm->top->record;
        mapped_add_piece(gpm->expander, gpm->target, piece);
    }
}

void gpm_note_parameter(Gpm *gpm, uint32_t number)
{
    Expander *expander = gpm->expander;
    Text argument = gpm_argument(gpm->reader, number);
    if (expander->tracks_origins && number == 0)
        mapped_note(expander, gpm->target, argument.length, gpm_extent(gpm->reader->site).origin, gpm->top->record,
                    false);
    else if (wants_places(gpm))
        note_argument(gpm, argument);
}

// The window moves only between pieces of the source, when no body is running.
void gpm_keep(void *state, Input *input)
{
    const Gpm *gpm = state;
    for (const GpmCall *call = gpm->calls.items + 1; call <= gpm->top; call++)
        input_keep(input, (Extent){call->site.start, 0});
    if (gpm->source_lexer.quotation_depth)
        input_keep(input, gpm->source_lexer.quotation);
    if (gpm->run_on.call)
        input_keep(input, gpm->run_on.at);
    gpm_keep_ropes(gpm, input);
    for (size_t i = 0; i < COUNT_OF(gpm->stacks); i++)
        mapped_keep(&gpm->stacks[i], input);
    for (const Definition *definition = gpm->definitions.newest; definition; definition = definition->older) {
        const GpmText *body = (const GpmText *)definition->body.storage;
        input_keep(input, (Extent){definition->body.extent.origin, 0});
        if (body)
            pieces_keep(body->pieces, body->piece_count, input);
    }
}

OpenCall gpm_open_call(void *state, uint64_t depth)
{
    const Gpm *gpm = state;
    const GpmCall *call = &gpm->calls.items[depth + 1];
    return (OpenCall){call->argument_count ? gpm_argument(call, 0) : text_of(""), gpm_extent(call->site)};
}

void gpm_fail_missing(Gpm *gpm, const GpmCall *call, uint32_t number, GpmSite site)
{
    expander_fail_missing(gpm->expander, gpm_extent(site), gpm_argument(call, 0), number, call->argument_count - 1);
}
