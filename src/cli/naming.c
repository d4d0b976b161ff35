// A name that macrame chooses replaces only what macrame could make again, which it knows by the file's first bytes.
#include "cli/naming.h"

const char *find_input(const Invocation *invocation, FileStatus file)
{
    const InputList *lists[] = {&invocation->inputs, &invocation->macros};
    for (size_t i = 0; i < COUNT_OF(lists) && file.kind == FILE_REGULAR; i++)
        vec_each (const MacrameInput, input, lists[i]) {
            bool is_standard = strcmp(input->name, "-") == 0;
            if (is_same_file(is_standard ? file_status(STANDARD_INPUT) : path_status(input->name), file))
                return is_standard ? "<stdin>" : input->name;
        }
    return NULL;
}

static bool starts_as_product(const char *start)
{
    static const char *const marks[] = {"\177ELF", "\xCF\xFA\xED\xFE" /* Mach-O */, "# Written by macrame",
                                        "// macrame wrote", "#!/usr/bin/env node\n// macrame wrote"};
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (strncmp(start, marks[i], strlen(marks[i])) == 0)
            return true;
    return !*start ? !start[1] || strncmp(start + 1, "asm", 3) == 0 // empty, or WebAssembly
                   : strstr(start, "<title>macrame explain") != NULL;
}

static bool may_be_source(const char *path)
{
    enum { START_SIZE = 1024 };
    if (path_status(path).kind != FILE_REGULAR)
        return false;
    int descriptor = file_open(path, FILE_READ);
    char start[START_SIZE] = "";
    return descriptor == NO_FILE || !close_after(descriptor, read_some(descriptor, start, sizeof start - 1) >= 0) ||
           !starts_as_product(start);
}

static const char *extension_of_product(const Invocation *invocation)
{
    static const char *const extensions[] = {[MACRAME_TARGET_NATIVE] = "",
                                             [MACRAME_TARGET_MIPS] = ".s",
                                             [MACRAME_TARGET_C] = ".c",
                                             [MACRAME_TARGET_WASM] = ".wasm"};
    return invocation->command == COMMAND_BUILD ? extensions[invocation->request.target] : ".html";
}

// The last file's name without its folder and extension, and with the extension of what is made. If that is taken,
// ".out" goes between the two.
const char *default_output(Arena *arena, const Invocation *invocation, const char **spared)
{
    if (invocation->command != COMMAND_BUILD && invocation->command != COMMAND_EXPLAIN)
        return "-";
    const char *extension = extension_of_product(invocation);
    const char *name = path_base_name(vec_last(&invocation->inputs).name), *dot = strrchr(name, '.');
    const char *stem = arena_copy(arena, name, dot ? (size_t)(dot - name) : strlen(name));
    if (!*stem || strcmp(stem, "-") == 0)
        stem = *extension ? "a" : "a.out";
    const char *path = arena_printf(arena, "%s%s", stem, extension);
    FileStatus status = path_status(path);
    if (status.kind != FILE_FOLDER && !find_input(invocation, status)) {
        if (!may_be_source(path))
            return path;
        *spared = path;
    }
    path = arena_printf(arena, "%s.out%s", stem, extension);
    if (!may_be_source(path))
        return path;
    *spared = path;
    return NULL;
}
