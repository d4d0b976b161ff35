// MG's parser. syntax.h describes the nodes that it makes.
#ifndef MACRAME_EXPAND_MG_PARSE_H
#define MACRAME_EXPAND_MG_PARSE_H

#include "expand/mg/syntax.h"

void mg_parser_init(MgParser *parser, Expander *expander, const char *discriminants);
// Parses what starts at input.next, at one of the source_stops, and returns its length. The nodes end with MG_STOP.
size_t mg_parse(MgParser *parser);

#endif
