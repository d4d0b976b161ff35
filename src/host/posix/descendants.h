// The processes below this one. Linux and macOS can find them; elsewhere these functions see none.
#ifndef MACRAME_HOST_POSIX_DESCENDANTS_H
#define MACRAME_HOST_POSIX_DESCENDANTS_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

// On Linux, from now on a descendant whose parent ends becomes a child of this process, so none can slip away.
void adopt_orphans(void);
// On Linux, has this process get the signal when `parent` ends. Anywhere, ends it now if that has happened.
void follow_parent(pid_t parent, int signal_number);
// The bytes that they have in memory.
uint64_t descendants_memory(void);
// Kills and collects them all, but for the `count` children in `spared` and what lies below those.
void descendants_kill(const pid_t *spared, unsigned count);

#endif
