// Keeping the output of a program that is stopped. A signal that would end it first has the buffer written. SIGKILL,
// which `ulimit -t` and many graders send, cannot be caught, so a timer also writes the buffer while the program runs.
#include "runtime/internal.h"

#ifdef RUNTIME_POSIX
#include <errno.h>
#include <sys/time.h>
#include <unistd.h>

enum { RUNTIME_TICK_MICROSECONDS = 50000, RUNTIME_GRACE_SECONDS = 1 };

// A handler can be told in no other way. There is one program to a process.
static Runtime *watched_runtime;

// The signal is not blocked while its handler runs, so raising it there ends the process at once.
static void set_handler(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_flags = SA_NODEFER | SA_RESTART};
    action.sa_handler = handler;
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void give_up_on_output(int number)
{
    (void)number;
    set_handler(watched_runtime->interrupt, SIG_DFL);
    raise(watched_runtime->interrupt);
}

// Only the first interrupt counts, since `timeout` sends two. The alarm is for a reader that takes nothing more.
static void write_output_at_signal(int number)
{
    int error = errno;
    if (number != SIGVTALRM && !watched_runtime->interrupt) {
        watched_runtime->interrupt = number;
        set_handler(SIGALRM, give_up_on_output);
        alarm(RUNTIME_GRACE_SECONDS);
    }
    if (!watched_runtime->is_flushing)
        runtime_send(watched_runtime);
    errno = error;
}

// A signal that was ignored at the start, as under `nohup`, stays so. The timer counts the processor's time.
void runtime_watch_signals(Runtime *runtime, bool is_on)
{
    static const int endings[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGXCPU, SIGSEGV, SIGBUS};
    watched_runtime = runtime;
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++) {
        struct sigaction old;
        if (sigaction(endings[i], NULL, &old) == 0 && old.sa_handler == (is_on ? SIG_DFL : write_output_at_signal))
            set_handler(endings[i], is_on ? write_output_at_signal : SIG_DFL);
    }
    set_handler(SIGVTALRM, is_on ? write_output_at_signal : SIG_IGN);
    struct timeval tick = {0, is_on ? RUNTIME_TICK_MICROSECONDS : 0};
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){tick, tick}, NULL);
}

#endif
