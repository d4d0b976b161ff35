// Lines, words and numbers of a student's output.
#include "course/grade/compare/text.h"

#include <math.h>
#include <stdlib.h>

#include "base/utf8.h"

static Text take(Text *text, size_t length, size_t gap)
{
    Text taken = {text->bytes, length};
    if (length + gap)
        *text = (Text){text->bytes + length + gap, text->length - length - gap};
    return taken;
}

Text take_line(Text *text)
{
    const char *end = text->length ? memchr(text->bytes, '\n', text->length) : NULL;
    return end ? take(text, (size_t)(end - text->bytes), 1) : take(text, text->length, 0);
}

Text take_word(Text *text)
{
    size_t length = 0;
    while (text->length && is_blank(*text->bytes))
        take(text, 1, 0);
    while (length < text->length && !is_blank(text->bytes[length]))
        length++;
    return take(text, length, 0);
}

bool same_letters(Text a, Text b)
{
    size_t i = 0;
    while (a.length == b.length && i < a.length &&
           tolower((unsigned char)a.bytes[i]) == tolower((unsigned char)b.bytes[i]))
        i++;
    return a.length == b.length && i == a.length;
}

bool holds(Text text, const char *part)
{
    Text wanted = text_of(part);
    for (size_t i = 0; i + wanted.length <= text.length; i++)
        if (same_letters((Text){text.bytes + i, wanted.length}, wanted))
            return true;
    return false;
}

bool is_one_of(Text word, const char *words)
{
    for (size_t length; *words; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (same_letters(word, (Text){words, length}))
            return true;
    }
    return false;
}

bool read_decimal(Text word, double *value)
{
    enum { LONGEST = 400 }; // the largest double, written out
    char digits[LONGEST + 1], *end;
    if (!word.length || word.length > LONGEST)
        return false;
    memcpy(digits, word.bytes, word.length);
    digits[word.length] = '\0';
    *value = strtod(digits, &end);
    return strspn(digits, "0123456789+-.eE") == word.length && end == digits + word.length;
}

bool is_near(double expected, double found)
{
    // A few roundings to 24 bits, and then to SPIM's eight decimal places.
    static const double RELATIVE = 2e-6, ABSOLUTE = 1e-8;
    return fabs(found - expected) <= RELATIVE * fabs(expected) + ABSOLUTE;
}

const char *excerpt(Arena *arena, Text text, unsigned lines, size_t bytes)
{
    while (text.length && is_blank(text.bytes[text.length - 1]))
        text.length--;
    Buffer out = {.arena = arena};
    size_t i = 0;
    for (; i < text.length && (i < bytes || (utf8_is_continuation(text.bytes[i]) && i < bytes + UTF8_MAX_LENGTH));
         i++) {
        if (text.bytes[i] == '\n' && --lines == 0)
            break;
        if (text.bytes[i])
            buffer_put(&out, text.bytes[i]);
        else
            buffer_puts(&out, "\u2400");
    }
    if (i < text.length)
        buffer_puts(&out, "...");
    return buffer_string(&out);
}

const char *brief(Arena *arena, Text text)
{
    enum { WIDTH = 160 };
    Buffer line = {.arena = arena};
    for (Text word; line.length <= WIDTH && (word = take_word(&text)).length;) {
        if (line.length && *word.bytes != ')')
            buffer_put(&line, ' ');
        buffer_append(&line, word.bytes, word.length);
    }
    return excerpt(arena, buffer_text(&line), 1, WIDTH);
}
