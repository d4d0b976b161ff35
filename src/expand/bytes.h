// Kinds of bytes, for the work on lines and on pasted text.
#ifndef MACRAME_EXPAND_BYTES_H
#define MACRAME_EXPAND_BYTES_H

#include "base/utf8.h"

static inline bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

static inline bool is_line_end(char byte)
{
    return byte == '\n' || byte == '\r';
}

static inline bool is_non_ascii(char byte)
{
    return (unsigned char)byte >= FIRST_NON_ASCII;
}

#endif
