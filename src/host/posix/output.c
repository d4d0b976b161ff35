// Output is collected in a file that has no name, so it vanishes if the process ends early, even by SIGKILL. When it is
// complete it gets a name beside the destination, and a rename puts it in place. Devices, pipes and descriptors that
// are already open, such as /dev/stdout, are written directly.
#include "host/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/folders.h"
#include "host/posix/features.h"
#include "host/posix/temporary.h"
#include "host/signals.h"

enum { MAX_LINKS = 40, COPY_SIZE = 16 * 1024, DECIMAL = 10 };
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
    for (size_t i = 0; i < sizeof streams / sizeof *streams; i++)
        if (strcmp(path, streams[i]) == 0)
            return (int)i;
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        size_t length = strlen(folders[i]);
        char *end = NULL;
        long number = strncmp(path, folders[i], length) == 0 ? strtol(path + length, &end, DECIMAL) : -1;
        if (number >= 0 && number <= INT_MAX && end != path + length && !*end)
            return (int)number;
    }
    return NO_FILE;
}

// Puts `name` in the place of the path's last part, or of all of it if the name starts at the root.
static bool change_name(char path[PATH_SIZE], const char *name)
{
    size_t start = *name == '/' ? 0 : (size_t)(path_base_name(path) - path);
    if (start + strlen(name) >= PATH_SIZE) {
        errno = ENAMETOOLONG;
        return false;
    }
    memcpy(path + start, name, strlen(name) + 1);
    return true;
}

static bool path_beside(const Output *output, const char *name, char path[PATH_SIZE])
{
    return change_name(memcpy(path, output->path, PATH_SIZE), name);
}

// Changes the path to where its symbolic links end, which need not exist yet.
static bool follow_links(char path[PATH_SIZE])
{
    char target[PATH_SIZE];
    for (int i = 0; i < MAX_LINKS && descriptor_named(path) == NO_FILE; i++) {
        ptrdiff_t length = readlink(path, target, sizeof target - 1);
        if (length < 0)
            break;
        target[length] = '\0';
        if (!change_name(path, target))
            return false;
    }
    return true;
}

static bool exists(const Output *output)
{
    return output->old.kind != FILE_MISSING;
}

static mode_t new_mode(const Output *output)
{
    return READ_BITS | WRITE_BITS | (output->is_executable ? RUN_BITS : 0);
}

// In the destination's own folder if it can be. On Linux the file can be given a name there, and needs no copy.
static bool open_draft(Output *output)
{
    char folder[PATH_SIZE];
    if (!path_beside(output, ".", folder))
        return false;
    if (access(exists(output) ? output->path : folder, W_OK) != 0 && errno != ETXTBSY)
        return false;
#if HOST_IS_LINUX
    output->descriptor = open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, new_mode(output));
#endif
    output->draft_is_beside = output->descriptor != NO_FILE;
    if (output->descriptor == NO_FILE)
        output->descriptor = open_nameless_file(folder);
    if (output->descriptor == NO_FILE && exists(output)) // it may be writable in a folder that is not
        output->descriptor = open_nameless_file(temporary_folder());
    return output->descriptor != NO_FILE;
}

bool output_open(const char *path, bool is_executable, Output *output)
{
    *output = (Output){.is_executable = is_executable};
    if (!change_name(output->path, strcmp(path, "-") == 0 ? "/dev/stdout" : path) || !follow_links(output->path))
        return false;
    output->descriptor = descriptor_named(output->path);
    output->old = output->descriptor == NO_FILE ? path_status(path) : file_status(output->descriptor);
    if (!exists(output))
        return errno == ENOENT && *path && open_draft(output);
    if (output->descriptor == NO_FILE && output->old.kind == FILE_REGULAR)
        return open_draft(output);
    *output->path = '\0';
    if (output->descriptor == NO_FILE)
        output->descriptor = open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY);
    return output->descriptor != NO_FILE;
}

// A replaced file keeps its owner and its permissions, except that whoever may read a program may also run it.
static void inherit_permissions(const Output *output, int descriptor)
{
    struct stat old;
    if (stat(output->path, &old) != 0)
        return;
    mode_t mode = old.st_mode & (READ_BITS | WRITE_BITS | RUN_BITS);
    if (output->is_executable)
        mode |= (mode & READ_BITS) >> READ_TO_RUN;
    if (fchown(descriptor, old.st_uid, old.st_gid) != 0 && fchown(descriptor, (uid_t)-1, old.st_gid) != 0)
        mode = (mode & ~(mode_t)S_IRWXG) | (mode & S_IRWXO) * (S_IXGRP / S_IXOTH); // our group gets what all had
    fchmod(descriptor, mode);
}

// Calls `create` with fresh paths beside the destination until one is free.
static bool create_spare(const Output *output, char spare[PATH_SIZE], bool (*create)(const Output *, const char *spare))
{
    enum { ATTEMPTS = 100, SUFFIX_MASK = 0xFFFFFF };
    for (unsigned i = 0; i < ATTEMPTS; i++) {
        char name[sizeof ".macrame-XXXXXX"];
        snprintf(name, sizeof name, ".macrame-%06x", ((unsigned)getpid() * ATTEMPTS + i) & SUFFIX_MASK);
        if (path_beside(output, name, spare) && create(output, spare))
            return true;
        if (errno != EEXIST)
            break;
    }
    return false;
}

static bool link_draft(const Output *output, const char *spare)
{
    char draft[sizeof "/proc/self/fd/-2147483648"];
    snprintf(draft, sizeof draft, "/proc/self/fd/%d", output->descriptor);
    inherit_permissions(output, output->descriptor);
    return linkat(AT_FDCWD, draft, AT_FDCWD, spare, AT_SYMLINK_FOLLOW) == 0;
}

static void remove_spare(const char *spare)
{
    int error = errno;
    unlink(spare);
    errno = error;
}

static bool copy_all(int from, int to)
{
    char bytes[COPY_SIZE];
    for (;;) {
        ptrdiff_t count = read_some(from, bytes, sizeof bytes);
        if (count <= 0)
            return count == 0;
        if (!write_bytes(to, bytes, (size_t)count))
            return false;
    }
}

static bool copy_draft_to(const Output *output, int descriptor)
{
    inherit_permissions(output, descriptor);
    return close_after(descriptor,
                       lseek(output->descriptor, 0, SEEK_SET) == 0 && copy_all(output->descriptor, descriptor));
}

static bool copy_draft(const Output *output, const char *spare)
{
    int descriptor = open(spare, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, new_mode(output));
    if (descriptor == NO_FILE)
        return false;
    bool copied = copy_draft_to(output, descriptor);
    if (!copied)
        remove_spare(spare);
    return copied;
}

// Renaming onto a file makes ext4 start to write the new one to the disk, which slows a large build. An executable
// can be made again after a power cut, so it changes places with the old one instead.
static bool exchange(const Output *output, const char *spare)
{
#if HOST_IS_LINUX && defined RENAME_EXCHANGE
    if (output->is_executable && renameat2(AT_FDCWD, spare, AT_FDCWD, output->path, RENAME_EXCHANGE) == 0) {
        remove_spare(spare);
        return true;
    }
#else
    (void)output, (void)spare;
#endif
    return false;
}

static bool replace(const Output *output)
{
    char spare[PATH_SIZE];
    if (!(output->draft_is_beside && create_spare(output, spare, link_draft)) &&
        !create_spare(output, spare, copy_draft))
        return false;
    bool renamed = exchange(output, spare) || rename(spare, output->path) == 0;
    if (!renamed)
        remove_spare(spare);
    return renamed;
}

// Writes zeros from `start` to `end`, so that the room is sure to be there.
static bool reserve_room(int descriptor, off_t start, off_t end)
{
    const char zeros[COPY_SIZE] = {0};
    bool has_room = lseek(descriptor, start, SEEK_SET) == start;
    for (; has_room && start < end; start += COPY_SIZE)
        has_room = write_bytes(descriptor, zeros, end - start < COPY_SIZE ? (size_t)(end - start) : COPY_SIZE);
    return has_room && lseek(descriptor, 0, SEEK_SET) == 0;
}

// For a file that may be written but not replaced: its folder is not ours, or it is a mount point. The room is
// reserved first, so that a full disk leaves the old contents.
static bool overwrite(const Output *output)
{
    off_t old_length = (off_t)output->old.size, length = lseek(output->descriptor, 0, SEEK_END);
    int descriptor = open(output->path, O_WRONLY | O_CLOEXEC);
    if (descriptor == NO_FILE)
        return false;
    int error = reserve_room(descriptor, old_length, length) ? 0 : errno;
    if (ftruncate(descriptor, error ? old_length : length) == 0 && !error)
        return copy_draft_to(output, descriptor);
    errno = error ? error : errno;
    return close_after(descriptor, false);
}

bool output_commit(Output *output)
{
    if (!*output->path)
        return true;
    HeldSignals held = signals_hold();
    bool done = replace(output);
    if (!done && exists(output) && (errno == EACCES || errno == EPERM || errno == EBUSY || errno == EROFS))
        done = overwrite(output);
    signals_release(&held);
    return done;
}
