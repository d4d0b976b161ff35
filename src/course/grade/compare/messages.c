// Reading error messages, for which no assignment gives a form. All of these name line 7, and none names line 12:
//
//     Error at line 7, position 12        SOURCE:7:12: error        *** error (7,12)        error 7 col 12
#include "course/grade/compare/compare.h"

typedef enum {
    NUMBER_LINE,   // after the word "line", or the name of the file
    NUMBER_LIKELY, // the first of a pair, as in 7:12
    NUMBER_PLAIN,
    NUMBER_COLUMN,
} NumberRole;

// Walks over the numbers of a text.
typedef struct {
    const char *next, *end;
    const char *after_number; // where the last one ended
    uint64_t value;
    NumberRole role;
} Numbers;

static Numbers numbers_of(Text text)
{
    return (Numbers){.next = text.bytes, .end = text.length ? text.bytes + text.length : text.bytes};
}

// The role of a number that comes after the word.
static NumberRole role_after(Text word, NumberRole role)
{
    if (is_one_of(word, "line ln lin l lineno linenum linenumber row " SOURCE_WORD " stdin"))
        return NUMBER_LINE;
    if (is_one_of(word, "column col c position pos p character char offset"))
        return role == NUMBER_LINE ? role : NUMBER_COLUMN; // line:column 7:12
    return is_one_of(word, "number no nr num") ? role : NUMBER_PLAIN;
}

static bool joins_pair(const Numbers *numbers, const char *at)
{
    return numbers->end - at > 1 && *at && strchr(":,.", *at) && is_numeral(at[1]);
}

static bool next_number(Numbers *numbers)
{
    enum { DECIMAL = 10 };
    NumberRole role = NUMBER_PLAIN;
    const char *at = numbers->next;
    while (at != numbers->end && !is_numeral(*at)) {
        const char *start = at;
        while (at != numbers->end && isalpha((unsigned char)*at))
            at++;
        if (at != start)
            role = role_after(text_between(start, at), role);
        else if (*at++ == '\n')
            role = NUMBER_PLAIN;
        // The digits of a name such as x1 are no number, but those of L7 are.
        while (role == NUMBER_PLAIN && at != numbers->end && is_in_word(*start) && is_in_word(*at))
            at++;
    }
    if (at == numbers->end)
        return false;
    if (at - 1 == numbers->after_number && joins_pair(numbers, at - 1))
        role = NUMBER_COLUMN;
    for (numbers->value = 0; at != numbers->end && is_numeral(*at); at++)
        numbers->value =
            numbers->value > UINT32_MAX ? numbers->value : numbers->value * DECIMAL + (unsigned)(*at - '0');
    numbers->role = role == NUMBER_PLAIN && joins_pair(numbers, at) ? NUMBER_LIKELY : role;
    numbers->next = numbers->after_number = at;
    return true;
}

// Messages that say "line" may also quote the program, whose numbers then do not count.
bool names_line(Text messages, uint32_t line)
{
    bool says_line = false, has_plain = false;
    for (Numbers numbers = numbers_of(messages); next_number(&numbers);) {
        if (numbers.value == line && numbers.role <= NUMBER_LIKELY)
            return true;
        says_line |= numbers.role == NUMBER_LINE;
        has_plain |= numbers.value == line && numbers.role == NUMBER_PLAIN;
    }
    return has_plain && !says_line;
}

static bool line_mentions_error(Text line)
{
    static const char *const denials[] = {"no error",    "no syntax error", "no semantic error", "without error",
                                          " 0 error",    "(0 error",        "errors: 0",         "errors = 0",
                                          "error(s): 0", "errors found: 0", "error count: 0",    "error-free"};
    if (!holds(line, "error") || (line.length > 1 && line.bytes[0] == '0' && line.bytes[1] == ' '))
        return false;
    for (size_t i = 0; i < COUNT_OF(denials); i++)
        if (holds(line, denials[i]))
            return false;
    return true;
}

bool mentions_error(Text messages)
{
    while (messages.length)
        if (line_mentions_error(take_line(&messages)))
            return true;
    return false;
}

bool reports_error_at_line(Text messages)
{
    while (messages.length) {
        Text line = take_line(&messages);
        if (!line_mentions_error(line) || holds(line, "warning"))
            continue;
        for (Numbers numbers = numbers_of(line); next_number(&numbers);)
            if (numbers.value && numbers.role == NUMBER_LINE)
                return true;
    }
    return false;
}

const char *crash_in_messages(Text messages)
{
    static const struct {
        const char *sign, *crash;
    } crashes[] = {
        {"Traceback (most recent call last)", "an exception was not caught"},
        {"Exception in thread \"", "an exception was not caught"},
        {"Unhandled exception", "an exception was not caught"},
        {"Fatal error: exception ", "an exception was not caught"},
        {"\nNode.js v", "an exception was not caught"},
        {"panicked at", "a panic"},
        {"\ngoroutine 1 [running]", "a panic"},
        {"Sanitizer:", "a sanitizer stopped it"},
        {"Segmentation fault", "segmentation fault"},
    };
    for (size_t i = 0; i < COUNT_OF(crashes); i++)
        if (holds(messages, crashes[i].sign))
            return crashes[i].crash;
    return NULL;
}

static bool names_register(Text line)
{
    for (size_t i = 0; i + 2 < line.length; i++)
        if (line.bytes[i] == '$' && islower((unsigned char)line.bytes[i + 1]) && is_in_word(line.bytes[i + 2]))
            return true;
    return false;
}

static bool is_directive(Text word)
{
    return word.length > 1 && *word.bytes == '.' && isalpha((unsigned char)word.bytes[1]) && !holds(word, "/");
}

bool looks_like_product(Text line)
{
    Text rest = line, first = take_word(&rest);
    if (!first.length || holds(line, ".ascii") || holds(line, " SCP"))
        return true;
    // A compiler may put its messages among its assembly as comments.
    if (*first.bytes == '#')
        return !reports_error_at_line(line);
    if (*first.bytes == '(' && first.length > 1 && is_numeral(first.bytes[1]))
        return false;
    if (*first.bytes && strchr("(){}", *first.bytes))
        return !reports_error_at_line(line);
    Text second = take_word(&rest);
    bool is_label = memchr(first.bytes, ':', first.length) == first.bytes + first.length - 1 &&
                    !is_numeral(*first.bytes) && !is_one_of(first, "error:");
    return is_directive(first) || (is_label && (!second.length || is_directive(second))) ||
           is_one_of(first, "j jal b syscall") || (names_register(line) && !reports_error_at_line(line));
}
