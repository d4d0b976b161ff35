// The protocol's base layer: in a stream of bytes, each message has a header that gives its length.
#ifndef MACRAME_SERVER_FRAMING_H
#define MACRAME_SERVER_FRAMING_H

#include "base/buffer.h"

enum { MAX_MESSAGE = 64 << 20 };

// Start one with the arena of its buffer.
typedef struct {
    Buffer pending; // append what is read
    size_t taken;
    bool is_lost; // a fault has been told, and what follows is passed over up to the next header
} Framer;

typedef struct {
    Text message;      // valid until the next call; its bytes are NULL if there is none
    const char *fault; // in the stream
} Frame;

// The next message or fault. With neither, more must be read.
Frame framer_next(Framer *framer);
void write_frame(Buffer *out, Text message);

#endif
