// What a process inherits.
#include "host/environment.h"

#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "host/threads.h"

enum { STACK_NEEDED = 8 * 1024 * 1024 };

#ifndef __linux__
extern char **environ;
#endif

const char *environment_variable(const char *name)
{
    return getenv(name);
}

char *const *environment_entries(void)
{
    static char *const none[] = {NULL};
    return environ ? environ : none;
}

bool with_c_locale(bool (*work)(void *context), void *context)
{
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        return false;
    locale_t callers = uselocale(plain);
    bool result = work(context);
    uselocale(callers);
    freelocale(plain);
    return result;
}

// A closed standard stream would lend its number to the next file that is opened. So /dev/null takes its place, opened
// the wrong way round, and using the stream fails as it should.
static void fill_standard_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

typedef struct {
    void (*work)(void *context);
    void *context;
    sigset_t signal_mask;
    bool is_done;
} Start;

static void work_on_second_thread(void *context, unsigned thread)
{
    Start *start = context;
    if (thread == 0)
        return;
    pthread_sigmask(SIG_SETMASK, &start->signal_mask, NULL);
    start->work(start->context);
    start->is_done = true;
}

// The new thread takes all signals, so that it can hold them back while it has files to remove.
static bool work_on_large_stack(Start start)
{
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &start.signal_mask);
    run_on_threads(2, STACK_NEEDED, work_on_second_thread, &start);
    pthread_sigmask(SIG_SETMASK, &start.signal_mask, NULL);
    return start.is_done;
}

void with_known_process(void (*work)(void *context), void *context)
{
    fill_standard_streams();
    signal(SIGPIPE, SIG_DFL); // a closed pipe ends the run quietly
    signal(SIGCHLD, SIG_DFL); // a child's status can be had
    signal(SIGXFSZ, SIG_IGN); // `ulimit -f` is a failed write, as a full disk is
    struct rlimit stack;
    bool stack_is_small = getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur < STACK_NEEDED;
    if (!stack_is_small || !work_on_large_stack((Start){.work = work, .context = context}))
        work(context);
}
