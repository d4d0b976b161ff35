// The one interface to the three macro processors.
//
// An Expander is made from options, given any number of definition texts, and then a text to expand. Errors in the
// texts go to the Diagnostics. Memory comes from a child of the caller's arena, whose guard catches running out of it.
#ifndef MACRAME_EXPAND_EXPAND_H
#define MACRAME_EXPAND_EXPAND_H

#include "expand/options.h"
#include "source/diagnostics.h"

typedef struct Expander Expander;

// "gpm", "mg" or "sdm" in any letter case, as an option or an extension spells it. ENGINE_NONE for anything else.
EngineKind expand_engine_named(const char *name);
const char *expand_engine_name(EngineKind engine);
// Those of GPM or MG, in the order of --chars. SDM has none.
const char *expand_special_characters(const ExpandOptions *options);

// NULL if the options, which name an engine, are good; else what is wrong with this usage.
const char *expand_check_options(Arena *arena, const ExpandOptions *options);

// The options must be good. `mapped` says that an output will ask for a map; `sources` may be NULL without it,
// unless the options have predefinitions or an includer.
Expander *expander_create(Arena *arena, const ExpandOptions *options, Sources *sources, Diagnostics *diagnostics,
                          bool mapped);
void expander_free(Expander *expander);

// Reads a text for its definitions, and drops what it yields. After a status other than EXPAND_OK, from this function
// or the next, the expander can only be freed.
ExpandStatus expander_load(Expander *expander, const ExpandInput *input);
// Expands the inputs as one text. Definitions stay for the next text.
ExpandStatus expander_expand(Expander *expander, const ExpandInput *inputs, size_t input_count,
                             const ExpandOutput *output);

#endif
