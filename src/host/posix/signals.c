// Holding the signals that end a process.
#include "host/signals.h"

#include <errno.h>
#include <signal.h>
#include <stddef.h>

enum { SIGNAL_BITS = 32 };

static sigset_t set_of(uint32_t signals)
{
    sigset_t set;
    sigemptyset(&set);
    for (int number = 1; number < SIGNAL_BITS; number++)
        if (signals >> number & 1)
            sigaddset(&set, number);
    return set;
}

// Those of the signals that would now end the process. The last number is 0.
static HeldSignals hold(const int *numbers)
{
    HeldSignals held = {0};
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    for (struct sigaction action; *numbers; numbers++)
        if (sigaction(*numbers, NULL, &action) == 0 && action.sa_handler == SIG_DFL && !sigismember(&blocked, *numbers))
            held.signals |= 1U << *numbers;
    blocked = set_of(held.signals);
    pthread_sigmask(SIG_BLOCK, &blocked, NULL);
    return held;
}

HeldSignals signals_hold(void)
{
    return hold((const int[]){SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGXCPU, 0});
}

int signals_arrived(const HeldSignals *held)
{
    sigset_t pending;
    sigpending(&pending);
    for (int number = 1; number < SIGNAL_BITS; number++)
        if (held->signals >> number & 1 && sigismember(&pending, number))
            return number;
    return 0;
}

void signals_release(const HeldSignals *held)
{
    int error = errno;
    sigset_t set = set_of(held->signals);
    pthread_sigmask(SIG_UNBLOCK, &set, NULL);
    errno = error;
}

HeldSignals signals_shield(void)
{
    return hold((const int[]){SIGPIPE, SIGXFSZ, 0});
}

void signals_unshield(const HeldSignals *shield)
{
    int error = errno, number;
    sigset_t set = set_of(shield->signals);
    while (signals_arrived(shield) && sigwait(&set, &number) == 0)
        continue;
    errno = error;
    signals_release(shield);
}
