// Errors and warnings, collected as data. Nothing is printed here.
#ifndef MACRAME_SOURCE_DIAGNOSTICS_H
#define MACRAME_SOURCE_DIAGNOSTICS_H

#include "base/hash.h"
#include "source/source.h"

enum { MAX_ERRORS = 100, MAX_WARNINGS = 1000 };

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

// In the order of MacrameKind.
typedef enum { KIND_USAGE, KIND_LEXICAL, KIND_SYNTAX, KIND_SEMANTIC, KIND_TYPE, KIND_MACRO, KIND_LIMIT } DiagnosticKind;

typedef enum { WARNINGS_SHOWN, WARNINGS_HIDDEN, WARNINGS_ARE_ERRORS } WarningPolicy;

// Where a message points. A streaming reader, whose text is not in the Sources, fills one in itself.
typedef struct {
    const char *file; // NULL if the message is about no place
    uint32_t line, column;
    Text excerpt;                      // the source line, or a part of it around the span; may be empty
    uint32_t span_offset, span_length; // in bytes, within the excerpt
    bool cut_before, cut_after;        // the line goes on beyond the excerpt
    uint32_t end_line, end_column;     // just past the span; a streaming reader may leave them 0
} Location;

typedef struct {
    Location location;
    const char *message;
} Note;

// Puts `text` in place of a span, which is empty for an insertion.
typedef struct {
    Span span;
    const char *text;
} Edit;

typedef struct {
    Location location; // without an excerpt
    const char *text;
} PlacedEdit;

typedef struct {
    Severity severity;
    DiagnosticKind kind;
    Location location;
    Span span;   // in the text that was being read; empty for a streamed text
    Place order; // see blame_order
    const char *message;
    VEC(Note) notes;
    VEC(PlacedEdit) fix;  // in source order; empty unless the cure is certain
    uint32_t sequence;    // the order of reporting
    uint32_t other_calls; // how many of the notes name a further call that fails alike
} Diagnostic;

typedef struct {
    Arena *arena;
    const Sources *sources;
    VEC(Diagnostic *) list;
    uint32_t error_count, warning_count;
    uint32_t uncounted_errors; // see diagnostics_allow_more
    bool warnings_dropped;     // there were more than MAX_WARNINGS
    WarningPolicy warning_policy;
    HashTable seen;
    Diagnostic *repeated; // the one that the latest report was dropped for repeating, or NULL
    Buffer draft;         // the message being formatted
} Diagnostics;

Diagnostics *diagnostics_create(Arena *arena, const Sources *sources);

// Each returns the new diagnostic, or NULL if it was dropped: it repeats a message about the same typed place, or
// MAX_ERRORS (or MAX_WARNINGS) have been reported. A span in expanded text gets a note for each call that led there.
// An empty span straight after a token, as for a missing `;`, is shown after the place where that token was typed.
Diagnostic *report_error(Diagnostics *diagnostics, DiagnosticKind kind, Span span, const char *format, ...)
    PRINTF_LIKE(4, 5);
Diagnostic *report_warning(Diagnostics *diagnostics, DiagnosticKind kind, Span span, const char *format, ...)
    PRINTF_LIKE(4, 5);
Diagnostic *vreport(Diagnostics *diagnostics, Severity severity, DiagnosticKind kind, Span span, const char *format,
                    va_list arguments) PRINTF_LIKE(5, 0);
// For a macro processor, so the kind is KIND_MACRO. Copies what it keeps of the location, and cuts a long excerpt. The
// excerpt need not be UTF-8.
Diagnostic *report_at(Diagnostics *diagnostics, Severity severity, Location location, const char *message);

// The diagnostic may be NULL. A note whose span starts at NO_PLACE is shown at the diagnostic's own place.
void add_note(Diagnostics *diagnostics, Diagnostic *diagnostic, Span span, const char *format, ...) PRINTF_LIKE(4, 5);
void add_note_at(Diagnostics *diagnostics, Diagnostic *diagnostic, Location location, const char *message);

// For a report that has just been dropped: if it repeats one that came of another call, names this call there too.
void add_other_call(Diagnostics *diagnostics, Location call, const char *name);

// Each takes NULL for the diagnostic. A fix is its edits together. It is left out if one of them is
// not in text that the user typed just so.
Diagnostic *with_kind(Diagnostic *diagnostic, DiagnosticKind kind);
void add_fix(Diagnostics *diagnostics, Diagnostic *diagnostic, const Edit *edits, uint32_t count);
void add_edit_at(Diagnostics *diagnostics, Diagnostic *diagnostic, Location location, const char *text);

Location locate_span(const Sources *sources, Span span);

static inline bool too_many_errors(const Diagnostics *diagnostics)
{
    return diagnostics->error_count - diagnostics->uncounted_errors >= MAX_ERRORS;
}

// Puts the list in source order.
void diagnostics_sort(Diagnostics *diagnostics);
// Drops all but the first `count` that were reported.
void diagnostics_take_back(Diagnostics *diagnostics, uint32_t count);

// Where several phases each read the whole text, each is allowed MAX_ERRORS, and in the end the first of all are kept.
void diagnostics_allow_more(Diagnostics *diagnostics);
void diagnostics_keep_first(Diagnostics *diagnostics);

#endif
