// A quick digest of any amount of bytes. It tells files apart that differ by chance, and is no defence against design.
#ifndef MACRAME_BASE_DIGEST_H
#define MACRAME_BASE_DIGEST_H

#include "base/buffer.h"

enum { DIGEST_LANES = 4 };

// Start one zeroed. After each digest_add, every lane depends on all the bytes so far.
typedef struct {
    uint64_t lanes[DIGEST_LANES];
} Digest;

void digest_add(Digest *digest, Text text);

#endif
