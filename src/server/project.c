// The flags and the files that they name are read anew for each message, so nothing can be out of date. They only ever
// go to macrame_query, which starts no program and writes no file, whatever the options say.
#include "server/project.h"

#include <strings.h>

#include "host/files.h"
#include "server/uri.h"

static const char FLAGS_NAME[] = "macrame.flags";

// A macro that runs away while it is being typed must not keep the editor waiting. The flags can raise these.
enum { SMALL_DEPTH = 2000, SMALL_CALLS = 500000, SMALL_TEXT = 4 << 20, TEXT_PER_SOURCE_BYTE = 8 };

typedef VEC(MacrameInput) Inputs;

bool is_flags_file(const Document *document)
{
    return strcmp(path_base_name(document->path), FLAGS_NAME) == 0;
}

static const char *folder_of(Server *server, const char *path)
{
    return path_within(server->scratch, path, "..");
}

static const Document *find_flags(Server *server, const Document *document)
{
    if (!server->read_options || !uri_to_path(server->scratch, document->uri))
        return NULL;
    for (const char *inner = document->path, *folder; strcmp(folder = folder_of(server, inner), inner) != 0;
         inner = folder) {
        const Document *flags = find_document(server, path_within(server->scratch, folder, FLAGS_NAME), NULL);
        if (flags)
            return flags;
    }
    return NULL;
}

// One word a line, which may hold blanks. An option and its value may share a line too, and `#` starts a comment line.
static char **split_words(Arena *arena, const Document *flags)
{
    static const char blanks[] = " \t\r\n", mark[] = "\xEF\xBB\xBF";
    VEC(char *) words = {0};
    const char *at = flags->text.bytes;
    at += strncmp(at, mark, strlen(mark)) == 0 ? strlen(mark) : 0;
    for (bool is_value = false; *(at += strspn(at, blanks));) {
        size_t line = strcspn(at, "\r\n"), option = strcspn(at, " \t=\r\n"), length = line;
        while (strchr(blanks, at[length - 1]))
            length--;
        bool has_value =
            !is_value && *at == '-' && option < length && at[option] != '=' && (at[1] == '-' || option == 2);
        if (is_value || *at != '#')
            vec_push(arena, &words, arena_copy(arena, at, has_value ? option : length));
        at += has_value ? option : line;
        is_value = has_value;
    }
    vec_push(arena, &words, NULL);
    return words.items;
}

static MacrameInput input_of(const Document *document)
{
    return (MacrameInput){document->path, document->text.bytes, document->text.length};
}

static const char *extension_of(const char *name)
{
    const char *dot = strrchr(path_base_name(name), '.');
    return strcmp(name, "control") == 0 ? "sdm" : dot ? dot + 1 : "";
}

static MacrameEngine engine_named(const char *name)
{
    static const char *const names[] = {
        [MACRAME_ENGINE_GPM] = "gpm", [MACRAME_ENGINE_MG] = "mg", [MACRAME_ENGINE_SDM] = "sdm"};
    for (MacrameEngine engine = MACRAME_ENGINE_GPM; engine <= MACRAME_ENGINE_SDM; engine++)
        if (strcasecmp(name, names[engine]) == 0)
            return engine;
    return MACRAME_ENGINE_DETECT;
}

static MacrameLanguage language_named(const char *name)
{
    if (strcasecmp(name, "macro") == 0 || strcasecmp(name, "mac") == 0)
        return MACRAME_LANGUAGE_MACRO;
    return strcasecmp(name, "m") == 0 || strcmp(name, "mlang") == 0 ? MACRAME_LANGUAGE_M : MACRAME_LANGUAGE_DETECT;
}

// As in `queens.m` and `queens.m.sdm`.
static MacrameLanguage language_of(Server *server, const char *path)
{
    const char *extension = extension_of(path);
    if (engine_named(extension) && strlen(path) > strlen(extension) && strchr(path, '.'))
        extension = extension_of(arena_copy(server->scratch, path, strlen(path) - strlen(extension) - 1));
    return language_named(extension);
}

// The files that the flags name, each with its text.
static Inputs read_listed(Server *server, Project *project, const MacrameInput *listed, size_t count, bool are_macros)
{
    Inputs inputs = {0};
    for (size_t i = 0; i < count; i++) {
        const char *path = path_within(server->scratch, folder_of(server, project->flags->path), listed[i].name);
        const Document *file = find_document(server, path, project->request.encoding);
        if (are_macros && strcmp(listed[i].name, "control") == 0)
            vec_push(server->scratch, &inputs, listed[i]);
        else if (file)
            vec_push(server->scratch, &inputs, input_of(file));
        else
            project->fault = arena_printf(server->scratch, "cannot read '%s'", listed[i].name);
    }
    return inputs;
}

static bool holds(const MacrameInput *inputs, size_t count, const Document *document)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(inputs[i].name, document->path) == 0)
            return true;
    return false;
}

// One folder may hold texts of several kinds. A document that the flags do not name comes after those of their files
// that can go with it.
static void add_unlisted(Server *server, const Document *document, Inputs *inputs, Inputs *macros)
{
    MacrameEngine engine = engine_named(extension_of(document->path));
    MacrameLanguage language = language_of(server, document->path);
    uint32_t kept = 0;
    vec_each (const MacrameInput, input, macros)
        if (!engine || !engine_named(extension_of(input->name)) || engine_named(extension_of(input->name)) == engine)
            macros->items[kept++] = *input;
    macros->count = kept;
    kept = 0;
    vec_each (const MacrameInput, input, inputs) {
        MacrameLanguage own = language_of(server, input->name);
        if (language ? !own || own == language : !engine || !own)
            inputs->items[kept++] = *input;
    }
    inputs->count = kept;
    vec_push(server->scratch, inputs, input_of(document));
}

static void set_texts(Server *server, const Document *document, Project *project)
{
    MacrameRequest *request = &project->request;
    Inputs inputs = read_listed(server, project, request->inputs, request->input_count, false);
    Inputs macros = read_listed(server, project, request->macros, request->macro_count, true), unsaved = {0};
    if (!holds(inputs.items, inputs.count, document) && !holds(macros.items, macros.count, document) &&
        !is_flags_file(document))
        add_unlisted(server, document, &inputs, &macros);
    if (!inputs.count)
        vec_push(server->scratch, &inputs, (MacrameInput){"<empty>", "", 0});
    for (uint32_t i = 0; i < server->open.count && request->include_folder_count; i++)
        vec_push(server->scratch, &unsaved, input_of(server->open.items[i]));
    request->inputs = inputs.items;
    request->input_count = inputs.count;
    request->macros = macros.items;
    request->macro_count = macros.count;
    request->unsaved = unsaved.items;
    request->unsaved_count = unsaved.count;
    request->encoding = NULL; // all of these are UTF-8 now
}

static void read_flags(Server *server, Project *project)
{
    MacrameRequest *request = &project->request;
    project->fault = server->read_options(server->scratch, split_words(server->scratch, project->flags), request);
    const char **folders = arena_array(server->scratch, const char *, request->include_folder_count);
    for (size_t i = 0; i < request->include_folder_count; i++)
        folders[i] = path_within(server->scratch, folder_of(server, project->flags->path), request->include_folders[i]);
    request->include_folders = folders;
    request->line_directives = false;
}

static void set_limits(MacrameRequest *request)
{
    uint64_t size = 0;
    for (size_t i = 0; i < request->input_count; i++)
        size += request->inputs[i].length;
    request->max_depth = request->max_depth ? request->max_depth : SMALL_DEPTH;
    request->max_calls = request->max_calls ? request->max_calls : SMALL_CALLS + size;
    request->max_text = request->max_text ? request->max_text : SMALL_TEXT + size * TEXT_PER_SOURCE_BYTE;
}

Project project_of(Server *server, const Document *document)
{
    Project project = {.request = macrame_request(NULL, 0), .flags = find_flags(server, document)};
    MacrameRequest *request = &project.request;
    if (project.flags)
        read_flags(server, &project);
    set_texts(server, document, &project);
    set_limits(request);
    // A name that tells nothing, as a new buffer has, leaves it to what the editor takes the text for.
    if (!engine_named(extension_of(document->path)) && !language_of(server, document->path)) {
        request->language = request->language ? request->language : language_named(document->language_id);
        request->engine =
            request->engine || request->macro_count ? request->engine : engine_named(document->language_id);
    } else if (engine_named(extension_of(document->path))) {
        request->engine = engine_named(extension_of(document->path));
    }
    return project;
}

bool project_uses(const Project *project, const Document *document)
{
    const MacrameRequest *request = &project->request;
    bool uses = project->flags == document || holds(request->inputs, request->input_count, document) ||
                holds(request->macros, request->macro_count, document);
    for (size_t i = 0; i < request->include_folder_count; i++)
        uses |= strncmp(document->path, request->include_folders[i], strlen(request->include_folders[i])) == 0;
    return uses;
}

const MacrameResult *project_ask(Server *server, const Project *project, const MacrameQuery *query)
{
    vec_push(server->scratch, &server->results, NULL);
    return vec_last(&server->results) = macrame_query(&project->request, query);
}
