// UTF-8: reading, writing, checking and counting characters.
#ifndef MACRAME_BASE_UTF8_H
#define MACRAME_BASE_UTF8_H

#include "base/buffer.h"

enum { UTF8_MAX_LENGTH = 4, FIRST_NON_ASCII = 0x80, REPLACEMENT_CHARACTER = 0xFFFD };

typedef struct {
    uint32_t code;
    uint32_t length; // in bytes
} Character;

static inline bool utf8_is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

// The first character of a text that is not empty. A byte that starts no valid sequence is read, alone, as
// Windows-1252, so every text has a reading.
Character utf8_first(Text text);
void utf8_append(Buffer *buffer, uint32_t code);
// The length of the longest start of the text that is ASCII, and that is valid UTF-8.
size_t ascii_prefix(Text text);
size_t utf8_valid_prefix(Text text);
// The number of characters in valid UTF-8.
size_t utf8_count(Text text);
// The start of a text, of at most `limit` bytes and without half a character.
Text text_start(Text text, size_t limit);

uint32_t windows_1252_code(char byte);

#endif
