// Starting other programs. No shell is involved, and on Linux a child ends when its parent does, however that ends.
#ifndef MACRAME_BASE_PROCESS_H
#define MACRAME_BASE_PROCESS_H

#include <sys/types.h>

#include "base/signals.h"
#include "base/vec.h"

enum { SIGNAL_STATUS = 128 }; // a process that a signal ended has this status plus the signal's number, as in a shell

enum { READ_END, WRITE_END }; // of a pipe

typedef VEC(const char *) Words;

// Appends the words of a command such as `ccache gcc -m32`. Quotes and backslashes keep blanks inside a word.
void words_split(Arena *arena, Words *words, const char *command);

typedef struct {
    const char *const *words;  // NULL last; the first is looked for on the PATH
    char **environment;        // NULL for ours
    int input, output, errors; // descriptors; 0 for the one of ours
    int shared;                // one more descriptor to keep open, or 0
    bool in_own_group;         // so that process_wait can stop its children too; it then may not use the terminal
} Command;

typedef struct {
    pid_t id;
    int lifeline; // a pipe that closes when the process ends
} Process;

// False, with the cause in errno, if the program could not be started.
bool process_start(const Command *command, Process *process);
// Returns its exit status. If one of the `held` signals arrives, the process's group is stopped. `held` may be NULL.
int process_wait(Process process, const HeldSignals *held);

#endif
