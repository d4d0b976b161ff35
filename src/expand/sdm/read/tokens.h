// The tokens of definitions.
#ifndef MACRAME_EXPAND_SDM_READ_TOKENS_H
#define MACRAME_EXPAND_SDM_READ_TOKENS_H

#include "expand/sdm/text/base_text.h"

// A word is letters alone, so `c7` is a word and an integer. A sign is any other character.
typedef enum {
    TOKEN_END,
    TOKEN_WORD,
    TOKEN_INTEGER,
    TOKEN_STRING,
    TOKEN_TEMPLATE,
    TOKEN_OPEN_STRING, // or template
    TOKEN_CLASS,
    TOKEN_SIGN
} TokenKind;

typedef struct {
    TokenKind kind;
    Extent at;
    uint64_t value; // an integer's, which stops growing at UINT64_MAX; or a sign's character
} Token;

static inline Origin sdm_token_end(Token token)
{
    return token.at.origin + token.at.length;
}

// Passes white space and `--` comments.
Origin sdm_skip_layout(BaseText *text, Origin at);
Token sdm_token_at(BaseText *text, Origin at);
bool sdm_token_is_word(BaseText *text, Token token, const char *word);
// A name may also hold digits and `_`, so it may be several tokens.
Origin sdm_match_name(BaseText *text, Origin at);
// Where these small letters first stand, in either case and wholly before `bound`; or NO_MATCH.
Origin sdm_find_word(BaseText *text, Origin at, Origin bound, const char *word);

#endif
