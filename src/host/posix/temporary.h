// Temporary files, for the other files of this folder.
#ifndef MACRAME_HOST_POSIX_TEMPORARY_H
#define MACRAME_HOST_POSIX_TEMPORARY_H

#include "host/files.h"

// Makes a private file in the folder, and gives its path. NO_FILE on failure.
int open_temporary_file(const char *folder, char path[PATH_SIZE]);
// Opens a file there that has no name, and so cannot be left behind. NO_FILE on failure.
int open_nameless_file(const char *folder);

#endif
