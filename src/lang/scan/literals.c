// Numbers, characters and strings. A literal with an error becomes NO_LITERAL, whose type passes every check.
#include <float.h>
#include <stdlib.h>

#include "lang/scanner.h"
#include "lang/tables.h"

enum { RADIX = 10, LARGEST_EXACT_POWER = 22, DELETE_BYTE = 0x7F };
#define LARGEST_EXACT_INTEGER (UINT64_C(1) << DBL_MANT_DIG)

// Adds a run of digits to a value, which stops growing once a double cannot hold it.
static inline const char *take_digits(const Scanner *scanner, const char *next, uint64_t *value)
{
    for (; scanner_is(scanner, *next, CLASS_DIGIT); next++)
        if (*value <= LARGEST_EXACT_INTEGER)
            *value = *value * RADIX + (uint64_t)(*next - '0');
    return next;
}

// The digits from start to end, without their point, times a power of ten.
static double real_value(Scanner *scanner, const char *start, const char *end, uint64_t digits, int64_t exponent)
{
    if (digits <= LARGEST_EXACT_INTEGER && llabs(exponent) <= LARGEST_EXACT_POWER) {
        double scale = 1;
        for (int64_t i = llabs(exponent); i > 0; i--)
            scale *= RADIX;
        return exponent < 0 ? (double)digits / scale : (double)digits * scale;
    }
    scanner->scratch.length = 0;
    for (const char *next = start; next < end; next++)
        if (*next != '.') // strtod takes its point from the locale
            buffer_put(&scanner->scratch, *next);
    buffer_printf(&scanner->scratch, "e%lld", (long long)exponent);
    return strtod(buffer_string(&scanner->scratch), NULL);
}

static bool starts_exponent(const Scanner *scanner, const char *next)
{
    return (*next | LOWER_CASE_BIT) == 'e' &&
           scanner_is(scanner, next[next[1] == '+' || next[1] == '-' ? 2 : 1], CLASS_DIGIT);
}

// `point` is the first byte after the whole part, whose value is `digits`.
static const char *scan_real(Scanner *scanner, const char *start, const char *point, uint64_t digits)
{
    const char *digits_end = *point == '.' ? take_digits(scanner, point + 1, &digits) : point;
    const char *end = digits_end;
    int64_t exponent = *point == '.' ? point + 1 - end : 0;
    if (starts_exponent(scanner, end)) {
        uint64_t power = 0;
        bool is_negative = end[1] == '-';
        end = take_digits(scanner, end + (is_negative || end[1] == '+' ? 2 : 1), &power);
        exponent += is_negative ? -(int64_t)power : (int64_t)power;
    }
    double value = real_value(scanner, start, digits_end, digits, exponent);
    bool is_plain = scanner->program->dialect->plain_reals;
    scanner_set(scanner, TOKEN_LITERAL, NO_LITERAL);
    if (point == start)
        scanner_error(scanner, start, end, "a number needs a digit before its point, as in 0.5");
    else if (digits_end == point + 1)
        scanner_fix(scanner, scanner_error(scanner, start, end, "a number needs a digit after its point, as in 1.0"),
                    digits_end, digits_end, "0");
    else if (is_plain && digits_end == point)
        scanner_fix(scanner,
                    scanner_error(scanner, start, end, "a number needs a point before its exponent, as in 1.0e5"),
                    point, point, ".0");
    else if (value > DBL_MAX)
        report_error(scanner->diagnostics, KIND_LEXICAL, scanner_span(scanner, start, end),
                     "this number is too large: the limit is about 1.8e308");
    else
        scanner_set(scanner, TOKEN_LITERAL, literal_enter(scanner->program, TYPE_REAL, value));
    if (is_plain && end != digits_end && scanner->state.token.value)
        scanner_extension(scanner, KIND_LEXICAL, scanner_span(scanner, start, end), "an exponent");
    return end;
}

// 2147483648 is entered as the least integer. The parser sees to it that a minus stands before it.
static void take_integer(Scanner *scanner, const char *start, const char *end, uint64_t value)
{
    scanner_set(scanner, TOKEN_LITERAL, NO_LITERAL);
    if (value <= (uint64_t)INT32_MAX + 1)
        scanner->state.token.value = literal_enter(scanner->program, TYPE_INT, (int32_t)value);
    else
        report_error(scanner->diagnostics, KIND_LEXICAL, scanner_span(scanner, start, end),
                     "this integer is too large: the limit is %d", INT32_MAX);
}

// A keyword after a number is the next token. Any other word is a part of the mistake.
static const char *scan_joined_word(Scanner *scanner, const char *start, const char *word)
{
    const char *end = word;
    while (scanner_is(scanner, *end, CLASS_WORD))
        end++;
    Name name = name_find(scanner->program, word, (uint32_t)(end - word));
    bool is_keyword = name_at(scanner->program, name)->meaning >= TOKEN_FIRST_WORD;
    if (is_keyword && scanner->program->dialect->follows_c)
        return word;
    scanner_error(scanner, start, end, "a letter cannot come straight after a number: expected %s between them",
                  is_keyword ? "a blank" : "an operator");
    if (is_keyword)
        return word;
    scanner->state.token.value = NO_LITERAL;
    return end;
}

const char *scan_number(Scanner *scanner, const char *start)
{
    uint64_t digits = 0;
    const char *end = take_digits(scanner, start, &digits);
    if ((end[0] == '.' && end[1] != '.') || starts_exponent(scanner, end))
        end = scan_real(scanner, start, end, digits);
    else
        take_integer(scanner, start, end, digits);
    return scanner_is(scanner, *end, CLASS_WORD) ? scan_joined_word(scanner, start, end) : end;
}

static const char *take_escape(Scanner *scanner, const char *backslash)
{
    static const char letters[] = "ntr0\\'\"";
    static const char bytes[] = "\n\t\r\0\\'\"";
    const char *found = memchr(letters, backslash[1], sizeof letters - 1);
    if (found) {
        buffer_put(&scanner->scratch, bytes[found - letters]);
        return backslash + 2;
    }
    scanner_error(scanner, backslash, backslash + 1, "unknown escape: expected \\n, \\t, \\r, \\0, \\\\, \\' or \\\"");
    return backslash + 1;
}

// Decodes into the scratch buffer. Returns the place of the closing quote, or else of the line's end.
static const char *take_contents(Scanner *scanner, const char *next, char quote)
{
    bool has_escapes = scanner->program->dialect->follows_c;
    scanner->scratch.length = 0;
    while (*next != '\n' && next < scanner->state.text_end) {
        unsigned char byte = (unsigned char)*next;
        if (*next == quote && (has_escapes || *++next != quote))
            return has_escapes ? next : next - 1;
        if (byte == '\\' && has_escapes) {
            next = take_escape(scanner, next);
            continue;
        }
        if (((byte < ' ' && byte != '\t') || byte == DELETE_BYTE) && !scanner->state.token.is_blamed)
            scanner_error(scanner, next, next + 1, "the control character U+%04X cannot stand between quotes", byte);
        buffer_put(&scanner->scratch, *next++);
    }
    return next;
}

// The first quote on the line from `next` that is `wanted`, or a curly form of it. Sets its length, or 0 if none.
static const char *find_any_quote(const Scanner *scanner, const char *next, char wanted, unsigned *length)
{
    for (; *next != '\n' && next < scanner->state.text_end; next++) {
        char straight = *next;
        unsigned curly = scan_curly_quote(next, &straight);
        if (straight == wanted) {
            *length = curly ? curly : 1;
            return next;
        }
    }
    *length = 0;
    return next;
}

// A quote on the next line that is the only one there, and ends an item, closes a string that was broken in two.
static const char *skip_second_half(const Scanner *scanner, const char *line_end, char quote)
{
    if (line_end == scanner->state.text_end || line_end[-1] == ';')
        return line_end;
    unsigned length = 0, second_length = 0;
    const char *after = find_any_quote(scanner, line_end + 1, quote, &length);
    after += length;
    find_any_quote(scanner, after, quote, &second_length);
    return length && !second_length && (*after == ')' || *after == ',' || *after == ';') ? after : line_end;
}

static const char *report_unclosed(Scanner *scanner, const char *start, const char *line_end)
{
    unsigned length = 0;
    const char *curly = find_any_quote(scanner, start + 1, *start, &length);
    if (length > 1) {
        scanner_refuse_pasted(scanner, curly, *start == '"' ? "\"" : "'");
        return curly + length;
    }
    scanner_error(scanner, start, line_end, "this %s is not closed: expected %c before the end of the line",
                  *start == '"' ? "string" : "quote", *start);
    return skip_second_half(scanner, line_end, *start);
}

static void take_character(Scanner *scanner, const char *start, const char *end)
{
    bool has_characters = scanner->program->dialect->follows_c;
    if (has_characters && scanner->scratch.length == 1) {
        scanner->state.token.value =
            literal_enter(scanner->program, TYPE_CHAR, (unsigned char)scanner->scratch.bytes[0]);
        return;
    }
    Diagnostic *error = has_characters
                            ? scanner_error(scanner, start, end,
                                            "a character is one byte, and this has %zu; a string takes double quotes",
                                            scanner->scratch.length)
                            : scanner_error(scanner, start, end, "a string stands between double quotes");
    if (!memchr(start, '"', (size_t)(end - start))) {
        scanner_fix(scanner, error, start, start + 1, "\"");
        scanner_fix(scanner, error, end - 1, end, "\"");
    }
}

const char *scan_quoted(Scanner *scanner, const char *start)
{
    char quote = *start;
    unsigned length = scan_curly_quote(start, &quote);
    scanner_set(scanner, TOKEN_LITERAL, NO_LITERAL);
    if (length) {
        const char *straight = quote == '"' ? "\"" : "'";
        Diagnostic *error = scanner_refuse_pasted(scanner, start, straight);
        const char *close = find_any_quote(scanner, start + length, quote, &length);
        if (length > 1)
            scanner_fix(scanner, error, close, close + length, straight);
        return close + length;
    }
    scanner->state.token.is_blamed = false;
    const char *close = take_contents(scanner, start + 1, quote);
    if (*close != quote)
        return report_unclosed(scanner, start, close);
    if (scanner->state.token.is_blamed)
        return close + 1;
    if (quote == '"')
        scanner->state.token.value = literal_enter_string(scanner->program, buffer_text(&scanner->scratch));
    else
        take_character(scanner, start, close + 1);
    return close + 1;
}
