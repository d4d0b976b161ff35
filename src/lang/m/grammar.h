// What the files of M's parser share: its state, and the grammar rules that one file parses for another.
#ifndef MACRAME_LANG_M_GRAMMAR_H
#define MACRAME_LANG_M_GRAMMAR_H

#include "lang/scopes.h"

typedef struct {
    Sequence *block; // the statements of the innermost block
} MState;

static inline MState *m_state(Parser *parser)
{
    return parser->state;
}

// declarations.c
void m_parse_program(Parser *parser);
// A constant or a variable declaration. Adds the nodes that give the names their first values.
void m_parse_declaration(Parser *parser, Sequence *sequence);

// statements.c
// Parses a block in the current scope, and returns the place of its closing brace.
Place m_parse_block(Parser *parser, Sequence *sequence);

// operands.c
void m_parse_unary(Parser *parser, Level level, Operand *result);
// These two start after the name.
void m_parse_object(Parser *parser, Name name, Span span, Operand *result);
void m_parse_call(Parser *parser, Name name, Span span, Operand *result);

#endif
