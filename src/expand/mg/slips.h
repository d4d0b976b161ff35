// Slips in MG text, which get a warning: pasted characters that change how a construct is read, the operators of other
// languages, and definitions that are only text. Offsets are the parser's.
#ifndef MACRAME_EXPAND_MG_SLIPS_H
#define MACRAME_EXPAND_MG_SLIPS_H

#include "expand/mg/syntax.h"

// What follows a discriminant, from `name` on, has stopped at a character outside ASCII.
void mg_check_head(MgParser *parser, MgRole role, uint32_t name);

// The edges of a conditional's parts: before the delimiter at `at`, and at the start of a part.
void mg_check_part_end(MgParser *parser, uint32_t at);
void mg_check_part_start(MgParser *parser, uint32_t at);
// The operator between these offsets.
void mg_check_operator(MgParser *parser, uint32_t at, uint32_t end);
// A character outside ASCII, where a conditional's delimiter would count.
void mg_check_delimiter(MgParser *parser, uint32_t at, bool awaits_operator);
// Two operands have been compared as bytes, with this outcome for the MgOrder set `wanted`.
void mg_check_comparison(MgParser *parser, Extent at, const Text operands[2], unsigned wanted, bool outcome);

// So many bytes at input.next are free text in a file that is read for its definitions alone.
void mg_check_dropped(Expander *expander, size_t length);

static inline MgOrder mg_order(int comparison)
{
    return comparison < 0 ? MG_LESS : comparison == 0 ? MG_EQUAL : MG_GREATER;
}

#endif
