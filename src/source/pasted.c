// The table of pasted characters, in the order of their codes, and a binary search in it.
#include "source/pasted.h"

#include <stdlib.h>

#include "base/utf8.h"

static const Pasted characters[] = {
    {0x000B, PASTED_LINE_BREAK, "\n", "vertical tab"},
    {0x0085, PASTED_LINE_BREAK, "\n", "next-line character"},
    {0x00A0, PASTED_SPACE, " ", "no-break space"},
    {0x00AD, PASTED_INVISIBLE, "", "soft hyphen"},
    {0x00B4, PASTED_QUOTE, "'", "acute accent"},
    {0x00D7, PASTED_SIGN, "*", "multiplication sign"},
    {0x00F7, PASTED_SIGN, "/", "division sign"},
    {0x02BC, PASTED_QUOTE, "'", "curly apostrophe"},
    {0x02C6, PASTED_SIGN, "^", "circumflex accent"},
    {0x02DC, PASTED_SIGN, "~", "small tilde"},
    {0x034F, PASTED_INVISIBLE, "", "grapheme joiner"},
    {0x037E, PASTED_SIGN, ";", "Greek question mark"},
    {0x061C, PASTED_INVISIBLE, "", "direction mark"},
    {0x1680, PASTED_SPACE, " ", "Ogham space"},
    {0x180E, PASTED_INVISIBLE, "", "zero-width vowel separator"},
    {0x2000, PASTED_SPACE, " ", "en quad space"},
    {0x2001, PASTED_SPACE, " ", "em quad space"},
    {0x2002, PASTED_SPACE, " ", "en space"},
    {0x2003, PASTED_SPACE, " ", "em space"},
    {0x2004, PASTED_SPACE, " ", "three-per-em space"},
    {0x2005, PASTED_SPACE, " ", "four-per-em space"},
    {0x2006, PASTED_SPACE, " ", "six-per-em space"},
    {0x2007, PASTED_SPACE, " ", "figure space"},
    {0x2008, PASTED_SPACE, " ", "punctuation space"},
    {0x2009, PASTED_SPACE, " ", "thin space"},
    {0x200A, PASTED_SPACE, " ", "hair space"},
    {0x200B, PASTED_INVISIBLE, "", "zero-width space"},
    {0x200C, PASTED_INVISIBLE, "", "zero-width non-joiner"},
    {0x200D, PASTED_INVISIBLE, "", "zero-width joiner"},
    {0x200E, PASTED_INVISIBLE, "", "left-to-right mark"},
    {0x200F, PASTED_INVISIBLE, "", "right-to-left mark"},
    {0x2010, PASTED_DASH, "-", "typeset hyphen"},
    {0x2011, PASTED_DASH, "-", "no-break hyphen"},
    {0x2012, PASTED_DASH, "-", "figure dash"},
    {0x2013, PASTED_DASH, "-", "en dash"},
    {0x2014, PASTED_DASH, "-", "em dash"},
    {0x2015, PASTED_DASH, "-", "horizontal bar"},
    {0x2018, PASTED_QUOTE, "'", "curly quote"},
    {0x2019, PASTED_QUOTE, "'", "curly quote"},
    {0x201A, PASTED_QUOTE, "'", "curly quote"},
    {0x201B, PASTED_QUOTE, "'", "curly quote"},
    {0x201C, PASTED_QUOTE, "\"", "curly quote"},
    {0x201D, PASTED_QUOTE, "\"", "curly quote"},
    {0x201E, PASTED_QUOTE, "\"", "curly quote"},
    {0x201F, PASTED_QUOTE, "\"", "curly quote"},
    {0x2026, PASTED_SIGN, "...", "ellipsis"},
    {0x2028, PASTED_LINE_BREAK, "\n", "line separator"},
    {0x2029, PASTED_LINE_BREAK, "\n", "paragraph separator"},
    {0x202A, PASTED_INVISIBLE, "", "direction mark"},
    {0x202B, PASTED_INVISIBLE, "", "direction mark"},
    {0x202C, PASTED_INVISIBLE, "", "direction mark"},
    {0x202D, PASTED_INVISIBLE, "", "direction mark"},
    {0x202E, PASTED_INVISIBLE, "", "direction mark"},
    {0x202F, PASTED_SPACE, " ", "narrow no-break space"},
    {0x2032, PASTED_QUOTE, "'", "prime"},
    {0x2033, PASTED_QUOTE, "\"", "double prime"},
    {0x2044, PASTED_SIGN, "/", "fraction slash"},
    {0x205F, PASTED_SPACE, " ", "mathematical space"},
    {0x2060, PASTED_INVISIBLE, "", "zero-width word joiner"},
    {0x2061, PASTED_INVISIBLE, "", "invisible operator"},
    {0x2062, PASTED_INVISIBLE, "", "invisible operator"},
    {0x2063, PASTED_INVISIBLE, "", "invisible operator"},
    {0x2064, PASTED_INVISIBLE, "", "invisible operator"},
    {0x2066, PASTED_INVISIBLE, "", "direction mark"},
    {0x2067, PASTED_INVISIBLE, "", "direction mark"},
    {0x2068, PASTED_INVISIBLE, "", "direction mark"},
    {0x2069, PASTED_INVISIBLE, "", "direction mark"},
    {0x21D2, PASTED_SIGN, "=>", "double arrow"},
    {0x2212, PASTED_DASH, "-", "minus sign"},
    {0x2215, PASTED_SIGN, "/", "division slash"},
    {0x2217, PASTED_SIGN, "*", "typeset asterisk"},
    {0x2223, PASTED_SIGN, "|", "typeset bar"},
    {0x2236, PASTED_SIGN, ":", "ratio sign"},
    {0x223C, PASTED_SIGN, "~", "typeset tilde"},
    {0x2254, PASTED_SIGN, ":=", "colon-equals sign"},
    {0x2260, PASTED_SIGN, "<>", "not-equal sign"},
    {0x2264, PASTED_SIGN, "<=", "less-or-equal sign"},
    {0x2265, PASTED_SIGN, ">=", "greater-or-equal sign"},
    {0x2329, PASTED_SIGN, "<", "angle bracket"},
    {0x232A, PASTED_SIGN, ">", "angle bracket"},
    {0x27E8, PASTED_SIGN, "<", "angle bracket"},
    {0x27E9, PASTED_SIGN, ">", "angle bracket"},
    {0x2A7D, PASTED_SIGN, "<=", "less-or-equal sign"},
    {0x2A7E, PASTED_SIGN, ">=", "greater-or-equal sign"},
    {0x3000, PASTED_SPACE, " ", "ideographic space"},
    {0xFB00, PASTED_LIGATURE, "ff", "ligature"},
    {0xFB01, PASTED_LIGATURE, "fi", "ligature"},
    {0xFB02, PASTED_LIGATURE, "fl", "ligature"},
    {0xFB03, PASTED_LIGATURE, "ffi", "ligature"},
    {0xFB04, PASTED_LIGATURE, "ffl", "ligature"},
    {0xFB05, PASTED_LIGATURE, "st", "ligature"},
    {0xFB06, PASTED_LIGATURE, "st", "ligature"},
    {0xFE63, PASTED_DASH, "-", "small hyphen"},
    {0xFEFF, PASTED_INVISIBLE, "", "zero-width no-break space"},
    {0xFF08, PASTED_SIGN, "(", "full-width bracket"},
    {0xFF09, PASTED_SIGN, ")", "full-width bracket"},
    {0xFF0C, PASTED_SIGN, ",", "full-width comma"},
    {0xFF0D, PASTED_DASH, "-", "full-width hyphen"},
    {0xFF1A, PASTED_SIGN, ":", "full-width colon"},
    {0xFF1B, PASTED_SIGN, ";", "full-width semicolon"},
    {0xFF1D, PASTED_SIGN, "=", "full-width equals sign"},
};

static int compare_code(const void *code, const void *row)
{
    uint32_t wanted = *(const uint32_t *)code, found = ((const Pasted *)row)->code;
    return (wanted > found) - (wanted < found);
}

const Pasted *pasted_character(uint32_t code)
{
    if (code < FIRST_NON_ASCII && code != '\v')
        return NULL;
    return bsearch(&code, characters, COUNT_OF(characters), sizeof *characters, compare_code);
}

const Pasted *pasted_first(Text text, uint32_t *length)
{
    Character character = text.length ? utf8_first(text) : (Character){0};
    *length = character.length;
    return pasted_character(character.code);
}

size_t pasted_find(Text text)
{
    size_t offset = 0;
    for (uint32_t length = 0; offset < text.length; offset += length) {
        unsigned char byte = (unsigned char)text.bytes[offset];
        length = 1;
        if ((byte >= FIRST_NON_ASCII || byte == '\v') &&
            pasted_first((Text){text.bytes + offset, text.length - offset}, &length))
            break;
    }
    return offset;
}

void pasted_clean(Buffer *clean, Text text)
{
    while (text.length) {
        size_t plain = pasted_find(text);
        uint32_t length = 0;
        const Pasted *pasted = pasted_first((Text){text.bytes + plain, text.length - plain}, &length);
        buffer_append(clean, text.bytes, plain);
        buffer_puts(clean, pasted ? pasted->ascii : "");
        text = (Text){text.bytes + plain + length, text.length - plain - length};
    }
}

const char *pasted_describe(Arena *arena, const Pasted *pasted)
{
    const char *article = strchr("aeiouO", pasted->name[0]) ? "an" : "a";
    return arena_printf(arena, "%s %s (U+%04X)", article, pasted->name, pasted->code);
}
