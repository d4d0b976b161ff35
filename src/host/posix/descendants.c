// Linux lists the children of each thread in /proc, and macOS those of a process through libproc.
#include "host/posix/descendants.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/files.h"
#include "host/folders.h"
#include "host/posix/features.h"

#if HOST_IS_LINUX
#include <sys/prctl.h>
#elif defined __APPLE__
#include <libproc.h>
#endif

enum { DECIMAL = 10, LIST_SIZE = 16 * 1024 };

void adopt_orphans(void)
{
#if HOST_IS_LINUX
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
}

void follow_parent(pid_t parent, int signal_number)
{
#if HOST_IS_LINUX
    prctl(PR_SET_PDEATHSIG, signal_number);
#else
    (void)signal_number;
#endif
    if (getppid() != parent)
        _exit(EXIT_FAILURE);
}

enum { MAX_LISTED = 4096 };

// A fork bomb can outgrow the list. What is listed then is over any limit on memory, and is killed round by round.
typedef struct {
    pid_t ids[MAX_LISTED];
    unsigned count;
    pid_t parent; // whose threads are being read
} ProcessList;

#ifdef __APPLE__
static void add_children(ProcessList *list, pid_t parent)
{
    int room = (int)((MAX_LISTED - list->count) * sizeof *list->ids);
    int size = room ? proc_listpids(PROC_PPID_ONLY, (uint32_t)parent, list->ids + list->count, room) : 0;
    list->count += size > 0 ? (unsigned)size / sizeof *list->ids : 0;
}

static uint64_t resident_bytes(pid_t id)
{
    struct proc_taskinfo task;
    return proc_pidinfo(id, PROC_PIDTASKINFO, 0, &task, sizeof task) == sizeof task ? task.pti_resident_size : 0;
}
#else
// What does not fit is left out, and a file that cannot be read is empty.
static void read_start(const char *path, char *text, size_t size)
{
    size_t length = 0;
    int file = file_open(path, FILE_READ);
    if (file != NO_FILE) {
        for (ptrdiff_t count; length + 1 < size && (count = read_some(file, text + length, size - 1 - length)) > 0;)
            length += (size_t)count;
        close(file);
    }
    text[length] = '\0';
}

static void add_children_of_thread(void *context, const char *thread)
{
    ProcessList *list = context;
    char path[PATH_SIZE], text[LIST_SIZE], *end;
    snprintf(path, sizeof path, "/proc/%d/task/%s/children", (int)list->parent, thread);
    read_start(path, text, sizeof text);
    for (long id = strtol(text, &end, DECIMAL); id > 0 && *end && list->count < MAX_LISTED;
         id = strtol(end, &end, DECIMAL))
        list->ids[list->count++] = (pid_t)id;
}

static void add_children(ProcessList *list, pid_t parent)
{
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "/proc/%d/task", (int)parent);
    list->parent = parent;
    folder_list(path, add_children_of_thread, list);
}

static uint64_t resident_bytes(pid_t id)
{
    char path[PATH_SIZE], text[PATH_SIZE], *rest;
    snprintf(path, sizeof path, "/proc/%d/statm", (int)id);
    read_start(path, text, sizeof text);
    uint64_t mapped = strtoull(text, &rest, DECIMAL);
    return mapped ? strtoull(rest, NULL, DECIMAL) * (uint64_t)sysconf(_SC_PAGESIZE) : 0;
}
#endif

uint64_t descendants_memory(void)
{
    ProcessList list = {0};
    uint64_t total = 0;
    add_children(&list, getpid());
    for (unsigned i = 0; i < list.count; i++) {
        total += resident_bytes(list.ids[i]);
        add_children(&list, list.ids[i]);
    }
    return total;
}

static bool is_among(pid_t id, const pid_t *ids, unsigned count)
{
    for (unsigned i = 0; i < count; i++)
        if (ids[i] == id)
            return true;
    return false;
}

// Only children are killed, since no other process can take a child's number before it is collected. Their own
// children are then adopted, and come next.
void descendants_kill(const pid_t *spared, unsigned count)
{
    siginfo_t any;
    for (unsigned killed = 1; killed && waitid(P_ALL, 0, &any, WEXITED | WNOHANG | WNOWAIT) == 0;) {
        ProcessList list = {0};
        add_children(&list, getpid());
        killed = 0;
        for (unsigned i = 0; i < list.count; i++)
            if (!is_among(list.ids[i], spared, count) && list.ids[i] > 0 && kill(list.ids[i], SIGKILL) == 0)
                list.ids[killed++] = list.ids[i];
        for (unsigned i = 0; i < killed; i++)
            while (waitpid(list.ids[i], NULL, 0) < 0 && errno == EINTR)
                continue;
    }
}
