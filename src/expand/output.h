// Handing the output over to the caller, with its map or its line directives.
#ifndef MACRAME_EXPAND_OUTPUT_H
#define MACRAME_EXPAND_OUTPUT_H

#include "expand/errors.h"

// Empties expander->output, but for what --trim may take back. Stops the expansion if writing fails, or if a buffer
// outgrows --max-text.
void output_flush(Expander *expander);
// The same at the end of a text, when nothing may be held back.
void output_finish(Expander *expander);

#endif
