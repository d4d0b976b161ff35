// The start of the program: it puts the process into a known state, whatever it inherited, and runs the command line.
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/files.h"
#include "cli/commands.h"

enum { STACK_NEEDED = 8 * 1024 * 1024 };

typedef struct {
    char *const *words;
    sigset_t signal_mask;
    Arena *arena;
    int status;
} Start;

// A closed standard stream would lend its number to the next file that is opened. So /dev/null takes its place, opened
// the wrong way round, and using the stream fails as it should.
static void fill_standard_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

static void perform(void *context)
{
    Start *start = context;
    start->status = perform_command_line(start->arena, start->words);
}

static void perform_guarded(Start *start)
{
    start->arena = arena_create();
    if (!start->arena || !arena_guard(start->arena, perform, start))
        write_all(STDERR_FILENO, text_of("macrame: error: out of memory\n"));
    arena_free(start->arena);
}

static void *perform_on_thread(void *context)
{
    Start *start = context;
    pthread_sigmask(SIG_SETMASK, &start->signal_mask, NULL);
    perform_guarded(start);
    return NULL;
}

// The new thread takes all signals, so that it can hold them back while it has files to remove.
static bool perform_on_large_stack(Start *start)
{
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &start->signal_mask);
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_NEEDED);
    bool started = pthread_create(&thread, &attributes, perform_on_thread, start) == 0;
    if (started)
        pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
    pthread_sigmask(SIG_SETMASK, &start->signal_mask, NULL);
    return started;
}

int main(int argc, char **argv)
{
    fill_standard_streams();
    signal(SIGPIPE, SIG_DFL); // a closed pipe ends the run quietly
    signal(SIGCHLD, SIG_DFL); // a child's status can be had
    signal(SIGXFSZ, SIG_IGN); // `ulimit -f` is a failed write, as a full disk is
    Start start = {.words = argv + (argc > 0), .status = STATUS_TROUBLE};
    struct rlimit stack;
    bool stack_is_small = getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur < STACK_NEEDED;
    if (!stack_is_small || !perform_on_large_stack(&start))
        perform_guarded(&start);
    return start.status;
}
