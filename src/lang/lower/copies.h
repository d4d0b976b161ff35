// Which arrays and records have to be copied at a call.
#ifndef MACRAME_LANG_LOWER_COPIES_H
#define MACRAME_LANG_LOWER_COPIES_H

#include "lang/lower/flow.h"
#include "lang/program.h"

// Sets `needs_copy` on each IN or OUT argument whose sharing could show. The edges lead from callees to their callers.
void find_copies(Program *program, Arena *scratch, const Edges *callers);

#endif
