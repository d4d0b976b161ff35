// Reading a suite's folder. All of it is in memory before a compiler runs, so none can change the tests of another.
#include "course/grade/tests.h"

#include <errno.h>
#include <stdlib.h>
#include <strings.h>

#include "base/files.h"
#include "base/tool.h"
#include "host/folders.h"

static const char *extension_of(const char *path)
{
    const char *dot = strrchr(path_base_name(path), '.');
    return dot ? dot : path + strlen(path);
}

const char *with_extension(Arena *arena, const char *path, const char *extension)
{
    return arena_printf(arena, "%.*s%s", (int)(extension_of(path) - path), path, extension);
}

static bool find_language(const char *path, Language *language)
{
    const char *extension = extension_of(path);
    *language = strcasecmp(extension, ".m") == 0 ? LANGUAGE_M : LANGUAGE_MACRO;
    return *language == LANGUAGE_M || strcasecmp(extension, ".macro") == 0 || strcasecmp(extension, ".mac") == 0;
}

static Trouble cannot_read(Arena *arena, const char *path)
{
    const char *cause = error_text(arena, errno);
    return (Trouble){.message = arena_printf(arena, "cannot read '%s': %s", path, cause)};
}

Trouble read_test(Arena *arena, const char *path, Test *test)
{
    *test = (Test){.name = path, .path = path};
    if (!find_language(path, &test->sample.language))
        return (Trouble){.message = arena_printf(arena, "the name '%s' does not end in .macro, .mac or .m", path)};
    Buffer source = {.arena = arena}, input = {.arena = arena};
    const char *input_path = with_extension(arena, path, ".in");
    if (!read_file(path, &source))
        return cannot_read(arena, path);
    if (!read_file(input_path, &input) && errno != ENOENT)
        return cannot_read(arena, input_path);
    test->sample.source = (Text){buffer_string(&source), source.length};
    test->sample.input = (Text){buffer_string(&input), input.length};
    return (Trouble){0};
}

typedef struct Walk {
    Arena *arena;
    TestSuite *suite;
    const struct Walk *outer;
    const char *prefix; // of the names in this folder
    FileStatus status;
    Words names;
} Walk;

static void add_name(void *context, const char *name)
{
    Walk *walk = context;
    if (*name != '.')
        vec_push(walk->arena, &walk->names, arena_copy(walk->arena, name, strlen(name)));
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static bool leads_back(const Walk *walk, FileStatus folder)
{
    while (walk && !is_same_file(walk->status, folder))
        walk = walk->outer;
    return walk;
}

static void end_topic(const Walk *walk, const char *name)
{
    TestSuite *suite = walk->suite;
    uint32_t first = suite->topics.count ? vec_last(&suite->topics).end : 0;
    if (!walk->outer && first < suite->tests.count)
        vec_push(walk->arena, &suite->topics, (Topic){name, first, suite->tests.count});
}

// It names the topic of the files that are in no subfolder.
static const char *own_name(Arena *arena, const char *folder)
{
    size_t length = strlen(folder);
    while (length > 1 && folder[length - 1] == '/')
        length--;
    return path_base_name(arena_copy(arena, folder, length));
}

static Trouble read_folder(Walk *walk, const char *folder)
{
    Arena *arena = walk->arena;
    if (!folder_list(folder, add_name, walk))
        return cannot_read(arena, folder);
    if (walk->names.count)
        qsort(walk->names.items, walk->names.count, sizeof *walk->names.items, compare_names);
    const char *separator = folder[strlen(folder) - 1] == '/' ? "" : "/";
    Trouble trouble = {0};
    Words files = {0};
    for (uint32_t i = 0; i < walk->names.count && !trouble.message; i++) {
        const char *name = walk->names.items[i], *path = arena_printf(arena, "%s%s%s", folder, separator, name);
        FileStatus status = path_status(path);
        Language language;
        if (status.kind == FILE_FOLDER && !leads_back(walk, status)) {
            const char *prefix = arena_printf(arena, "%s%s/", walk->prefix, name);
            trouble = read_folder(&(Walk){arena, walk->suite, walk, prefix, .status = status}, path);
            end_topic(walk, name);
        } else if ((status.kind == FILE_REGULAR || status.kind == FILE_MISSING) && find_language(name, &language)) {
            vec_push(arena, &files, path);
        }
    }
    for (uint32_t i = 0; i < files.count && !trouble.message; i++) {
        Test test;
        trouble = read_test(arena, files.items[i], &test);
        test.name = arena_printf(arena, "%s%s", walk->prefix, path_base_name(test.path));
        vec_push(arena, &walk->suite->tests, test);
    }
    end_topic(walk, own_name(arena, folder));
    return trouble;
}

Trouble read_suite(Arena *arena, const char *folder, TestSuite *suite)
{
    *suite = (TestSuite){.folder = folder};
    Trouble trouble = read_folder(&(Walk){arena, suite, .prefix = "", .status = path_status(folder)}, folder);
    if (trouble.message || suite->tests.count)
        return trouble;
    return (Trouble){arena_printf(arena, "'%s' holds no source file that ends in .macro, .mac or .m", folder),
                     "'macrame suite' writes a suite"};
}
