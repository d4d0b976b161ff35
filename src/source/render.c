// Rendering diagnostics. The underline is built character by character beside the excerpt, with a tab under each tab
// and two marks under a wide character, so it lines up on any terminal.
#include "source/render.h"

#include "base/json.h"
#include "base/terminal.h"
#include "base/utf8.h"

typedef struct {
    Buffer *out;
    bool in_colour;
} Renderer;

static const char BOLD[] = "\033[1m", UNDERLINE_COLOUR[] = "\033[1;32m", PLAIN[] = "\033[0m";
static const char INDENT[] = "    ", CUT[] = "...";

static const struct {
    const char *name, *colour;
} severities[] = {
    [SEVERITY_ERROR] = {"error", "\033[1;31m"},
    [SEVERITY_WARNING] = {"warning", "\033[1;35m"},
    [SEVERITY_NOTE] = {"note", "\033[1;36m"},
};

const char *severity_name(Severity severity)
{
    return severities[severity].name;
}

const char *kind_name(DiagnosticKind kind)
{
    static const char *const names[] = {
        [KIND_USAGE] = "usage", [KIND_LEXICAL] = "lexical", [KIND_SYNTAX] = "syntax", [KIND_SEMANTIC] = "semantic",
        [KIND_TYPE] = "type",   [KIND_MACRO] = "macro",     [KIND_LIMIT] = "limit"};
    return names[kind];
}

static Character character_at(Text text, size_t offset)
{
    Character character = utf8_first((Text){text.bytes + offset, text.length - offset});
    character.code = visible_code(character.code);
    return character;
}

static void set_colour(Renderer renderer, const char *colour)
{
    if (renderer.in_colour)
        buffer_puts(renderer.out, colour);
}

static void write_underline(Renderer renderer, const Location *location)
{
    Buffer *out = renderer.out;
    buffer_repeat(out, ' ', strlen(INDENT) + (location->cut_before ? strlen(CUT) : 0));
    size_t span_width = 0, span_end = (size_t)location->span_offset + location->span_length;
    for (size_t offset = 0; offset < span_end;) {
        Character character = character_at(location->excerpt, offset);
        if (offset >= location->span_offset)
            span_width += width_of(character.code);
        else
            buffer_repeat(out, character.code == '\t' ? '\t' : ' ', width_of(character.code));
        offset += character.length;
    }
    set_colour(renderer, UNDERLINE_COLOUR);
    buffer_put(out, '^');
    buffer_repeat(out, '~', span_width ? span_width - 1 : 0);
    set_colour(renderer, PLAIN);
    buffer_put(out, '\n');
}

static void write_message(Renderer renderer, Severity severity, const Location *location, const char *message)
{
    Buffer *out = renderer.out;
    set_colour(renderer, BOLD);
    write_visible(out, text_of(location->file ? location->file : "macrame"));
    if (location->line)
        buffer_printf(out, ":%u:%u", location->line, location->column);
    buffer_puts(out, ": ");
    set_colour(renderer, severities[severity].colour);
    buffer_printf(out, "%s: ", severity_name(severity));
    set_colour(renderer, PLAIN);
    write_visible(out, text_of(message));
    buffer_put(out, '\n');
    if (!location->excerpt.length)
        return;
    buffer_printf(out, "%s%s", INDENT, location->cut_before ? CUT : "");
    write_visible(out, location->excerpt);
    buffer_printf(out, "%s\n", location->cut_after ? CUT : "");
    write_underline(renderer, location);
}

void render_diagnostic(Buffer *out, const Diagnostic *diagnostic, bool in_colour)
{
    Renderer renderer = {out, in_colour};
    write_message(renderer, diagnostic->severity, &diagnostic->location, diagnostic->message);
    vec_each (const Note, note, &diagnostic->notes)
        write_message(renderer, SEVERITY_NOTE, &note->location, note->message);
}

static void write_json_start(Buffer *out, const Location *location)
{
    buffer_puts(out, "\"file\":");
    if (location->file)
        json_write_string(out, text_of(location->file));
    else
        buffer_puts(out, "null");
    buffer_printf(out, ",\"line\":%u,\"column\":%u", location->line, location->column);
}

static void write_json_end(Buffer *out, const Location *location)
{
    buffer_printf(out, ",\"end_line\":%u,\"end_column\":%u", location->end_line, location->end_column);
}

static void write_json_fields(Buffer *out, Severity severity, const Location *location, const char *message)
{
    write_json_start(out, location);
    buffer_printf(out, ",\"severity\":\"%s\",\"message\":", severity_name(severity));
    json_write_string(out, text_of(message));
}

static void write_json_fix(Buffer *out, const Diagnostic *diagnostic)
{
    buffer_puts(out, ",\"fix\":[");
    vec_each (const PlacedEdit, edit, &diagnostic->fix) {
        buffer_puts(out, edit == diagnostic->fix.items ? "{" : ",{");
        write_json_start(out, &edit->location);
        write_json_end(out, &edit->location);
        buffer_puts(out, ",\"text\":");
        json_write_string(out, text_of(edit->text));
        buffer_put(out, '}');
    }
    buffer_put(out, ']');
}

void render_diagnostic_json(Buffer *out, const Diagnostic *diagnostic)
{
    buffer_put(out, '{');
    write_json_fields(out, diagnostic->severity, &diagnostic->location, diagnostic->message);
    buffer_puts(out, ",\"notes\":[");
    vec_each (const Note, note, &diagnostic->notes) {
        buffer_puts(out, note == diagnostic->notes.items ? "{" : ",{");
        write_json_fields(out, SEVERITY_NOTE, &note->location, note->message);
        buffer_put(out, '}');
    }
    buffer_printf(out, "],\"kind\":\"%s\"", kind_name(diagnostic->kind));
    write_json_end(out, &diagnostic->location);
    write_json_fix(out, diagnostic);
    buffer_puts(out, "}\n");
}
