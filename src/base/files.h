// Files and descriptors. A function that fails leaves the cause in errno.
#ifndef MACRAME_BASE_FILES_H
#define MACRAME_BASE_FILES_H

#include "base/buffer.h"

// As read(2), but it waits out interruptions, and a descriptor that does not block.
ptrdiff_t read_some(int descriptor, char *bytes, size_t capacity);
bool write_all(int descriptor, Text text);
// Copies from one descriptor to the other until the end.
bool copy_all(int from, int to);
// Closes a descriptor after work on it. True if both succeeded; errno is that of the first failure.
bool close_after(int descriptor, bool succeeded);

// Appends all that is left to read. Fails with EFBIG rather than let the buffer grow beyond `limit`.
bool read_all(int descriptor, Buffer *out, size_t limit);
bool read_file(const char *path, Buffer *out);
// Only its owner may read, write and run a new file.
bool write_file(const char *path, Text text);

// $TMPDIR, or else /tmp.
const char *temporary_folder(void);
// Opens a file that has no name, and so cannot be left behind. -1 on failure.
int open_nameless_file(void);

// What an errno value means. Unlike strerror, it is safe from several threads.
const char *error_text(Arena *arena, int error);

#endif
