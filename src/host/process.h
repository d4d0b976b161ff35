// Starting other programs. No shell is involved, and on Linux a child ends when its parent does, however that ends.
// A function that fails leaves the cause in errno: ENOSYS on a host that starts no programs.
#ifndef MACRAME_HOST_PROCESS_H
#define MACRAME_HOST_PROCESS_H

#include "host/files.h"
#include "host/signals.h"

enum { SIGNAL_STATUS = 128 }; // a process that a signal ended has this status plus the signal's number, as in a shell

enum { READ_END, WRITE_END };

bool pipe_open(int ends[2]);

typedef struct {
    const char *const *words;  // NULL last; the first is looked for on the PATH
    char **environment;        // NULL for ours
    int input, output, errors; // descriptors; 0 for the one of ours
    int shared;                // one more descriptor to keep open, or 0
    bool in_own_group;         // so that process_wait can stop its children too; it then may not use the terminal

    // In place of the words: a copy of this process calls the function, and ends with the status that it returns.
    int (*function)(void *context);
    void *context;
} Command;

typedef struct {
    int id;
    int lifeline; // a pipe that closes when the process ends
    bool in_own_group;
} Process;

bool process_start(const Command *command, Process *process);
void process_kill(Process process);
// Returns its exit status. If one of the `held` signals arrives, the process gets it too, or its own group is stopped.
// `held` may be NULL.
int process_wait(Process process, const HeldSignals *held);

// A file for a child to read or to run. Where it can be, it is in memory: then it cannot be left behind, and needs no
// folder that lets programs run.
typedef struct {
    int descriptor;       // for Command.shared
    char path[PATH_SIZE]; // by which the child reaches it
} ChildFile;

// Unless it is in memory, a program has a name in the temporary folder: hold the signals until it is removed.
bool child_file_create(ChildFile *file, const char *bytes, size_t length, bool is_program);
// It may be one that is all zero, or whose making failed.
void child_file_remove(ChildFile *file);

// A host that is itself a WebAssembly engine takes the module, and runs it once the command has ended. False on any
// other.
bool host_takes_module(const char *bytes, size_t length);

#endif
