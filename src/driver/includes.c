// A name is tried in each folder in turn. What decides is where it really leads, once `..` and links are followed.
// Each file is read once, whatever names it goes by, and becomes a text of the job's sources.
#include "driver/includes.h"

#include <errno.h>

#include "base/files.h"
#include "driver/inputs.h"
#include "host/paths.h"
#include "source/decode.h"

enum { MAX_FILE = 1 << 30 };

typedef struct {
    const char *key; // a name as it was typed, or a resolved path
    const SourceText *text;
} Known;

typedef struct {
    Job *job;
    Text model;
    VEC(Known) known;
    HashTable index;
} Includes;

static const SourceText *recall(const Includes *includes, const char *key)
{
    HashProbe probe = hash_probe(&includes->index, hash_bytes(key, strlen(key)));
    for (uint32_t id; (id = hash_next(&includes->index, &probe));)
        if (strcmp(includes->known.items[id - 1].key, key) == 0)
            return includes->known.items[id - 1].text;
    return NULL;
}

static void remember(Includes *includes, const char *key, const SourceText *text)
{
    Arena *arena = includes->job->scratch;
    vec_push(arena, &includes->known, (Known){arena_copy(arena, key, strlen(key)), text});
    hash_insert(arena, &includes->index, hash_bytes(key, strlen(key)), includes->known.count);
}

static bool is_allowed(const MacrameRequest *request, const char *resolved)
{
    for (size_t i = 0; i < request->include_folder_count; i++) {
        char folder[PATH_SIZE];
        size_t length = path_resolve(request->include_folders[i], folder) ? strlen(folder) : 0;
        if (length && strncmp(resolved, folder, length) == 0 && (resolved[length] == '/' || folder[length - 1] == '/'))
            return true;
    }
    return false;
}

static const char *join(Arena *arena, const char *folder, const char *name)
{
    if (*name == '/' || strcmp(folder, ".") == 0)
        return arena_printf(arena, "%s%s", strcmp(name, "-") == 0 ? "./" : "", name);
    return arena_printf(arena, "%s%s%s", folder, *folder && folder[strlen(folder) - 1] == '/' ? "" : "/", name);
}

static const SourceText *read_text(Includes *includes, const char *path, const char *resolved, const char **problem)
{
    Job *job = includes->job;
    FileStatus status = path_status(resolved);
    Buffer bytes = {.arena = job->scratch};
    *problem =
        status.kind == FILE_REGULAR ? "it takes the source text past the limit of 1 GiB" : "it is no regular file";
    if (status.kind != FILE_REGULAR || status.size + job->sources->next_base > MAX_FILE)
        return NULL;
    const MacrameInput *unsaved = input_unsaved(job, path);
    if (unsaved || (unsaved = input_unsaved(job, resolved))) {
        buffer_append(&bytes, unsaved->bytes, unsaved->length);
    } else if (!read_file(resolved, &bytes)) {
        *problem = error_text(job->scratch, errno);
        return NULL;
    }
    job_note_file(job, path);
    const char *broken = decode_text_like(&bytes, job->request.encoding, includes->model);
    if (broken) {
        *problem = arena_printf(job->scratch, "it holds bytes that are not %s", broken);
        return NULL;
    }
    const SourceText *text = sources_add(job->sources, path, &bytes);
    if (text)
        vec_push(job->scratch, &job->side_texts, text);
    return text;
}

static const SourceText *open_include(void *context, const char *name, const char **problem)
{
    Includes *includes = context;
    Job *job = includes->job;
    const MacrameRequest *request = &job->request;
    const SourceText *text = recall(includes, name);
    *problem = "no folder of -I holds it";
    for (size_t i = 0; !text && i < request->include_folder_count; i++) {
        char resolved[PATH_SIZE];
        const char *path = join(job->scratch, request->include_folders[i], name);
        if (!path_resolve(path, resolved))
            continue;
        if (!is_allowed(request, resolved)) {
            *problem = "it lies outside the folders of -I";
            continue;
        }
        if (!(text = recall(includes, resolved)) && !(text = read_text(includes, path, resolved, problem)))
            return NULL;
        remember(includes, resolved, text);
        remember(includes, name, text);
    }
    return text;
}

Includer includes_create(Job *job, Text model)
{
    if (!job->request.include_folder_count)
        return (Includer){0};
    Includes *includes = arena_new(job->scratch, Includes);
    *includes = (Includes){.job = job, .model = model};
    return (Includer){open_include, includes};
}
