// A header ends with an empty line. After a fault no length can be trusted, so the stream is searched for the next
// header. A message holds no line end inside a string, and so nothing in it passes for one.
#include "server/framing.h"

#include <ctype.h>
#include <strings.h>

enum { MAX_HEADER = 4096, DECIMAL = 10 };

// The offset after the first empty line, or 0.
static size_t header_end(Text text)
{
    for (const char *at = text.bytes, *end = at + text.length;
         (at = memchr(at, '\n', (size_t)(end - at))) && ++at < end;) {
        const char *next = at + (*at == '\r');
        if (next < end && *next == '\n')
            return (size_t)(next + 1 - text.bytes);
    }
    return 0;
}

// What follows the last `Content-Length:` near the end of a header, or NULL.
static const char *find_length(Text header)
{
    static const char name[] = "Content-Length:";
    for (size_t back = strlen(name); back <= header.length && back <= MAX_HEADER; back++) {
        const char *at = header.bytes + header.length - back;
        if (strncasecmp(at, name, strlen(name)) == 0)
            return at + strlen(name);
    }
    return NULL;
}

// NULL, or what is wrong. A line end follows.
static const char *read_length(const char *field, size_t *length)
{
    if (!field)
        return "a header has no Content-Length";
    const char *digits = field + strspn(field, " \t"), *at = digits;
    for (*length = 0; isdigit((unsigned char)*at); at++)
        *length = *length > MAX_MESSAGE ? *length : *length * DECIMAL + (size_t)(*at - '0');
    if (at == digits || !strchr("\r\n", at[strspn(at, " \t")]))
        return "a header's Content-Length is no number";
    return *length > MAX_MESSAGE ? "a message exceeds the limit of 64 MiB" : NULL;
}

static Frame lose_track(Framer *framer, size_t dropped, const char *fault, bool is_new)
{
    Frame frame = {.fault = is_new || !framer->is_lost ? fault : NULL};
    framer->taken += dropped;
    framer->is_lost = true;
    return frame;
}

static Frame await_more(Framer *framer)
{
    Buffer *pending = &framer->pending;
    pending->length -= framer->taken;
    if (framer->taken)
        memmove(pending->bytes, pending->bytes + framer->taken, pending->length);
    framer->taken = 0;
    return (Frame){0};
}

Frame framer_next(Framer *framer)
{
    for (;;) {
        Text rest = {buffer_string(&framer->pending) + framer->taken, framer->pending.length - framer->taken};
        size_t end = header_end(rest), length = 0;
        if (!end && rest.length <= (size_t)2 * MAX_HEADER)
            return await_more(framer);
        const char *field = find_length((Text){rest.bytes, end});
        const char *fault = end ? read_length(field, &length) : "a header is too long";
        if (!fault && rest.length - end < length)
            return await_more(framer);
        if (!fault) {
            framer->taken += end + length;
            framer->is_lost = false;
            return (Frame){.message = {rest.bytes + end, length}};
        }
        Frame frame = lose_track(framer, end ? end : rest.length - MAX_HEADER, fault, field != NULL);
        if (frame.fault)
            return frame;
    }
}

void write_frame(Buffer *out, Text message)
{
    buffer_printf(out, "Content-Length: %zu\r\n\r\n", message.length);
    buffer_append(out, message.bytes, message.length);
}
