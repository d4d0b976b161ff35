// Comparing a program's output word by word.
#include "course/grade/compare/compare.h"

// Only an integer has to be exact. C writes a NaN with its sign.
static bool is_same_word(Text expected, Text found)
{
    double wanted, value;
    if (text_equal(expected, found) || (text_equal(expected, text_of("nan")) && is_one_of(found, "nan -nan")))
        return true;
    if (!read_decimal(expected, &wanted) || !read_decimal(found, &value))
        return false;
    return holds(expected, ".") || holds(expected, "e") ? is_near(wanted, value) : wanted == value;
}

static const char *quoted(Arena *arena, Text word)
{
    return word.length ? arena_printf(arena, "'%s'", brief(arena, word)) : "the end";
}

// The number of the line that `at` is on, and that line.
static unsigned find_line(Text text, const char *at, Text *line)
{
    unsigned number = 1;
    for (*line = take_line(&text); text.length && text.bytes <= at; number++)
        *line = take_line(&text);
    return number;
}

const char *compare_words(Arena *arena, Text expected, Text found, bool may_fail)
{
    Text wanted, word, expected_rest = expected, found_rest = found, expected_line, found_line;
    do {
        wanted = take_word(&expected_rest);
        word = take_word(&found_rest);
    } while (wanted.length && is_same_word(wanted, word));
    Text after = {word.bytes, word.length + found_rest.length};
    if (!wanted.length && (!word.length || (may_fail && (mentions_error(after) || holds(after, "exception")))))
        return NULL;
    unsigned number = find_line(expected, wanted.bytes, &expected_line);
    find_line(found, word.bytes, &found_line);
    Buffer out = {.arena = arena};
    buffer_printf(&out, "the output differs in line %u: expected %s", number, quoted(arena, wanted));
    buffer_printf(&out, ", but found %s", quoted(arena, word));
    if (wanted.length && word.length && (expected_line.length > wanted.length || found_line.length > word.length)) {
        buffer_printf(&out, "\nexpected: %s", brief(arena, expected_line));
        buffer_printf(&out, "\n   found: %s", brief(arena, found_line));
    }
    return buffer_string(&out);
}

// A word, or else one byte that is not white space.
static Text take_token(Text *text)
{
    Text word = take_word(text);
    size_t length = word.length != 0;
    while (length < word.length && is_in_word(*word.bytes) && is_in_word(word.bytes[length]))
        length++;
    if (length)
        *text = (Text){word.bytes + length, word.length - length + text->length};
    return (Text){word.bytes, length};
}

const char *compare_notation(Arena *arena, Text expected, Text found)
{
    Text wanted, token, expected_rest = expected, found_rest = found;
    do {
        wanted = take_token(&expected_rest);
        token = take_token(&found_rest);
    } while (wanted.length && same_letters(wanted, token));
    if (!wanted.length && !token.length)
        return NULL;
    Text line;
    unsigned number = find_line(expected, wanted.bytes, &line);
    const char *wanted_text = quoted(arena, wanted), *found_text = quoted(arena, token);
    return arena_printf(arena, "line %u of macrame's notation differs: expected %s, but found %s", number, wanted_text,
                        found_text);
}
