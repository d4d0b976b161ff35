// Assignment statements.
#ifndef MACRAME_LANG_ASSIGNMENT_H
#define MACRAME_LANG_ASSIGNMENT_H

#include "lang/parser.h"

// assignment -> variable := expression ;
// The target has been parsed. The statement `is_certain` if it runs before any later use of the target can.
Tree parse_assignment(Parser *parser, const Operand *target, bool is_certain);

#endif
