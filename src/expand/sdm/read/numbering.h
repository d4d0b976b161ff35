// How a routine refers to the parts of its R-expression: by number or by name, and within which `repeat`.
#ifndef MACRAME_EXPAND_SDM_READ_NUMBERING_H
#define MACRAME_EXPAND_SDM_READ_NUMBERING_H

#include "expand/sdm/read/parser.h"

// A named element. Its text runs from a capture of `first` to one of `last`, which are one number if it is a class.
typedef struct {
    Phrase name;
    Extent at;
    uint32_t first, last;
    uint32_t repetition; // its own outermost `#`, or 0
} Name;

// What is known of a macro only while it is parsed.
typedef struct {
    Macro *macro;
    IndexVec shown_numbers; // for each number that the user counts, from 1: its index among the macro's
    VEC(Name) names;
    HashTable name_ids;
    IndexVec repeats; // the numbers of the open `repeat` statements, outermost first; 0 for a wrong one
} Numbering;

// Returns its index among the macro's numbers.
uint32_t sdm_add_number(Parser *parser, Numbering *numbering, NumberKind kind, Extent at);
// Reports a name that is taken, or is a word of the routines' language.
void sdm_add_name(Parser *parser, Numbering *numbering, Name name);
// NULL if the macro has none of that spelling.
const Name *sdm_find_name(const Parser *parser, const Numbering *numbering, Extent spelling);

// The number or the name at a position, which may be inside a template; empty if there is none.
Extent sdm_reference_at(BaseText *text, Origin at);
// The index among the macro's numbers of the parameter that it refers to, or 0.
uint32_t sdm_parameter_of(const Parser *parser, const Numbering *numbering, Extent reference);
// Completes a node, whose kind and place are set, with what it refers to. Its value is 0 after an error.
RoutineNode sdm_resolve(Parser *parser, const Numbering *numbering, RoutineNode node, Extent spelling);

#endif
