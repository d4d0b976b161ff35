// The macros that are alive, for GPM and MG: a hash table of the newest definition of each name, under which the
// older ones wait. Each definition belongs to a scope, and ends with it; scopes need not end in the order they began.
#ifndef MACRAME_EXPAND_DEFINITIONS_H
#define MACRAME_EXPAND_DEFINITIONS_H

#include "base/hash.h"
#include "base/pool.h"
#include "expand/core.h"

// The head of a block that holds bodies. It lives while a definition or a running call uses it.
typedef struct {
    size_t users, size;
    size_t held; // its share of --max-text
} Storage;

typedef struct {
    Text text;
    Extent extent;       // of the definition or, for GPM, of the call that made it
    Storage *storage;    // NULL for a built-in macro
    uint32_t detail;     // the engine's own
    uint32_t leaf_needs; // how many arguments, with the name, if a call may go the short way; else 0
} MacroBody;

// A leaf is a body of a few texts and parameters, and nothing else. Most calls have such a body and plain arguments,
// and go a short way: the engine copies those straight to the target, without opening a call. That cannot be traced or
// mapped, and is too little text to need a check against a high --max-text.
enum { MAX_LEAF_PARTS = 64, MAX_LEAF_ARGUMENT = 1 << 20 };

static inline bool may_shorten_leaves(const Expander *expander)
{
    return !expander->options.trace && !expander->tracks_origins && !expander->options.trim &&
           expander->options.max_text >= (uint64_t)2 * MAX_LEAF_PARTS * MAX_LEAF_ARGUMENT;
}

// A name in the form that is quick to look up.
typedef struct {
    uint64_t head; // its first bytes
    Text text;
} MacroName;

typedef struct Definition Definition;

struct Definition {
    MacroName name;
    Definition *next_in_bucket;
    MacroBody body;
    uint64_t scope_level;
    Definition *next_in_scope;
    Definition *hidden, *hider; // the next older and newer definitions of the same name
    Definition *older, *newer;  // of any name
    char spelling[];            // of the name, with room for a whole head
};

// The definitions that end together. Scopes that are open at one time have different levels.
typedef struct {
    Definition *newest;
    uint64_t level;
} Scope;

// Is told of each change to the user's definitions, while there is a trace. `state` is the engine's.
typedef void DefinitionTracer(void *state, TraceKind kind, const Definition *definition);

typedef struct {
    Expander *expander;
    DefinitionTracer *tracer;
    Pool pool;
    Definition **buckets;
    unsigned key_shift; // what is left of a key after it is the number of a bucket
    size_t bucket_count, count, built_in_count;
    size_t size; // of all blocks, which is more than their share of --max-text
    Definition *newest;
} Definitions;

void definitions_init(Definitions *definitions, Expander *expander, DefinitionTracer *tracer);

// A block of `size` bytes that starts with a Storage, and has no user yet.
void *storage_create(Definitions *definitions, size_t size, size_t held);
void storage_destroy(Definitions *definitions, Storage *storage);

static inline void storage_release(Definitions *definitions, Storage *storage)
{
    if (storage && --storage->users == 0)
        storage_destroy(definitions, storage);
}

// Eight bytes must be readable at the text, however short it is.
static inline MacroName macro_name(Text text)
{
    static const unsigned char ones_then_zeros[2 * sizeof(uint64_t)] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
    uint64_t head, mask;
    memcpy(&head, text.bytes, sizeof head);
    memcpy(&mask, ones_then_zeros + (text.length < sizeof mask ? sizeof mask - text.length : 0), sizeof mask);
    return (MacroName){head & mask, text};
}

static inline Definition **definitions_link(const Definitions *definitions, MacroName name)
{
    size_t length = name.text.length;
    bool is_long = length > sizeof name.head;
    uint64_t key = is_long ? hash_bytes(name.text.bytes, length) : name.head;
    Definition **link = &definitions->buckets[key * GOLDEN_RATIO >> definitions->key_shift];
    for (; *link; link = &(*link)->next_in_bucket) {
        const MacroName *other = &(*link)->name;
        if (other->head == name.head && other->text.length == length &&
            (!is_long || text_equal(other->text, name.text)))
            break;
    }
    return link;
}

// Where the text of a macro of -D was typed.
Extent predefinition_extent(Expander *expander, const Predefinition *macro);

// Stops the expansion: no macro has this name. `plain_mark` is NULL, or how to write the call's mark as free text.
_Noreturn void definitions_fail(Definitions *definitions, Text name, Extent at, const char *plain_mark);

// The newest definition of a name, or NULL. Here and below, a name must suit macro_name.
static inline Definition *definitions_find(const Definitions *definitions, Text name)
{
    return *definitions_link(definitions, macro_name(name));
}

void definitions_add(Definitions *definitions, Scope *scope, Text spelling, const MacroBody *body);
// The same for a built-in macro or one of -D, before any text is read. It is not traced, and no limit counts it.
void definitions_predefine(Definitions *definitions, Scope *scope, Text spelling, const MacroBody *body);
void definitions_update(Definitions *definitions, Definition *definition, const MacroBody *body);
// Ends the definitions of a scope, newest first.
void definitions_end(Definitions *definitions, Scope *scope);

// For an event's list of definitions.
TraceList definitions_list(const Definitions *definitions, TraceItem items[TRACE_LIST_LIMIT]);

#endif
