// Where a path leads.
#ifndef MACRAME_HOST_PATHS_H
#define MACRAME_HOST_PATHS_H

#include "host/files.h"

// The absolute path of a file that exists, without `.`, `..` or symbolic links, and with `/` between folders.
// False on failure, with the cause in errno.
bool path_resolve(const char *path, char resolved[PATH_SIZE]);

#endif
