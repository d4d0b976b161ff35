// Finding the word that a misspelt one was meant to be.
#ifndef MACRAME_LANG_SUGGEST_H
#define MACRAME_LANG_SUGGEST_H

#include "base/buffer.h"

typedef struct {
    Text typed;
    Text best;         // empty if nothing offered was near enough
    unsigned distance; // the most edits that a better offer may need
} Suggestion;

Suggestion suggestion_for(Text typed);
// Keeps the word, and returns true, if it is nearer than all before it. Letter case does not count.
bool suggestion_offer(Suggestion *suggestion, Text word);

#endif
