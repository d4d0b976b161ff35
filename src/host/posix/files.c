// Files, through short counts and interruptions.
#include "host/files.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

int file_open(const char *path, FileMode mode)
{
    enum { ANYONES = S_IRUSR | S_IWUSR | S_IRGRP | S_IWGRP | S_IROTH | S_IWOTH };
    int flags = mode == FILE_READ ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC;
    return open(path, flags | O_CLOEXEC, mode == FILE_WRITE_PRIVATE ? S_IRWXU : ANYONES);
}

bool close_after(int descriptor, bool succeeded)
{
    int error = errno;
    bool closed = close(descriptor) == 0;
    if (!succeeded)
        errno = error;
    return succeeded && closed;
}

// Whether a call that has just failed should be made again, once the descriptor is ready for it.
static bool should_retry(int descriptor, short event)
{
    if (errno != EAGAIN)
        return errno == EINTR;
    return poll(&(struct pollfd){.fd = descriptor, .events = event}, 1, -1) >= 0 || errno == EINTR;
}

ptrdiff_t read_some(int descriptor, char *bytes, size_t capacity)
{
    ptrdiff_t count;
    do
        count = read(descriptor, bytes, capacity);
    while (count < 0 && should_retry(descriptor, POLLIN));
    return count;
}

bool write_bytes(int descriptor, const char *bytes, size_t length)
{
    for (size_t done = 0; done < length;) {
        ptrdiff_t count = write(descriptor, bytes + done, length - done);
        if (count >= 0)
            done += (size_t)count;
        else if (!should_retry(descriptor, POLLOUT))
            return false;
    }
    return true;
}

bool file_is_terminal(int descriptor)
{
    return isatty(descriptor);
}

static FileStatus describe_file(const struct stat *status)
{
    FileKind kind = S_ISREG(status->st_mode) ? FILE_REGULAR : S_ISDIR(status->st_mode) ? FILE_FOLDER : FILE_SPECIAL;
    return (FileStatus){kind, (uint64_t)status->st_size, (uint64_t)status->st_dev, (uint64_t)status->st_ino};
}

FileStatus file_status(int descriptor)
{
    struct stat status;
    return fstat(descriptor, &status) == 0 ? describe_file(&status) : (FileStatus){.kind = FILE_MISSING};
}

FileStatus path_status(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? describe_file(&status) : (FileStatus){.kind = FILE_MISSING};
}

bool path_is_readable(const char *path)
{
    return access(path, R_OK) == 0;
}

const char *path_base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *describe_error(int error, char *room, size_t size)
{
#ifdef __GLIBC__
    return strerror_r(error, room, size);
#else
    return strerror_r(error, room, size) == 0 ? room : "unknown error";
#endif
}
