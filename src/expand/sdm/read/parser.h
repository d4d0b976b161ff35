// The parser of definitions: what its parts share.
//
// After a syntax error the parser is `lost`. No token is seen then, so every rule returns at once, and the loop over
// settings, rules or macros skips to where it can go on.
#ifndef MACRAME_EXPAND_SDM_READ_PARSER_H
#define MACRAME_EXPAND_SDM_READ_PARSER_H

#include "expand/sdm/read/definitions.h"
#include "expand/sdm/read/tokens.h"

enum { MAX_DEFINITION_NESTING = 1000, MAX_COLUMN = 1000000 };

typedef struct {
    Arena *arena;
    Definitions *definitions;
    BaseText *text;
    FileRules *file;
    bool reads_language; // the text is a built-in one, which that file has named
    Token token;
    Origin previous_end;
    Extent long_string; // the first in this setting, rule or macro that seems to lack its end; empty if there is none
    uint32_t nesting;
    bool lost;
} Parser;

// Makes the token after a position the current one.
void sdm_move_to(Parser *parser, Origin position);
// Returns the current token and moves past it.
Token sdm_take(Parser *parser);
// A string, a template or a class name without its first and last character. Valid until the next token is taken.
Text sdm_token_contents(const Parser *parser, Token token);

static inline bool sdm_at(const Parser *parser, TokenKind kind)
{
    return !parser->lost && parser->token.kind == kind;
}

static inline bool sdm_at_sign(const Parser *parser, uint32_t sign)
{
    return sdm_at(parser, TOKEN_SIGN) && parser->token.value == sign;
}

static inline bool sdm_at_word(const Parser *parser, const char *word)
{
    return !parser->lost && sdm_token_is_word(parser->text, parser->token, word);
}

// From a position to the end of the last token taken.
static inline Extent sdm_extent_from(const Parser *parser, Origin start)
{
    return (Extent){start, parser->previous_end - start};
}

// Valid until the next token is taken.
static inline Text sdm_spelling(const Parser *parser, Extent extent)
{
    return (Text){sdm_bytes(parser->text, extent.origin), extent.length};
}

bool sdm_accept_sign(Parser *parser, uint32_t sign);
bool sdm_accept_word(Parser *parser, const char *word);
void sdm_expect_word(Parser *parser, const char *word);
void sdm_expect_semicolon(Parser *parser);
// Reports that `expected` should stand where the current token does.
void sdm_syntax_error(Parser *parser, const char *expected);
uint64_t sdm_parse_integer(Parser *parser, const char *what, uint64_t least, uint64_t most);
Phrase sdm_parse_phrase(Parser *parser);
// One that may not be empty.
Phrase sdm_parse_mark(Parser *parser, const char *what);
ClassId sdm_parse_class_use(Parser *parser, bool is_parameter);
// Goes one level deeper, or reports that this is too deep. Either way the caller takes the level off again.
void sdm_nest(Parser *parser);

#endif
