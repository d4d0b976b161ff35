// Running a program that cannot be trusted to behave: under limits, and with nothing of it left running afterwards.
#ifndef MACRAME_HOST_SUPERVISE_H
#define MACRAME_HOST_SUPERVISE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// 0 is no limit.
typedef struct {
    double seconds;  // by the clock
    uint64_t memory; // the bytes in use by all its processes together, not the addresses that they reserve
    uint64_t output; // the bytes of a stream or a file
} Limits;

typedef enum { LIMIT_NONE, LIMIT_TIME, LIMIT_MEMORY, LIMIT_OUTPUT } Limit;

typedef struct {
    const char *const *words; // NULL last; the first is looked for on the PATH
    // In place of the words: a copy of this process calls the function, and ends with the status that it returns.
    int (*function)(void *argument);
    void *argument;

    // With a file as its standard input the program is detached: it has no terminal, and runs in `folder`. Without
    // one it stays in the foreground, and is asked to end before it is killed, so that it can flush its output.
    const char *input, *folder;
    // Takes what it writes to STANDARD_OUTPUT and STANDARD_ERROR; false stops it. If NULL, it writes to our streams.
    bool (*receive)(void *context, int stream, const char *bytes, size_t length);
    void *context;
    Limits limits;
} Supervised;

typedef struct {
    Limit passed;
    int status; // as a shell gives it
    int signal; // the one that ended it, or 0
} Ending;

// False, with the cause in errno, if the program could not be started. An interrupt stops the program, and then takes
// its usual effect. The caller may have no other child process, and no other thread that takes signals.
bool supervise(const Supervised *run, Ending *ending);

// What a status of SIGNAL_STATUS and more says, such as "segmentation fault"; NULL unless it stands for a crash.
const char *crash_of_status(int status);

#endif
