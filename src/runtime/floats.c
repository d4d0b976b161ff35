// Output and input of floats. Usual values take a short way, on which one exact power of ten causes one rounding.
// The C library converts the others, from and to text that does not depend on the locale.
#include "runtime/internal.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    SHOWN_DIGITS = 15,
    MOST_DECIMALS = SHOWN_DIGITS + 3, // of a float that prints without an exponent
    FLOAT_TEXT_SIZE = 40,
    GREATEST_EXACT_POWER = 22,
    DECIDING_DIGITS = 768, // later digits of a number matter only by whether all of them are 0
};

// A number that is being read: its digits times ten to the power of its exponent.
typedef struct {
    char digits[DECIDING_DIGITS + FLOAT_TEXT_SIZE];
    int count;
    int64_t exponent;
} Decimal;

static double power_of_ten(int exponent)
{
    static const double powers[GREATEST_EXACT_POWER + 1] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                            1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                            1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    return powers[exponent];
}

// Writes digits / 10^decimals, with no zeros at the end but the one of a whole number.
static void write_fixed(Runtime *runtime, uint64_t digits, int decimals)
{
    for (; decimals > 0 && digits % 10 == 0; decimals--)
        digits /= 10;
    char text[FLOAT_TEXT_SIZE];
    char *end = text + sizeof text, *start = end;
    if (decimals == 0)
        *--start = '0';
    for (; decimals > 0; decimals--, digits /= 10)
        *--start = (char)('0' + digits % 10);
    *--start = '.';
    start = runtime_format_digits(start, digits);
    runtime_write_bytes(runtime, start, (size_t)(end - start));
}

// False, with nothing written, if the number needs an exponent or seems to lie halfway between two results.
static bool write_usual_float(Runtime *runtime, double magnitude)
{
    int decimals = 0;
    while (decimals <= MOST_DECIMALS && magnitude * power_of_ten(decimals) < power_of_ten(SHOWN_DIGITS - 1))
        decimals++;
    double scaled = magnitude * power_of_ten(decimals);
    if (decimals > MOST_DECIMALS || scaled >= power_of_ten(SHOWN_DIGITS) - 1)
        return false;
    uint64_t digits = (uint64_t)scaled;
    double halfway = (double)digits + 0.5;
    if (scaled == halfway)
        return false;
    write_fixed(runtime, digits + (scaled > halfway), decimals);
    return true;
}

static void write_any_float(Runtime *runtime, double magnitude)
{
    char text[FLOAT_TEXT_SIZE];
    snprintf(text, sizeof text, "%.*g", SHOWN_DIGITS, magnitude);
    size_t whole = strspn(text, "0123456789");
    const char *rest = text + whole + strcspn(text + whole, "0123456789e");
    runtime_write_bytes(runtime, text, whole);
    if (*rest != 'e')
        runtime_write_char(runtime, '.');
    runtime_write_string(runtime, *rest ? rest : "0");
}

void runtime_write_float(Runtime *runtime, double value)
{
    if (isnan(value)) {
        runtime_write_string(runtime, "nan");
        return;
    }
    if (signbit(value)) {
        runtime_write_char(runtime, '-');
        value = -value;
    }
    if (value == 0 || value > DBL_MAX)
        runtime_write_string(runtime, value == 0 ? "0.0" : "inf");
    else if (!write_usual_float(runtime, value))
        write_any_float(runtime, value);
}

static void add_decimal_digit(Decimal *number, int digit)
{
    if (number->count > DECIDING_DIGITS) {
        number->exponent++;
        if (digit != '0')
            number->digits[DECIDING_DIGITS] = '1';
    } else if (number->count > 0 || digit != '0') {
        number->digits[number->count++] = (char)digit;
    }
}

// Takes the letter e, a sign and digits. False if there are no digits.
static bool read_exponent(Runtime *runtime, Decimal *number)
{
    int byte = runtime_take(runtime);
    bool is_negative = byte == '-', has_digits = false;
    if (byte == '-' || byte == '+')
        byte = runtime_take(runtime);
    int64_t exponent = 0;
    for (; byte >= '0' && byte <= '9'; byte = runtime_take(runtime)) {
        if (exponent < INT64_MAX / 100)
            exponent = exponent * 10 + (byte - '0');
        has_digits = true;
    }
    number->exponent += is_negative ? -exponent : exponent;
    return has_digits;
}

static double decimal_value(Decimal *number)
{
    int64_t exponent = number->exponent;
    if (number->count == 0)
        return 0;
    if (number->count > DBL_DIG || exponent < -GREATEST_EXACT_POWER || exponent > GREATEST_EXACT_POWER) {
        snprintf(number->digits + number->count, FLOAT_TEXT_SIZE - 1, "e%lld", (long long)exponent);
        return strtod(number->digits, NULL);
    }
    int64_t whole = 0;
    for (int i = 0; i < number->count; i++)
        whole = whole * 10 + (number->digits[i] - '0');
    return exponent < 0 ? (double)whole / power_of_ten((int)-exponent) : (double)whole * power_of_ten((int)exponent);
}

double runtime_read_float(Runtime *runtime, uint32_t site)
{
    int byte = runtime_start_word(runtime, site, "a number");
    bool is_negative = byte == '-', has_point = false, is_valid = false;
    if (byte == '-' || byte == '+')
        byte = runtime_take(runtime);
    Decimal number;
    number.count = 0;
    number.exponent = 0;
    for (; (byte >= '0' && byte <= '9') || (byte == '.' && !has_point); byte = runtime_take(runtime)) {
        if (byte == '.') {
            has_point = true;
        } else {
            add_decimal_digit(&number, byte);
            number.exponent -= has_point;
            is_valid = true;
        }
    }
    if (is_valid && (byte == 'e' || byte == 'E'))
        is_valid = read_exponent(runtime, &number);
    double magnitude = decimal_value(&number);
    runtime_end_word(runtime, site, "a number", is_valid);
    if (magnitude > DBL_MAX)
        runtime_fail_range(runtime, site, "a float");
    return is_negative ? -magnitude : magnitude;
}
