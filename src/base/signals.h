// Putting off an interrupt while something exists that must not be left behind.
//
// The signals that would end the process are blocked, not caught. One that arrives meanwhile takes its usual effect on
// release, after the clean-up. So there is no handler and no global state, and a host's own handlers are left alone.
#ifndef MACRAME_BASE_SIGNALS_H
#define MACRAME_BASE_SIGNALS_H

#include <signal.h>
#include <stdbool.h>

typedef struct {
    sigset_t signals;
} HeldSignals;

HeldSignals signals_hold(void);
bool signals_arrived(const HeldSignals *held);
// Keeps errno.
void signals_release(const HeldSignals *held);

#endif
