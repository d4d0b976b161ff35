// Output of everything but floats. It gathers in a buffer, which a terminal gets at each line end.
#include "runtime/internal.h"

#include <string.h>

// A signal may end the program in a flush. So what fits the buffer goes into it whole, and no number is cut short.
void runtime_write_bytes(Runtime *runtime, const char *bytes, size_t length)
{
    for (;;) {
        if (length > sizeof runtime->output - runtime->output_length)
            runtime_flush(runtime);
        size_t count = length < sizeof runtime->output ? length : sizeof runtime->output;
        memcpy(runtime->output + runtime->output_length, bytes, count);
        RUNTIME_FENCE();
        runtime->output_length += count;
        if (count == length)
            break;
        bytes += count;
        length -= count;
    }
    if (runtime->output_is_terminal && memchr(bytes, '\n', length))
        runtime_flush(runtime);
}

char *runtime_format_digits(char *end, uint64_t number)
{
    do
        *--end = (char)('0' + number % 10);
    while (number /= 10);
    return end;
}

void runtime_write_int(Runtime *runtime, int32_t value)
{
    char text[sizeof "-2147483648"];
    char *end = text + sizeof text;
    char *start = runtime_format_digits(end, value < 0 ? 0 - (uint32_t)value : (uint32_t)value);
    if (value < 0)
        *--start = '-';
    runtime_write_bytes(runtime, start, (size_t)(end - start));
}

void runtime_write_char(Runtime *runtime, int32_t value)
{
    if (runtime->output_length == sizeof runtime->output)
        runtime_flush(runtime);
    size_t length = runtime->output_length;
    runtime->output[length] = (char)value;
    RUNTIME_FENCE();
    runtime->output_length = length + 1;
    if (value == '\n' && runtime->output_is_terminal)
        runtime_flush(runtime);
}

void runtime_write_string(Runtime *runtime, const void *text)
{
    if (text)
        runtime_write_bytes(runtime, text, strlen(text));
}

void runtime_write_bool(Runtime *runtime, int32_t value)
{
    runtime_write_string(runtime, value ? "true" : "false");
}

void runtime_write_chars(Runtime *runtime, const void *text, int32_t size)
{
    const char *zero = memchr(text, 0, (size_t)size);
    runtime_write_bytes(runtime, text, zero ? (size_t)(zero - (const char *)text) : (size_t)size);
}
