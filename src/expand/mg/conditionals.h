// The conditional's share of the parser.
#ifndef MACRAME_EXPAND_MG_CONDITIONALS_H
#define MACRAME_EXPAND_MG_CONDITIONALS_H

#include "expand/mg/syntax.h"

// At a `$if`. Returns the offset of the left operand.
uint32_t mg_open_conditional(MgParser *parser, uint32_t at, uint32_t name, uint32_t name_end);
// Returns the offset after the operator, `then`, `else` or `fi` at `at`, or `at` if none counts there.
uint32_t mg_read_delimiter(MgParser *parser, MgOpen *open, uint32_t at);
// The parameter or the brackets around the innermost one end before its `fi`.
void mg_abandon_conditional(MgParser *parser);

// What an open conditional lacks if it ends here.
MgFlaw mg_flaw_of(const MgNode *head);
_Noreturn void mg_fail_conditional(Expander *expander, Extent at, MgFlaw flaw);

#endif
