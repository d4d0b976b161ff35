// The two sides tell each other what they can do.
#include "server/lifecycle.h"

static const char *const unit_names[] = {[UNITS_UTF16] = "utf-16", [UNITS_UTF8] = "utf-8", [UNITS_UTF32] = "utf-32"};

static bool is_string(const Json *value, const char *string)
{
    return json_string_of(value) && strcmp(json_string_of(value), string) == 0;
}

// The client lists them with its favourite first.
static Units choose_units(const Json *offered)
{
    for (offered = json_elements(offered); offered; offered = offered->next)
        for (Units units = UNITS_UTF16; units <= UNITS_UTF32; units++)
            if (is_string(offered, unit_names[units]))
                return units;
    return UNITS_UTF16;
}

static bool can(const Json *abilities, const char *path)
{
    return json_is(json_member(abilities, path), JSON_TRUE);
}

void handle_initialize(Server *server, const Json *params)
{
    if (server->phase != PHASE_NEW) {
        fail_request(server, ERROR_INVALID_REQUEST, "the server is initialized already");
        return;
    }
    const Json *all = json_member(params, "capabilities"), *own = json_member(all, "textDocument");
    server->phase = PHASE_RUNNING;
    server->client = (Abilities){
        .units = choose_units(json_member(all, "general.positionEncodings")),
        .related_information = can(own, "publishDiagnostics.relatedInformation"),
        .outline_tree = can(own, "documentSymbol.hierarchicalDocumentSymbolSupport"),
        .label_offsets = can(own, "signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport"),
        .prepared_rename = can(own, "rename.prepareSupport"),
        .watchers = can(all, "workspace.didChangeWatchedFiles.dynamicRegistration"),
    };
    for (const Json *format = json_elements(json_member(own, "hover.contentFormat")); format; format = format->next)
        server->client.markdown |= is_string(format, "markdown");
    buffer_printf(&server->out,
                  "{\"capabilities\":{\"positionEncoding\":\"%s\","
                  "\"textDocumentSync\":{\"openClose\":true,\"change\":2,\"save\":true},"
                  "\"definitionProvider\":true,\"declarationProvider\":true,\"referencesProvider\":true,"
                  "\"documentHighlightProvider\":true,\"documentSymbolProvider\":true,\"hoverProvider\":true,"
                  "\"codeActionProvider\":true,\"renameProvider\":%s,"
                  "\"completionProvider\":{\"triggerCharacters\":[\".\",\"$\",\"<\"]},"
                  "\"signatureHelpProvider\":{\"triggerCharacters\":[\"(\",\"[\",\",\"]}},"
                  "\"serverInfo\":{\"name\":\"macrame\",\"version\":\"%s\"}}",
                  unit_names[server->client.units],
                  server->client.prepared_rename ? "{\"prepareProvider\":true}" : "true", macrame_version());
}

// Asks to be told when a file changes that a document may be read with. The answer does not matter.
void handle_initialized(Server *server, const Json *params)
{
    (void)params;
    if (server->client.watchers)
        vec_push(
            server->scratch, &server->replies,
            text_of(
                "{\"jsonrpc\":\"2.0\",\"id\":\"watch\",\"method\":\"client/registerCapability\",\"params\":{"
                "\"registrations\":[{\"id\":\"watch\",\"method\":\"workspace/didChangeWatchedFiles\","
                "\"registerOptions\":{\"watchers\":[{\"globPattern\":\"**/*.{flags,macro,mac,m,sdm,gpm,mg}\"}]}}]}}"));
}

void handle_shutdown(Server *server, const Json *params)
{
    (void)params;
    server->phase = PHASE_SHUT_DOWN;
}

void handle_exit(Server *server, const Json *params)
{
    (void)params;
    server->exit_status = server->phase != PHASE_SHUT_DOWN;
}
