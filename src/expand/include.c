// The driver finds and reads an included file. What is left to do here is to refuse a cycle.
#include "expand/include.h"

enum { MAX_INCLUDE_NAME = 4096 };

static bool is_open(const Expander *expander, const SourceText *text)
{
    for (uint32_t i = 0; i < expander->included.count; i++)
        if (expander->included.items[i] == text)
            return true;
    return false;
}

const SourceText *expander_open_include(Expander *expander, Text name, Extent at)
{
    Includer includer = expander->options.includer;
    const SourceText *text = NULL;
    const char *problem = "no file can be read unless -I names its folder";
    char path[MAX_INCLUDE_NAME + 1];
    if (!name.length || name.length > MAX_INCLUDE_NAME || memchr(name.bytes, '\0', name.length)) {
        problem = "that is no name of a file";
    } else if (includer.open) {
        memcpy(path, name.bytes, name.length);
        path[name.length] = '\0';
        text = includer.open(includer.context, path, &problem);
    }
    if (!text)
        expander_fail(expander, at, "cannot include '%s': %s", expander_show(expander, name), problem);
    if (is_open(expander, text))
        expander_fail(expander, at, "cycle of includes: '%s' includes itself", expander_show(expander, name));
    input_add_whole(&expander->input, text);
    vec_push(expander->arena, &expander->included, text);
    return text;
}

void expander_close_include(Expander *expander)
{
    expander->included.count--;
}
