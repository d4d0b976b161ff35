// Writing JSON.
#ifndef MACRAME_BASE_JSON_H
#define MACRAME_BASE_JSON_H

#include "base/buffer.h"

// Appends the text as a string, with its quotes. It is valid whatever the bytes are: see utf8_first.
void json_write_string(Buffer *out, Text text);

#endif
