// What the parsers of a routine's statements and of its texts share.
#ifndef MACRAME_EXPAND_SDM_READ_PARSE_TEXT_H
#define MACRAME_EXPAND_SDM_READ_PARSE_TEXT_H

#include "expand/sdm/read/numbering.h"

// A `$` in a plain string, before something that would be a parameter in a template.
typedef struct {
    Extent at;
    Token string;
    uint32_t number;
} PlainDollar;

typedef struct {
    Parser *parser;
    Numbering *numbering;
    VEC(Text) labels; // the N of each `lN`, and the word of each `@word`
    HashTable label_ids;
    VEC(PlainDollar) dollars;
} RoutineParser;

// Returns its index.
uint32_t sdm_add_node(RoutineParser *routine, RoutineNode node);
// Labels and fresh names are counted together from 0, in the order in which the routine names them. The key is kept.
uint32_t sdm_label_index(RoutineParser *routine, Text key);
// Parses a string or a template. False if the current token is neither.
bool sdm_parse_text(RoutineParser *routine);
// At the end of the routine: warns of each parameter that it names only inside a plain string.
void sdm_check_dollars(RoutineParser *routine);

#endif
