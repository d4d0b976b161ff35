// Holding the signals that end a process.
#include "base/signals.h"

#include <errno.h>

#include "base/arena.h"

static const int interrupts[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGXCPU};

HeldSignals signals_hold(void)
{
    HeldSignals held;
    sigset_t blocked;
    sigemptyset(&held.signals);
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    for (size_t i = 0; i < COUNT_OF(interrupts); i++) {
        struct sigaction action;
        if (sigaction(interrupts[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL &&
            !sigismember(&blocked, interrupts[i]))
            sigaddset(&held.signals, interrupts[i]);
    }
    pthread_sigmask(SIG_BLOCK, &held.signals, NULL);
    return held;
}

bool signals_arrived(const HeldSignals *held)
{
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(interrupts); i++)
        if (sigismember(&held->signals, interrupts[i]) && sigismember(&pending, interrupts[i]))
            return true;
    return false;
}

void signals_release(const HeldSignals *held)
{
    int error = errno;
    pthread_sigmask(SIG_UNBLOCK, &held->signals, NULL);
    errno = error;
}
