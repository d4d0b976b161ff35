// Decoding: from the bytes of a file as people save it to the text that the rest of the program reads.
#ifndef MACRAME_SOURCE_DECODE_H
#define MACRAME_SOURCE_DECODE_H

#include "base/buffer.h"

enum { READ_FAILED = -1, READ_UNDECODABLE = -2 };

// A stream of bytes. `read` gives at least one byte and returns how many, or 0 at the end, or a negative READ_ value.
// It waits for no more than it needs, so it suits a terminal or a pipe. The capacity is at least MIN_READ.
typedef struct {
    ptrdiff_t (*read)(void *context, char *bytes, size_t capacity);
    void *context;
} Reader;

enum { MIN_READ = 16 };

// Reads a text in memory, which it uses up.
Reader text_reader(Text *text);

// Whether iconv can decode the encoding of this name.
bool encoding_is_known(const char *encoding);

// A streaming decoder, for macro processors. It drops a byte-order mark, and turns UTF-16, UTF-32 or the given
// `encoding` (NULL to detect it) into UTF-8. All other bytes pass unchanged: line ends, Windows-1252, binary data.
typedef struct Decoder Decoder;

Decoder *decoder_create(Arena *arena, Reader raw, const char *encoding);
// Its `read` allocates nothing.
Reader decoder_reader(Decoder *decoder);
// The encoding that it converts from, or NULL.
const char *decoder_encoding(const Decoder *decoder);
// Must be called before the arena is freed.
void decoder_close(Decoder *decoder);

// Whether the bytes have the line ends or the encoding of another system.
bool text_is_foreign(Text text);

// Whether a decoded text starts as a program file, an archive or a picture does: thick with control characters.
bool text_is_binary(Text text);

// Decodes a whole text for a compiler: afterwards it is valid UTF-8 with LF line ends, and has no byte-order mark and
// no final Ctrl-Z. Returns NULL, or the name of the encoding that the bytes break; the text then ends at the fault.
const char *decode_text(Buffer *text, const char *encoding);
// The same, but carriage returns and Windows-1252 each stay if the model has them too.
const char *decode_text_like(Buffer *text, const char *encoding, Text model);

#endif
