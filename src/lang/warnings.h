// Warnings of likely bugs, which are in warnings/. A parser calls these as it completes each construct, while the
// nodes are still in the cache. They say nothing after an error, nor of text that a macro's definition wrote.
#ifndef MACRAME_LANG_WARNINGS_H
#define MACRAME_LANG_WARNINGS_H

#include "lang/parser.h"

// A WHILE, or a LOOP that `exit_count` EXITs leave.
void warn_of_loop(Parser *parser, Tree tree, uint32_t exit_count);
// The statements of the current routine, or of an outermost package, which start after `start`.
void warn_of_body(Parser *parser, Tree statements, Place start);
void warn_of_program(Parser *parser);

#endif
