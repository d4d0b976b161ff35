// Growing a buffer, and formatting into one.
#include "base/buffer.h"

#include <stdio.h>

enum { FIRST_CAPACITY = 64 };

void buffer_grow(Buffer *buffer, size_t extra)
{
    size_t capacity = buffer->capacity ? buffer->capacity * 2 : FIRST_CAPACITY;
    if (capacity <= buffer->length + extra)
        capacity = buffer->length + extra + 1;
    buffer->bytes = arena_resize(buffer->arena, buffer->bytes, buffer->capacity, capacity);
    buffer->capacity = capacity;
}

void buffer_repeat(Buffer *buffer, char byte, size_t count)
{
    memset(buffer_reserve(buffer, count), byte, count);
    buffer->length += count;
}

static void put_decimal(Buffer *buffer, long long number)
{
    char digits[sizeof "-4294967295"], *first = digits + sizeof digits;
    uint32_t rest = (uint32_t)(number < 0 ? -number : number);
    do
        *--first = (char)('0' + rest % 10);
    while (rest /= 10);
    if (number < 0)
        *--first = '-';
    buffer_append(buffer, first, (size_t)(digits + sizeof digits - first));
}

static bool is_plain_format(const char *format)
{
    for (; *format; format++)
        if (*format == '%' && *++format != 's' && *format != 'u' && *format != 'd' && *format != 'c' && *format != '%')
            return false;
    return true;
}

// Most formats have only these conversions, with no widths. The C library takes several times as long over them.
static void put_plainly(Buffer *buffer, const char *format, va_list arguments)
{
    for (; *format; format++) {
        if (*format != '%' || *++format == '%')
            buffer_put(buffer, *format);
        else if (*format == 's')
            buffer_puts(buffer, va_arg(arguments, const char *));
        else if (*format == 'c')
            buffer_put(buffer, (char)va_arg(arguments, int));
        else
            put_decimal(buffer, *format == 'u' ? (long long)va_arg(arguments, unsigned) : va_arg(arguments, int));
    }
    buffer_string(buffer);
}

void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments)
{
    if (is_plain_format(format)) {
        put_plainly(buffer, format, arguments);
        return;
    }
    va_list again;
    va_copy(again, arguments);
    char *end = buffer_reserve(buffer, 0);
    size_t room = buffer->capacity - buffer->length;
    int length = vsnprintf(end, room, format, again);
    va_end(again);
    if (length < 0)
        arena_out_of_memory(buffer->arena);
    if ((size_t)length >= room)
        vsnprintf(buffer_reserve(buffer, (size_t)length), (size_t)length + 1, format, arguments);
    buffer->length += (size_t)length;
}

void buffer_printf(Buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

const char *buffer_string(Buffer *buffer)
{
    *buffer_reserve(buffer, 0) = '\0';
    return buffer->bytes;
}
