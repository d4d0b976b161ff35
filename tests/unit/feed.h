// An ExpandInput's `read`, which hands out a text in pieces of a chosen size.
#ifndef MACRAME_TESTS_FEED_H
#define MACRAME_TESTS_FEED_H

#include "base/buffer.h"

typedef struct {
    Text rest;
    size_t most; // bytes in one read
} Feed;

static inline ptrdiff_t feed(void *context, char *bytes, size_t capacity)
{
    Feed *source = context;
    size_t length = source->rest.length < source->most ? source->rest.length : source->most;
    length = length < capacity ? length : capacity;
    memcpy(bytes, source->rest.bytes, length);
    source->rest = (Text){source->rest.bytes + length, source->rest.length - length};
    return (ptrdiff_t)length;
}

#endif
