// Characters on a terminal, by short tables of ranges.
#include "base/terminal.h"

#include "base/utf8.h"

typedef struct {
    uint32_t first, last;
} CodeRange;

static bool in_ranges(uint32_t code, const CodeRange *ranges, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (code >= ranges[i].first && code <= ranges[i].last)
            return true;
    return false;
}

uint32_t visible_code(uint32_t code)
{
    enum { CONTROL_PICTURES = 0x2400 };
    static const CodeRange hidden[] = {{0x7F, 0x9F},     {0x200B, 0x200B}, {0x200E, 0x200F},
                                       {0x2028, 0x202E}, {0x2060, 0x2069}, {0xFEFF, 0xFEFF}};
    if (code == '\f' || code == '\v')
        return ' ';
    if (code < ' ' && code != '\t')
        return CONTROL_PICTURES + code;
    return in_ranges(code, hidden, COUNT_OF(hidden)) ? REPLACEMENT_CHARACTER : code;
}

// wcwidth would depend on the locale of the library's caller.
size_t width_of(uint32_t code)
{
    static const CodeRange combining[] = {{0x300, 0x36F},   {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF}, {0x200C, 0x200D},
                                          {0x20D0, 0x20FF}, {0x3099, 0x309A}, {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F}};
    static const CodeRange wide[] = {{0x1100, 0x115F},   {0x2E80, 0xA4CF},   {0xAC00, 0xD7A3},  {0xF900, 0xFAFF},
                                     {0xFE30, 0xFE6F},   {0xFF00, 0xFF60},   {0xFFE0, 0xFFE6},  {0x1F300, 0x1F64F},
                                     {0x1F680, 0x1F6FF}, {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD}};
    if (in_ranges(code, combining, COUNT_OF(combining)))
        return 0;
    return in_ranges(code, wide, COUNT_OF(wide)) ? 2 : 1;
}

void write_visible(Buffer *out, Text text)
{
    for (size_t offset = 0; offset < text.length;) {
        Character character = utf8_first((Text){text.bytes + offset, text.length - offset});
        utf8_append(out, visible_code(character.code));
        offset += character.length;
    }
}

Text visible_text(Arena *arena, Text text)
{
    Buffer visible = {.arena = arena};
    write_visible(&visible, text);
    return (Text){buffer_string(&visible), visible.length};
}
