// A file for a child: in memory on Linux, and elsewhere in the temporary folder.
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/posix/features.h"
#include "host/posix/temporary.h"
#include "host/process.h"

static bool create_in_memory(ChildFile *file)
{
#if HOST_IS_LINUX
    int descriptor = memfd_create("program", MFD_CLOEXEC);
    if (descriptor == NO_FILE)
        return false;
    snprintf(file->path, sizeof file->path, "/proc/self/fd/%d", descriptor);
    if (access(file->path, X_OK) != 0) // /proc is not mounted, or such a file may not be run
        return close_after(descriptor, false);
    file->descriptor = descriptor;
#endif
    return file->descriptor != 0;
}

bool child_file_create(ChildFile *file, const char *bytes, size_t length)
{
    file->descriptor = 0;
    if (create_in_memory(file))
        return write_bytes(file->descriptor, bytes, length);
    int descriptor = open_temporary_file(file->path);
    if (descriptor != NO_FILE)
        return close_after(descriptor, write_bytes(descriptor, bytes, length) && fchmod(descriptor, S_IRWXU) == 0);
    *file->path = '\0';
    return false;
}

void child_file_remove(ChildFile *file)
{
    if (file->descriptor)
        close(file->descriptor);
    else if (*file->path)
        unlink(file->path);
    file->descriptor = 0;
    *file->path = '\0';
}
