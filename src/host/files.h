// Files by descriptor, and what the system knows of a path. A function that fails leaves the cause in errno.
#ifndef MACRAME_HOST_FILES_H
#define MACRAME_HOST_FILES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { NO_FILE = -1, STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR };
enum { PATH_SIZE = 4096 }; // holds any path that the system takes

typedef enum {
    FILE_READ,
    FILE_WRITE,         // made or emptied
    FILE_WRITE_PRIVATE, // the same, but only its owner may read, write and run a new one
} FileMode;

// NO_FILE on failure. A child process does not inherit it.
int file_open(const char *path, FileMode mode);
// Closes a descriptor after work on it. True if both succeeded; errno is that of the first failure.
bool close_after(int descriptor, bool succeeded);
// As read(2), but it waits out interruptions, and a descriptor that does not block.
ptrdiff_t read_some(int descriptor, char *bytes, size_t capacity);
// Writes them all.
bool write_bytes(int descriptor, const char *bytes, size_t length);
bool file_is_terminal(int descriptor);

typedef enum { FILE_MISSING, FILE_REGULAR, FILE_FOLDER, FILE_SPECIAL } FileKind;

typedef struct {
    FileKind kind; // FILE_MISSING also if the system will not tell; errno then says why
    uint64_t size;
    uint64_t device, number; // together, which file it is
} FileStatus;

FileStatus file_status(int descriptor);
// Follows symbolic links.
FileStatus path_status(const char *path);
bool path_is_readable(const char *path);
// What follows the last separator of folders.
const char *path_base_name(const char *path);

static inline bool is_same_file(FileStatus a, FileStatus b)
{
    return a.kind != FILE_MISSING && b.kind != FILE_MISSING && a.device == b.device && a.number == b.number;
}

// What an errno value means. Unlike strerror, it is safe from several threads. The result may lie in `room`.
const char *describe_error(int error, char *room, size_t size);

#endif
