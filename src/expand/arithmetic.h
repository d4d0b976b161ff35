// Arithmetic on 64-bit integers that are written as text. A fault stops the expansion, at the innermost open call.
#ifndef MACRAME_EXPAND_ARITHMETIC_H
#define MACRAME_EXPAND_ARITHMETIC_H

#include "expand/core.h"

typedef struct {
    char bytes[sizeof "-9223372036854775808" + SCAN_WIDTH];
} NumberSpace;

// Takes an optional sign and digits, with white space around.
int64_t arithmetic_read(Expander *expander, Text text);
// `operation` is one of + - * /, and anything else takes the remainder.
int64_t arithmetic_apply(Expander *expander, char operation, int64_t left, int64_t right);
// SCAN_WIDTH bytes after the result can be read.
Text arithmetic_write(NumberSpace *space, int64_t value);
// All three at once, if both operands are bare digits and nothing is wrong. Else the result is empty.
Text arithmetic_try(NumberSpace *space, char operation, Text left, Text right);

// Below, at or above 0. Integers of any length are compared by value, and other texts by their bytes.
// Sets `has_non_ascii` if a pasted character may have had a part in that.
int arithmetic_compare(Text left, Text right, bool *has_non_ascii);
bool arithmetic_is_number(Text text);

#endif
