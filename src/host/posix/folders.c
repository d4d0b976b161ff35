// Folders.
#include "host/folders.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *temporary_folder(void)
{
    const char *folder = getenv("TMPDIR");
    return folder && *folder ? folder : "/tmp";
}

bool folder_make_unique(char *path)
{
    return mkdtemp(path) != NULL;
}

bool folder_make(const char *path)
{
    return mkdir(path, S_IRWXU | S_IRWXG | S_IRWXO) == 0;
}

static bool is_own_or_parent(const char *name)
{
    return strcmp(name, ".") == 0 || strcmp(name, "..") == 0;
}

static int open_folder(int parent, const char *name)
{
    struct stat status;
    if (fstatat(parent, name, &status, AT_SYMLINK_NOFOLLOW) == 0 && S_ISDIR(status.st_mode) &&
        (status.st_mode & S_IRWXU) != S_IRWXU)
        fchmodat(parent, name, S_IRWXU, 0);
    return openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
}

// Each level holds a descriptor, so what lies deep is moved up to the top, and counted in `moved`. Closes the folder.
static void remove_contents(int folder, int top, unsigned depth, unsigned *moved)
{
    enum { DEEPEST = 16 };
    DIR *list = fdopendir(folder);
    for (const struct dirent *entry; list && (entry = readdir(list));) {
        const char *name = entry->d_name;
        int inner = is_own_or_parent(name) || unlinkat(folder, name, 0) == 0 ? -1 : open_folder(folder, name);
        if (inner >= 0 && depth < DEEPEST) {
            remove_contents(inner, top, depth + 1, moved);
            unlinkat(folder, name, AT_REMOVEDIR);
        } else if (inner >= 0) {
            char spare[sizeof ".deep-4294967295"];
            snprintf(spare, sizeof spare, ".deep-%u", *moved);
            *moved += renameat(folder, name, top, spare) == 0;
            close(inner);
        }
    }
    if (list)
        closedir(list);
    else
        close(folder);
}

bool folder_empty(const char *path)
{
    unsigned moved = 0, moved_before;
    do {
        int folder = open_folder(AT_FDCWD, path);
        if (folder < 0)
            return false;
        moved_before = moved;
        remove_contents(folder, folder, 0, &moved);
    } while (moved != moved_before);
    return true;
}

void folder_remove(const char *path)
{
    folder_empty(path);
    remove(path);
}

bool folder_list(const char *path, void (*visit)(void *context, const char *name), void *context)
{
    DIR *folder = opendir(path);
    if (!folder)
        return false;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (!is_own_or_parent(entry->d_name))
            visit(context, entry->d_name);
    return closedir(folder) == 0;
}
