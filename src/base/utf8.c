// UTF-8. The scans take a word or more at a time, since nearly all text is ASCII.
#include "base/utf8.h"

enum { CONTINUATION_BITS = 6, CONTINUATION_MASK = 0x3F, CONTINUATION_MARK = 0x80 };
enum { FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF, LAST_CODE = 0x10FFFF };

static const uint64_t HIGH_BITS = UINT64_C(0x8080808080808080);
static const uint64_t LOW_BITS = UINT64_C(0x0101010101010101);

// By the length of a sequence: the bits that mark its first byte, and the least code that needs so many bytes.
static const struct {
    uint8_t mark, mask;
    uint32_t least;
} forms[UTF8_MAX_LENGTH + 1] = {
    [1] = {0x00, 0x80, 0},
    [2] = {0xC0, 0xE0, 0x80},
    [3] = {0xE0, 0xF0, 0x800},
    [4] = {0xF0, 0xF8, 0x10000},
};

uint32_t windows_1252_code(char byte)
{
    // Elsewhere the code page agrees with Unicode.
    static const uint16_t from_0x80[] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
    };
    uint32_t code = (unsigned char)byte;
    return code - FIRST_NON_ASCII < COUNT_OF(from_0x80) ? from_0x80[code - FIRST_NON_ASCII] : code;
}

// Its length is 0 if the text starts with no valid sequence.
static inline Character read_sequence(Text text)
{
    uint32_t first = (unsigned char)text.bytes[0], length = 1;
    while (length <= UTF8_MAX_LENGTH && (first & forms[length].mask) != forms[length].mark)
        length++;
    if (length > UTF8_MAX_LENGTH || length > text.length)
        return (Character){0};
    uint32_t code = first ^ forms[length].mark;
    for (uint32_t i = 1; i < length; i++) {
        if (!utf8_is_continuation(text.bytes[i]))
            return (Character){0};
        code = code << CONTINUATION_BITS | ((unsigned char)text.bytes[i] & CONTINUATION_MASK);
    }
    bool valid = code >= forms[length].least && code <= LAST_CODE && (code < FIRST_SURROGATE || code > LAST_SURROGATE);
    return (Character){code, valid ? length : 0};
}

Character utf8_first(Text text)
{
    Character character = read_sequence(text);
    return character.length ? character : (Character){windows_1252_code(text.bytes[0]), 1};
}

void utf8_append(Buffer *buffer, uint32_t code)
{
    uint32_t length = 1;
    while (length < UTF8_MAX_LENGTH && code >= forms[length + 1].least)
        length++;
    char *bytes = buffer_reserve(buffer, length);
    for (uint32_t i = length - 1; i > 0; i--, code >>= CONTINUATION_BITS)
        bytes[i] = (char)(CONTINUATION_MARK | (code & CONTINUATION_MASK));
    bytes[0] = (char)(forms[length].mark | code);
    buffer->length += length;
}

static inline uint64_t word_at(const char *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

size_t ascii_prefix(Text text)
{
    enum { STRIDE = 64 };
    size_t offset = 0;
    for (; text.length - offset >= STRIDE; offset += STRIDE) {
        uint64_t bits = 0;
#pragma GCC unroll 8
        for (size_t i = 0; i < STRIDE; i += sizeof bits)
            bits |= word_at(text.bytes + offset + i);
        if (bits & HIGH_BITS)
            break;
    }
    while (text.length - offset >= sizeof(uint64_t) && !(word_at(text.bytes + offset) & HIGH_BITS))
        offset += sizeof(uint64_t);
    while (offset < text.length && (unsigned char)text.bytes[offset] < FIRST_NON_ASCII)
        offset++;
    return offset;
}

size_t utf8_valid_prefix(Text text)
{
    size_t offset = 0;
    while (offset < text.length) {
        Text rest = {text.bytes + offset, text.length - offset};
        size_t step = (unsigned char)*rest.bytes < FIRST_NON_ASCII ? ascii_prefix(rest) : read_sequence(rest).length;
        if (!step)
            break;
        offset += step;
    }
    return offset;
}

size_t utf8_count(Text text)
{
    enum { HIGH_BIT = 7, TOP_BYTE = 56 };
    size_t offset = 0, continuations = 0;
    for (; text.length - offset >= sizeof(uint64_t); offset += sizeof(uint64_t)) {
        uint64_t word = word_at(text.bytes + offset);
        uint64_t flags = (word & ~(word << 1) & HIGH_BITS) >> HIGH_BIT;
        continuations += (size_t)(flags * LOW_BITS >> TOP_BYTE); // the product's top byte is the sum of the flags
    }
    for (; offset < text.length; offset++)
        continuations += utf8_is_continuation(text.bytes[offset]);
    return text.length - continuations;
}

Text text_start(Text text, size_t limit)
{
    if (text.length <= limit)
        return text;
    while (limit && utf8_is_continuation(text.bytes[limit]))
        limit--;
    return (Text){text.bytes, limit};
}
