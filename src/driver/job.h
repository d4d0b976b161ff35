// A job: one request on its way to a result. It owns all the memory and all the open files of that work.
// A step that fails records why and returns false, so that steps chain with &&.
#ifndef MACRAME_DRIVER_JOB_H
#define MACRAME_DRIVER_JOB_H

#include "macrame.h"
#include "source/diagnostics.h"

typedef struct Job Job;
typedef struct Cleanup Cleanup;

struct Job {
    MacrameResult result; // first, so that a result leads back to its job
    MacrameRequest request;
    Arena *arena;   // lives as long as the result
    Arena *scratch; // freed when the work ends
    Sources *sources;
    Diagnostics *diagnostics;
    Buffer output, messages;
    uint32_t published; // the diagnostics that are in `messages`
    Cleanup *cleanups;
    VEC(const char *) files_read;
    VEC(const SourceText *) side_texts; // those of -D and of included files
};

// Checks the request, does the work, and makes the result.
const MacrameResult *job_perform(const MacrameRequest *request, bool (*work)(Job *job, const void *context),
                                 const void *context);

// Reports an error that has no place, and returns false. `advice` becomes a note, and may be NULL.
bool job_fail(Job *job, MacrameStatus status, const char *advice, const char *format, ...) PRINTF_LIKE(4, 5);
// Takes the cause from errno.
bool job_fail_to_write(Job *job);
// Passes output to the request's sink, or keeps it for the result.
bool job_write(Job *job, Text text);
// Renders the diagnostics so far, and passes them to the request's sink.
void job_publish_messages(Job *job);
// Lists a file in the result, as one that was read.
void job_note_file(Job *job, const char *path);
// Has release(resource) called when the work ends, also when memory runs out.
void job_defer(Job *job, void (*release)(void *resource), void *resource);

#endif
