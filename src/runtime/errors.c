// Run-time errors. Each writes the output so far, then its message, and ends the program.
#include "runtime/internal.h"

#include <stdio.h>

_Noreturn void runtime_fail(Runtime *runtime, uint32_t site, const char *message)
{
    RuntimeSite where = runtime->locate(runtime->context, site);
    runtime_flush(runtime);
    if (where.file)
        RUNTIME_COMPLAIN("%s:%lu:%lu: ", where.file, (unsigned long)where.line, (unsigned long)where.column);
    RUNTIME_COMPLAIN("runtime error: %s\n%s", message, where.notes ? where.notes : "");
    runtime_stop(runtime, RUNTIME_STATUS_ERROR);
}

_Noreturn void runtime_fail_index(Runtime *runtime, uint32_t site, int32_t index, int32_t low, int32_t high)
{
    char message[RUNTIME_QUOTE_SIZE];
    snprintf(message, sizeof message, "index %ld is outside the bounds %ld..%ld", (long)index, (long)low, (long)high);
    runtime_fail(runtime, site, message);
}

// The true result lies 2^32 away from the wrapped one, on the other side of zero.
static int64_t unwrapped(int32_t result)
{
    return result + (result < 0 ? INT64_C(1) : INT64_C(-1)) * (INT64_C(1) << 32);
}

_Noreturn void runtime_fail_overflow(Runtime *runtime, uint32_t site, int32_t first, int32_t second, unsigned how)
{
    RuntimeOperation operation = (RuntimeOperation)(how % RUNTIME_SWAPPED);
    long long operands[] = {first, second};
    if (how & RUNTIME_DOUBLED) {
        operands[0] = unwrapped(first) / 2;
        operands[1] = operation == RUNTIME_SUM ? operands[0] : 2;
    } else if (operation == RUNTIME_SUM || operation == RUNTIME_DIFFERENCE) {
        operands[0] = unwrapped(first) + (operation == RUNTIME_SUM ? -operands[1] : operands[1]);
    }
    char message[RUNTIME_QUOTE_SIZE];
    bool is_swapped = how & RUNTIME_SWAPPED;
    if (operation == RUNTIME_NEGATION)
        snprintf(message, sizeof message, "integer overflow: -(%lld)", operands[0]);
    else
        snprintf(message, sizeof message, "integer overflow: %lld %c %lld", operands[is_swapped], "+-*/"[operation],
                 operands[!is_swapped]);
    runtime_fail(runtime, site, message);
}

_Noreturn void runtime_fail_division(Runtime *runtime, uint32_t site)
{
    runtime_fail(runtime, site, "division by zero");
}

_Noreturn void runtime_fail_no_return(Runtime *runtime, uint32_t site)
{
    runtime_fail(runtime, site, "the function ended without returning a value");
}

_Noreturn void runtime_fail_stack(Runtime *runtime, uint32_t site, const char *function)
{
    char message[2 * RUNTIME_QUOTE_SIZE], note[RUNTIME_QUOTE_SIZE / 2] = "";
    if (runtime->stack_size && runtime->stack_size < RUNTIME_STACK_SIZE)
        snprintf(note, sizeof note, "\nnote: a limit on memory left the stack %d MiB of its usual %d MiB",
                 (int)(runtime->stack_size >> 20), RUNTIME_STACK_SIZE >> 20);
    snprintf(message, sizeof message, "stack overflow in '%.*s'%s", RUNTIME_QUOTE_SIZE, function, note);
    runtime_fail(runtime, site, message);
}
