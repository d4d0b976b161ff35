// Whole files in memory. A function that fails leaves the cause in errno.
#ifndef MACRAME_BASE_FILES_H
#define MACRAME_BASE_FILES_H

#include "base/buffer.h"
#include "host/files.h"

bool write_all(int descriptor, Text text);
// Appends all that is left to read. Fails with EFBIG rather than let the buffer grow beyond `limit`.
bool read_all(int descriptor, Buffer *out, size_t limit);
bool read_file(const char *path, Buffer *out);
// Only its owner may read, write and run a new file.
bool write_file(const char *path, Text text);

// What an errno value means. Unlike strerror, it is safe from several threads.
const char *error_text(Arena *arena, int error);

#endif
