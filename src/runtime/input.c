// Input of everything but floats. A word is judged as it goes by, so it may have any length.
#include "runtime/internal.h"

#include <stdio.h>
#include <string.h>

static inline int peek_input(Runtime *runtime)
{
    RuntimeQueue *decoded = &runtime->decoded;
    if (decoded->next == decoded->end)
        runtime_decode(runtime);
    return decoded->next < decoded->end ? decoded->bytes[decoded->next] : RUNTIME_END;
}

static inline bool is_in_word(int byte)
{
    return byte > ' ' || !(byte == ' ' || (byte >= '\t' && byte <= '\r') || byte == RUNTIME_END);
}

int runtime_start_word(Runtime *runtime, uint32_t site, const char *expected)
{
    runtime->word_length = 0;
    for (int byte; (byte = peek_input(runtime)) != RUNTIME_END; runtime->decoded.next++)
        if (is_in_word(byte))
            return byte;
    char message[RUNTIME_QUOTE_SIZE];
    snprintf(message, sizeof message, "end of input: expected %s", expected);
    runtime_fail(runtime, site, message);
}

int runtime_take(Runtime *runtime)
{
    unsigned char byte = runtime->decoded.bytes[runtime->decoded.next++];
    if (runtime->word_length < sizeof runtime->quote)
        runtime->quote[runtime->word_length] = (char)(byte < ' ' ? '?' : byte);
    runtime->word_length++;
    return peek_input(runtime);
}

// Puts the start of the word that was taken between two texts.
static _Noreturn void fail_with_word(Runtime *runtime, uint32_t site, const char *before, const char *after)
{
    bool is_cut = runtime->word_length > sizeof runtime->quote;
    int shown = (int)(is_cut ? sizeof runtime->quote : runtime->word_length);
    char message[4 * RUNTIME_QUOTE_SIZE];
    snprintf(message, sizeof message, "invalid input: %s%.*s%s%s", before, shown, runtime->quote, is_cut ? "..." : "",
             after);
    runtime_fail(runtime, site, message);
}

static _Noreturn void reject_word(Runtime *runtime, uint32_t site, const char *expected)
{
    while (runtime->word_length <= sizeof runtime->quote && is_in_word(peek_input(runtime)))
        runtime_take(runtime);
    char before[RUNTIME_QUOTE_SIZE];
    snprintf(before, sizeof before, "expected %s, found \"", expected);
    fail_with_word(runtime, site, before, "\"");
}

_Noreturn void runtime_fail_range(Runtime *runtime, uint32_t site, const char *type)
{
    char after[RUNTIME_QUOTE_SIZE];
    snprintf(after, sizeof after, " is out of range for %s", type);
    fail_with_word(runtime, site, "", after);
}

void runtime_end_word(Runtime *runtime, uint32_t site, const char *expected, bool is_valid)
{
    if (!is_valid || is_in_word(peek_input(runtime)))
        reject_word(runtime, site, expected);
}

int32_t runtime_read_int(Runtime *runtime, uint32_t site)
{
    int byte = runtime_start_word(runtime, site, "an integer");
    bool is_negative = byte == '-', has_digits = false;
    if (byte == '-' || byte == '+')
        byte = runtime_take(runtime);
    int64_t magnitude = 0, greatest = (int64_t)INT32_MAX + is_negative;
    for (; byte >= '0' && byte <= '9'; byte = runtime_take(runtime)) {
        if (magnitude <= greatest)
            magnitude = magnitude * 10 + (byte - '0');
        has_digits = true;
    }
    runtime_end_word(runtime, site, "an integer", has_digits);
    if (magnitude > greatest)
        runtime_fail_range(runtime, site, "an integer");
    return (int32_t)(is_negative ? -magnitude : magnitude);
}

int32_t runtime_read_bool(Runtime *runtime, uint32_t site)
{
    int byte = runtime_start_word(runtime, site, "true or false");
    bool value = byte == 't';
    const char *rest = value ? "true" : "false";
    for (; *rest && byte == *rest; rest++)
        byte = runtime_take(runtime);
    runtime_end_word(runtime, site, "true or false", !*rest);
    return value;
}

int32_t runtime_read_char(Runtime *runtime, uint32_t site)
{
    int byte = runtime_start_word(runtime, site, "a character");
    runtime->decoded.next++;
    return byte;
}

void runtime_read_word(Runtime *runtime, uint32_t site, void *text, int32_t size)
{
    unsigned char *bytes = text;
    int byte = runtime_start_word(runtime, site, "a word");
    int32_t length = 0;
    for (; length < size - 1 && is_in_word(byte); byte = runtime_take(runtime))
        bytes[length++] = (unsigned char)byte;
    if (is_in_word(byte)) {
        char expected[sizeof "a word of at most -2147483648 bytes"];
        snprintf(expected, sizeof expected, "a word of at most %d bytes", (int)length);
        reject_word(runtime, site, expected);
    }
    memset(bytes + length, 0, (size_t)(size - length));
}

void runtime_skip_line(Runtime *runtime)
{
    for (int byte = 0; byte != '\n' && (byte = peek_input(runtime)) != RUNTIME_END;)
        runtime->decoded.next++;
}
