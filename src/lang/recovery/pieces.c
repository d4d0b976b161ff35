// Putting a repair together. A supplied token has no text in the source, but it needs a place for messages, and a
// line for the rules of indentation.
#include "lang/recovery/mender.h"
#include "lang/tables.h"

enum { FARTHEST_CLOSER = 2000 };

Text token_text(const Mender *mender, uint32_t index)
{
    return sources_spelling(mender->diagnostics->sources, token_at(mender, index)->span);
}

bool token_repeats(const Mender *mender, uint32_t index)
{
    return index && index < mender->tokens.count &&
           text_equal(token_text(mender, index - 1), token_text(mender, index));
}

Repair repair_new(const Mender *mender, RepairKind kind, uint32_t start, uint32_t end, uint32_t cost)
{
    return (Repair){.kind = kind, .start = start, .end = end, .first_piece = mender->pieces.count, .cost = cost};
}

static void add_piece(Mender *mender, Repair *repair, Piece piece)
{
    vec_push(mender->arena, &mender->pieces, piece);
    repair->piece_count++;
}

void repair_add_kind(Mender *mender, Repair *repair, TokenKind kind)
{
    bool is_placeholder = kind == TOKEN_NAME || kind == TOKEN_LITERAL;
    Text text = text_of(is_placeholder ? "" : dialect_spelling(mender->words->dialect, kind));
    Token token = {.kind = (uint8_t)kind, .meaning = (uint8_t)kind};
    add_piece(mender, repair, (Piece){token, text, NO_TOKEN});
}

void repair_add_word(Mender *mender, Repair *repair, Text word)
{
    TokenKind kind = kind_spelt(mender->words->dialect, word);
    repair_add_kind(mender, repair, kind ? kind : *word.bytes == '?' ? TOKEN_NAME : TOKEN_LITERAL);
    if (*word.bytes != '?')
        vec_last(&mender->pieces).text = word;
}

void repair_add_token(Mender *mender, Repair *repair, uint32_t index)
{
    Piece piece = {*token_at(mender, index), token_text(mender, index), index};
    for (uint32_t i = repair->piece_count; i--;) {
        uint32_t earlier = piece_at(mender, repair, i)->origin;
        if (earlier == NO_TOKEN)
            continue;
        if (earlier >= index)
            piece.origin = NO_TOKEN;
        break;
    }
    piece.token.starts_line &= piece.origin != NO_TOKEN;
    add_piece(mender, repair, piece);
}

bool repair_has_placeholder(const Mender *mender, const Repair *repair)
{
    for (uint32_t i = 0; i < repair->piece_count; i++)
        if (!piece_at(mender, repair, i)->text.length)
            return true;
    return false;
}

// A line that opens a list of phrases is in line with the next one to the left of them, or with its closer.
static uint32_t indent_of_opener(const Mender *mender, uint32_t first)
{
    uint32_t indent = token_at(mender, first)->indent;
    if (token_in(mender, first, CLOSERS))
        return indent;
    for (uint32_t i = first; i < mender->tokens.count && i - first < FARTHEST_CLOSER; i++)
        if (token_at(mender, i)->starts_line && token_at(mender, i)->indent < indent)
            return token_at(mender, i)->indent;
    return indent;
}

void repair_lay_out(Mender *mender, const Repair *repair)
{
    const Token *next = token_at(mender, repair->start);
    Place place = repair->start && repair->start == repair->end ? span_end(next[-1].span) : next->span.start;
    for (uint32_t i = 0; i < repair->piece_count; i++) {
        Piece *piece = piece_at(mender, repair, i);
        if (piece->origin != NO_TOKEN) {
            place = span_end(piece->token.span);
        } else if (token_is_supplied(&piece->token)) {
            piece->token.span.start = place;
            piece->token.indent = repair->start && repair->start == repair->end ? next[-1].indent : next->indent;
        }
    }
    if (!repair->piece_count || !next->starts_line)
        return;
    Token *first = &piece_at(mender, repair, 0)->token;
    TokenSet last = TOKENS(piece_at(mender, repair, repair->piece_count - 1)->token.kind);
    bool is_insertion = repair->start == repair->end;
    if (is_insertion && (TOKENS(first->kind) & CLOSERS) && first->kind != TOKEN_ELSIF)
        return;
    bool opens_list = is_insertion && (last & (LIST_OPENERS | CLOSERS) & ~(TOKENS(TOKEN_RECORD) | TOKENS(TOKEN_ELSIF)));
    first->starts_line = true;
    first->indent = opens_list ? indent_of_opener(mender, repair->start) : next->indent;
}

Token repair_follower(const Mender *mender, const Repair *repair)
{
    Token follower = *token_at(mender, repair->end);
    follower.starts_line |= !repair->piece_count && token_at(mender, repair->start)->starts_line;
    return follower;
}
