// Small steps on texts that may hold any bytes.
#ifndef MACRAME_COURSE_GRADE_COMPARE_TEXT_H
#define MACRAME_COURSE_GRADE_COMPARE_TEXT_H

#include <ctype.h>

#include "base/buffer.h"

static inline bool is_blank(char byte)
{
    return isspace((unsigned char)byte);
}

static inline bool is_numeral(char byte)
{
    return byte >= '0' && byte <= '9';
}

static inline bool is_in_word(char byte)
{
    return isalnum((unsigned char)byte) || byte == '_';
}

static inline Text text_between(const char *start, const char *end)
{
    return (Text){start, (size_t)(end - start)};
}

// Each removes its result from the start of the text. A line is without its end; a word is empty if none is left.
Text take_line(Text *text);
Text take_word(Text *text);

// These ignore the case of letters.
bool same_letters(Text a, Text b);
bool holds(Text text, const char *part);
// `words` has one blank between two.
bool is_one_of(Text word, const char *words);

// False unless the whole word is a decimal number.
bool read_decimal(Text word, double *value);
// Whether `found` could be `expected` as a single-precision float prints.
bool is_near(double expected, double found);

// The start of a text, with "..." if there is more, and with no zero byte.
const char *excerpt(Arena *arena, Text text, unsigned lines, size_t bytes);
// The same on one line, with single blanks.
const char *brief(Arena *arena, Text text);

#endif
