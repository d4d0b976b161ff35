// Resolving a path.
#include "host/paths.h"

#include <limits.h>
#include <stdlib.h>

_Static_assert(PATH_SIZE >= PATH_MAX, "realpath may fill PATH_MAX bytes");

bool path_resolve(const char *path, char resolved[PATH_SIZE])
{
    return realpath(path, resolved) != NULL;
}
