// libmacrame: the macrame compilers and macro processors as a library.
//
// Fill in a request, pass it to one of the functions, read the result, and free it:
//
//     MacrameInput input = {"hello.m", source, strlen(source)};
//     MacrameRequest request = macrame_request(&input, 1);
//     const MacrameResult *result = macrame_check(&request);
//     fputs(result->messages, stderr);
//     macrame_free(result);
//
// The library has no global state, so any number of threads may call it at once; each needs 4 MiB of stack. It never
// ends the process, and keeps no pointer into a request. Fields and constants are only ever added at the end.
#ifndef MACRAME_H
#define MACRAME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifdef __cplusplus
extern "C" {
#endif

#define MACRAME_VERSION "1.1.0"

// A text in any of the encodings that the command line reads. Its name appears in messages, and its extension can
// choose the language or the engine. If `bytes` is NULL the file of that name is read, and "-" is standard input.
typedef struct {
    const char *name;
    const char *bytes;
    size_t length;
} MacrameInput;

// Takes text piece by piece. `write` returns false, with the cause in errno, to stop the work.
typedef struct {
    bool (*write)(void *context, const char *bytes, size_t length);
    void *context;
} MacrameSink;

// The first constant of each type is the default. Each stands for the command-line option of the same name.
typedef enum { MACRAME_LANGUAGE_DETECT, MACRAME_LANGUAGE_MACRO, MACRAME_LANGUAGE_M } MacrameLanguage;
typedef enum { MACRAME_O1, MACRAME_O0, MACRAME_O2 } MacrameLevel;
typedef enum { MACRAME_TARGET_NATIVE, MACRAME_TARGET_MIPS, MACRAME_TARGET_C, MACRAME_TARGET_WASM } MacrameTarget;
typedef enum { MACRAME_CPU_GENERIC, MACRAME_CPU_NATIVE } MacrameCpu;
typedef enum { MACRAME_RUNTIME_LIBRARY, MACRAME_RUNTIME_SYSCALLS } MacrameRuntime;
typedef enum { MACRAME_ENGINE_DETECT, MACRAME_ENGINE_GPM, MACRAME_ENGINE_MG, MACRAME_ENGINE_SDM } MacrameEngine;
typedef enum { MACRAME_DIALECT_DEFAULT, MACRAME_DIALECT_LECTURE, MACRAME_DIALECT_STRACHEY } MacrameDialect;
typedef enum { MACRAME_LIBRARY_DEFAULT, MACRAME_LIBRARY_HIERARCHICAL, MACRAME_LIBRARY_GLOBAL } MacrameLibrary;
typedef enum { MACRAME_MESSAGES_TEXT, MACRAME_MESSAGES_JSON, MACRAME_MESSAGES_COLOUR } MacrameMessageStyle;
typedef enum { MACRAME_FORMAT_DEFAULT, MACRAME_FORMAT_TEXT, MACRAME_FORMAT_JSON, MACRAME_FORMAT_DOT } MacrameFormat;

typedef enum {
    MACRAME_VIEW_EXPANDED,
    MACRAME_VIEW_TOKENS,
    MACRAME_VIEW_TREE,
    MACRAME_VIEW_TABLES,
    MACRAME_VIEW_IR,
    MACRAME_VIEW_CFG,
    MACRAME_VIEW_ASM,
    MACRAME_VIEW_LOOPS, // what the optimizer does to each loop, or why not
} MacrameView;

// Start one with macrame_request. A field that stays zero takes its default.
typedef struct {
    size_t size; // of this record as the caller was compiled, so that a later library can tell
    const MacrameInput *inputs;
    size_t input_count;
    const char *encoding; // a name that iconv knows, in place of detection

    // Compiling.
    MacrameLanguage language;
    MacrameLevel level;
    MacrameTarget target;
    MacrameCpu cpu;
    bool no_checks, strict, debug;
    const char *c_compiler; // a command, which may have arguments; by default $CC, or else cc

    // Showing.
    MacrameFormat format;
    const char *after; // for the IR and its graph: the name of a pass, or "all"

    // Expanding.
    const MacrameInput *macros; // definitions; {"control"} is the built-in library of that name
    size_t macro_count;
    MacrameEngine engine;
    MacrameDialect dialect;
    MacrameLibrary library;
    const char *chars, *comment;
    bool cards, line_directives;
    uint64_t max_depth, max_calls, max_text;

    // Where text goes.
    MacrameMessageStyle message_style;
    MacrameSink output;      // if set, takes the output as it is made, and the result holds none
    MacrameSink messages;    // if set, also takes the messages; macrame_run passes them on before the program starts
    MacrameSink trace;       // if set, takes each step of an expansion
    const char *output_name; // for the message if the output's sink fails

    bool all_warnings, no_warnings, warnings_are_errors; // -Wall, -w and -Werror

    const char *const *defines; // -D: each is "NAME=TEXT", or "NAME" for an empty text
    size_t define_count;
    const char *const *include_folders; // -I: macro text can read no file that lies outside these
    size_t include_folder_count;
    bool trim;

    // For macrame_run: the program may run in the calling process, which starts it sooner. It may then handle signals,
    // and end the process.
    bool owns_process;

    MacrameRuntime runtime; // for MIPS; system calls imply no_checks

    const MacrameInput *unsaved; // each stands in for the input, the definitions or the included file of its name
    size_t unsaved_count;
} MacrameRequest;

typedef enum { MACRAME_ERROR, MACRAME_WARNING, MACRAME_NOTE } MacrameSeverity;

typedef struct {
    const char *file;      // NULL if it is about no file
    uint32_t line, column; // from 1, in characters; 0 if it is about no place
    const char *message;
} MacrameNote;

typedef struct {
    MacrameSeverity severity;
    const char *file;
    uint32_t line, column;
    const char *message;
    const MacrameNote *notes;
    size_t note_count;
} MacrameDiagnostic;

typedef enum {
    MACRAME_KIND_USAGE, // also a file or a tool that cannot be used
    MACRAME_KIND_LEXICAL,
    MACRAME_KIND_SYNTAX,
    MACRAME_KIND_SEMANTIC,
    MACRAME_KIND_TYPE,
    MACRAME_KIND_MACRO,
    MACRAME_KIND_LIMIT,
} MacrameKind;

// Puts `text` in place of the characters from the start up to the end. For an insertion the two are the same.
typedef struct {
    const char *file;
    uint32_t line, column, end_line, end_column;
    const char *text;
} MacrameEdit;

// More about a diagnostic.
typedef struct {
    MacrameKind kind;
    uint32_t end_line, end_column; // just past its span
    const MacrameEdit *fix;        // where the cure is certain: edits in source order, which do not overlap
    size_t edit_count;
} MacrameDetail;

// A question about a text, as an editor asks it. What each gives is the result's items.
typedef enum {
    MACRAME_QUERY_DIAGNOSTICS, // none, but the diagnostics: those of macrame_check, or of the expansion of other text
    MACRAME_QUERY_DEFINITION,  // where the name at the cursor is declared; for a procedure with a header, its body
    MACRAME_QUERY_DECLARATION, // the same, but the header
    MACRAME_QUERY_REFERENCES,  // each place where that name is typed
    MACRAME_QUERY_RENAME,      // the same, if `new_name` can take its place; else the status is MACRAME_BAD_REQUEST
    MACRAME_QUERY_HOVER,       // what it is
    MACRAME_QUERY_SIGNATURE,   // what is called around the cursor, and then each of its parameters
    MACRAME_QUERY_OUTLINE,     // what the file declares
    MACRAME_QUERY_COMPLETION,  // what could stand at the cursor, the nearest first
} MacrameQueryKind;

typedef struct {
    MacrameQueryKind kind;
    const char *file;      // the name of one of the request's texts
    uint32_t line, column; // the cursor is before this character
    const char *new_name;  // for a rename; NULL asks whether any name would do
} MacrameQuery;

typedef enum {
    MACRAME_SYMBOL_VARIABLE,
    MACRAME_SYMBOL_CONSTANT,
    MACRAME_SYMBOL_PARAMETER,
    MACRAME_SYMBOL_FIELD,
    MACRAME_SYMBOL_ROUTINE,
    MACRAME_SYMBOL_TYPE,
    MACRAME_SYMBOL_PACKAGE,
    MACRAME_SYMBOL_LABEL,
    MACRAME_SYMBOL_MACRO,
    MACRAME_SYMBOL_CLASS, // of SDM's grammar
    MACRAME_SYMBOL_KEYWORD,
} MacrameSymbolKind;

typedef struct {
    const char *file; // NULL if there is no range
    uint32_t line, column, end_line, end_column;
} MacrameRange;

// A part of an answer. What does not apply is NULL or 0.
typedef struct {
    MacrameSymbolKind kind;
    const char *name;
    MacrameRange range;  // of the name, where it was typed
    MacrameRange extent; // in an outline, of the whole declaration
    bool declares;       // the name is declared at its range
    bool is_active;      // the cursor is at this parameter of a signature
    const char *declaration;
    const char *notation; // of the declaration: "macro", "m", "gpm", "mg" or "sdm"
    const char *type;
    uint64_t size;             // in bytes
    const char *comment;       // the one above the declaration
    const char *expansion;     // of a macro's call
    const char *built_in_text; // the whole library, if the first item's range lies in one that is built in
} MacrameItem;

// Each status but the first comes with at least one error among the diagnostics.
typedef enum {
    MACRAME_OK,
    MACRAME_SOURCE_ERRORS, // the text has errors, or passes a limit
    MACRAME_BAD_REQUEST,
    MACRAME_IO_ERROR,   // a file could not be read, or a sink failed
    MACRAME_TOOL_ERROR, // the C compiler, SPIM or Node is missing, or failed
    MACRAME_OUT_OF_MEMORY,
    MACRAME_INTERNAL_ERROR, // a fault in macrame itself
} MacrameStatus;

typedef struct {
    MacrameStatus status;
    const char *output; // never NULL, and followed by a zero byte
    size_t output_length;
    const MacrameDiagnostic *diagnostics; // in source order
    size_t diagnostic_count;
    const char *messages;                // the diagnostics as the command line prints them
    int exit_status;                     // of the program that macrame_run ran
    const MacrameDetail *const *details; // one for each diagnostic
    const char *const *files_read;       // by the names that they were opened with: inputs, definitions and includes
    size_t file_read_count;
    const MacrameItem *const *items; // the answer to a query
    size_t item_count;
} MacrameResult;

static inline MacrameRequest macrame_request(const MacrameInput *inputs, size_t input_count)
{
    MacrameRequest request;
    memset(&request, 0, sizeof request);
    request.size = sizeof request;
    request.inputs = inputs;
    request.input_count = input_count;
    return request;
}

// None of these returns NULL, not even when memory runs out.

// Runs a macro processor over the inputs. After an error the output holds what was yielded before it.
const MacrameResult *macrame_expand(const MacrameRequest *request);
// Only finds the diagnostics.
const MacrameResult *macrame_check(const MacrameRequest *request);
// The output is an executable file, SPIM assembly, C or a WebAssembly module, by the target.
const MacrameResult *macrame_compile(const MacrameRequest *request);
// The output is one phase of the compilation.
const MacrameResult *macrame_show(const MacrameRequest *request, MacrameView view);
// The output is a web page that shows every phase that was reached, also after errors in the source. Graphviz's dot
// is started to lay out its graphs.
const MacrameResult *macrame_explain(const MacrameRequest *request);
// Compiles, and runs the program on the standard streams of the process, so only one thread at a time may call it.
const MacrameResult *macrame_run(const MacrameRequest *request);
// Answers a question about the texts, which may be half typed. It starts no program.
const MacrameResult *macrame_query(const MacrameRequest *request, const MacrameQuery *query);

// Frees a result and all that it points to. It may be NULL.
void macrame_free(const MacrameResult *result);

// The version of the library that is linked, to compare with MACRAME_VERSION.
const char *macrame_version(void);

#ifdef __cplusplus
}
#endif

#endif
