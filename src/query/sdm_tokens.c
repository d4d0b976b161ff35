// A quote or an angle bracket that is not closed on its line is a sign, so that a half-typed one hides nothing.
#include "query/sdm_tokens.h"

#include <strings.h>

#include "expand/scan.h"

bool names_match(Text a, Text b)
{
    return a.length == b.length && strncasecmp(a.bytes, b.bytes, a.length) == 0;
}

static Lexeme enclosed(LexemeKind kind, const char *at, const char *stops)
{
    size_t length = strcspn(at + 1, stops);
    if (at[1 + length] != *stops)
        return (Lexeme){LEXEME_SIGN, {at, 1}, {at, 1}};
    return (Lexeme){kind, {at, length + 2}, {at + 1, length}};
}

Lexeme lexeme_at(const char *at)
{
    while (is_white_space(*at) || (at[0] == '-' && at[1] == '-'))
        at += is_white_space(*at) ? 1 : strcspn(at, "\n");
    if (*at == '\'' || *at == '"')
        return enclosed(LEXEME_STRING, at, *at == '"' ? "\"\n" : "'\n");
    if (*at == '`')
        return enclosed(LEXEME_TEMPLATE, at, "`");
    if (*at == '<')
        return enclosed(LEXEME_CLASS, at, "><'\n");
    size_t length = scan_name_length(at);
    Text text = {at, length ? length : *at != '\0'};
    return (Lexeme){length ? LEXEME_WORD : *at ? LEXEME_SIGN : LEXEME_END, text, text};
}
