// The tokens of definitions, and the parser's steps over single tokens.
#include <inttypes.h>
#include <strings.h>

#include "expand/sdm/read/parser.h"

enum { CONTROL_Z = 0x1A, DECIMAL = 10 };
enum { EN_DASH = 0x2013, EM_DASH = 0x2014, FIRST_CURLY_QUOTE = 0x2018, LAST_CURLY_QUOTE = 0x201F };

Origin sdm_skip_layout(BaseText *text, Origin at)
{
    for (;;) {
        at = sdm_skip_all(text, at, TRAIT_SPACE);
        if (sdm_peek(text, at) == CONTROL_Z && sdm_peek(text, at + 1) == END_OF_TEXT)
            return at + 1;
        if (sdm_peek(text, at) != '-' || sdm_peek(text, at + 1) != '-')
            return at;
        for (int byte; (byte = sdm_peek(text, at)) != END_OF_TEXT && !sdm_is_line_end((uint32_t)byte);)
            at++;
    }
}

static Token read_integer(BaseText *text, Origin start)
{
    Token token = {TOKEN_INTEGER, {start, 0}, 0};
    for (uint32_t digit; sdm_is_digit(digit = (uint32_t)sdm_peek(text, start + token.at.length)); token.at.length++)
        token.value = token.value >= UINT64_MAX / DECIMAL ? UINT64_MAX : token.value * DECIMAL + (digit - '0');
    return token;
}

static Token read_string(BaseText *text, Origin start)
{
    int quote = sdm_peek(text, start), byte;
    Origin at = start + 1;
    while ((byte = sdm_peek(text, at)) != quote && byte != END_OF_TEXT)
        at++;
    return byte == quote ? (Token){TOKEN_STRING, {start, at + 1 - start}, 0}
                         : (Token){TOKEN_OPEN_STRING, {start, 1}, 0};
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
    if (first.code == '\'' || first.code == '"')
        return read_string(text, start);
    if (first.code == '<')
        return read_class(text, start);
    if (!sdm_is_letter(first.code))
        return (Token){TOKEN_SIGN, {start, first.length}, first.code};
    for (at = start; sdm_is_letter((uint32_t)sdm_peek(text, at));)
        at++;
    return (Token){TOKEN_WORD, {start, at - start}, 0};
}

bool sdm_token_is_word(BaseText *text, Token token, const char *word)
{
    return token.kind == TOKEN_WORD && token.at.length == strlen(word) &&
           strncasecmp(sdm_bytes(text, token.at.origin), word, token.at.length) == 0;
}

Text sdm_token_contents(const Parser *parser, Token token)
{
    return (Text){sdm_bytes(parser->text, token.at.origin + 1), token.at.length - 2};
}

Token sdm_take(Parser *parser)
{
    Token taken = parser->token;
    if (taken.kind == TOKEN_STRING && !parser->long_string.length) {
        Text contents = sdm_token_contents(parser, taken);
        if (memchr(contents.bytes, '\n', contents.length) || memchr(contents.bytes, '\r', contents.length))
            parser->long_string = (Extent){taken.at.origin, 1};
    }
    parser->previous_end = taken.at.origin + taken.at.length;
    parser->token = sdm_token_at(parser->text, parser->previous_end);
    return taken;
}

bool sdm_accept_sign(Parser *parser, uint32_t sign)
{
    if (!sdm_at_sign(parser, sign))
        return false;
    sdm_take(parser);
    return true;
}

bool sdm_accept_word(Parser *parser, const char *word)
{
    if (!sdm_at_word(parser, word))
        return false;
    sdm_take(parser);
    return true;
}

void sdm_expect_word(Parser *parser, const char *word)
{
    if (!sdm_accept_word(parser, word))
        sdm_syntax_error(parser, arena_printf(parser->arena, "'%s'", word));
}

static const char *pasting_hint(Token token)
{
    if (token.kind == TOKEN_SIGN && token.value >= FIRST_CURLY_QUOTE && token.value <= LAST_CURLY_QUOTE)
        return ", a curly quote as pasted from a document; type ' or \" instead";
    if (token.kind == TOKEN_SIGN && (token.value == EN_DASH || token.value == EM_DASH))
        return ", a long dash as pasted from a document; a comment starts with --";
    return "";
}

// A string may run over several lines. But if an error follows one, a missing quote is the likely cause, and what
// comes after has its strings inside out; so the parser gives up.
void sdm_syntax_error(Parser *parser, const char *expected)
{
    if (parser->lost)
        return;
    Token token = parser->token;
    parser->lost = parser->definitions->has_syntax_errors = true;
    if (parser->long_string.length || token.kind == TOKEN_OPEN_STRING) {
        Extent quote = parser->long_string.length ? parser->long_string : token.at;
        sdm_definition_error(parser->definitions, quote, "this string is not closed on its line");
        parser->token.kind = TOKEN_END;
        return;
    }
    const char *found = token.kind == TOKEN_STRING ? "a string" : sdm_describe(parser->text, token.at);
    bool misses_semicolon = strstr(expected, "';'") && !*pasting_hint(token);
    Extent at = misses_semicolon || token.kind == TOKEN_END ? (Extent){parser->previous_end, 0} : token.at;
    sdm_definition_error(parser->definitions, at, "expected %s, found %s%s", expected, found, pasting_hint(token));
}

uint64_t sdm_parse_integer(Parser *parser, const char *what, uint64_t least, uint64_t most)
{
    if (!sdm_at(parser, TOKEN_INTEGER)) {
        sdm_syntax_error(parser, what);
        return least;
    }
    Token token = sdm_take(parser);
    if (token.value >= least && token.value <= most)
        return token.value;
    sdm_definition_error(parser->definitions, token.at, "%s must be from %" PRIu64 " to the limit of %" PRIu64, what,
                         least, most);
    return least;
}

Phrase sdm_parse_phrase(Parser *parser)
{
    return sdm_make_phrase(parser->arena, sdm_token_contents(parser, sdm_take(parser)));
}

Phrase sdm_parse_mark(Parser *parser, const char *what)
{
    Extent at = parser->token.at;
    if (!sdm_at(parser, TOKEN_STRING)) {
        sdm_syntax_error(parser, arena_printf(parser->arena, "%s in quotes", what));
        return sdm_make_phrase(parser->arena, text_of(""));
    }
    Phrase mark = sdm_parse_phrase(parser);
    if (!mark.count)
        sdm_definition_error(parser->definitions, at, "%s may not be empty", what);
    return mark;
}

ClassId sdm_parse_class_use(Parser *parser, bool is_parameter)
{
    Token token = sdm_take(parser);
    ClassId class = sdm_class_named(parser->definitions, sdm_token_contents(parser, token));
    vec_push(parser->arena, &parser->definitions->uses, (ClassUse){class, token.at, is_parameter});
    return class;
}

void sdm_nest(Parser *parser)
{
    if (++parser->nesting <= MAX_DEFINITION_NESTING || parser->lost)
        return;
    parser->lost = parser->definitions->has_syntax_errors = true;
    sdm_definition_error(parser->definitions, parser->token.at,
                         "this definition is nested too deeply: the limit is %d levels", MAX_DEFINITION_NESTING);
}
