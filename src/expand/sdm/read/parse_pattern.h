// Parsing an R-expression.
#ifndef MACRAME_EXPAND_SDM_READ_PARSE_PATTERN_H
#define MACRAME_EXPAND_SDM_READ_PARSE_PATTERN_H

#include "expand/sdm/read/numbering.h"

void sdm_parse_pattern(Parser *parser, Numbering *numbering);

#endif
