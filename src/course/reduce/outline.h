// A program's tokens, and how they nest. That is all the structure that the reducer needs, for either language: the
// compiler judges whether an edit has made sense.
#ifndef MACRAME_COURSE_REDUCE_OUTLINE_H
#define MACRAME_COURSE_REDUCE_OUTLINE_H

#include "course/interpret/sample.h"
#include "lang/token.h"

typedef struct {
    TokenKind kind;      // an unreserved keyword counts as that keyword
    uint32_t start, end; // offsets in the source
    uint32_t after;      // the next token; or if this one opens a group, the one after the group
    uint32_t name;       // the same for the same word
    bool closes;         // it is a closing bracket, or a part of END IF and the like
} OutlineToken;

// The first and the last token stand for the two ends of the text.
typedef VEC(OutlineToken) Outline;

Outline outline_program(Arena *arena, const Program *program);

// Whether the token is the last of an operand.
bool ends_operand(const OutlineToken *token);
// Whether it is a word such as ELSE or BEGIN, which starts another part of a group.
bool starts_part(const OutlineToken *token);
// If a statement or a declaration starts at the token, the token after it; or else 0.
uint32_t item_end(const Outline *outline, uint32_t first);

#endif
