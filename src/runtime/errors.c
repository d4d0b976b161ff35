// Run-time errors. Each writes the output so far, then its message, and ends the program.
#include "runtime/internal.h"

#include <stdio.h>

static _Noreturn void report_error(Runtime *runtime, RuntimeSite site, const char *message)
{
    runtime_flush(runtime);
    if (site.file)
        fprintf(stderr, "%s:%lu:%lu: ", site.file, (unsigned long)site.line, (unsigned long)site.column);
    fprintf(stderr, "runtime error: %s\n%s", message, site.notes ? site.notes : "");
    runtime_stop(runtime, RUNTIME_STATUS_ERROR);
}

_Noreturn void runtime_fail(Runtime *runtime, uint32_t site, const char *message)
{
    report_error(runtime, runtime->locate(runtime->context, site), message);
}

_Noreturn void runtime_fail_index(Runtime *runtime, uint32_t site, int32_t index, int32_t low, int32_t high)
{
    char message[RUNTIME_QUOTE_SIZE];
    snprintf(message, sizeof message, "index %ld is outside the bounds %ld..%ld", (long)index, (long)low, (long)high);
    runtime_fail(runtime, site, message);
}

_Noreturn void runtime_fail_overflow(Runtime *runtime, uint32_t site)
{
    runtime_fail(runtime, site, "integer overflow");
}

_Noreturn void runtime_fail_division(Runtime *runtime, uint32_t site)
{
    runtime_fail(runtime, site, "division by zero");
}

_Noreturn void runtime_fail_no_return(Runtime *runtime, uint32_t site)
{
    runtime_fail(runtime, site, "the function ended without returning a value");
}

_Noreturn void runtime_fail_stack(Runtime *runtime)
{
    char note[RUNTIME_QUOTE_SIZE] = "";
    if (runtime->stack_size && runtime->stack_size < RUNTIME_STACK_SIZE)
        snprintf(note, sizeof note, "note: a limit on memory left the stack %d MiB of its usual %d MiB\n",
                 (int)(runtime->stack_size >> 20), RUNTIME_STACK_SIZE >> 20);
    report_error(runtime, (RuntimeSite){NULL, 0, 0, note}, "stack overflow");
}
