// What an expansion is given, and how it ends.
#ifndef MACRAME_EXPAND_OPTIONS_H
#define MACRAME_EXPAND_OPTIONS_H

#include "expand/trace.h"

typedef enum { ENGINE_NONE, ENGINE_GPM, ENGINE_MG, ENGINE_SDM } EngineKind;
typedef enum { DIALECT_DEFAULT, DIALECT_LECTURE, DIALECT_STRACHEY } GpmDialect;
typedef enum { LIBRARY_DEFAULT, LIBRARY_HIERARCHICAL, LIBRARY_GLOBAL } MgLibrary;

enum { DEFAULT_MAX_DEPTH = 100000, DEFAULT_MAX_CALLS = 200000000 };
enum { DEFAULT_MAX_TEXT = sizeof(size_t) > sizeof(uint32_t) ? 1 << 30 : 1 << 28 }; // it must be met before memory ends

// A macro that -D defines. It was typed as NAME=TEXT, or as NAME alone for an empty text.
typedef struct {
    const SourceText *source;
    Text name, text; // within the source
} Predefinition;

// How an include gets its file. Without a function, no text can read one.
typedef struct {
    // The same file always gives the same text. NULL on failure, and then `problem` says why.
    const SourceText *(*open)(void *context, const char *name, const char **problem);
    void *context;
} Includer;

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
    const Predefinition *predefinitions; // they are older than all other definitions
    size_t predefinition_count;
    Includer includer;
    bool trim; // GPM and MG: see trim.h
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

#endif
