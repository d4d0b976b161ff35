// The rule is one line. Names are escaped as a C compiler's -M escapes them, and a colon too.
#include "cli/depfile.h"

static void write_name(Buffer *out, const char *name)
{
    size_t backslashes = 0;
    for (; *name; name++) {
        if (strchr(" \t#:", *name)) // the backslashes before it would pair off
            buffer_repeat(out, '\\', backslashes + 1);
        else if (*name == '$')
            buffer_put(out, '$');
        backslashes = *name == '\\' ? backslashes + 1 : 0;
        buffer_put(out, *name);
    }
}

bool write_dependencies(Buffer *out, const char *target, const MacrameResult *result)
{
    for (size_t i = 0; i <= result->file_read_count; i++) {
        const char *name = i ? result->files_read[i - 1] : target;
        if (strpbrk(name, "\r\n"))
            return false;
        buffer_puts(out, i ? " " : "");
        write_name(out, name);
        buffer_puts(out, i ? "" : ":");
    }
    buffer_put(out, '\n');
    return true;
}
