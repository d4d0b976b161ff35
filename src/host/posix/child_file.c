// A file for a child: in memory on Linux, and elsewhere in the temporary folder.
#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/folders.h"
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

static bool create_nameless(ChildFile *file)
{
    int descriptor = open_nameless_file(temporary_folder());
    if (descriptor == NO_FILE)
        return false;
    snprintf(file->path, sizeof file->path, "/dev/fd/%d", descriptor);
    file->descriptor = descriptor;
    return true;
}

bool child_file_create(ChildFile *file, const char *bytes, size_t length, bool is_program)
{
    file->descriptor = 0;
    if (create_in_memory(file) || (!is_program && create_nameless(file)))
        return write_bytes(file->descriptor, bytes, length) && lseek(file->descriptor, 0, SEEK_SET) == 0;
    int descriptor = open_temporary_file(temporary_folder(), file->path);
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
