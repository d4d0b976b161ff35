// The texts that a routine works out: numbers, and typed text in another form. Each is appended to a buffer.
#ifndef MACRAME_EXPAND_SDM_WRITE_SPELLINGS_H
#define MACRAME_EXPAND_SDM_WRITE_SPELLINGS_H

#include "expand/sdm/text/enclosures.h"

void sdm_spell_number(Buffer *out, uint64_t number);
// As a literal of the base language. Outside its own literals, each run of white space and comments becomes one blank.
void sdm_spell_quoted(Buffer *out, BaseText *text, Extent typed, const Enclosure *literal);
void sdm_spell_in_case(Buffer *out, Text typed, bool upper);

#endif
