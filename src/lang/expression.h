// The parts of expressions that both languages have: operators, literals, brackets, names, indices and fields.
// Each function checks what it parses, adds its node, and works out the value if it is made of constants.
#ifndef MACRAME_LANG_EXPRESSION_H
#define MACRAME_LANG_EXPRESSION_H

#include "lang/parser.h"

// Operands joined by binary operators of at least this level.
void parse_binary(Parser *parser, Level level, Operand *result);

static inline void parse_expression(Parser *parser, Operand *result)
{
    parse_binary(parser, LEVEL_OR, result);
}

// An expression that must be Boolean.
Condition parse_condition(Parser *parser);

// arguments -> ( [expression {, expression}] )
// Adds them to the parser's arguments, and returns where they start.
uint32_t parse_arguments(Parser *parser, bool may_be_empty);

// Takes a run of the prefix operators in `kinds`, and returns where they start among the held tokens.
uint32_t parse_prefixes(Parser *parser, TokenSet kinds);
// Applies the prefix operators that are held from `first` on, and lets them go.
void operand_apply_prefixes(Parser *parser, uint32_t first, Operand *operand);

// primary -> literal | ( expression )
// Anything else is a syntax error.
void parse_common_primary(Parser *parser, Operand *result);

// An operand for a name that is unknown, or for no name.
Operand operand_unknown(Parser *parser, Name name, Span span);
// The value of an object that is named at `span`.
void operand_of_object(Parser *parser, ObjectId object, Span span, Operand *result);
// Parses one index, and makes the operand that element.
void parse_index(Parser *parser, Operand *operand);
// Parses the name after a dot, and makes the operand that field.
void parse_field(Parser *parser, Operand *operand);

#endif
