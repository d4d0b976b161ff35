// Temporary files.
#include "host/posix/temporary.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "host/signals.h"

int open_temporary_file(const char *folder, char path[PATH_SIZE])
{
    snprintf(path, PATH_SIZE, "%s/.macrame-XXXXXX", folder);
    return mkostemp(path, O_CLOEXEC);
}

int open_nameless_file(const char *folder)
{
    char path[PATH_SIZE];
    HeldSignals held = signals_hold();
    int descriptor = open_temporary_file(folder, path);
    if (descriptor != NO_FILE)
        unlink(path);
    signals_release(&held);
    return descriptor;
}
