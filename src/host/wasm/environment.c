// What an instance inherits. It has the C locale and its own stack from the start.
#include "host/environment.h"

#include <string.h>

#include "host/wasm/imports.h"

const char *environment_variable(const char *name)
{
    size_t length = strlen(name);
    for (char *const *entry = environment_entries(); *entry; entry++)
        if (strncmp(*entry, name, length) == 0 && (*entry)[length] == '=')
            return *entry + length + 1;
    return NULL;
}

char *const *environment_entries(void)
{
    return js_variables();
}

bool with_c_locale(bool (*work)(void *context), void *context)
{
    return work(context);
}

void with_known_process(void (*work)(void *context), void *context)
{
    work(context);
}
