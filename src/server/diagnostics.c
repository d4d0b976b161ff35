// A document shows the messages about itself. One about a macro's text is shown at the call that led there, and an
// error in a file that is not open is shown at the start, since it may be why others are missing.
#include "server/diagnostics.h"

#include "base/utf8.h"
#include "host/files.h"
#include "server/project.h"

enum { LSP_ERROR = 1, LSP_WARNING, LSP_INFORMATION };
enum { MAX_TITLE_TEXT = 40 };

typedef struct {
    Server *server;
    const Document *document;
    Buffer *out;
} Writer;

static const Document *document_of(Server *server, const char *file)
{
    return file ? find_document(server, file, NULL) : NULL;
}

static MacrameRange own_range(const MacrameDiagnostic *diagnostic, const MacrameDetail *detail)
{
    return (MacrameRange){diagnostic->file, diagnostic->line, diagnostic->column, detail->end_line, detail->end_column};
}

// A note has no end, so its range is the word that it points at.
static MacrameRange note_range(const Document *document, const MacrameNote *note)
{
    Point point = document_point(document, note->line, note->column, UNITS_UTF8);
    const char *at = document->text.bytes + document_offset(document, point, UNITS_UTF8);
    size_t length = *at && *at != '\n' && *at != '\r';
    if (length && (unsigned char)*at < FIRST_NON_ASCII)
        length += strspn(at + 1, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    return (MacrameRange){note->file, note->line, note->column, note->line, note->column + (uint32_t)length};
}

// False if the document does not show it.
static bool find_range(const Writer *writer, const MacrameDiagnostic *diagnostic, const MacrameDetail *detail,
                       MacrameRange *range)
{
    const Document *own = document_of(writer->server, diagnostic->file);
    *range = own == writer->document ? own_range(diagnostic, detail) : (MacrameRange){0};
    for (size_t i = 0; i < diagnostic->note_count && !range->line; i++)
        if (strncmp(diagnostic->notes[i].message, "in this call", strlen("in this call")) == 0 &&
            document_of(writer->server, diagnostic->notes[i].file) == writer->document)
            *range = note_range(writer->document, &diagnostic->notes[i]);
    return range->line || !diagnostic->file || (diagnostic->severity == MACRAME_ERROR && !(own && own->is_open));
}

static bool is_elsewhere(const MacrameDiagnostic *diagnostic, const MacrameNote *note)
{
    return note->file && note->line &&
           (!diagnostic->file || strcmp(note->file, diagnostic->file) != 0 || note->line != diagnostic->line ||
            note->column != diagnostic->column);
}

// A note becomes related information if it has a place of its own and the client takes that, and else a line of the
// message.
static void add_note(const Writer *writer, const MacrameNote *note, bool has_place, Buffer *message, Buffer *related)
{
    const Document *document = has_place ? document_of(writer->server, note->file) : NULL;
    if (document && writer->server->client.related_information) {
        put_json(related, "{");
        put_location(writer->server, related, "location", document, note_range(document, note));
        put_string(related, "message", note->message);
        buffer_put(related, '}');
    } else if (has_place) {
        buffer_printf(message, "\n%s:%u: %s", path_base_name(note->file), note->line, note->message);
    } else {
        buffer_printf(message, "\n%s", note->message);
    }
}

static void open_diagnostic(const Writer *writer, MacrameRange range, int severity)
{
    put_json(writer->out, "{\"severity\":%d,\"source\":\"macrame\"", severity);
    put_range(writer->server, writer->out, "range", writer->document, range);
}

static void put_diagnostic(const Writer *writer, const MacrameDiagnostic *diagnostic, const MacrameDetail *detail,
                           MacrameRange range)
{
    static const int severities[] = {
        [MACRAME_ERROR] = LSP_ERROR, [MACRAME_WARNING] = LSP_WARNING, [MACRAME_NOTE] = LSP_INFORMATION};
    static const char *const kinds[] = {"usage", "lexical", "syntax", "semantic", "type", "macro", "limit"};
    Buffer message = {.arena = writer->server->scratch}, related = message;
    buffer_puts(&message, diagnostic->message);
    if (diagnostic->file && document_of(writer->server, diagnostic->file) != writer->document)
        add_note(writer,
                 &(MacrameNote){diagnostic->file, diagnostic->line, diagnostic->column, "this is where it arises"},
                 true, &message, &related);
    for (size_t i = 0; i < diagnostic->note_count; i++)
        add_note(writer, &diagnostic->notes[i], is_elsewhere(diagnostic, &diagnostic->notes[i]), &message, &related);
    open_diagnostic(writer, range, severities[diagnostic->severity]);
    put_string(writer->out, "code", kinds[detail->kind]);
    put_text(writer->out, "message", buffer_text(&message));
    if (related.length)
        put_json(writer->out, "\"relatedInformation\":[%s]", buffer_string(&related));
    buffer_put(writer->out, '}');
}

static const MacrameResult *check(Server *server, const Project *project)
{
    return project_ask(server, project, &(MacrameQuery){.kind = MACRAME_QUERY_DIAGNOSTICS});
}

static void send(Server *server, const Document *document, Text diagnostics)
{
    Buffer params = {.arena = server->scratch};
    put_json(&params, "{");
    put_string(&params, "uri", document->uri);
    if (document->is_open)
        put_json(&params, "\"version\":%u", document->version);
    put_json(&params, "\"diagnostics\":[%.*s]}", (int)diagnostics.length, diagnostics.length ? diagnostics.bytes : "");
    notify(server, "textDocument/publishDiagnostics", buffer_text(&params));
}

static void publish(Server *server, Document *document, const Project *project)
{
    Buffer list = {.arena = server->scratch};
    Writer writer = {server, document, &list};
    if (project->fault) {
        open_diagnostic(&writer, (MacrameRange){0}, LSP_ERROR);
        put_string(&list, "message", arena_printf(server->scratch, "%s: %s", project->flags->path, project->fault));
        buffer_put(&list, '}');
    }
    const MacrameResult *result = is_flags_file(document) ? NULL : check(server, project);
    document->has_fixes = false;
    for (size_t i = 0; result && i < result->diagnostic_count; i++) {
        MacrameRange range;
        if (find_range(&writer, &result->diagnostics[i], result->details[i], &range))
            put_diagnostic(&writer, &result->diagnostics[i], result->details[i], range);
        document->has_fixes |= result->details[i]->edit_count > 0;
    }
    send(server, document, buffer_text(&list));
}

void publish_diagnostics(Server *server, Document *changed)
{
    if (changed && changed->is_open) {
        Project project = project_of(server, changed);
        publish(server, changed, &project);
    }
    for (uint32_t i = 0; i < server->open.count; i++) {
        Document *other = server->open.items[i];
        if (other == changed)
            continue;
        Project project = project_of(server, other);
        if (!changed || project_uses(&project, changed) || is_flags_file(changed))
            publish(server, other, &project);
    }
}

void clear_diagnostics(Server *server, const Document *document)
{
    send(server, document, text_of(""));
}

static const char *title_of(Server *server, const MacrameDiagnostic *diagnostic, const MacrameDetail *detail)
{
    const MacrameEdit *edit = detail->fix;
    Text text = text_of(edit->text + strspn(edit->text, " \n"));
    while (text.length && text.bytes[text.length - 1] == ' ')
        text.length--;
    if (detail->edit_count > 1 || !text.length || text.length > MAX_TITLE_TEXT || memchr(text.bytes, '\n', text.length))
        return arena_printf(server->scratch, "%s: %s", *edit->text || detail->edit_count > 1 ? "Fix" : "Delete it",
                            diagnostic->message);
    bool inserts = edit->line == edit->end_line && edit->column == edit->end_column;
    return arena_printf(server->scratch, "%s '%.*s'", inserts ? "Insert" : "Change to", (int)text.length, text.bytes);
}

static void put_action(const Writer *writer, const MacrameDiagnostic *diagnostic, const MacrameDetail *detail,
                       MacrameRange range)
{
    Buffer *out = writer->out;
    put_json(out, "{\"kind\":\"quickfix\",\"isPreferred\":true");
    put_string(out, "title", title_of(writer->server, diagnostic, detail));
    put_json(out, "\"diagnostics\":[");
    put_diagnostic(writer, diagnostic, detail, range);
    buffer_puts(out, "],\"edit\":{\"changes\":{");
    put_string(out, NULL, writer->document->uri);
    buffer_puts(out, ":[");
    for (const MacrameEdit *edit = detail->fix; edit < detail->fix + detail->edit_count; edit++) {
        put_json(out, "{");
        put_range(writer->server, out, "range", writer->document,
                  (MacrameRange){edit->file, edit->line, edit->column, edit->end_line, edit->end_column});
        put_string(out, "newText", edit->text);
        buffer_put(out, '}');
    }
    buffer_puts(out, "]}}}");
}

static bool wants_fixes(const Json *params)
{
    const Json *only = json_elements(json_member(params, "context.only"));
    bool wants = !only;
    for (; only; only = only->next)
        wants |= json_string_of(only) && (!*json_string_of(only) || strcmp(json_string_of(only), "quickfix") == 0);
    return wants;
}

static bool edits_only(Server *server, const MacrameDetail *detail, const Document *document)
{
    for (size_t i = 0; i < detail->edit_count; i++)
        if (document_of(server, detail->fix[i].file) != document)
            return false;
    return detail->edit_count;
}

// The fixes of all the lines that the range touches, since a cursor is seldom exactly where a `;` is missing.
void handle_code_action(Server *server, const Json *params)
{
    Document *document = named_document(server, params);
    Point start, end;
    if (!document)
        return;
    if (!read_point(json_member(params, "range.start"), &start) ||
        !read_point(json_member(params, "range.end"), &end)) {
        fail_request(server, ERROR_INVALID_PARAMS, "the request has no range");
        return;
    }
    Writer writer = {server, document, &server->out};
    Project project = project_of(server, document);
    const MacrameResult *result = document->has_fixes && wants_fixes(params) ? check(server, &project) : NULL;
    buffer_put(&server->out, '[');
    for (size_t i = 0; result && i < result->diagnostic_count; i++) {
        MacrameRange range;
        if (edits_only(server, result->details[i], document) &&
            find_range(&writer, &result->diagnostics[i], result->details[i], &range) && range.line <= end.line + 1 &&
            (range.end_line > start.line || range.line > start.line))
            put_action(&writer, &result->diagnostics[i], result->details[i], range);
    }
    buffer_put(&server->out, ']');
}
