// Each worker has a socket, down which it gets the number of an item, and sends back a length and that many bytes.
// A worker blocks SIGTERM, which it gets when the loop is given up or its parent dies, and looks for it as it works.
#include "host/workers.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/files.h"
#include "host/folders.h"
#include "host/posix/descendants.h"
#include "host/signals.h"
#include "host/threads.h"

enum { POLL_MILLISECONDS = 20 };

typedef struct {
    const WorkOrder *order;
    char folder[PATH_SIZE];
    unsigned size, busy, hired;
    uint32_t next_item;
    pid_t ids[MAX_WORKERS];             // 0 where there is none
    struct pollfd sockets[MAX_WORKERS]; // NO_FILE there
    uint32_t items[MAX_WORKERS];
    int error;
    bool is_stopped;
} Crew;

static bool read_exactly(int descriptor, void *bytes, size_t length)
{
    for (ptrdiff_t count, done = 0; (size_t)done < length; done += count)
        if ((count = read_some(descriptor, (char *)bytes + done, length - (size_t)done)) <= 0)
            return false;
    return true;
}

bool worker_is_dismissed(void)
{
    return signals_arrived(&(HeldSignals){1U << SIGTERM});
}

static void serve(const WorkOrder *order, int socket, const char *folder)
{
    char scratch[PATH_SIZE + sizeof "/tmp"];
    snprintf(scratch, sizeof scratch, "%s/tmp", folder);
    setenv("TMPDIR", scratch, true);
    for (uint32_t item; read_exactly(socket, &item, sizeof item);) {
        // The last item may have removed any of them.
        if (!folder_empty(scratch) && !(folder_empty(folder) && folder_make(scratch)))
            return;
        Reply reply = order->work(order->context, item, folder, scratch);
        if (worker_is_dismissed() || !reply.bytes ||
            !write_bytes(socket, (const char *)&reply.length, sizeof reply.length) ||
            !write_bytes(socket, reply.bytes, reply.length))
            return;
    }
}

_Noreturn static void become_worker(const Crew *crew, pid_t parent, int socket)
{
    // Out of the terminal's reach, and of `kill` for the whole group: it has to live to clean up.
    setsid();
    signal(SIGTERM, SIG_DFL);
    signals_hold();
    follow_parent(parent, SIGTERM);
    for (unsigned i = 0; i < crew->size; i++)
        if (crew->sockets[i].fd != NO_FILE)
            close(crew->sockets[i].fd);
    char folder[PATH_SIZE];
    if (snprintf(folder, sizeof folder, "%s/%u", crew->folder, crew->hired) < PATH_SIZE && folder_make(folder)) {
        serve(crew->order, socket, folder);
        folder_remove(folder);
    }
    if (getppid() != parent)
        rmdir(crew->folder);
    _exit(EXIT_SUCCESS);
}

static bool hire(Crew *crew, unsigned slot)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return false;
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    crew->sockets[slot] = (struct pollfd){.fd = ends[0], .events = POLLIN};
    crew->hired++;
    pid_t parent = getpid(), id = fork();
    if (id == 0)
        become_worker(crew, parent, ends[1]);
    crew->ids[slot] = id > 0 ? id : 0;
    return close_after(ends[1], id > 0);
}

// Without its socket a worker cleans up and ends.
static void hang_up(Crew *crew, unsigned slot)
{
    if (crew->sockets[slot].fd != NO_FILE)
        close(crew->sockets[slot].fd);
    crew->sockets[slot].fd = NO_FILE;
}

static void collect(Crew *crew, unsigned slot)
{
    while (crew->ids[slot] && waitpid(crew->ids[slot], NULL, 0) < 0 && errno == EINTR)
        continue;
    crew->ids[slot] = 0;
}

static void give_work(Crew *crew, unsigned slot)
{
    if (crew->next_item == crew->order->count || crew->is_stopped) {
        hang_up(crew, slot);
    } else if (crew->ids[slot] || hire(crew, slot)) {
        crew->items[slot] = crew->next_item++;
        crew->busy++;
        write_bytes(crew->sockets[slot].fd, (const char *)&crew->items[slot], sizeof *crew->items);
    } else {
        crew->error = errno;
        crew->is_stopped = true;
    }
}

static void take_reply(Crew *crew, unsigned slot)
{
    int socket = crew->sockets[slot].fd;
    size_t length = 0;
    char *bytes = read_exactly(socket, &length, sizeof length) ? malloc(length + 1) : NULL;
    Reply reply = {bytes && read_exactly(socket, bytes, length) ? bytes : NULL, length};
    if (!reply.bytes) {
        hang_up(crew, slot);
        collect(crew, slot);
        descendants_kill(crew->ids, crew->size);
    }
    uint32_t item = crew->items[slot];
    crew->busy--;
    give_work(crew, slot);
    crew->is_stopped |= !crew->order->receive(crew->order->context, item, reply);
    free(bytes);
}

static void direct(Crew *crew, const HeldSignals *held)
{
    for (unsigned slot = 0; slot < crew->size; slot++)
        crew->sockets[slot].fd = NO_FILE;
    for (unsigned slot = 0; slot < crew->size; slot++)
        give_work(crew, slot);
    while (crew->busy && !crew->is_stopped && !signals_arrived(held))
        if (poll(crew->sockets, crew->size, POLL_MILLISECONDS) > 0)
            for (unsigned slot = 0; slot < crew->size && !crew->is_stopped; slot++)
                if (crew->sockets[slot].revents)
                    take_reply(crew, slot);
    for (unsigned slot = 0; slot < crew->size; slot++) {
        hang_up(crew, slot);
        if (crew->ids[slot])
            kill(crew->ids[slot], SIGTERM);
    }
    for (unsigned slot = 0; slot < crew->size; slot++)
        collect(crew, slot);
    descendants_kill(NULL, 0);
}

bool run_workers(const WorkOrder *order)
{
    unsigned wanted = order->workers ? order->workers : processor_count();
    Crew crew = {.order = order, .size = wanted < MAX_WORKERS ? wanted : MAX_WORKERS};
    char base[PATH_SIZE];
    if (!realpath(temporary_folder(), base))
        return false;
    if (snprintf(crew.folder, sizeof crew.folder, "%s/macrame-XXXXXX", base) >= PATH_SIZE) {
        errno = ENAMETOOLONG;
        return false;
    }
    HeldSignals held = signals_hold();
    if (folder_make_unique(crew.folder)) {
        void (*on_closed_pipe)(int) = signal(SIGPIPE, SIG_IGN);
        adopt_orphans();
        direct(&crew, &held);
        folder_remove(crew.folder);
        signal(SIGPIPE, on_closed_pipe);
    } else {
        crew.error = errno;
    }
    signals_release(&held);
    errno = crew.error;
    return !crew.error;
}
