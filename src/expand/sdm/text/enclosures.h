// The base language's comments and literals, and the gaps between its tokens.
#ifndef MACRAME_EXPAND_SDM_TEXT_ENCLOSURES_H
#define MACRAME_EXPAND_SDM_TEXT_ENCLOSURES_H

#include "expand/sdm/text/base_text.h"

// A comment or a literal that is being read.
typedef struct {
    const Enclosure *enclosure; // NULL if there is none, or once it has ended
    Origin at;                  // how far
    uint32_t inner_count;       // of the comments that are open in it, if it nests
    uint32_t level;             // of the literals around it, in whose code it stands
    bool is_closed;             // it has ended with its closing mark
} OpenEnclosure;

// Works out the fields that are derived.
void sdm_prepare_enclosure(const Settings *settings, Enclosure *enclosure);

// The one with the longest opening mark at the position.
OpenEnclosure sdm_open_enclosure(BaseText *text, Origin at);
// Reads on until it ends, or `bound` is reached.
void sdm_read_enclosure(BaseText *text, OpenEnclosure *open, Origin bound);
Origin sdm_match_enclosure(BaseText *text, Origin at, bool is_literal);

Origin sdm_skip_long_gap(BaseText *text, Origin at);

// Passes white space and comments.
static inline Origin sdm_skip_gap(BaseText *text, Origin at)
{
    if (at + 1 >= text->readable)
        return sdm_skip_long_gap(text, at);
    const unsigned char *bytes = (const unsigned char *)sdm_bytes(text, at);
    bool has_blank = bytes[0] == ' ';
    return sdm_traits(text, bytes[has_blank]) & (TRAIT_SPACE | TRAIT_ENCLOSURE) ? sdm_skip_long_gap(text, at)
                                                                                : at + has_blank;
}

#endif
