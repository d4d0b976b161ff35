// Turns input as people save it into clean text. A byte-order mark and a final Ctrl-Z go, UTF-16 becomes UTF-8, each
// kind of line end becomes a line feed, and a no-break space becomes a blank. All other bytes stay as they are.
// It waits for input only when it has nothing to give, or is inside a character.
#include "runtime/internal.h"

#include <string.h>

enum {
    CONTROL_Z = 0x1A,
    FIRST_NON_ASCII = 0x80,
    NO_BREAK_SPACE = 0xA0,
    NO_BREAK_SPACE_LEAD = 0xC2, // its first byte in UTF-8
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_BITS = 10,
    FIRST_SUPPLEMENTARY = 0x10000,
    LONGEST_CHARACTER = 4,
};

// Whether `count` more raw bytes exist. It waits for them if it must.
static bool raw_has(Runtime *runtime, size_t count)
{
    RuntimeQueue *raw = &runtime->raw;
    while (raw->end - raw->next < count && !runtime->input_has_ended) {
        raw->end -= raw->next;
        memmove(raw->bytes, raw->bytes + raw->next, raw->end);
        raw->next = 0;
        size_t received = runtime_receive(runtime, raw->bytes + raw->end, sizeof raw->bytes - raw->end);
        raw->end += received;
        runtime->input_has_ended = received == 0;
    }
    return raw->end - raw->next >= count;
}

static bool raw_accept(Runtime *runtime, const char *bytes)
{
    size_t length = 0;
    for (; bytes[length]; length++)
        if (!raw_has(runtime, length + 1) ||
            runtime->raw.bytes[runtime->raw.next + length] != (unsigned char)bytes[length])
            return false;
    runtime->raw.next += length;
    return true;
}

static RuntimeEncoding detect_encoding(Runtime *runtime)
{
    if (raw_accept(runtime, "\xFF\xFE"))
        return RUNTIME_UTF16_LITTLE;
    if (raw_accept(runtime, "\xFE\xFF"))
        return RUNTIME_UTF16_BIG;
    raw_accept(runtime, "\xEF\xBB\xBF");
    return RUNTIME_BYTES;
}

static uint32_t peek_utf16_unit(const Runtime *runtime)
{
    const unsigned char *pair = runtime->raw.bytes + runtime->raw.next;
    return (uint32_t)(runtime->encoding == RUNTIME_UTF16_BIG ? pair[0] << 8 | pair[1] : pair[1] << 8 | pair[0]);
}

static uint32_t take_utf16_character(Runtime *runtime)
{
    uint32_t character = peek_utf16_unit(runtime);
    runtime->raw.next += 2;
    if (character >> SURROGATE_BITS == HIGH_SURROGATE >> SURROGATE_BITS && raw_has(runtime, 2) &&
        peek_utf16_unit(runtime) >> SURROGATE_BITS == LOW_SURROGATE >> SURROGATE_BITS) {
        character = FIRST_SUPPLEMENTARY + ((character - HIGH_SURROGATE) << SURROGATE_BITS);
        character += peek_utf16_unit(runtime) - LOW_SURROGATE;
        runtime->raw.next += 2;
    }
    return character == NO_BREAK_SPACE ? ' ' : character;
}

// The byte A0 is Windows-1252's no-break space after ASCII, and a part of a UTF-8 character elsewhere.
static uint32_t take_raw_byte(Runtime *runtime)
{
    uint32_t byte = runtime->raw.bytes[runtime->raw.next++];
    if (byte == NO_BREAK_SPACE_LEAD && raw_accept(runtime, "\xA0"))
        return ' ';
    return byte == NO_BREAK_SPACE && runtime->last_character < FIRST_NON_ASCII ? ' ' : byte;
}

static void put_utf8(RuntimeQueue *queue, uint32_t character)
{
    int trailing = character < 0x800 ? 1 : character < FIRST_SUPPLEMENTARY ? 2 : 3;
    queue->bytes[queue->end++] = (unsigned char)(0xFF80U >> trailing | character >> 6 * trailing);
    while (trailing--)
        queue->bytes[queue->end++] = (unsigned char)(0x80 | (character >> 6 * trailing & 0x3F));
}

void runtime_decode(Runtime *runtime)
{
    if (runtime->encoding == RUNTIME_UNDETECTED)
        runtime->encoding = detect_encoding(runtime);
    size_t unit = runtime->encoding == RUNTIME_BYTES ? 1 : 2;
    RuntimeQueue *decoded = &runtime->decoded;
    decoded->next = decoded->end = 0;
    while (decoded->end <= sizeof decoded->bytes - LONGEST_CHARACTER &&
           (runtime->raw.end - runtime->raw.next >= unit || (decoded->end == 0 && raw_has(runtime, unit)))) {
        uint32_t character = unit == 1 ? take_raw_byte(runtime) : take_utf16_character(runtime);
        bool is_dropped = (character == '\n' && runtime->last_character == '\r') ||
                          (character == CONTROL_Z && !raw_has(runtime, unit));
        runtime->last_character = character;
        if (is_dropped)
            continue;
        if (unit == 1 || character < FIRST_NON_ASCII)
            decoded->bytes[decoded->end++] = (unsigned char)(character == '\r' ? '\n' : character);
        else
            put_utf8(decoded, character);
    }
}
