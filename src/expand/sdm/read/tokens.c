// The scanner of definitions. Pasted spaces and line breaks between tokens count as white space.
#include "expand/sdm/read/tokens.h"

#include <strings.h>

#include "expand/slips.h"

enum { CONTROL_Z = 0x1A, DECIMAL = 10 };

static const Pasted *pasted_at(BaseText *text, Origin at)
{
    return pasted_character(sdm_character(text, at).code);
}

static Origin skip_comment(BaseText *text, Origin at)
{
    for (Character next; (next = sdm_character(text, at)).length && !sdm_is_line_end(next.code); at += next.length) {
        const Pasted *pasted = pasted_character(next.code);
        if (pasted && pasted->kind == PASTED_LINE_BREAK && sdm_peek(text, at + next.length) >= ' ')
            slip_warn(text->expander, pasted, (Extent){at, next.length}, "does not end this comment");
    }
    return at;
}

Origin sdm_skip_layout(BaseText *text, Origin at)
{
    for (;;) {
        at = sdm_skip_all(text, at, TRAIT_SPACE);
        const Pasted *pasted = pasted_at(text, at);
        if (pasted && pasted->kind <= PASTED_LINE_BREAK)
            at += sdm_character(text, at).length;
        else if (sdm_peek(text, at) == '-' && sdm_peek(text, at + 1) == '-')
            at = skip_comment(text, at);
        else
            return at + (sdm_peek(text, at) == CONTROL_Z && sdm_peek(text, at + 1) == END_OF_TEXT);
    }
}

// The end of the letter at a position, or NO_MATCH. What only looks like letters counts too, so that a message can show
// the whole word and name the character.
static Origin match_letter(BaseText *text, Origin at)
{
    Character next = sdm_character(text, at);
    const Pasted *pasted = pasted_character(next.code);
    if (pasted && pasted->kind == PASTED_INVISIBLE)
        return sdm_is_letter((uint32_t)sdm_peek(text, at + next.length)) ? at + next.length : NO_MATCH;
    return sdm_is_letter(next.code) || (pasted && pasted->kind == PASTED_LIGATURE) ? at + next.length : NO_MATCH;
}

Origin sdm_match_name(BaseText *text, Origin at)
{
    Origin end = at;
    while (sdm_is_ascii_word((uint32_t)sdm_peek(text, end)))
        end++;
    return end > at && !sdm_is_digit((uint32_t)sdm_peek(text, at)) ? end : NO_MATCH;
}

static Token read_integer(BaseText *text, Origin start)
{
    Token token = {TOKEN_INTEGER, {start, 0}, 0};
    for (uint32_t digit; sdm_is_digit(digit = (uint32_t)sdm_peek(text, start + token.at.length)); token.at.length++)
        token.value = token.value >= UINT64_MAX / DECIMAL ? UINT64_MAX : token.value * DECIMAL + (digit - '0');
    return token;
}

// In a template a doubled backquote is plain.
static Token read_quoted(BaseText *text, Origin start, TokenKind kind)
{
    int quote = sdm_peek(text, start), byte;
    for (Origin at = start + 1; (byte = sdm_peek(text, at)) != END_OF_TEXT; at++)
        if (byte == quote && (kind == TOKEN_STRING || sdm_peek(text, ++at) != quote))
            return (Token){kind, {start, at + (kind == TOKEN_STRING) - start}, 0};
    return (Token){TOKEN_OPEN_STRING, {start, 1}, 0};
}

// A `<` that opens no name is a sign.
static Token read_class(BaseText *text, Origin start)
{
    Origin name = sdm_skip_all(text, start + 1, TRAIT_SPACE), at = name;
    for (int byte; (byte = sdm_peek(text, at)) >= ' ' && !strchr("<>'\";|", byte);)
        at++;
    if (at == name || sdm_peek(text, at) != '>')
        return (Token){TOKEN_SIGN, {start, 1}, '<'};
    return (Token){TOKEN_CLASS, {start, at + 1 - start}, 0};
}

Token sdm_token_at(BaseText *text, Origin at)
{
    Origin start = sdm_skip_layout(text, at);
    Character first = sdm_character(text, start);
    if (!first.length)
        return (Token){TOKEN_END, {start, 0}, 0};
    if (sdm_is_digit(first.code))
        return read_integer(text, start);
    if (first.code == '\'' || first.code == '"' || first.code == '`')
        return read_quoted(text, start, first.code == '`' ? TOKEN_TEMPLATE : TOKEN_STRING);
    if (first.code == '<')
        return read_class(text, start);
    at = start;
    for (Origin end; (end = match_letter(text, at));)
        at = end;
    return at > start ? (Token){TOKEN_WORD, {start, at - start}, 0}
                      : (Token){TOKEN_SIGN, {start, first.length}, first.code};
}

bool sdm_token_is_word(BaseText *text, Token token, const char *word)
{
    return token.kind == TOKEN_WORD && token.at.length == strlen(word) &&
           strncasecmp(sdm_bytes(text, token.at.origin), word, token.at.length) == 0;
}

Origin sdm_find_word(BaseText *text, Origin at, Origin bound, const char *word)
{
    for (size_t length = strlen(word); at + length <= bound && sdm_read_to(text, at + length - 1); at++)
        if ((*sdm_bytes(text, at) | CASE_BIT) == *word && strncasecmp(sdm_bytes(text, at), word, length) == 0)
            return at;
    return NO_MATCH;
}
