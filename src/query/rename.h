// Renaming. What can be told at once is refused at once; the rest shows when the edited texts are read again.
#ifndef MACRAME_QUERY_RENAME_H
#define MACRAME_QUERY_RENAME_H

#include "query/mentions.h"
#include "query/words.h"

// Each returns why a symbol cannot get the new name, or NULL. The name is NULL to ask whether it can get any.
const char *refuse_name_rename(const Mentions *mentions, const Words *words, const Word *word, const char *new_name);
const char *refuse_macro_rename(const Mentions *mentions, const Mention *mention, const char *new_name);

// Each returns how the edits changed the meaning, or NULL.
const char *compare_programs(const Subject *before, const Words *old, const Subject *after, const char *new_name);
const char *compare_expansions(const Subject *before, const Subject *after, const char *new_name);

#endif
