// The lanes take the words in turn, so that their multiplications overlap, and are mixed with each other at the end.
#include "base/digest.h"

#include "base/hash.h"

static inline uint64_t stir(uint64_t lane, uint64_t word)
{
    uint64_t product = (lane ^ word) * GOLDEN_RATIO;
    return product ^ product >> 29;
}

static inline void add_block(Digest *digest, const char *bytes)
{
    for (int i = 0; i < DIGEST_LANES; i++) {
        uint64_t word;
        memcpy(&word, bytes + i * sizeof word, sizeof word);
        digest->lanes[i] = stir(digest->lanes[i], word);
    }
}

void digest_add(Digest *digest, Text text)
{
    Digest own = *digest;
    char last[sizeof own] = {0};
    size_t whole = text.length - text.length % sizeof own;
    for (size_t at = 0; at < whole; at += sizeof own)
        add_block(&own, text.bytes + at);
    memcpy(last, text.bytes + whole, text.length - whole);
    add_block(&own, last);
    uint64_t carried = text.length;
    for (int i = 0; i < 2 * DIGEST_LANES; i++)
        carried = own.lanes[i % DIGEST_LANES] = stir(own.lanes[i % DIGEST_LANES], carried);
    *digest = own;
}
