// Folders, and the place for temporary files. A function that fails leaves the cause in errno.
#ifndef MACRAME_HOST_FOLDERS_H
#define MACRAME_HOST_FOLDERS_H

#include <stdbool.h>

// $TMPDIR, or else the system's own.
const char *temporary_folder(void);
// Makes a folder for this user alone. The path ends in XXXXXX, which is changed to give a name that is free.
bool folder_make_unique(char *path);
bool folder_make(const char *path);
// Removes a file, or a folder with all that it holds, whatever its permissions and its depth.
// Symbolic links are not followed.
void folder_remove(const char *path);
// The same, but the folder itself stays. False if it is none.
bool folder_empty(const char *path);

// Calls `visit` with each name but "." and "..", in no order. It must return, or the folder stays open.
bool folder_list(const char *path, void (*visit)(void *context, const char *name), void *context);

#endif
