// Writing JSON.
#include "base/json.h"

#include "base/utf8.h"

enum { DELETE = 0x7F };

static void write_character(Buffer *out, uint32_t code)
{
    if (code == '"' || code == '\\')
        buffer_printf(out, "\\%c", (char)code);
    else if (code == '\n')
        buffer_puts(out, "\\n");
    else if (code == '\t')
        buffer_puts(out, "\\t");
    else if (code < ' ' || code == DELETE)
        buffer_printf(out, "\\u%04x", code);
    else if (code < FIRST_NON_ASCII)
        buffer_put(out, (char)code);
    else
        utf8_append(out, code);
}

void json_write_string(Buffer *out, Text text)
{
    buffer_put(out, '"');
    for (size_t offset = 0; offset < text.length;) {
        Character character = utf8_first((Text){text.bytes + offset, text.length - offset});
        write_character(out, character.code);
        offset += character.length;
    }
    buffer_put(out, '"');
}
