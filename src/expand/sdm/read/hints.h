// Slips in definitions: text that was pasted from a document, and habits from other notations.
#ifndef MACRAME_EXPAND_SDM_READ_HINTS_H
#define MACRAME_EXPAND_SDM_READ_HINTS_H

#include "expand/sdm/read/tokens.h"

typedef struct {
    const char *message; // for the end of an error's; may be empty
    Extent fix_at;
    const char *fix; // NULL unless the cure is certain
} Hint;

// For a token that is out of place.
Hint sdm_hint_for(BaseText *text, Token token);

// These warn of what is legal, but hardly meant. `next` is the token after the string.
void sdm_check_syntax_string(BaseText *text, Token string, Token next);
void sdm_check_written_string(BaseText *text, Token string, Token next);
// Warns if there are macros in the text that starts with a token, and says whether it has.
bool sdm_warn_of_lost_macros(BaseText *text, Token first, bool is_dropped);

#endif
