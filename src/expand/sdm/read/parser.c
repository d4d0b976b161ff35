// The parser's steps over single tokens, and its syntax errors.
#include "expand/sdm/read/parser.h"

#include <inttypes.h>

#include "expand/sdm/read/hints.h"

Text sdm_token_contents(const Parser *parser, Token token)
{
    return (Text){sdm_bytes(parser->text, token.at.origin + 1), token.at.length - 2};
}

// A string with a line end in it, or a template that has taken in the end of its macro.
static bool seems_unclosed(const Parser *parser, Token token)
{
    if (token.kind == TOKEN_TEMPLATE)
        return sdm_find_word(parser->text, token.at.origin, sdm_token_end(token), "endmacro");
    Text contents = token.kind == TOKEN_STRING ? sdm_token_contents(parser, token) : text_of("");
    return memchr(contents.bytes, '\n', contents.length) || memchr(contents.bytes, '\r', contents.length);
}

void sdm_move_to(Parser *parser, Origin position)
{
    parser->previous_end = position;
    parser->token = sdm_token_at(parser->text, position);
}

Token sdm_take(Parser *parser)
{
    Token taken = parser->token;
    if (!parser->long_string.length && seems_unclosed(parser, taken))
        parser->long_string = (Extent){taken.at.origin, 1};
    sdm_move_to(parser, sdm_token_end(taken));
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

void sdm_expect_semicolon(Parser *parser)
{
    if (!sdm_accept_sign(parser, ';'))
        sdm_syntax_error(parser, "';'");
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
        sdm_definition_error(parser->definitions, quote, "this %s",
                             sdm_peek(parser->text, quote.origin) == '`' ? "template is not closed"
                                                                         : "string is not closed on its line");
        parser->token.kind = TOKEN_END;
        return;
    }
    const char *found = token.kind == TOKEN_STRING     ? "a string"
                        : token.kind == TOKEN_TEMPLATE ? "a template"
                                                       : sdm_describe(parser->text, token.at);
    Hint hint = sdm_hint_for(parser->text, token);
    bool misses_semicolon = strstr(expected, "';'") && !*hint.message;
    Extent at = misses_semicolon || token.kind == TOKEN_END ? (Extent){parser->previous_end, 0} : token.at;
    DefinitionError *error =
        sdm_definition_error(parser->definitions, at, "expected %s, found %s%s", expected, found, hint.message);
    error->fix_at = hint.fix ? hint.fix_at : at;
    error->fix = hint.fix ? hint.fix : misses_semicolon && token.kind != TOKEN_SIGN ? ";" : NULL;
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
    Token token = sdm_take(parser);
    Phrase phrase = sdm_make_phrase(parser->arena, sdm_token_contents(parser, token));
    phrase.ignores_case = parser->file->ignores_case;
    sdm_check_syntax_string(parser->text, token, parser->token);
    return phrase;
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
