// Only the options that decide how the text is read are passed on: the flags choose no compiler, target or output.
#include "server/arguments.h"

#include "server/project.h"

static void put_option(Buffer *out, const char *name, const char *value)
{
    if (value) {
        put_string(out, NULL, name);
        put_string(out, NULL, value);
    }
}

static void put_flag(Buffer *out, const char *name, bool is_set)
{
    if (is_set)
        put_string(out, NULL, name);
}

void handle_arguments(Server *server, const Json *params)
{
    static const char *const languages[] = {NULL, "macro", "m"}, *const engines[] = {NULL, "gpm", "mg", "sdm"};
    static const char *const dialects[] = {NULL, "lecture", "strachey"}, *const libraries[] = {NULL, "hierarchical",
                                                                                               "global"};
    const Document *document = named_document(server, params);
    if (!document)
        return;
    MacrameRequest request = project_of(server, document).request;
    Buffer *out = &server->out;
    buffer_put(out, '[');
    put_option(out, "--lang", languages[request.language]);
    put_option(out, "--engine", engines[request.engine]);
    put_option(out, "--dialect", dialects[request.dialect]);
    put_option(out, "--library", libraries[request.library]);
    put_option(out, "--chars", request.chars);
    put_option(out, "--comment", request.comment);
    put_flag(out, "--strict", request.strict);
    put_flag(out, "--no-checks", request.no_checks);
    put_flag(out, "--trim", request.trim);
    for (size_t i = 0; i < request.define_count; i++)
        put_option(out, "-D", request.defines[i]);
    for (size_t i = 0; i < request.include_folder_count; i++)
        put_option(out, "-I", request.include_folders[i]);
    for (size_t i = 0; i < request.macro_count; i++)
        put_option(out, "--macros", request.macros[i].name);
    for (size_t i = 0; i < request.input_count; i++)
        put_flag(out, request.inputs[i].name, *request.inputs[i].name != '<');
    buffer_put(out, ']');
}
