// A working copy of a folder, for a program that may write where it stands. A function that fails leaves the cause
// in errno.
//
// A folder may be a whole home directory, so only the part nearest its top is copied. The rest, and what stands
// beside it and beside its parent, is there as symbolic links, so that relative paths lead where they did.
#ifndef MACRAME_HOST_MIRROR_H
#define MACRAME_HOST_MIRROR_H

typedef struct Mirror Mirror;

// Plans a copy at `place`, which does not exist. The folder `linked`, unless it is NULL, is not worth copying.
Mirror *mirror_create(const char *original, const char *place, const char *linked);
// Makes the copy, or undoes what has been done to it since, and returns its path. NULL on failure.
const char *mirror_restore(Mirror *mirror);
// Removes the copy too. The mirror may be NULL.
void mirror_free(Mirror *mirror);

#endif
