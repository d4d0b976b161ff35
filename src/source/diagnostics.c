// Collecting diagnostics. Each keeps only a bounded excerpt and message, and their number is capped, so that no input
// makes them costly.
#include "source/diagnostics.h"

#include <stdlib.h>

#include "base/utf8.h"
#include "source/blame.h"

enum { MAX_EXCERPT = 160, EXCERPT_LEAD = 60, MESSAGE_END = 400, MOST_OTHER_CALLS = 20 };

Diagnostics *diagnostics_create(Arena *arena, const Sources *sources)
{
    Diagnostics *diagnostics = arena_new(arena, Diagnostics);
    diagnostics->arena = arena;
    diagnostics->sources = sources;
    diagnostics->draft.arena = arena;
    return diagnostics;
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

// The start of the character that the offset is in.
static size_t character_start(Text text, size_t offset)
{
    for (int i = 1; i < UTF8_MAX_LENGTH && offset && offset < text.length && utf8_is_continuation(text.bytes[offset]);
         i++)
        offset--;
    return offset;
}

static Location cut_excerpt(Location location)
{
    Text line = location.excerpt;
    size_t span_start = smaller(location.span_offset, line.length), start = 0;
    if (line.length > MAX_EXCERPT && span_start > EXCERPT_LEAD)
        start = character_start(line, smaller(span_start - EXCERPT_LEAD, line.length - MAX_EXCERPT));
    size_t end =
        line.length - start < MAX_EXCERPT + UTF8_MAX_LENGTH ? line.length : character_start(line, start + MAX_EXCERPT);
    location.excerpt = (Text){start ? line.bytes + start : line.bytes, end - start};
    location.span_offset = (uint32_t)(span_start - start);
    location.span_length = (uint32_t)smaller(location.span_length, end - span_start);
    location.cut_before |= start > 0;
    location.cut_after |= end < line.length;
    return location;
}

static Location kept_location(Arena *arena, Location location)
{
    if (location.line && !location.end_line) {
        size_t start = smaller(location.span_offset, location.excerpt.length);
        size_t length = smaller(location.span_length, location.excerpt.length - start);
        location.end_line = location.line;
        location.end_column =
            location.column + (length ? (uint32_t)utf8_count((Text){location.excerpt.bytes + start, length}) : 0);
    }
    location = cut_excerpt(location);
    location.excerpt.bytes = arena_copy(arena, location.excerpt.bytes, location.excerpt.length);
    if (location.file)
        location.file = arena_copy(arena, location.file, strlen(location.file));
    return location;
}

// A message that quotes a huge name loses its middle.
static const char *kept_message(Arena *arena, Text message)
{
    if (message.length <= (size_t)2 * MESSAGE_END)
        return arena_copy(arena, message.bytes, message.length);
    size_t tail = character_start(message, message.length - MESSAGE_END);
    return arena_printf(arena, "%.*s...%.*s", (int)character_start(message, MESSAGE_END), message.bytes,
                        (int)(message.length - tail), message.bytes + tail);
}

static Location locate(const Sources *sources, Position position, uint32_t length)
{
    if (!position.file)
        return (Location){0};
    Text line = sources_line(sources, position);
    Text spelling = sources_spelling(sources, (Span){position.typed, length});
    Position end = sources_position(sources, position.typed + (uint32_t)spelling.length, NULL);
    if (end.typed != position.typed + spelling.length)
        end = position;
    return cut_excerpt((Location){.file = position.file,
                                  .line = position.line,
                                  .column = position.column,
                                  .excerpt = line,
                                  .span_offset = (uint32_t)(spelling.bytes - line.bytes),
                                  .span_length = length,
                                  .end_line = end.line,
                                  .end_column = end.column});
}

Location locate_span(const Sources *sources, Span span)
{
    Blame blame = blame_span(sources, span);
    return locate(sources, blame.position, blame.length);
}

// Whether a report is to be kept, and with what severity.
static bool admit(Diagnostics *diagnostics, Severity *severity)
{
    diagnostics->repeated = NULL;
    if (*severity == SEVERITY_WARNING && diagnostics->warning_policy == WARNINGS_HIDDEN)
        return false;
    if (*severity == SEVERITY_WARNING && diagnostics->warning_policy == WARNINGS_ARE_ERRORS)
        *severity = SEVERITY_ERROR;
    if (*severity == SEVERITY_WARNING && diagnostics->warning_count >= MAX_WARNINGS) {
        diagnostics->warnings_dropped = true;
        return false;
    }
    return *severity == SEVERITY_NOTE || !too_many_errors(diagnostics);
}

static bool is_same_place(const Location *here, const Location *there)
{
    return here->line == there->line && here->column == there->column &&
           strcmp(here->file ? here->file : "", there->file ? there->file : "") == 0;
}

static bool says_the_same(const Diagnostic *a, const Diagnostic *b)
{
    return a->severity == b->severity && is_same_place(&a->location, &b->location) &&
           strcmp(a->message, b->message) == 0;
}

// Adds the draft unless it is a repeat.
static Diagnostic *add_diagnostic(Diagnostics *diagnostics, Diagnostic draft)
{
    uint32_t hash = hash_bytes(draft.message, strlen(draft.message));
    hash = hash_mix(hash_mix(hash, draft.location.line), draft.location.column);
    HashProbe probe = hash_probe(&diagnostics->seen, hash);
    for (uint32_t id; (id = hash_next(&diagnostics->seen, &probe));) {
        if (says_the_same(diagnostics->list.items[id - 1], &draft)) {
            diagnostics->repeated = diagnostics->list.items[id - 1];
            return NULL;
        }
    }

    Arena *arena = diagnostics->arena;
    Diagnostic *diagnostic = arena_new(arena, Diagnostic);
    *diagnostic = draft;
    diagnostic->location = kept_location(arena, draft.location);
    diagnostic->message = kept_message(arena, text_of(draft.message));
    diagnostic->sequence = diagnostics->list.count;
    vec_push(arena, &diagnostics->list, diagnostic);
    hash_insert(arena, &diagnostics->seen, hash, diagnostics->list.count);
    diagnostics->error_count += draft.severity == SEVERITY_ERROR;
    diagnostics->warning_count += draft.severity == SEVERITY_WARNING;
    return diagnostic;
}

Diagnostic *report_at(Diagnostics *diagnostics, Severity severity, Location location, const char *message)
{
    if (!admit(diagnostics, &severity))
        return NULL;
    return add_diagnostic(
        diagnostics, (Diagnostic){.severity = severity, .kind = KIND_MACRO, .location = location, .message = message});
}

static void add_call_notes(Diagnostics *diagnostics, Diagnostic *diagnostic, CallId call)
{
    CallChain chain = sources_call_chain(diagnostics->sources, call);
    Buffer message = {.arena = diagnostics->arena};
    for (uint32_t i = 0; i < chain.count; i++) {
        const MacroCall *shown = &diagnostics->sources->calls.items[chain.calls[i]];
        message.length = 0;
        write_call_note(&message, shown->name, i + 1 == SHOWN_CALLS ? chain.skipped : 0);
        add_note_at(diagnostics, diagnostic, locate_span(diagnostics->sources, shown->span), buffer_string(&message));
    }
}

void add_other_call(Diagnostics *diagnostics, Location call, const char *name)
{
    Diagnostic *first = diagnostics->repeated;
    if (!first || first->other_calls >= MOST_OTHER_CALLS || is_same_place(&first->location, &call))
        return;
    vec_each (const Note, note, &first->notes)
        if (is_same_place(&note->location, &call))
            return;
    first->other_calls++;
    add_note_at(diagnostics, first, call,
                arena_printf(diagnostics->arena, "this call of '%s' fails in the same way", name));
}

// A repeat in a definition's text is news if it came through a call elsewhere in the program.
static void name_other_call(Diagnostics *diagnostics, Position position)
{
    const Sources *sources = diagnostics->sources;
    CallChain chain = sources_call_chain(sources, position.call);
    Place order = blame_order(sources, position);
    for (uint32_t i = 0; i < chain.count; i++) {
        const MacroCall *call = &sources->calls.items[chain.calls[i]];
        if (call->span.start == order)
            add_other_call(diagnostics, locate_span(sources, call->span), call->name);
    }
}

Diagnostic *vreport(Diagnostics *diagnostics, Severity severity, DiagnosticKind kind, Span span, const char *format,
                    va_list arguments)
{
    if (!admit(diagnostics, &severity))
        return NULL;
    diagnostics->draft.length = 0;
    buffer_vprintf(&diagnostics->draft, format, arguments);
    const Sources *sources = diagnostics->sources;
    Blame blame = blame_span(sources, span);
    Diagnostic *diagnostic =
        add_diagnostic(diagnostics, (Diagnostic){.severity = severity,
                                                 .kind = kind,
                                                 .location = locate(sources, blame.position, blame.length),
                                                 .span = span,
                                                 .order = blame_order(sources, blame.position),
                                                 .message = buffer_string(&diagnostics->draft)});
    if (!diagnostic) {
        name_other_call(diagnostics, blame.position);
        return NULL;
    }
    if (blame.kind == BLAME_CALL)
        add_note_at(diagnostics, diagnostic, locate(sources, sources_position(sources, span.start, NULL), span.length),
                    "in this text, which the call writes");
    add_call_notes(diagnostics, diagnostic, blame.position.call);
    return diagnostic;
}

Diagnostic *report_error(Diagnostics *diagnostics, DiagnosticKind kind, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic = vreport(diagnostics, SEVERITY_ERROR, kind, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

Diagnostic *report_warning(Diagnostics *diagnostics, DiagnosticKind kind, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic = vreport(diagnostics, SEVERITY_WARNING, kind, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

void add_note_at(Diagnostics *diagnostics, Diagnostic *diagnostic, Location location, const char *message)
{
    if (!diagnostic)
        return;
    Note note = {kept_location(diagnostics->arena, location), kept_message(diagnostics->arena, text_of(message))};
    vec_push(diagnostics->arena, &diagnostic->notes, note);
}

void add_note(Diagnostics *diagnostics, Diagnostic *diagnostic, Span span, const char *format, ...)
{
    if (!diagnostic)
        return;
    va_list arguments;
    va_start(arguments, format);
    diagnostics->draft.length = 0;
    buffer_vprintf(&diagnostics->draft, format, arguments);
    va_end(arguments);
    Location own = diagnostic->location;
    Location location = span.start == NO_PLACE ? (Location){.file = own.file, .line = own.line, .column = own.column}
                                               : locate_span(diagnostics->sources, span);
    add_note_at(diagnostics, diagnostic, location, buffer_string(&diagnostics->draft));
}

Diagnostic *with_kind(Diagnostic *diagnostic, DiagnosticKind kind)
{
    if (diagnostic)
        diagnostic->kind = kind;
    return diagnostic;
}

static bool comes_before(const Location *a, const Location *b)
{
    return a->file && b->file && strcmp(a->file, b->file) == 0 &&
           (a->line != b->line ? a->line < b->line : a->column < b->column);
}

void add_edit_at(Diagnostics *diagnostics, Diagnostic *diagnostic, Location location, const char *text)
{
    if (!diagnostic)
        return;
    Arena *arena = diagnostics->arena;
    PlacedEdit edit = {kept_location(arena, location), arena_copy(arena, text, strlen(text))};
    edit.location.excerpt = (Text){0};
    uint32_t at = diagnostic->fix.count;
    vec_push(arena, &diagnostic->fix, edit);
    for (PlacedEdit *edits = diagnostic->fix.items; at && comes_before(&edit.location, &edits[at - 1].location); at--) {
        edits[at] = edits[at - 1];
        edits[at - 1] = edit;
    }
}

static bool is_as_typed(const Sources *sources, Span span)
{
    Blame blame = blame_span(sources, span);
    return blame.kind == BLAME_ORIGIN && blame.position.file &&
           text_equal(sources_spelling(sources, span),
                      sources_spelling(sources, (Span){blame.position.typed, blame.length}));
}

void add_fix(Diagnostics *diagnostics, Diagnostic *diagnostic, const Edit *edits, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (!diagnostic || !is_as_typed(diagnostics->sources, edits[i].span))
            return;
    for (uint32_t i = 0; i < count; i++)
        add_edit_at(diagnostics, diagnostic, locate_span(diagnostics->sources, edits[i].span), edits[i].text);
}

static int compare_order(const void *first, const void *second)
{
    const Diagnostic *a = *(Diagnostic *const *)first, *b = *(Diagnostic *const *)second;
    if (a->order != b->order)
        return a->order < b->order ? -1 : 1;
    if (a->span.start != b->span.start)
        return a->span.start < b->span.start ? -1 : 1;
    return (a->sequence > b->sequence) - (a->sequence < b->sequence);
}

void diagnostics_sort(Diagnostics *diagnostics)
{
    if (diagnostics->list.count > 1)
        qsort(diagnostics->list.items, diagnostics->list.count, sizeof(Diagnostic *), compare_order);
    diagnostics->seen = (HashTable){0}; // its ids were places in the list
}

void diagnostics_take_back(Diagnostics *diagnostics, uint32_t count)
{
    while (diagnostics->list.count > count) {
        Severity severity = vec_pop(&diagnostics->list)->severity;
        diagnostics->error_count -= severity == SEVERITY_ERROR;
        diagnostics->warning_count -= severity == SEVERITY_WARNING;
    }
    diagnostics->warnings_dropped &= diagnostics->warning_count == MAX_WARNINGS;
    diagnostics->seen = (HashTable){0};
}

void diagnostics_allow_more(Diagnostics *diagnostics)
{
    diagnostics->uncounted_errors = diagnostics->error_count;
}

void diagnostics_keep_first(Diagnostics *diagnostics)
{
    diagnostics->uncounted_errors = 0;
    diagnostics_sort(diagnostics);
    while (diagnostics->error_count > MAX_ERRORS)
        diagnostics_take_back(diagnostics, diagnostics->list.count - 1);
}
