// Reading definitions.
#ifndef MACRAME_EXPAND_SDM_READ_PARSE_H
#define MACRAME_EXPAND_SDM_READ_PARSE_H

#include "expand/sdm/read/definitions.h"

// Reads the definitions at input.next, if the text has any, and moves that to what follows them. A file of --macros
// always has; an input may if it is named *.sdm, or if there is no such file.
void sdm_read_definitions(Definitions *definitions, BaseText *text);
// Adds the macro of a -D, before any file is read. It replaces an earlier one of the same spelling.
void sdm_predefine(Definitions *definitions, Input *input, const Predefinition *given);

#endif
