// The file that a command writes: whole or not at all. A function that fails leaves the cause in errno.
#ifndef MACRAME_HOST_OUTPUT_H
#define MACRAME_HOST_OUTPUT_H

#include "host/files.h"

typedef struct {
    int descriptor;
    char path[PATH_SIZE]; // the regular file to make or replace; empty if the descriptor is the destination itself
    bool draft_is_beside; // the descriptor is a file that can be given a name in the same folder
    bool is_executable;
    FileStatus old; // of the destination
} Output;

// "-" is standard output. Nothing at the path changes before output_commit.
bool output_open(const char *path, bool is_executable, Output *output);
bool output_commit(Output *output);

#endif
