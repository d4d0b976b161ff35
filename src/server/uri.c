// A path on Windows is `c:/folder/file` here, and has one more slash before it in a URI.
#include "server/uri.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

enum { HEXADECIMAL = 16 };

static bool has_drive(const char *path)
{
    return isalpha((unsigned char)path[0]) && path[1] == ':' && path[2] == '/';
}

static bool take(const char **text, const char *start)
{
    bool is_there = strncasecmp(*text, start, strlen(start)) == 0;
    *text += is_there ? strlen(start) : 0;
    return is_there;
}

const char *uri_to_path(Arena *arena, const char *uri)
{
    if (!take(&uri, "file:"))
        return NULL;
    if (take(&uri, "//"))
        take(&uri, "localhost");
    Buffer path = {.arena = arena};
    for (; *uri; uri++) {
        bool is_escape = *uri == '%' && isxdigit((unsigned char)uri[1]) && isxdigit((unsigned char)uri[2]);
        buffer_put(&path, is_escape ? (char)strtol((char[]){uri[1], uri[2], '\0'}, NULL, HEXADECIMAL) : *uri);
        uri += is_escape ? 2 : 0;
    }
    const char *name = buffer_string(&path);
    if (*name != '/' || strlen(name) < path.length)
        return NULL;
    return path_within(arena, "/", name + has_drive(name + 1));
}

const char *uri_from_path(Arena *arena, const char *path)
{
    Buffer uri = {.arena = arena};
    buffer_puts(&uri, has_drive(path) ? "file:///" : "file://");
    for (; *path; path++)
        if (isalnum((unsigned char)*path) || strchr("/-._~", *path))
            buffer_put(&uri, *path);
        else
            buffer_printf(&uri, "%%%02X", (unsigned char)*path);
    return buffer_string(&uri);
}

const char *path_within(Arena *arena, const char *folder, const char *name)
{
    const char *rest = *name == '/' || has_drive(name) ? name : arena_printf(arena, "%s/%s", folder, name);
    size_t root = has_drive(rest) ? 2 : 0;
    Buffer path = {.arena = arena};
    buffer_append(&path, rest, root);
    for (rest += root; *rest; rest += *rest == '/') {
        Text part = {rest, strcspn(rest, "/")};
        rest += part.length;
        if (text_equal(part, text_of("..")))
            while (path.length > root && path.bytes[--path.length] != '/')
                continue;
        else if (part.length && !text_equal(part, text_of(".")))
            buffer_printf(&path, "/%.*s", (int)part.length, part.bytes);
    }
    buffer_puts(&path, path.length == root ? "/" : "");
    return buffer_string(&path);
}
