// The tokens of both languages. A dialect says which of them it has, and how it spells them.
#ifndef MACRAME_LANG_TOKEN_H
#define MACRAME_LANG_TOKEN_H

#include "source/source.h"

// clang-format off
typedef enum {
    TOKEN_NONE, TOKEN_END_OF_TEXT, TOKEN_NAME, TOKEN_LITERAL,

    TOKEN_ASSIGN, TOKEN_COLON, TOKEN_SEMICOLON, TOKEN_COMMA, TOKEN_DOT, TOKEN_RANGE,
    TOKEN_OPEN_PAREN, TOKEN_CLOSE_PAREN, TOKEN_OPEN_BRACKET, TOKEN_CLOSE_BRACKET, TOKEN_OPEN_BRACE, TOKEN_CLOSE_BRACE,
    TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES, TOKEN_DIVIDE,
    TOKEN_EQUAL, TOKEN_UNEQUAL, TOKEN_LESS, TOKEN_LESS_EQUAL, TOKEN_GREATER, TOKEN_GREATER_EQUAL,

    // Words of both languages, of Macro, and of M.
    TOKEN_AND, TOKEN_OR, TOKEN_NOT, TOKEN_MOD, TOKEN_CONSTANT, TOKEN_IF, TOKEN_ELSE, TOKEN_RECORD,
    TOKEN_ARRAY, TOKEN_BEGIN, TOKEN_BODY, TOKEN_ELSIF, TOKEN_END, TOKEN_EXIT, TOKEN_IN, TOKEN_IS, TOKEN_LOOP, TOKEN_OF,
    TOKEN_OUT, TOKEN_PACKAGE, TOKEN_PRIVATE, TOKEN_PROCEDURE, TOKEN_READ, TOKEN_THEN, TOKEN_TYPE, TOKEN_WHEN,
    TOKEN_WRITE,
    TOKEN_BASIC_TYPE, TOKEN_FUNCTION, TOKEN_RETURN, TOKEN_VAR, TOKEN_WHILE,

    TOKEN_KIND_COUNT, TOKEN_FIRST_WORD = TOKEN_AND
} TokenKind;
// clang-format on

typedef uint64_t TokenSet;
#define TOKENS(kind) ((TokenSet)1 << (kind))
#define OPERATORS ((TOKENS(TOKEN_MOD + 1) - TOKENS(TOKEN_PLUS)) & ~TOKENS(TOKEN_NOT)) // the binary ones
_Static_assert(TOKEN_KIND_COUNT <= 64, "a TokenSet has a bit for each kind");

typedef struct {
    uint8_t kind;     // TokenKind
    uint8_t meaning;  // the same, but for a name that is an unreserved keyword: that keyword
    bool starts_line; // this and the indent guide recovery from errors
    bool is_blamed;   // the scanner has reported an error in it, or in the text just before it
    uint32_t value;   // a word's Name, or a LiteralId; 0 for a symbol
    Span span;
    uint32_t indent; // of its line
} Token;

// A repair has put it in.
static inline bool token_is_supplied(const Token *token)
{
    return !token->span.length && token->kind != TOKEN_END_OF_TEXT;
}

static inline Place span_end(Span span)
{
    return span.start + span.length;
}

#endif
