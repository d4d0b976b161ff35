// The rules on where an operand may stand: as a value of some type, as a variable, or as an argument.
#ifndef MACRAME_LANG_CHECK_H
#define MACRAME_LANG_CHECK_H

#include "lang/parser.h"

// For messages. The prefix is `type `, unless the spelling has that word itself.
const char *operand_type_spelling(Parser *parser, const Operand *operand);
const char *operand_type_prefix(Parser *parser, const Operand *operand);

bool check_conversion(Parser *parser, const Operand *value, TypeId type, const char *what);

// Whether the value has the type or converts to it. If not, reports that `what` must have it.
static inline bool check_type(Parser *parser, const Operand *value, TypeId type, const char *what)
{
    return value->type == type || check_conversion(parser, value, type, what);
}

// Whether the operand can be changed. If not, reports that it cannot be `action`.
bool check_variable(Parser *parser, const Operand *operand, const char *action);

// Reports a function without a result type, whose call is used as a value or which returns one.
void check_no_result(Parser *parser, ObjectId function, const Operand *value);

// These check the arguments from `first` on, let them go, and return them as a sequence. The callee may be any object.
Tree check_arguments(Parser *parser, ObjectId callee, Span name, uint32_t first);
Tree check_items(Parser *parser, bool are_read, Place place, uint32_t first);

// Reports each variable that is too large, and static data that is. Types must be laid out.
void check_sizes(Program *program, Diagnostics *diagnostics);

#endif
