// Folders.
#include "host/folders.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/wasm/imports.h"

const char *temporary_folder(void)
{
    return js_temporary_folder();
}

bool folder_make_unique(char *path)
{
    enum { SUFFIX_LENGTH = 6, SUFFIX_MASK = 0xFFFFFF };
    int result;
    do
        snprintf(path + strlen(path) - SUFFIX_LENGTH, SUFFIX_LENGTH + 1, "%06x", (unsigned)js_random() & SUFFIX_MASK);
    while ((result = js_make_folder(path, true)) == -EEXIST);
    return checked(result) >= 0;
}

bool folder_make(const char *path)
{
    return checked(js_make_folder(path, false)) >= 0;
}

void folder_remove(const char *path)
{
    js_remove(path);
}

bool folder_list(const char *path, void (*visit)(void *context, const char *name), void *context)
{
    char **names;
    if (checked(js_list_folder(path, &names)) < 0)
        return false;
    for (char **name = names; *name; name++)
        visit(context, *name);
    free(names);
    return true;
}
