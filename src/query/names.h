// The answers about a program's names. Places are typed ones.
#ifndef MACRAME_QUERY_NAMES_H
#define MACRAME_QUERY_NAMES_H

#include "query/mentions.h"
#include "query/symbols.h"

// The word that was typed at a place, if it means a symbol; else NULL.
const Word *name_at_place(const Subject *subject, const Words *words, Place place);

// A routine with a header has two declarations, and so has a private type. The last is the definition.
void names_definition(const Subject *subject, const Words *words, const Word *word, bool wants_first, Answer *answer);
// Leaves out those that a macro put together.
void names_references(const Subject *subject, const Words *words, const Word *word, Answer *answer);
void names_hover(const Subject *subject, const Words *words, const Word *word, Answer *answer);
void names_outline(const Mentions *mentions, const Words *words, const SourceText *text, Answer *answer);

#endif
