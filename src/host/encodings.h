// Converting text to UTF-8 from the encodings that the system knows.
#ifndef MACRAME_HOST_ENCODINGS_H
#define MACRAME_HOST_ENCODINGS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Converter Converter;

// NULL if the encoding is not known.
Converter *converter_open(const char *encoding);
// As iconv(3): converts whole characters, and moves both positions and lengths on. With `in` NULL it gives out what it
// has held back. False if it stops at bytes that are no character, or for lack of room.
bool converter_convert(Converter *converter, char **in, size_t *in_length, char **out, size_t *capacity);
void converter_close(Converter *converter);

#endif
