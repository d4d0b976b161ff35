// The plan is a list of entries, breadth first. A copy gets its original's time of change, so that make finds it up to
// date, and so that one lstat shows whether it has been written to since.
#include "host/mirror.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/files.h"
#include "host/folders.h"

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

enum {
    LEVELS_ABOVE = 2,
    MAX_NEIGHBOURS = 500, // links in a folder above
    MAX_COPIES = 500,     // a subfolder that would pass this is linked
    MAX_BYTES = 256 << 20,
    CHUNK_SIZE = 64 * 1024,
};

typedef enum { ENTRY_LINK, ENTRY_FILE, ENTRY_FOLDER } EntryKind;

typedef struct {
    char *original, *copy;
    EntryKind kind;
    struct stat status; // of the original, and then of the copy as it was made
    size_t parent, first_child, child_count;
    bool is_changed;
} Entry;

struct Mirror {
    Entry *entries;
    size_t count, capacity;
    size_t top;    // the entry of the folder itself
    size_t folder; // the one being listed
    size_t copies;
    uint64_t bytes;
    bool has_failed;
};

static char *join(const char *folder, const char *name)
{
    size_t size = strlen(folder) + strlen(name) + sizeof "/";
    char *path = malloc(size);
    if (path)
        snprintf(path, size, "%s%s%s", folder, *name && strcmp(folder, "/") != 0 ? "/" : "", name);
    return path;
}

static void add_entry(Mirror *mirror, const char *original, const char *copy, const char *name)
{
    if (mirror->count == mirror->capacity) {
        size_t capacity = 2 * mirror->capacity + 1;
        Entry *entries = realloc(mirror->entries, capacity * sizeof *entries);
        mirror->has_failed |= !entries;
        if (!entries)
            return;
        mirror->entries = entries;
        mirror->capacity = capacity;
    }
    Entry entry = {.original = join(original, name), .copy = join(copy, name), .parent = mirror->folder};
    mirror->has_failed |= !entry.original || !entry.copy;
    mirror->entries[mirror->count++] = entry;
}

static void add_child(void *context, const char *name)
{
    Mirror *mirror = context;
    if (!mirror->has_failed)
        add_entry(mirror, mirror->entries[mirror->folder].original, mirror->entries[mirror->folder].copy, name);
}

static void drop_entries(Mirror *mirror, size_t count)
{
    for (; mirror->count > count; mirror->count--) {
        free(mirror->entries[mirror->count - 1].original);
        free(mirror->entries[mirror->count - 1].copy);
    }
}

// Its children are links so far. False, and it has none, if it cannot be read or has more than `most`.
static bool open_folder(Mirror *mirror, size_t index, size_t most)
{
    size_t first = mirror->count;
    mirror->folder = index;
    bool fits = folder_list(mirror->entries[index].original, add_child, mirror) && mirror->count - first <= most;
    if (!fits || mirror->has_failed)
        drop_entries(mirror, first);
    Entry *folder = &mirror->entries[index];
    folder->first_child = first;
    folder->child_count = mirror->count - first;
    folder->kind = fits ? ENTRY_FOLDER : ENTRY_LINK;
    return fits && !mirror->has_failed;
}

// Its index, or else the one after the last child.
static size_t find_child(const Mirror *mirror, const Entry *folder, const char *name)
{
    size_t child = folder->first_child, end = child + folder->child_count;
    while (child < end && strcmp(path_base_name(mirror->entries[child].copy), name) != 0)
        child++;
    return child;
}

// Plans the folders from the first entry down to the original, whose path from there is `rest`.
static void plan_way_down(Mirror *mirror, char *rest)
{
    char *state;
    for (const char *name = strtok_r(rest, "/", &state); name && !mirror->has_failed;
         name = strtok_r(NULL, "/", &state)) {
        size_t index = mirror->top;
        open_folder(mirror, index, MAX_NEIGHBOURS);
        Entry *folder = &mirror->entries[index];
        folder->kind = ENTRY_FOLDER;
        mirror->top = find_child(mirror, folder, name);
        if (mirror->top == mirror->count) {
            folder->child_count++;
            add_child(mirror, name);
        }
    }
}

static void plan_entry(Mirror *mirror, size_t index, FileStatus linked)
{
    Entry *entry = &mirror->entries[index];
    if (lstat(entry->original, &entry->status) != 0 || !path_is_readable(entry->original))
        return;
    uint64_t size = (uint64_t)entry->status.st_size;
    if (S_ISREG(entry->status.st_mode) && mirror->bytes + size <= MAX_BYTES && mirror->copies < MAX_COPIES) {
        entry->kind = ENTRY_FILE;
        mirror->bytes += size;
        mirror->copies++;
    } else if (S_ISDIR(entry->status.st_mode) && strcmp(path_base_name(entry->original), ".git") != 0 &&
               !is_same_file(path_status(entry->original), linked)) {
        size_t planned = mirror->count - mirror->entries[mirror->top].first_child;
        if (planned < MAX_COPIES)
            open_folder(mirror, index, MAX_COPIES - planned);
    }
}

static bool plan(Mirror *mirror, char *path, const char *place, FileStatus linked)
{
    char *rest = path + strlen(path);
    for (int level = 0; level <= LEVELS_ABOVE && rest > path;)
        level += *--rest == '/';
    *rest = '\0';
    add_entry(mirror, *path ? path : "/", place, "");
    plan_way_down(mirror, rest + 1);
    if (mirror->has_failed || !open_folder(mirror, mirror->top, SIZE_MAX))
        return false;
    for (size_t i = mirror->entries[mirror->top].first_child; i < mirror->count && !mirror->has_failed; i++)
        plan_entry(mirror, i, linked);
    return !mirror->has_failed;
}

Mirror *mirror_create(const char *original, const char *place, const char *linked)
{
    char path[PATH_SIZE];
    Mirror *mirror = realpath(original, path) ? calloc(1, sizeof *mirror) : NULL;
    if (!mirror || plan(mirror, path, place, linked ? path_status(linked) : (FileStatus){0}))
        return mirror;
    int error = errno;
    mirror_free(mirror);
    errno = error;
    return NULL;
}

static bool is_intact(const Entry *entry)
{
    struct stat now;
    const struct stat *made = &entry->status;
    return lstat(entry->copy, &now) == 0 && now.st_ino == made->st_ino && now.st_mode == made->st_mode &&
           now.st_size == made->st_size && now.st_mtim.tv_sec == made->st_mtim.tv_sec &&
           now.st_mtim.tv_nsec == made->st_mtim.tv_nsec;
}

static bool copy_file(const Entry *entry)
{
    int from = file_open(entry->original, FILE_READ);
    if (from == NO_FILE)
        return false;
    int to = open(entry->copy, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, (entry->status.st_mode & S_IRWXU) | S_IRUSR);
    char bytes[CHUNK_SIZE];
    ptrdiff_t count = -1;
    while (to != NO_FILE && (count = read_some(from, bytes, sizeof bytes)) > 0 && write_bytes(to, bytes, (size_t)count))
        continue;
    return close_after(from, to != NO_FILE && close_after(to, count == 0));
}

static void remove_if_new(void *context, const char *name)
{
    const Mirror *mirror = context;
    const Entry *folder = &mirror->entries[mirror->folder];
    char path[PATH_SIZE];
    if (find_child(mirror, folder, name) == folder->first_child + folder->child_count &&
        snprintf(path, sizeof path, "%s/%s", folder->copy, name) < PATH_SIZE)
        folder_remove(path);
}

static bool make_entry(Mirror *mirror, size_t index)
{
    const Entry *entry = &mirror->entries[index];
    struct stat now;
    bool exists = lstat(entry->copy, &now) == 0;
    mirror->folder = index;
    if (exists && entry->kind == ENTRY_FOLDER && S_ISDIR(now.st_mode))
        return chmod(entry->copy, S_IRWXU) == 0 && folder_list(entry->copy, remove_if_new, mirror);
    if (exists)
        folder_remove(entry->copy);
    if (entry->kind == ENTRY_FOLDER)
        return mkdir(entry->copy, S_IRWXU) == 0;
    return entry->kind == ENTRY_FILE ? copy_file(entry) : symlink(entry->original, entry->copy) == 0;
}

static bool stamp(Entry *entry)
{
    const struct timespec times[] = {entry->status.st_mtim, entry->status.st_mtim};
    return (entry->kind == ENTRY_LINK || utimensat(AT_FDCWD, entry->copy, times, 0) == 0) &&
           lstat(entry->copy, &entry->status) == 0;
}

const char *mirror_restore(Mirror *mirror)
{
    for (size_t i = 0; i < mirror->count; i++) {
        Entry *entry = &mirror->entries[i], *parent = &mirror->entries[entry->parent];
        // A link cannot change unless its folder does.
        entry->is_changed = (entry->kind != ENTRY_LINK || parent->is_changed) && !is_intact(entry);
        if (entry->is_changed && !make_entry(mirror, i))
            return NULL;
        parent->is_changed |= entry->is_changed;
    }
    for (size_t i = 0; i < mirror->count; i++)
        if (mirror->entries[i].is_changed && !stamp(&mirror->entries[i]))
            return NULL;
    return mirror->entries[mirror->top].copy;
}

void mirror_free(Mirror *mirror)
{
    if (!mirror)
        return;
    if (mirror->count && mirror->entries[0].copy)
        folder_remove(mirror->entries[0].copy);
    drop_entries(mirror, 0);
    free(mirror->entries);
    free(mirror);
}
