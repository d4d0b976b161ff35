// Putting off an interrupt while something exists that must not be left behind.
//
// The signals that would end the process are blocked, not caught. One that arrives meanwhile takes its usual effect on
// release, after the clean-up. So there is no handler and no global state, and a client's own handlers are left alone.
#ifndef MACRAME_HOST_SIGNALS_H
#define MACRAME_HOST_SIGNALS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t signals; // a bit for each number
} HeldSignals;

HeldSignals signals_hold(void);
// The number of one that has arrived, or 0.
int signals_arrived(const HeldSignals *held);
// Keeps errno.
void signals_release(const HeldSignals *held);

// Between these two calls, a write to a closed pipe or past `ulimit -f` fails, and does not end the process.
HeldSignals signals_shield(void);
// Keeps errno.
void signals_unshield(const HeldSignals *shield);

#endif
