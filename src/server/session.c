// Finding documents, and writing places.
#include "server/session.h"

#include "base/files.h"
#include "server/framing.h"
#include "server/uri.h"
#include "source/decode.h"

void fail_request(Server *server, int error, const char *message)
{
    server->error = error;
    server->error_message = message;
}

void notify(Server *server, const char *method, Text params)
{
    Buffer message = {.arena = server->scratch};
    buffer_printf(&message, "{\"jsonrpc\":\"2.0\",\"method\":\"%s\",\"params\":", method);
    buffer_append(&message, params.bytes, params.length);
    buffer_put(&message, '}');
    vec_push(server->scratch, &server->replies, buffer_text(&message));
}

const char *path_of_uri(Server *server, const char *uri)
{
    const char *path = uri_to_path(server->scratch, uri);
    return path ? path : uri;
}

Document *open_document(const Server *server, const char *path)
{
    for (uint32_t i = 0; i < server->open.count; i++)
        if (strcmp(server->open.items[i]->path, path) == 0)
            return server->open.items[i];
    return NULL;
}

Document *named_document(Server *server, const Json *params)
{
    const char *uri = json_string_of(json_member(params, "textDocument.uri"));
    Document *document = uri ? open_document(server, path_of_uri(server, uri)) : NULL;
    if (!document)
        fail_request(server, ERROR_INVALID_PARAMS, uri ? "the document is not open" : "no document is named");
    return document;
}

// Only a regular file is read: a pipe or a device could keep the server waiting, or take its input.
const Document *find_document(Server *server, const char *path, const char *encoding)
{
    if (!open_document(server, path) && *path == '/')
        path = path_within(server->scratch, "/", path);
    if (open_document(server, path))
        return open_document(server, path);
    for (uint32_t i = 0; i < server->files.count; i++)
        if (strcmp(server->files.items[i]->path, path) == 0)
            return server->files.items[i];
    FileStatus status = *path == '<' ? (FileStatus){.kind = FILE_MISSING} : path_status(path);
    Buffer bytes = {.arena = server->scratch};
    if (status.kind != FILE_REGULAR || status.size > MAX_MESSAGE || (status.size && !read_file(path, &bytes)))
        return NULL;
    decode_text(&bytes, encoding && encoding_is_known(encoding) ? encoding : NULL);
    Document *file = document_create(server->scratch, uri_from_path(server->scratch, path), path);
    document_replace(file, 0, 0, (Text){buffer_string(&bytes), bytes.length});
    vec_push(server->scratch, &server->files, file);
    return file;
}

bool read_point(const Json *position, Point *point)
{
    return json_count_of(json_member(position, "line"), &point->line) &&
           json_count_of(json_member(position, "character"), &point->character);
}

void put_string(Buffer *out, const char *key, const char *string)
{
    put_text(out, key, text_of(string));
}

static void open_object(Buffer *out, const char *key)
{
    if (key)
        put_json(out, "\"%s\":", key);
    put_json(out, "{");
}

void put_range(const Server *server, Buffer *out, const char *key, const Document *document, MacrameRange range)
{
    Point start = document_point(document, range.line, range.column, server->client.units);
    Point end =
        range.end_line ? document_point(document, range.end_line, range.end_column, server->client.units) : start;
    open_object(out, key);
    put_json(out, "\"start\":{\"line\":%u,\"character\":%u},\"end\":{\"line\":%u,\"character\":%u}}", start.line,
             start.character, end.line, end.character);
}

void put_location(const Server *server, Buffer *out, const char *key, const Document *document, MacrameRange range)
{
    open_object(out, key);
    put_string(out, "uri", document->uri);
    put_range(server, out, "range", document, range);
    buffer_put(out, '}');
}
