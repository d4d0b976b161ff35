// Reading and writing whole files, through short counts and interruptions.
#include "base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/signals.h"

enum { COPY_SIZE = 16 * 1024, SPARE_ROOM = 256 };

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

bool write_all(int descriptor, Text text)
{
    for (size_t done = 0; done < text.length;) {
        ptrdiff_t count = write(descriptor, text.bytes + done, text.length - done);
        if (count >= 0)
            done += (size_t)count;
        else if (!should_retry(descriptor, POLLOUT))
            return false;
    }
    return true;
}

bool copy_all(int from, int to)
{
    char bytes[COPY_SIZE];
    for (;;) {
        ptrdiff_t count = read_some(from, bytes, sizeof bytes);
        if (count <= 0)
            return count == 0;
        if (!write_all(to, (Text){bytes, (size_t)count}))
            return false;
    }
}

// Makes room for `capacity` bytes in all and no more, where doubling could ask for twice the limit.
static void resize(Buffer *buffer, size_t capacity)
{
    if (capacity <= buffer->capacity)
        return;
    buffer->bytes = arena_resize(buffer->arena, buffer->bytes, buffer->capacity, capacity);
    buffer->capacity = capacity;
}

bool read_all(int descriptor, Buffer *out, size_t limit)
{
    struct stat status;
    size_t expected = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    if (expected && out->length + expected <= limit) {
        resize(out, out->length + expected + SPARE_ROOM);
        expected = 0;
    }
    while (out->length + expected <= limit) {
        if (out->length == out->capacity)
            resize(out, (out->length < limit / 2 ? out->length * 2 : limit) + COPY_SIZE);
        ptrdiff_t count = read_some(descriptor, out->bytes + out->length, out->capacity - out->length);
        if (count <= 0)
            return count == 0;
        out->length += (size_t)count;
    }
    errno = EFBIG;
    return false;
}

bool close_after(int descriptor, bool succeeded)
{
    int error = errno;
    bool closed = close(descriptor) == 0;
    if (!succeeded)
        errno = error;
    return succeeded && closed;
}

bool read_file(const char *path, Buffer *out)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    buffer_reserve(out,
                   (size_t)status.st_size + SPARE_ROOM); // first, so that running out of memory leaves nothing open
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    return descriptor >= 0 && close_after(descriptor, read_all(descriptor, out, out->length + (size_t)status.st_size));
}

bool write_file(const char *path, Text text)
{
    int descriptor = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, S_IRWXU);
    return descriptor >= 0 && close_after(descriptor, write_all(descriptor, text));
}

const char *temporary_folder(void)
{
    const char *folder = getenv("TMPDIR");
    return folder && *folder ? folder : "/tmp";
}

int open_nameless_file(void)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/macrame-XXXXXX", temporary_folder());
    HeldSignals held = signals_hold();
    int descriptor = mkostemp(path, O_CLOEXEC);
    if (descriptor >= 0)
        unlink(path);
    signals_release(&held);
    return descriptor;
}

const char *error_text(Arena *arena, int error)
{
    enum { ROOM = 128 };
    char *text = arena_zeroed(arena, ROOM);
#ifdef __GLIBC__
    return strerror_r(error, text, ROOM);
#else
    return strerror_r(error, text, ROOM) == 0 ? text : "unknown error";
#endif
}
