// A program's symbols as an editor shows them.
#ifndef MACRAME_QUERY_SYMBOLS_H
#define MACRAME_QUERY_SYMBOLS_H

#include "query/places.h"
#include "query/words.h"

MacrameSymbolKind symbol_kind(const Program *program, Tree symbol);
// Of its first declaration, in the compiler's text. It starts at NO_PLACE if the symbol is predefined.
Span symbol_span(const Program *program, Tree symbol);
// As its declaration spells it.
Text symbol_name(const Program *program, Tree symbol);

// Adds an item with the symbol's declaration, type and size. Its range is the typed span.
MacrameItem *add_symbol(const Subject *subject, Answer *answer, Tree symbol, Span typed);
// Gives an item the comment of a declaration, which is a place in the compiler's text.
void add_comment(const Subject *subject, Answer *answer, MacrameItem *item, Place declared);

#endif
