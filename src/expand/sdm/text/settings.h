// What the settings say of the base language.
#ifndef MACRAME_EXPAND_SDM_TEXT_SETTINGS_H
#define MACRAME_EXPAND_SDM_TEXT_SETTINGS_H

#include "expand/core.h"
#include "expand/sdm/text/phrase.h"

// A comment or a string literal of the base language.
typedef struct {
    Phrase open;
    Phrase close;    // empty for a comment that ends with its line
    Phrase escape;   // may be empty
    uint32_t column; // the only one that it can open in, or 0
    bool is_literal;
    ByteMask first; // derived
    ByteSet stops;  // derived: the bytes at which it may end, or an escape may start
} Enclosure;

typedef struct {
    VEC(Enclosure) enclosures;
    bool has_column_comments;
    bool case_sensitive, words_joined;
    bool labels_count_up;
    uint64_t first_label;
    Phrase em, es;
} Settings;

#endif
