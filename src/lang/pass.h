// One pass of a parser over a program's texts, or over repaired tokens.
#ifndef MACRAME_LANG_PASS_H
#define MACRAME_LANG_PASS_H

#include "lang/parser.h"

// Parses and checks. The replay may be NULL. False if a syntax error ended the pass.
bool pass_parse(Program *program, Diagnostics *diagnostics, const Replay *replay);
// Reports nothing, and returns the places of the errors before the first syntax error.
IndexVec pass_count_errors(Program *program, const Replay *replay);
// Only enters the predefined names.
void pass_predefine(Program *program);

#endif
