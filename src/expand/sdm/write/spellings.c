// Bytes that are not changed are copied, so text in Windows-1252 stays in that.
#include "expand/sdm/write/spellings.h"

enum { DECIMAL = 10, MAX_DIGITS = 20 };

void sdm_spell_number(Buffer *out, uint64_t number)
{
    char digits[MAX_DIGITS];
    size_t start = MAX_DIGITS;
    do
        digits[--start] = (char)('0' + number % DECIMAL);
    while (number /= DECIMAL);
    buffer_append(out, digits + start, MAX_DIGITS - start);
}

static void spell_phrase(Buffer *out, const Phrase *phrase)
{
    buffer_append(out, phrase->shown + 1, strlen(phrase->shown) - 2);
}

// The end of the phrase at a position, if it is not empty and stands there before `stop`.
static Origin match_mark(BaseText *text, const Phrase *mark, Origin at, Origin stop)
{
    Origin end = mark->count ? sdm_match_characters(text, mark, at) : NO_MATCH;
    return end <= stop ? end : NO_MATCH;
}

static void spell_line_end(Buffer *out, const Enclosure *literal)
{
    if (literal->escape.sign == '\\')
        buffer_puts(out, "\\n");
    else
        buffer_put(out, literal->ends_with_line ? ' ' : '\n');
}

static void spell_escaped(Buffer *out, BaseText *text, Origin at, Origin stop, const Enclosure *literal)
{
    while (at < stop) {
        int byte = sdm_peek(text, at);
        Origin end = match_mark(text, &literal->close, at, stop);
        end = end ? end : match_mark(text, &literal->escape, at, stop);
        end = end || !literal->inner_is_code ? end : match_mark(text, &literal->inner_open, at, stop);
        if (end) {
            if (literal->escape.count)
                spell_phrase(out, &literal->escape);
            buffer_append(out, sdm_bytes(text, at), (size_t)(end - at));
        } else if (!sdm_is_line_end((uint32_t)byte)) {
            buffer_put(out, (char)byte);
        } else if (byte == '\n' || sdm_peek(text, at + 1) != '\n') {
            spell_line_end(out, literal);
        }
        at = end ? end : at + 1;
    }
}

void sdm_spell_quoted(Buffer *out, BaseText *text, Extent typed, const Enclosure *literal)
{
    spell_phrase(out, &literal->open);
    for (Origin at = typed.origin, stop = at + typed.length, end; at < stop; at = end) {
        if ((end = sdm_skip_gap(text, at)) > at) {
            buffer_put(out, ' ');
            continue;
        }
        end = sdm_match_enclosure(text, at, true);
        end = end ? end : match_mark(text, &literal->close, at, stop);
        end = end ? end : sdm_skip_token(text, at);
        spell_escaped(out, text, at, end < stop ? end : stop, literal);
    }
    spell_phrase(out, &literal->close);
}

void sdm_spell_in_case(Buffer *out, Text typed, bool upper)
{
    for (size_t offset = 0; offset < typed.length;) {
        Character next = utf8_first((Text){typed.bytes + offset, typed.length - offset});
        uint32_t code = upper ? sdm_capital(next.code) : sdm_small_letter(next.code);
        if (code == next.code)
            buffer_append(out, typed.bytes + offset, next.length);
        else if (next.length == 1 && code <= UINT8_MAX)
            buffer_put(out, (char)code);
        else
            utf8_append(out, code);
        offset += next.length;
    }
}
