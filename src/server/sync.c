// Each change is followed at once by new diagnostics.
#include "server/sync.h"

#include "server/diagnostics.h"
#include "server/framing.h"

void handle_open(Server *server, const Json *params)
{
    const char *uri = json_string_of(json_member(params, "textDocument.uri"));
    const char *language = json_string_of(json_member(params, "textDocument.languageId"));
    const Json *text = json_member(params, "textDocument.text");
    if (!uri || !json_is(text, JSON_STRING)) {
        fail_request(server, ERROR_INVALID_PARAMS, "the document has no uri or no text");
        return;
    }
    Document *document = open_document(server, path_of_uri(server, uri));
    if (!document) {
        document = document_create(server->arena, uri, path_of_uri(server, uri));
        document->language_id = language ? arena_copy(document->arena, language, strlen(language)) : "";
        document->is_open = true;
        vec_push(server->arena, &server->open, document);
    }
    json_count_of(json_member(params, "textDocument.version"), &document->version);
    document_replace(document, 0, document->text.length, text->text);
    publish_diagnostics(server, document);
}

// One without a range gives the whole text.
static bool apply_change(Server *server, Document *document, const Json *change)
{
    const Json *text = json_member(change, "text"), *range = json_member(change, "range");
    size_t start = 0, end = document->text.length;
    if (range && !json_is(range, JSON_NULL)) {
        Point from, to;
        if (!read_point(json_member(range, "start"), &from) || !read_point(json_member(range, "end"), &to))
            return false;
        start = document_offset(document, from, server->client.units);
        end = document_offset(document, to, server->client.units);
    }
    if (!json_is(text, JSON_STRING) || end < start ||
        document->text.length - (end - start) + text->text.length > MAX_MESSAGE)
        return false;
    document_replace(document, start, end, text->text);
    return true;
}

void handle_change(Server *server, const Json *params)
{
    Document *document = named_document(server, params);
    if (!document)
        return;
    for (const Json *change = json_elements(json_member(params, "contentChanges")); change; change = change->next)
        if (!apply_change(server, document, change))
            fail_request(server, ERROR_INVALID_PARAMS, "a change is malformed, or takes the text past 64 MiB");
    json_count_of(json_member(params, "textDocument.version"), &document->version);
    publish_diagnostics(server, document);
}

// What was not saved is gone, so the documents that are read with it may change too.
void handle_close(Server *server, const Json *params)
{
    Document *document = named_document(server, params);
    if (!document)
        return;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < server->open.count; i++)
        if (server->open.items[i] != document)
            server->open.items[kept++] = server->open.items[i];
    server->open.count = kept;
    document->is_open = false;
    clear_diagnostics(server, document);
    publish_diagnostics(server, document);
    arena_free(document->arena);
}

void handle_files_changed(Server *server, const Json *params)
{
    (void)params;
    publish_diagnostics(server, NULL);
}
