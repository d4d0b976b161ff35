// Bytes: a view of some (Text), and a growing run of them (Buffer).
#ifndef MACRAME_BASE_BUFFER_H
#define MACRAME_BASE_BUFFER_H

#include <stdint.h>
#include <string.h>

#include "base/arena.h"

typedef struct {
    const char *bytes;
    size_t length;
} Text;

// Start one as `(Buffer){.arena = arena}`.
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Buffer;

static inline Text text_of(const char *string)
{
    return (Text){string, strlen(string)};
}

static inline bool text_equal(Text a, Text b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.bytes, b.bytes, a.length) == 0);
}

void buffer_grow(Buffer *buffer, size_t extra);

// Makes room for `extra` more bytes, and returns where they go. The caller adds to the length.
static inline char *buffer_reserve(Buffer *buffer, size_t extra)
{
    if (buffer->capacity - buffer->length <= extra)
        buffer_grow(buffer, extra);
    return buffer->bytes + buffer->length;
}

static inline void buffer_append(Buffer *buffer, const void *bytes, size_t length)
{
    if (length)
        memcpy(buffer_reserve(buffer, length), bytes, length);
    buffer->length += length;
}

static inline void buffer_put(Buffer *buffer, char byte)
{
    *buffer_reserve(buffer, 1) = byte;
    buffer->length++;
}

static inline void buffer_puts(Buffer *buffer, const char *string)
{
    buffer_append(buffer, string, strlen(string));
}

static inline Text buffer_text(const Buffer *buffer)
{
    return (Text){buffer->bytes, buffer->length};
}

void buffer_repeat(Buffer *buffer, char byte, size_t count);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
// The contents with a zero byte after them, valid until the buffer changes.
const char *buffer_string(Buffer *buffer);

#endif
