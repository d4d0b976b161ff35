// Files, which are Node's or lie in a page's memory.
#include "host/files.h"

#include <stdlib.h>
#include <string.h>

#include "host/output.h"
#include "host/paths.h"
#include "host/wasm/imports.h"

int file_open(const char *path, FileMode mode)
{
    return checked(js_open(path, mode));
}

bool close_after(int descriptor, bool succeeded)
{
    int result = js_close(descriptor);
    return succeeded && checked(result) >= 0;
}

ptrdiff_t read_some(int descriptor, char *bytes, size_t capacity)
{
    return checked(js_read(descriptor, bytes, capacity));
}

bool write_bytes(int descriptor, const char *bytes, size_t length)
{
    return checked(js_write(descriptor, bytes, length)) >= 0;
}

bool file_is_terminal(int descriptor)
{
    return js_is_terminal(descriptor) > 0;
}

static FileStatus status_of(const char *path, int descriptor)
{
    uint64_t facts[3];
    int kind = checked(js_status(path, descriptor, facts));
    return kind < 0 ? (FileStatus){.kind = FILE_MISSING} : (FileStatus){(FileKind)kind, facts[0], facts[1], facts[2]};
}

FileStatus file_status(int descriptor)
{
    return status_of(NULL, descriptor);
}

FileStatus path_status(const char *path)
{
    return status_of(path, NO_FILE);
}

bool path_is_readable(const char *path)
{
    return checked(js_check_readable(path)) >= 0;
}

const char *path_base_name(const char *path)
{
    const char *separators = js_is_windows() ? "/\\:" : "/";
    for (const char *separator; (separator = strpbrk(path, separators));)
        path = separator + 1;
    return path;
}

bool path_resolve(const char *path, char resolved[PATH_SIZE])
{
    char *result;
    if (checked(js_resolve(path, &result)) < 0)
        return false;
    bool fits = strlen(result) < PATH_SIZE;
    if (fits)
        memcpy(resolved, result, strlen(result) + 1);
    free(result);
    errno = ENAMETOOLONG;
    return fits;
}

const char *describe_error(int error, char *room, size_t size)
{
    if (error == ENOSYS)
        return "macrame for Node.js and browsers cannot do this; the native build can";
    return strerror_r(error, room, size) == 0 ? room : "unknown error";
}

static int stream_named(const char *path)
{
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0)
        return STANDARD_OUTPUT;
    return strcmp(path, "/dev/stderr") == 0 ? STANDARD_ERROR : NO_FILE;
}

bool output_open(const char *path, bool is_executable, Output *output)
{
    *output = (Output){.descriptor = stream_named(path), .is_executable = is_executable};
    output->old = status_of(output->descriptor == NO_FILE ? path : NULL, output->descriptor);
    if (output->descriptor != NO_FILE)
        return true;
    if (output->old.kind == FILE_FOLDER || output->old.kind == FILE_SPECIAL)
        return (output->descriptor = file_open(path, FILE_WRITE)) != NO_FILE;
    strncpy(output->path, path, sizeof output->path - 1);
    return (output->descriptor = checked(js_open_draft(path))) != NO_FILE;
}

bool output_commit(Output *output)
{
    return !*output->path || checked(js_commit_draft(output->descriptor, output->is_executable)) >= 0;
}
