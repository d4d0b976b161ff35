// The tokens of SDM's definitions, for an editor: whatever is wrong is a token too.
#ifndef MACRAME_QUERY_SDM_TOKENS_H
#define MACRAME_QUERY_SDM_TOKENS_H

#include "base/buffer.h"

typedef enum { LEXEME_END, LEXEME_WORD, LEXEME_STRING, LEXEME_TEMPLATE, LEXEME_CLASS, LEXEME_SIGN } LexemeKind;

typedef struct {
    LexemeKind kind;
    Text text;  // all of it
    Text inner; // without its quotes or its angle brackets
} Lexeme;

// The next one, after white space and comments. The text ends in a zero byte.
Lexeme lexeme_at(const char *at);
// Whether two names are the same but for letter case.
bool names_match(Text a, Text b);

static inline Lexeme lexeme_after(Lexeme lexeme)
{
    return lexeme_at(lexeme.text.bytes + lexeme.text.length);
}

// Whether it is this word or sign.
static inline bool lexeme_is(Lexeme lexeme, const char *spelling)
{
    return (lexeme.kind == LEXEME_WORD || lexeme.kind == LEXEME_SIGN) && names_match(lexeme.text, text_of(spelling));
}

#endif
