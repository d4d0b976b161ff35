// Making a body from an argument. GPM has no conditional: a macro chooses by defining others, anew at each call. So
// the short bodies that macros make are remembered by where they were typed, and are cut into tokens only once.
#include "expand/gpm/leaves.h"

enum { MAX_RECENT_LENGTH = 2048 };

static GpmText *create_body(Gpm *gpm, Text text, PieceRange range, size_t held)
{
    const GpmTokens *tokens = &gpm->body_lexer.tokens;
    gpm_lex_body(&gpm->body_lexer, text);
    size_t tokens_size = tokens->count * sizeof(GpmToken);
    size_t size = sizeof(GpmText) + range.count * sizeof(Piece) + tokens_size + text.length + SCAN_WIDTH;
    GpmText *body = storage_create(&gpm->definitions, size, held);
    body->origin = 0;
    body->is_source = false;
    body->leaf_needs = gpm->shortens_leaves ? gpm_leaf_needs(tokens, text) : 0;
    body->definition = gpm_extent(gpm->top->site);
    body->piece_count = range.count;
    for (uint32_t i = 0; i < range.count; i++)
        body->pieces[i] = piece_clip(range.first[i], range.start, range.end);
    body->tokens = memcpy(body->pieces + range.count, tokens->items, tokens_size);
    char *bytes = memcpy((char *)(body->pieces + range.count) + tokens_size, text.bytes, text.length);
    memset(bytes + text.length, 0, SCAN_WIDTH);
    body->text = (Text){bytes, text.length};
    return body;
}

// NO_ORIGIN unless all of the text was typed in one stretch.
static Origin typed_at(const Piece *pieces, uint32_t count, size_t start, size_t length)
{
    if (count != 1 || !pieces->copied || pieces->offset > start || pieces->offset + pieces->length < start + length)
        return NO_ORIGIN;
    return pieces->origin + (start - pieces->offset);
}

static GpmText *find_body(Gpm *gpm, Text text)
{
    const MappedText *stack = &gpm->receivers;
    PieceRange range =
        pieces_between(stack->pieces.items, stack->pieces.count, (size_t)(text.bytes - stack->bytes), text.length);
    Origin origin = typed_at(range.first, range.count, range.start, text.length);
    if (gpm->text->is_source || text.length > MAX_RECENT_LENGTH || (text.length && origin == NO_ORIGIN))
        return create_body(gpm, text, range, text.length);
    GpmText **recent = &gpm->recent_bodies[origin % GPM_RECENT_BODIES], *old = *recent;
    if (!old || old->text.length != text.length || typed_at(old->pieces, old->piece_count, 0, text.length) != origin) {
        *recent = create_body(gpm, text, range, 0); // it outlives its definitions, so it is no part of --max-text
        storage_release(&gpm->definitions, old ? &old->storage : NULL);
    }
    (*recent)->storage.users++;
    return *recent;
}

MacroBody gpm_make_body(Gpm *gpm, uint32_t number)
{
    GpmText *body = find_body(gpm, gpm_part(&gpm->receivers, gpm->top, number));
    return (MacroBody){.text = body->text,
                       .extent = gpm_extent(gpm->top->site),
                       .storage = &body->storage,
                       .leaf_needs = body->leaf_needs};
}
