// Parsing settings.
#ifndef MACRAME_EXPAND_SDM_READ_PARSE_SETTINGS_H
#define MACRAME_EXPAND_SDM_READ_PARSE_SETTINGS_H

#include "expand/sdm/read/parser.h"

// Whether a setting starts with the token; and whether it is one of those that describe the text to any macro.
bool sdm_is_setting(BaseText *text, Token token);
bool sdm_is_basic_setting(BaseText *text, Token token);
// Parses the one at the current token, up to its semicolon.
void sdm_parse_setting(Parser *parser);

#endif
