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

static void separate(Buffer *out)
{
    if (out->length && !strchr("[{:", out->bytes[out->length - 1]))
        buffer_put(out, ',');
}

void put_json(Buffer *out, const char *format, ...)
{
    separate(out);
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(out, format, arguments);
    va_end(arguments);
}

void put_text(Buffer *out, const char *key, Text text)
{
    if (key)
        put_json(out, "\"%s\":", key);
    separate(out);
    json_write_string(out, text);
}
