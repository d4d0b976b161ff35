// JSON-RPC: checks a message, finds its handler, and wraps the result. All that a message needs lives in one arena,
// which is emptied for the next; so memory follows the open documents, and running out of it fails only that message.
#include "server/server.h"

#include "host/folders.h"
#include "server/arguments.h"
#include "server/assistance.h"
#include "server/diagnostics.h"
#include "server/lifecycle.h"
#include "server/navigation.h"
#include "server/sync.h"

typedef struct {
    const char *name;
    Handler *handle;
    bool is_request; // else a notification, which gets no response
} Method;

static const Method methods[] = {
    {"initialize", handle_initialize, true},
    {"initialized", handle_initialized, false},
    {"shutdown", handle_shutdown, true},
    {"exit", handle_exit, false},
    {"textDocument/didOpen", handle_open, false},
    {"textDocument/didChange", handle_change, false},
    {"textDocument/didClose", handle_close, false},
    {"textDocument/didSave", handle_files_changed, false},
    {"workspace/didChangeWatchedFiles", handle_files_changed, false},
    {"textDocument/codeAction", handle_code_action, true},
    {"textDocument/definition", handle_definition, true},
    {"textDocument/declaration", handle_declaration, true},
    {"textDocument/references", handle_references, true},
    {"textDocument/documentHighlight", handle_highlight, true},
    {"textDocument/prepareRename", handle_prepare_rename, true},
    {"textDocument/rename", handle_rename, true},
    {"textDocument/documentSymbol", handle_outline, true},
    {"textDocument/hover", handle_hover, true},
    {"textDocument/signatureHelp", handle_signature, true},
    {"textDocument/completion", handle_completion, true},
    {"macrame/arguments", handle_arguments, true},
};

typedef struct {
    Server *server;
    Text message;
    const char *fault; // if there is no message
} Work;

static void create(void *context)
{
    Server **server = context;
    Arena *arena = (*server)->arena;
    *server = memcpy(arena_new(arena, Server), *server, sizeof(Server));
    (*server)->scratch = arena_child(arena);
}

Server *server_create(OptionReader *read_options)
{
    Server model = {.arena = arena_create(), .read_options = read_options, .exit_status = SERVER_RUNS},
           *server = &model;
    if (model.arena && arena_guard(model.arena, create, &server))
        return server;
    arena_free(model.arena);
    return NULL;
}

void server_free(Server *server)
{
    if (server && server->library_folder)
        folder_remove(server->library_folder);
    if (server)
        arena_free(server->arena);
}

int server_exit_status(const Server *server)
{
    return server->exit_status;
}

// The id is NULL if the request's could not be read.
static void respond(Server *server, const Json *id)
{
    Buffer reply = {.arena = server->scratch};
    buffer_puts(&reply, "{\"jsonrpc\":\"2.0\",\"id\":");
    if (json_is(id, JSON_STRING))
        put_text(&reply, NULL, id->text);
    else
        buffer_append(&reply, json_is(id, JSON_NUMBER) ? id->text.bytes : "null",
                      json_is(id, JSON_NUMBER) ? id->text.length : strlen("null"));
    if (server->error) {
        put_json(&reply, "\"error\":{\"code\":%d", server->error);
        put_string(&reply, "message", server->error_message);
        buffer_put(&reply, '}');
    } else {
        put_json(&reply, "\"result\":%s", server->out.length ? buffer_string(&server->out) : "null");
    }
    buffer_put(&reply, '}');
    vec_push(server->scratch, &server->replies, buffer_text(&reply));
}

// A notification has no response, so its fault goes to the editor's log.
static void log_fault(Server *server, const char *method)
{
    enum { LOG_ERROR = 1 };
    Buffer params = {.arena = server->scratch};
    put_json(&params, "{\"type\":%d", LOG_ERROR);
    put_string(&params, "message", arena_printf(server->scratch, "%s: %s", method, server->error_message));
    buffer_put(&params, '}');
    notify(server, "window/logMessage", buffer_text(&params));
}

static void dispatch(Server *server, const char *name, const Json *id, const Json *params)
{
    const Method *method = methods;
    while (method < methods + COUNT_OF(methods) &&
           (strcmp(name, method->name) != 0 || method->is_request != (id != NULL)))
        method++;
    Handler *handle = method < methods + COUNT_OF(methods) ? method->handle : NULL;
    bool is_in_time = server->phase == PHASE_RUNNING || handle == handle_exit ||
                      (handle == handle_initialize && server->phase == PHASE_NEW);
    if (is_in_time && handle)
        handle(server, params);
    else if (is_in_time && id)
        fail_request(server, ERROR_METHOD_NOT_FOUND, "the server has no such method");
    else if (id && server->phase == PHASE_NEW)
        fail_request(server, ERROR_NOT_INITIALIZED, "the first request must be 'initialize'");
    else if (id)
        fail_request(server, ERROR_INVALID_REQUEST, "the server has been shut down");
    if (id)
        respond(server, id);
    else if (server->error)
        log_fault(server, name);
}

static void handle_message(void *context)
{
    Work *work = context;
    Server *server = work->server;
    const Json *message = work->fault ? NULL : json_read(server->scratch, work->message, &work->fault);
    const Json *id = json_member(message, "id"), *method = json_member(message, "method");
    if (!method && id && (json_member(message, "result") || json_member(message, "error")))
        return; // a response
    if (json_string_of(method) && (!id || id->kind == JSON_NUMBER || id->kind == JSON_STRING)) {
        dispatch(server, json_string_of(method), id, json_member(message, "params"));
        return;
    }
    fail_request(server, message ? ERROR_INVALID_REQUEST : ERROR_PARSE,
                 message ? "the message is no request, notification or response" : work->fault);
    respond(server, id);
}

static Replies perform(Server *server, Work work)
{
    static const char no_memory[] =
        "{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":-32603,\"message\":\"out of memory\"}}";
    static const Text failure = {no_memory, sizeof no_memory - 1};
    arena_reset(server->scratch);
    memset(&server->files, 0, sizeof *server - offsetof(Server, files));
    server->out.arena = server->scratch;
    bool had_memory = arena_guard(server->arena, handle_message, &work);
    for (uint32_t i = 0; i < server->results.count; i++)
        macrame_free(server->results.items[i]);
    return had_memory ? (Replies){server->replies.items, server->replies.count} : (Replies){&failure, 1};
}

Replies server_handle(Server *server, Text message)
{
    return perform(server, (Work){server, message, NULL});
}

Replies server_refuse(Server *server, const char *fault)
{
    return perform(server, (Work){.server = server, .fault = fault});
}
