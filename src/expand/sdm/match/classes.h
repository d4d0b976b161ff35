// The built-in classes that are single tokens.
#ifndef MACRAME_EXPAND_SDM_MATCH_CLASSES_H
#define MACRAME_EXPAND_SDM_MATCH_CLASSES_H

#include "expand/sdm/match/matcher.h"

// The longest identifier, integer, number, variable or string at a position.
Origin sdm_match_token(Matcher *matcher, Naming naming, ClassId class, Origin at);
Origin sdm_shorter_joined_token(BaseText *text, Naming naming, ClassId class, Origin start, Origin end);

// The next shorter one, of which there are some only where words are joined.
static inline Origin sdm_shorter_token(BaseText *text, Naming naming, ClassId class, Origin start, Origin end)
{
    return text->settings->words_joined ? sdm_shorter_joined_token(text, naming, class, start, end) : NO_MATCH;
}

#endif
