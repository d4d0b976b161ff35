// From a repair of the tokens to edits of the text. The tokens that stay in their places are not touched, so comments
// and layout survive. New words follow the letter case of the program, and a new END gets a line of its own.
#include <ctype.h>

#include "lang/recovery/mender.h"

#define HUGS_PREVIOUS                                                                                                  \
    (TOKENS(TOKEN_COMMA) | TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_DOT) | TOKENS(TOKEN_CLOSE_PAREN) |                   \
     TOKENS(TOKEN_CLOSE_BRACKET) | TOKENS(TOKEN_OPEN_BRACKET))
#define HUGS_NEXT (TOKENS(TOKEN_DOT) | TOKENS(TOKEN_OPEN_PAREN) | TOKENS(TOKEN_OPEN_BRACKET))

static bool needs_blank(TokenKind left, TokenKind right)
{
    const TokenSet called = TOKENS(TOKEN_NAME) | TOKENS(TOKEN_READ) | TOKENS(TOKEN_WRITE);
    return !(TOKENS(left) & HUGS_NEXT) && !(TOKENS(right) & HUGS_PREVIOUS) &&
           !(right == TOKEN_OPEN_PAREN && (TOKENS(left) & called));
}

static bool writes_lower_case(const Mender *mender)
{
    for (uint32_t at = 0; at < mender->tokens.count; at++)
        if (token_at(mender, at)->kind >= TOKEN_FIRST_WORD && !token_is_supplied(token_at(mender, at)))
            return islower((unsigned char)*token_text(mender, at).bytes);
    return false;
}

// The pieces from `first` up to `end`.
static const char *join_pieces(const Mender *mender, const Repair *repair, uint32_t first, uint32_t end)
{
    Buffer text = {.arena = mender->arena};
    for (uint32_t i = first; i < end; i++) {
        const Piece *piece = piece_at(mender, repair, i);
        bool is_lowered = token_is_supplied(&piece->token) && writes_lower_case(mender);
        if (i > first && needs_blank(piece[-1].token.kind, piece->token.kind))
            buffer_put(&text, ' ');
        for (size_t k = 0; k < piece->text.length; k++)
            buffer_put(&text, is_lowered ? (char)tolower((unsigned char)piece->text.bytes[k]) : piece->text.bytes[k]);
    }
    return buffer_string(&text);
}

// A text is followed by zero bytes.
static const char *text_at(const Mender *mender, Place place)
{
    return sources_spelling(mender->diagnostics->sources, (Span){place, 0}).bytes;
}

// A line for a closer, after that of the token before, and indented as its opener is.
static bool put_on_own_line(Mender *mender, const Repair *repair, Edit *edit)
{
    const Sources *sources = mender->diagnostics->sources;
    Position opener = sources_position(sources, token_at(mender, closed_by(mender, repair))->span.start, NULL);
    const char *rest = text_at(mender, edit->span.start), *line = sources_line(sources, opener).bytes;
    size_t length = strcspn(rest, "\n");
    if (opener.line == sources_position(sources, edit->span.start, NULL).line || memchr(rest, '*', length))
        return false;
    edit->span.start += (uint32_t)length;
    edit->text = arena_printf(mender->arena, "\n%.*s%s", (int)strspn(line, " \t"), line, edit->text);
    return true;
}

// A repair of the tokens from `start` up to `end`, by the pieces from `first` up to `last`.
typedef struct {
    uint32_t start, end, first, last;
} Gap;

static Edit insertion(Mender *mender, const Repair *repair, Gap gap)
{
    const Token *next = token_at(mender, gap.start), *first = &piece_at(mender, repair, gap.first)->token;
    TokenKind last = piece_at(mender, repair, gap.last - 1)->token.kind;
    Edit edit = {{next->span.start, 0}, join_pieces(mender, repair, gap.first, gap.last)};
    const char *after = needs_blank(last, next->kind) ? " " : "";
    bool leads = (TOKENS(last) & HUGS_NEXT) || (first->kind >= TOKEN_FIRST_WORD && first->starts_line &&
                                                !(TOKENS(first->kind) & (LIST_OPENERS & ~TOKENS(TOKEN_RECORD))));
    if (!gap.start || (leads && (next->starts_line || next->span.start > span_end(next[-1].span))))
        return (Edit){edit.span, arena_printf(mender->arena, "%s%s", edit.text, after)};
    edit.span.start = span_end(next[-1].span);
    if (!gap.first && (TOKENS(first->kind) & CLOSERS) && next->starts_line && put_on_own_line(mender, repair, &edit))
        return edit;
    edit.text = arena_printf(mender->arena, "%s%s%s", needs_blank(next[-1].kind, first->kind) ? " " : "", edit.text,
                             isspace((unsigned char)*text_at(mender, edit.span.start)) ? "" : after);
    return edit;
}

static bool are_blanks(const Mender *mender, Place start, Place end)
{
    return start <= end && strspn(text_at(mender, start), " ") == end - start;
}

// The blanks on both sides are replaced too, by those that the new neighbours need.
static Edit replacement(const Mender *mender, const Repair *repair, Gap gap)
{
    const Token *first = token_at(mender, gap.start), *next = token_at(mender, gap.end);
    Place start = first->span.start, end = span_end(next[-1].span);
    bool has_left = gap.start && are_blanks(mender, span_end(first[-1].span), start);
    bool has_right = next->kind != TOKEN_END_OF_TEXT && are_blanks(mender, end, next->span.start);
    bool is_empty = gap.first == gap.last;
    TokenKind leftmost = is_empty ? next->kind : piece_at(mender, repair, gap.first)->token.kind;
    bool before = has_left && (has_right || !is_empty) && needs_blank(first[-1].kind, leftmost);
    bool after = has_right && !is_empty && needs_blank(piece_at(mender, repair, gap.last - 1)->token.kind, next->kind);
    bool keeps_left = before && span_end(first[-1].span) < start, keeps_right = after && end < next->span.start;
    start = has_left && !keeps_left ? span_end(first[-1].span) : start;
    end = has_right && !keeps_right ? next->span.start : end;
    return (Edit){{start, end - start},
                  arena_printf(mender->arena, "%s%s%s", before && !keeps_left ? " " : "",
                               join_pieces(mender, repair, gap.first, gap.last), after && !keeps_right ? " " : "")};
}

bool add_repair_edits(Mender *mender, const Repair *repair, Edits *edits)
{
    Gap gap = {.start = repair->start};
    uint32_t count = edits->count;
    for (; gap.last <= repair->piece_count; gap.last++) {
        gap.end = gap.last < repair->piece_count ? piece_at(mender, repair, gap.last)->origin : repair->end;
        if (gap.end == NO_TOKEN)
            continue;
        for (uint32_t at = gap.start; at < gap.end; at++)
            if (token_is_supplied(token_at(mender, at)))
                return false;
        if (gap.start < gap.end || gap.first < gap.last) {
            Edit edit = gap.start < gap.end ? replacement(mender, repair, gap) : insertion(mender, repair, gap);
            vec_push(mender->arena, edits, edit);
        }
        gap.start = gap.end + 1;
        gap.first = gap.last + 1;
    }
    return edits->count > count;
}
