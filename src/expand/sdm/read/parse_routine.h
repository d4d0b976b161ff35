// Parsing a semantic routine.
#ifndef MACRAME_EXPAND_SDM_READ_PARSE_ROUTINE_H
#define MACRAME_EXPAND_SDM_READ_PARSE_ROUTINE_H

#include "expand/sdm/read/numbering.h"

void sdm_parse_routine(Parser *parser, Numbering *numbering);

#endif
