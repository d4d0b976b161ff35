// The file that a command writes: whole or not at all. A function that fails leaves the cause in errno.
#ifndef MACRAME_CLI_OUTPUT_H
#define MACRAME_CLI_OUTPUT_H

#include <sys/stat.h>

#include "base/buffer.h"

typedef struct {
    int descriptor;
    const char *path;     // the regular file to make or replace; NULL if the descriptor is the destination itself
    char *spare_path;     // a name beside it, for the moment before the rename
    bool draft_is_beside; // the descriptor is a file in the same folder
    bool is_executable;
    bool exists;
    struct stat old; // of the destination, if it exists
} Output;

// "-" is standard output. Nothing at the path changes before output_commit.
bool output_open(Arena *arena, const char *path, bool is_executable, Output *output);
bool output_commit(Output *output);

#endif
