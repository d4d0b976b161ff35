// The part of sdm_prepare that concerns one macro's R-expression.
#ifndef MACRAME_EXPAND_SDM_READ_STEPS_H
#define MACRAME_EXPAND_SDM_READ_STEPS_H

#include "expand/sdm/read/definitions.h"

// The edges in the trie of a group's alternatives that are no text: between two strings; and, added to this code, a
// class of one token.
enum { CODE_GAP = FIRST_FREE_CODE, CODE_CLASS };

// The grammar must have been studied.
void sdm_prepare_steps(Definitions *definitions, Macro *macro);

#endif
