// Finding the word that a misspelt one was meant to be.
#ifndef MACRAME_BASE_SPELLING_H
#define MACRAME_BASE_SPELLING_H

#include "base/buffer.h"

// Start one as `(Speller){.typed = word}`, and show it every candidate.
typedef struct {
    Text typed;
    Text best; // its bytes are NULL while no candidate is close enough
    size_t distance;
} Speller;

// True if the candidate is the best so far. Letter case is ignored.
bool speller_consider(Speller *speller, Text candidate);

#endif
