// Output is collected in a file that has no name, so it vanishes if the process ends early, even by SIGKILL. When it is
// complete it gets a name beside the destination, and a rename puts it in place. Devices, pipes and descriptors that
// are already open, such as /dev/stdout, are written directly.
#include "cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/files.h"
#include "base/signals.h"

enum { NO_DESCRIPTOR = -1, MAX_LINKS = 40, DECIMAL = 10 };
enum {
    READ_BITS = S_IRUSR | S_IRGRP | S_IROTH,
    WRITE_BITS = S_IWUSR | S_IWGRP | S_IWOTH,
    RUN_BITS = S_IXUSR | S_IXGRP | S_IXOTH,
    READ_TO_RUN = 2, // the shift from a read bit to its run bit
};

static int descriptor_named(const char *path)
{
    static const char *const streams[] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    for (size_t i = 0; i < COUNT_OF(streams); i++)
        if (strcmp(path, streams[i]) == 0)
            return (int)i;
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        size_t length = strlen(folders[i]);
        char *end = NULL;
        long number = strncmp(path, folders[i], length) == 0 ? strtol(path + length, &end, DECIMAL) : -1;
        if (number >= 0 && number <= INT_MAX && end != path + length && !*end)
            return (int)number;
    }
    return NO_DESCRIPTOR;
}

static char *path_beside(Arena *arena, const char *path, const char *name)
{
    const char *slash = strrchr(path, '/');
    return arena_printf(arena, "%.*s%s", slash ? (int)(slash + 1 - path) : 0, path, name);
}

// Where the path's symbolic links end, which need not exist yet.
static const char *follow_links(Arena *arena, const char *path)
{
    char target[PATH_MAX];
    for (int i = 0; i < MAX_LINKS && descriptor_named(path) == NO_DESCRIPTOR; i++) {
        ptrdiff_t length = readlink(path, target, sizeof target - 1);
        if (length < 0)
            break;
        target[length] = '\0';
        path = path_beside(arena, target[0] == '/' ? "" : path, target);
    }
    return path;
}

static mode_t new_mode(const Output *output)
{
    return READ_BITS | WRITE_BITS | (output->is_executable ? RUN_BITS : 0);
}

// In the destination's own folder if its file system can do that, so that no copy is needed.
static bool open_draft(Arena *arena, Output *output)
{
    const char *folder = path_beside(arena, output->path, ".");
    if (access(output->exists ? output->path : folder, W_OK) != 0 && errno != ETXTBSY)
        return false;
    output->spare_path = path_beside(arena, output->path, ".macrame-XXXXXX");
#ifdef O_TMPFILE
    output->descriptor = open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, new_mode(output));
#endif
    output->draft_is_beside = output->descriptor != NO_DESCRIPTOR;
    if (!output->draft_is_beside)
        output->descriptor = open_nameless_file();
    return output->descriptor != NO_DESCRIPTOR;
}

bool output_open(Arena *arena, const char *path, bool is_executable, Output *output)
{
    const char *target = strcmp(path, "-") == 0 ? "/dev/stdout" : follow_links(arena, path);
    *output = (Output){.descriptor = descriptor_named(target), .is_executable = is_executable};
    if (output->descriptor != NO_DESCRIPTOR)
        return output->exists = fstat(output->descriptor, &output->old) == 0;
    output->exists = stat(path, &output->old) == 0;
    if (!output->exists && errno != ENOENT)
        return false;
    if (output->exists && !S_ISREG(output->old.st_mode))
        return (output->descriptor = open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY)) != NO_DESCRIPTOR;
    output->path = target;
    return open_draft(arena, output);
}

// A replaced file keeps its owner and its permissions, except that whoever may read a program may also run it.
static void inherit_permissions(const Output *output, int descriptor)
{
    if (!output->exists)
        return;
    mode_t mode = output->old.st_mode & (READ_BITS | WRITE_BITS | RUN_BITS);
    if (output->is_executable)
        mode |= (mode & READ_BITS) >> READ_TO_RUN;
    if (fchown(descriptor, output->old.st_uid, output->old.st_gid) != 0 &&
        fchown(descriptor, (uid_t)-1, output->old.st_gid) != 0)
        mode = (mode & ~(mode_t)S_IRWXG) | (mode & S_IRWXO) * (S_IXGRP / S_IXOTH); // our group gets what all had
    fchmod(descriptor, mode);
}

// Calls `create` with fresh spare paths until one is free.
static bool create_spare(Output *output, bool (*create)(Output *output))
{
    enum { ATTEMPTS = 100, SUFFIX_LENGTH = 6, SUFFIX_MASK = 0xFFFFFF };
    char *suffix = output->spare_path + strlen(output->spare_path) - SUFFIX_LENGTH;
    for (unsigned i = 0; i < ATTEMPTS; i++) {
        snprintf(suffix, SUFFIX_LENGTH + 1, "%06x", ((unsigned)getpid() * ATTEMPTS + i) & SUFFIX_MASK);
        if (create(output))
            return true;
        if (errno != EEXIST)
            break;
    }
    return false;
}

static bool link_draft(Output *output)
{
    char draft[sizeof "/proc/self/fd/2147483647"];
    snprintf(draft, sizeof draft, "/proc/self/fd/%d", output->descriptor);
    inherit_permissions(output, output->descriptor);
    return linkat(AT_FDCWD, draft, AT_FDCWD, output->spare_path, AT_SYMLINK_FOLLOW) == 0;
}

static void remove_spare(const Output *output)
{
    int error = errno;
    unlink(output->spare_path);
    errno = error;
}

static bool copy_draft_to(const Output *output, int descriptor)
{
    inherit_permissions(output, descriptor);
    return close_after(descriptor,
                       lseek(output->descriptor, 0, SEEK_SET) == 0 && copy_all(output->descriptor, descriptor));
}

static bool copy_draft(Output *output)
{
    int descriptor = open(output->spare_path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, new_mode(output));
    if (descriptor == NO_DESCRIPTOR)
        return false;
    bool copied = copy_draft_to(output, descriptor);
    if (!copied)
        remove_spare(output);
    return copied;
}

// Renaming onto a file makes ext4 start to write the new one to the disk, which slows a large build. An executable
// can be made again after a power cut, so it changes places with the old one instead.
static bool exchange(const Output *output)
{
#ifdef RENAME_EXCHANGE
    if (output->is_executable && !renameat2(AT_FDCWD, output->spare_path, AT_FDCWD, output->path, RENAME_EXCHANGE)) {
        remove_spare(output);
        return true;
    }
#else
    (void)output;
#endif
    return false;
}

static bool replace(Output *output)
{
    if (!(output->draft_is_beside && create_spare(output, link_draft)) && !create_spare(output, copy_draft))
        return false;
    bool renamed = exchange(output) || rename(output->spare_path, output->path) == 0;
    if (!renamed)
        remove_spare(output);
    return renamed;
}

// For a file that may be written but not replaced: its folder is not ours, or it is a mount point. The room is
// reserved first, so that a full disk leaves the old contents.
static bool overwrite(const Output *output)
{
    off_t length = lseek(output->descriptor, 0, SEEK_END);
    int descriptor = open(output->path, O_WRONLY | O_CLOEXEC);
    if (descriptor == NO_DESCRIPTOR)
        return false;
    off_t growth = length - output->old.st_size;
    int error = growth > 0 ? posix_fallocate(descriptor, output->old.st_size, growth) : 0;
    if (ftruncate(descriptor, error ? output->old.st_size : length) == 0 && !error)
        return copy_draft_to(output, descriptor);
    errno = error ? error : errno;
    return close_after(descriptor, false);
}

bool output_commit(Output *output)
{
    if (!output->path)
        return true;
    HeldSignals held = signals_hold();
    bool done = replace(output);
    if (!done && output->exists && (errno == EACCES || errno == EPERM || errno == EBUSY || errno == EROFS))
        done = overwrite(output);
    signals_release(&held);
    return done;
}
