// Including files, for all three engines. An included file is a whole text: see input.h.
#ifndef MACRAME_EXPAND_INCLUDE_H
#define MACRAME_EXPAND_INCLUDE_H

#include "expand/errors.h"

// The file that the include at `at` names; the same file always gives the same text. It stays open until the second
// call. Stops the expansion if the file may not or cannot be read, or is open already.
const SourceText *expander_open_include(Expander *expander, Text name, Extent at);
void expander_close_include(Expander *expander);

#endif
