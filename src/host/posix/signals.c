// Holding the signals that end a process.
#include "host/signals.h"

#include <errno.h>
#include <signal.h>
#include <stddef.h>

static const int interrupts[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGXCPU, 0};

static bool is_held(const HeldSignals *held, int number)
{
    return held->signals >> number & 1;
}

static void change_mask(int how, const HeldSignals *held)
{
    sigset_t signals;
    sigemptyset(&signals);
    for (const int *number = interrupts; *number; number++)
        if (is_held(held, *number))
            sigaddset(&signals, *number);
    pthread_sigmask(how, &signals, NULL);
}

HeldSignals signals_hold(void)
{
    HeldSignals held = {0};
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    for (const int *number = interrupts; *number; number++) {
        struct sigaction action;
        if (sigaction(*number, NULL, &action) == 0 && action.sa_handler == SIG_DFL && !sigismember(&blocked, *number))
            held.signals |= 1U << *number;
    }
    change_mask(SIG_BLOCK, &held);
    return held;
}

int signals_arrived(const HeldSignals *held)
{
    sigset_t pending;
    sigpending(&pending);
    const int *number = interrupts;
    while (*number && !(is_held(held, *number) && sigismember(&pending, *number)))
        number++;
    return *number;
}

void signals_release(const HeldSignals *held)
{
    int error = errno;
    change_mask(SIG_UNBLOCK, held);
    errno = error;
}
