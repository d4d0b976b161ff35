// Reading and writing whole files.
#include "base/files.h"

#include <errno.h>

enum { COPY_SIZE = 16 * 1024, SPARE_ROOM = 256 };

bool write_all(int descriptor, Text text)
{
    return write_bytes(descriptor, text.bytes, text.length);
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
    FileStatus status = file_status(descriptor);
    uint64_t expected = status.kind == FILE_REGULAR ? status.size : 0;
    if (expected && out->length + expected <= limit) {
        resize(out, out->length + (size_t)expected + SPARE_ROOM);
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

bool read_file(const char *path, Buffer *out)
{
    FileStatus status = path_status(path);
    if (status.kind == FILE_MISSING)
        return false;
    size_t size = (size_t)status.size;
    buffer_reserve(out, size + SPARE_ROOM); // first, so that running out of memory leaves nothing open
    int descriptor = file_open(path, FILE_READ);
    return descriptor != NO_FILE && close_after(descriptor, read_all(descriptor, out, out->length + size));
}

bool write_file(const char *path, Text text)
{
    int descriptor = file_open(path, FILE_WRITE_PRIVATE);
    return descriptor != NO_FILE && close_after(descriptor, write_all(descriptor, text));
}

const char *error_text(Arena *arena, int error)
{
    enum { ROOM = 128 };
    return describe_error(error, arena_zeroed(arena, ROOM), ROOM);
}
