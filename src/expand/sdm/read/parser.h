// The parser of definitions: its tokens, and what its three parts share.
//
// After a syntax error the parser is `lost`. No token is seen then, so every rule returns at once, and the loop over
// settings, rules or macros skips to where it can go on.
#ifndef MACRAME_EXPAND_SDM_READ_PARSER_H
#define MACRAME_EXPAND_SDM_READ_PARSER_H

#include "expand/sdm/read/definitions.h"
#include "expand/sdm/text/base_text.h"

enum { MAX_DEFINITION_NESTING = 1000, MAX_COLUMN = 1000000 };

// A word is letters alone, so `c7` is a word and an integer. A sign is any other character.
typedef enum {
    TOKEN_END,
    TOKEN_WORD,
    TOKEN_INTEGER,
    TOKEN_STRING,
    TOKEN_OPEN_STRING,
    TOKEN_CLASS,
    TOKEN_SIGN
} TokenKind;

typedef struct {
    TokenKind kind;
    Extent at;
    uint64_t value; // an integer's, which stops growing at UINT64_MAX; or a sign's character
} Token;

typedef struct {
    Arena *arena;
    Definitions *definitions;
    BaseText *text;
    Token token;
    Origin previous_end;
    Extent long_string; // the first in this setting, rule or macro that holds a line end; empty if there is none
    uint32_t nesting;
    bool lost;
} Parser;

// Passes white space and `--` comments.
Origin sdm_skip_layout(BaseText *text, Origin at);
Token sdm_token_at(BaseText *text, Origin at);
bool sdm_token_is_word(BaseText *text, Token token, const char *word);
// Returns the current token and moves past it.
Token sdm_take(Parser *parser);
// A string or a class name without its first and last character. Valid until the next token is taken.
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

bool sdm_accept_sign(Parser *parser, uint32_t sign);
bool sdm_accept_word(Parser *parser, const char *word);
void sdm_expect_word(Parser *parser, const char *word);
// Reports that `expected` should stand where the current token does.
void sdm_syntax_error(Parser *parser, const char *expected);
uint64_t sdm_parse_integer(Parser *parser, const char *what, uint64_t least, uint64_t most);
Phrase sdm_parse_phrase(Parser *parser);
// One that may not be empty.
Phrase sdm_parse_mark(Parser *parser, const char *what);
ClassId sdm_parse_class_use(Parser *parser, bool is_parameter);
// Goes one level deeper, or reports that this is too deep. Either way the caller takes the level off again.
void sdm_nest(Parser *parser);

void sdm_parse_pattern(Parser *parser, Macro *macro);
void sdm_parse_routine(Parser *parser, Macro *macro);

// Whether the text at input.next starts as definitions do.
bool sdm_starts_with_definitions(BaseText *text);
// Reads the definitions at input.next, and moves that to the text after them.
void sdm_parse_definitions(Definitions *definitions, BaseText *text);

#endif
