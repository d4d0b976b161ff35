// Errors and warnings, collected as data. Nothing is printed here.
#ifndef MACRAME_SOURCE_DIAGNOSTICS_H
#define MACRAME_SOURCE_DIAGNOSTICS_H

#include "base/hash.h"
#include "source/source.h"

enum { MAX_ERRORS = 100, MAX_WARNINGS = 1000 };

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

// Where a message points. A streaming reader, whose text is not in the Sources, fills one in itself.
typedef struct {
    const char *file; // NULL if the message is about no place
    uint32_t line, column;
    Text excerpt;                      // the source line, or a part of it around the span; may be empty
    uint32_t span_offset, span_length; // in bytes, within the excerpt
    bool cut_before, cut_after;        // the line goes on beyond the excerpt
} Location;

typedef struct {
    Location location;
    const char *message;
} Note;

typedef struct {
    Severity severity;
    Location location;
    Span span;   // in the text that was being read; empty for a streamed text
    Place order; // see blame_order
    const char *message;
    VEC(Note) notes;
    uint32_t sequence; // the order of reporting
} Diagnostic;

typedef struct {
    Arena *arena;
    const Sources *sources;
    VEC(Diagnostic *) list;
    uint32_t error_count, warning_count;
    bool warnings_dropped; // there were more than MAX_WARNINGS
    HashTable seen;
    Buffer draft; // the message being formatted
} Diagnostics;

Diagnostics *diagnostics_create(Arena *arena, const Sources *sources);

// Each returns the new diagnostic, or NULL if it was dropped: it repeats a message about the same typed place, or
// MAX_ERRORS (or MAX_WARNINGS) have been reported. A span in expanded text gets a note for each call that led there.
// An empty span straight after a token, as for a missing `;`, is shown after the place where that token was typed.
Diagnostic *report_error(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
Diagnostic *report_warning(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
Diagnostic *vreport(Diagnostics *diagnostics, Severity severity, Span span, const char *format, va_list arguments)
    PRINTF_LIKE(4, 0);
// Copies what it keeps of the location, and cuts a long excerpt. The excerpt need not be UTF-8.
Diagnostic *report_at(Diagnostics *diagnostics, Severity severity, Location location, const char *message);

// The diagnostic may be NULL. A note whose span starts at NO_PLACE is shown at the diagnostic's own place.
void add_note(Diagnostics *diagnostics, Diagnostic *diagnostic, Span span, const char *format, ...) PRINTF_LIKE(4, 5);
void add_note_at(Diagnostics *diagnostics, Diagnostic *diagnostic, Location location, const char *message);

Location locate_span(const Sources *sources, Span span);

static inline bool too_many_errors(const Diagnostics *diagnostics)
{
    return diagnostics->error_count >= MAX_ERRORS;
}

// Puts the list in source order.
void diagnostics_sort(Diagnostics *diagnostics);

#endif
