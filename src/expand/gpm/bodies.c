// Making a body from an argument. GPM has no conditional: a macro chooses by defining others, anew at each call. So
// the short bodies that macros make are remembered by where they were typed, and are cut into tokens only once.
#include "expand/gpm/leaves.h"

enum { MAX_RECENT_LENGTH = 2048 };

// NO_ORIGIN unless all of the text was typed in one stretch.
static Origin typed_at(const PieceRange *range)
{
    const Piece *piece = range->first;
    if (range->count != 1 || !piece->copied || piece->offset > range->start ||
        piece->offset + piece->length < range->end)
        return NO_ORIGIN;
    return piece->origin + (range->start - piece->offset);
}

static inline GpmText *store_body(Gpm *gpm, Text text, const GpmTokens *tokens, PieceRange range, Extent call,
                                  size_t held)
{
    size_t tokens_size = tokens->count * sizeof(GpmToken);
    size_t size = sizeof(GpmText) + range.count * sizeof(Piece) + tokens_size + text.length + SCAN_WIDTH;
    GpmText *body = storage_create(&gpm->definitions, size, held);
    body->origin = typed_at(&range);
    body->is_source = false;
    body->piece_count = range.count;
    for (uint32_t i = 0; i < range.count; i++)
        body->pieces[i] = piece_clip(range.first[i], range.start, range.end);
    body->tokens = memcpy(body->pieces + range.count, tokens->items, tokens_size);
    char *bytes = memcpy((char *)(body->pieces + range.count) + tokens_size, text.bytes, text.length);
    memset(bytes + text.length, 0, SCAN_WIDTH);
    body->text = (Text){bytes, text.length};
    body->macro = (MacroBody){.text = body->text,
                              .extent = call,
                              .storage = &body->storage,
                              .leaf_needs = gpm->shortens_leaves ? gpm_leaf_needs(tokens, text) : 0};
    return body;
}

static GpmText *create_body(Gpm *gpm, Text text, PieceRange range, Extent call, size_t held)
{
    const GpmTokens *tokens = &gpm->body_lexer.tokens;
    gpm_lex_body(&gpm->body_lexer, text);
    GpmText *body = store_body(gpm, text, tokens, range, call, held);
    if (tokens->count > 1)
        gpm_check_pasted(gpm, body, tokens);
    return body;
}

const MacroBody *gpm_make_literal(Gpm *gpm, Text text, Extent typed)
{
    GpmToken all = {.length = (uint32_t)text.length, .action = GPM_END_OF_BODY, .parameter = GPM_NO_PARAMETER};
    Piece piece = {.length = text.length, .origin = typed.origin, .copied = true};
    return &store_body(gpm, text, &(GpmTokens){&all, 1, 1}, (PieceRange){&piece, 1, 0, text.length}, typed, 0)->macro;
}

const MacroBody *gpm_make_body(Gpm *gpm, Text text, const PieceRange *typed, Extent call)
{
    Origin origin = typed_at(typed);
    if (gpm->text->is_source || text.length > MAX_RECENT_LENGTH || (text.length && origin == NO_ORIGIN))
        return &create_body(gpm, text, *typed, call, text.length)->macro;
    GpmText **recent = &gpm->recent_bodies[call.origin % GPM_RECENT_BODIES];
    if (!gpm_recent_body(gpm, call.origin, origin, text.length)) {
        storage_release(&gpm->definitions, *recent ? &(*recent)->storage : NULL);
        *recent = create_body(gpm, text, *typed, call, 0); // it outlives its definitions, so it is not held text
        (*recent)->storage.users++;
    }
    return &(*recent)->macro;
}
