// The one interface to the three macro processors.
//
// An Expander is made from options, given any number of definition texts, and then a text to expand. Errors in the
// texts go to the Diagnostics. Memory comes from a child of the caller's arena, whose guard catches running out of it.
#ifndef MACRAME_EXPAND_EXPAND_H
#define MACRAME_EXPAND_EXPAND_H

#include "expand/trace.h"
#include "source/diagnostics.h"

typedef enum { ENGINE_NONE, ENGINE_GPM, ENGINE_MG, ENGINE_SDM } EngineKind;
typedef enum { DIALECT_DEFAULT, DIALECT_LECTURE, DIALECT_STRACHEY } GpmDialect;
typedef enum { LIBRARY_DEFAULT, LIBRARY_HIERARCHICAL, LIBRARY_GLOBAL } MgLibrary;

enum { DEFAULT_MAX_DEPTH = 100000, DEFAULT_MAX_CALLS = 200000000, DEFAULT_MAX_TEXT = 1 << 30 };

// A field that is zero takes its default. The strings must outlive the expander.
typedef struct {
    EngineKind engine;
    GpmDialect dialect;  // GPM
    const char *chars;   // GPM and MG: the special characters, in UTF-8
    const char *comment; // GPM: one character
    MgLibrary library;   // MG
    bool cards;          // SDM: no output line may be longer than a punched card
    bool line_directives;
    uint64_t max_depth, max_calls, max_text;
    void (*trace)(void *context, const TraceEvent *event);
    void *trace_context;
    uint64_t max_trace_events; // the later steps are not traced, and run at full speed; by default there is no limit
} ExpandOptions;

// One file of a text: `source` if that is set, else whatever `read` gives.
typedef struct {
    const SourceText *source;
    const char *name; // as messages show it; not needed with a source
    // Gives up to `capacity` decoded bytes, as soon as there are any: 0 at the end, and less than 0 on failure.
    // All output so far has been written when it is called, so it may block. Files are read strictly in turn.
    ptrdiff_t (*read)(void *context, char *bytes, size_t capacity);
    void *context;
} ExpandInput;

// Where a text's yield goes: to `buffer` if that is set, else to `write` in large pieces.
typedef struct {
    Buffer *buffer;
    // May be NULL. Needs a buffer, and a source for every input, definitions too. It grows in the sources' arena.
    ExpansionMap *map;
    bool (*write)(void *context, const char *bytes, size_t length); // false on failure
    void *context;
} ExpandOutput;

typedef enum {
    EXPAND_OK,
    EXPAND_ERRORS,       // they are in the diagnostics; what was yielded before them has been written
    EXPAND_READ_FAILED,  // the callback knows why; nothing has been reported
    EXPAND_WRITE_FAILED, // the same
} ExpandStatus;

typedef struct Expander Expander;

// "gpm", "mg" or "sdm" in any letter case, as an option or an extension spells it. ENGINE_NONE for anything else.
EngineKind expand_engine_named(const char *name);
const char *expand_engine_name(EngineKind engine);

// NULL if the options are good, else what is wrong with this usage.
const char *expand_check_options(Arena *arena, const ExpandOptions *options);

// The options must be good. `mapped` says that an output will ask for a map; `sources` may be NULL without it.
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
