// What the files of M's parser share: its state, and the grammar rules that one file parses for another.
#ifndef MACRAME_LANG_M_GRAMMAR_H
#define MACRAME_LANG_M_GRAMMAR_H

#include "lang/scopes.h"

typedef struct {
    Sequence *block;   // the statements of the innermost block
    bool is_reachable; // whether the place being parsed can be reached, as far as the parser sees
    uint32_t function_indent;
} MState;

static inline MState *m_state(Parser *parser)
{
    return parser->state;
}

// declarations.c
void m_parse_program(Parser *parser);
// A constant or a variable declaration. Adds the nodes that give the names their first values.
void m_parse_declaration(Parser *parser, Sequence *sequence);
void m_parse_record(Parser *parser);
Tree m_parse_function(Parser *parser);
// Reports a declaration in the style of C, and passes over it.
void m_refuse_c_declaration(Parser *parser);

// statements.c
// Parses a block in the current scope, and returns the place of its closing brace.
Span m_parse_block(Parser *parser, Sequence *sequence);

// operands.c
void m_parse_unary(Parser *parser, Level level, Operand *result);
// These two start after the name.
void m_parse_object(Parser *parser, Name name, Span span, Operand *result);
void m_parse_call(Parser *parser, Name name, Span span, Operand *result);

#endif
