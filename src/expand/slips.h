// Text that GPM or MG reads without an error, but not as it looks: characters that came with pasting, and definitions
// that are only text. The engines' rules stand, so each gets a warning that names the cause.
#ifndef MACRAME_EXPAND_SLIPS_H
#define MACRAME_EXPAND_SLIPS_H

#include "expand/errors.h"
#include "source/pasted.h"

// A pasted character in a text. `what` is NULL if there is none.
typedef struct {
    const Pasted *what;
    size_t offset;
    uint32_t length;
} Slip;

Slip slip_first(Text text);
// One that passes for white space, as the text's first character and as its last.
Slip slip_at_start(Text text);
Slip slip_at_end(Text text);

// False after the first few, since a slip in a macro's body may be met at every call.
bool slips_are_wanted(Expander *expander);
// Warns "a no-break space (U+00A0) EFFECT", and says what to type. `at` is where the character was typed.
void slip_warn(Expander *expander, const Pasted *pasted, Extent at, const char *effect);
// The same without a fix, where `at` is the construct that was given the character.
Diagnostic *slip_warn_of_call(Expander *expander, const Pasted *pasted, Extent at, const char *effect);
// For the end of an error's message: "; it holds a ligature (U+FB01)", or nothing.
const char *slip_blame(Expander *expander, Text text);

// The first `length` bytes of `ahead` are free text in a file that is read for its definitions alone. Warns if they
// look like a definition.
void slip_check_dropped(Expander *expander, Text ahead, size_t length, Origin origin);

#endif
