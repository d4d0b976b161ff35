// Between `file:` URIs and paths.
#ifndef MACRAME_SERVER_URI_H
#define MACRAME_SERVER_URI_H

#include "base/buffer.h"

// NULL unless it names a file on this machine.
const char *uri_to_path(Arena *arena, const char *uri);
const char *uri_from_path(Arena *arena, const char *path);
// The name as seen from an absolute folder, without `.`, `..` or doubled slashes. Links are not followed.
const char *path_within(Arena *arena, const char *folder, const char *name);

#endif
