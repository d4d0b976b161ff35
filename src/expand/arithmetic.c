// Reading, computing, writing and comparing numbers, for GPM and MG alike.
#include "expand/arithmetic.h"

#include <inttypes.h>

#include "expand/slips.h"

#include "expand/bytes.h"

enum { BASE = 10, MAX_DIGITS = 19 }; // any number of that many digits fits in 64 bits without a sign

typedef struct {
    bool valid, negative;
    Text digits; // without leading zeros, so none for 0
} Numeral;

static inline Numeral read_numeral(Text text)
{
    const char *at = text.bytes, *end = at + text.length;
    while (at < end && is_white_space(*at))
        at++;
    while (at < end && is_white_space(end[-1]))
        end--;
    bool negative = at < end && *at == '-';
    if (at < end && (negative || *at == '+'))
        at++;
    if (at == end)
        return (Numeral){.valid = false};
    while (at < end && *at == '0')
        at++;
    for (const char *digit = at; digit < end; digit++)
        if (!is_digit(*digit))
            return (Numeral){.valid = false};
    return (Numeral){true, negative && at < end, {at, (size_t)(end - at)}};
}

// Most numbers are a few bare digits.
static inline bool read_simple(Text text, int64_t *value)
{
    if (text.length == 0 || text.length >= MAX_DIGITS)
        return false;
    *value = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (!is_digit(text.bytes[i]))
            return false;
        *value = *value * BASE + (text.bytes[i] - '0');
    }
    return true;
}

int64_t arithmetic_read(Expander *expander, Text text)
{
    int64_t value;
    if (read_simple(text, &value))
        return value;
    Numeral numeral = read_numeral(text);
    if (!numeral.valid)
        expander_fail(expander, expander_here(expander), "bad number '%s': expected an optional sign and digits%s",
                      expander_show(expander, text), slip_blame(expander, text));
    uint64_t magnitude = 0;
    for (size_t i = 0; i < numeral.digits.length; i++)
        magnitude = magnitude * BASE + (uint64_t)(numeral.digits.bytes[i] - '0');
    if (numeral.digits.length > MAX_DIGITS || magnitude > (uint64_t)INT64_MAX + numeral.negative)
        expander_fail(expander, expander_here(expander), "bad number '%s': it would overflow 64 bits",
                      expander_show(expander, text));
    return numeral.negative ? -(int64_t)(magnitude - 1) - 1 : (int64_t)magnitude;
}

static bool divides_by_zero(char operation, int64_t right)
{
    return right == 0 && operation != '+' && operation != '-' && operation != '*';
}

static inline bool overflows(char operation, int64_t left, int64_t right, int64_t *result)
{
    switch (operation) {
    case '+':
        return __builtin_add_overflow(left, right, result);
    case '-':
        return __builtin_sub_overflow(left, right, result);
    case '*':
        return __builtin_mul_overflow(left, right, result);
    case '/':
        if (right == -1)
            return __builtin_sub_overflow((int64_t)0, left, result);
        *result = left / right;
        return false;
    default:
        *result = right == -1 ? 0 : left % right;
        return false;
    }
}

int64_t arithmetic_apply(Expander *expander, char operation, int64_t left, int64_t right)
{
    if (divides_by_zero(operation, right))
        expander_fail(expander, expander_here(expander), "division by zero");
    int64_t result = 0;
    if (overflows(operation, left, right, &result))
        expander_fail(expander, expander_here(expander),
                      "arithmetic overflow: %" PRId64 " %c %" PRId64 " does not fit in 64 bits", left, operation,
                      right);
    return result;
}

Text arithmetic_write(NumberSpace *space, int64_t value)
{
    char *end = space->bytes + sizeof space->bytes - SCAN_WIDTH, *at = end;
    uint64_t magnitude = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    do {
        *--at = (char)('0' + magnitude % BASE);
        magnitude /= BASE;
    } while (magnitude);
    if (value < 0)
        *--at = '-';
    return (Text){at, (size_t)(end - at)};
}

Text arithmetic_try(NumberSpace *space, char operation, Text left, Text right)
{
    int64_t left_value, right_value, result;
    if (!read_simple(left, &left_value) || !read_simple(right, &right_value) ||
        divides_by_zero(operation, right_value) || overflows(operation, left_value, right_value, &result))
        return (Text){space->bytes, 0};
    return arithmetic_write(space, result);
}

// Only a short text is searched: a long one is no number, and no word.
static bool holds_non_ascii(Text text)
{
    enum { SHORT = 64 };
    bool found = false;
    for (size_t i = 0; text.length <= SHORT && i < text.length; i++)
        found |= is_non_ascii(text.bytes[i]);
    return found;
}

static int compare_lengths(Text left, Text right)
{
    return (left.length > right.length) - (left.length < right.length);
}

static int compare_bytes(Text left, Text right)
{
    size_t common = left.length < right.length ? left.length : right.length;
    int order = common ? memcmp(left.bytes, right.bytes, common) : 0;
    return order ? (order > 0) - (order < 0) : compare_lengths(left, right);
}

bool arithmetic_is_number(Text text)
{
    return read_numeral(text).valid;
}

int arithmetic_compare(Text left, Text right, bool *has_non_ascii)
{
    int64_t left_value, right_value;
    if (read_simple(left, &left_value) && read_simple(right, &right_value))
        return (left_value > right_value) - (left_value < right_value);
    Numeral first = read_numeral(left), second = read_numeral(right);
    if (!first.valid || !second.valid) {
        *has_non_ascii = holds_non_ascii(left) || holds_non_ascii(right);
        return compare_bytes(left, right);
    }
    if (first.negative != second.negative)
        return first.negative ? -1 : 1;
    int order = compare_lengths(first.digits, second.digits);
    if (!order)
        order = compare_bytes(first.digits, second.digits);
    return first.negative ? -order : order;
}
