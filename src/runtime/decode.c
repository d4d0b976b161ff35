// Turns input as people save it into clean UTF-8. It may be UTF-16, and a byte that starts no character of UTF-8 is
// read as Windows-1252. A byte-order mark and a final Ctrl-Z go, each kind of line end becomes a line feed, and a
// no-break space becomes a blank. The decoder waits for input only when it has nothing to give, or is inside a
// character.
#include "runtime/internal.h"

#include <string.h>

enum {
    CONTROL_Z = 0x1A,
    FIRST_NON_ASCII = 0x80,
    NO_BREAK_SPACE = 0xA0,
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

// UTF-16 without a mark shows by a zero in its first two bytes. After an empty line it waits for no second byte.
static RuntimeEncoding detect_encoding(Runtime *runtime)
{
    if (raw_accept(runtime, "\xFF\xFE"))
        return RUNTIME_UTF16_LITTLE;
    if (raw_accept(runtime, "\xFE\xFF"))
        return RUNTIME_UTF16_BIG;
    const RuntimeQueue *raw = &runtime->raw;
    if (raw_accept(runtime, "\xEF\xBB\xBF"))
        return RUNTIME_BYTES;
    if ((raw->end - raw->next == 1 && raw->bytes[raw->next] == '\n') || !raw_has(runtime, 2))
        return RUNTIME_BYTES;
    bool first_is_zero = raw->bytes[raw->next] == 0, second_is_zero = raw->bytes[raw->next + 1] == 0;
    return first_is_zero == second_is_zero ? RUNTIME_BYTES : first_is_zero ? RUNTIME_UTF16_BIG : RUNTIME_UTF16_LITTLE;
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
    return character;
}

static uint32_t from_windows_1252(uint32_t byte)
{
    static const uint16_t unlike_latin_1[] = {0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021,
                                              0x2C6,  0x2030, 0x160,  0x2039, 0x152,  0x8D,   0x17D,  0x8F,
                                              0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                              0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
    return byte < NO_BREAK_SPACE ? unlike_latin_1[byte - FIRST_NON_ASCII] : byte;
}

static int utf8_trailing_bytes(uint32_t character)
{
    return (character >= FIRST_NON_ASCII) + (character >= 0x800) + (character >= FIRST_SUPPLEMENTARY);
}

static uint32_t take_8_bit_character(Runtime *runtime)
{
    RuntimeQueue *raw = &runtime->raw;
    uint32_t lead = raw->bytes[raw->next++];
    if (lead < FIRST_NON_ASCII)
        return lead;
    int trailing = lead >= 0xF8 ? 0 : (lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0), seen = 0;
    uint32_t character = lead & 0x3FU >> trailing;
    for (; seen < trailing && raw_has(runtime, (size_t)seen + 1) && raw->bytes[raw->next + seen] >> 6 == 2; seen++)
        character = character << 6 | (raw->bytes[raw->next + seen] & 0x3F);
    if (trailing == 0 || seen < trailing || utf8_trailing_bytes(character) != trailing)
        return from_windows_1252(lead);
    raw->next += (size_t)trailing;
    return character;
}

static void put_utf8(RuntimeQueue *queue, uint32_t character)
{
    int trailing = utf8_trailing_bytes(character);
    queue->bytes[queue->end++] =
        (unsigned char)(trailing ? 0xFF80U >> trailing | character >> 6 * trailing : character);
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
        uint32_t character = unit == 1 ? take_8_bit_character(runtime) : take_utf16_character(runtime);
        bool is_dropped = (character == '\n' && runtime->last_character == '\r') ||
                          (character == CONTROL_Z && !raw_has(runtime, unit));
        runtime->last_character = character;
        if (!is_dropped)
            put_utf8(decoded, character == '\r' ? '\n' : character == NO_BREAK_SPACE ? ' ' : character);
    }
}
