// Writing JSON.
#ifndef MACRAME_BASE_JSON_H
#define MACRAME_BASE_JSON_H

#include "base/buffer.h"

// Appends the text as a string, with its quotes. It is valid whatever the bytes are: see utf8_first.
void json_write_string(Buffer *out, Text text);

// For writing piece by piece, without keeping track of commas: a value or a member comes after the one that it needs.
void put_json(Buffer *out, const char *format, ...) PRINTF_LIKE(2, 3);
// The key may be NULL, inside an array.
void put_text(Buffer *out, const char *key, Text text);

#endif
