// The answers about macros, classes and named units.
#ifndef MACRAME_QUERY_MACROS_H
#define MACRAME_QUERY_MACROS_H

#include "query/mentions.h"

void macros_definition(const Mentions *mentions, const Mention *mention, Answer *answer);
void macros_references(const Mentions *mentions, const Mention *mention, Answer *answer);
void macros_hover(const Mentions *mentions, const Mention *mention, Answer *answer);
void macros_outline(const Mentions *mentions, const SourceText *text, Answer *answer);
// Only for a call around the cursor that starts after `outer`. False if there is none.
bool macros_signature(const Mentions *mentions, Place outer, Answer *answer);
// True if nothing but what it has added can stand at the cursor.
bool macros_complete(const Mentions *mentions, Answer *answer);

#endif
