// Writing the page's JSON piece by piece, without keeping track of commas.
#include "base/json.h"

#include "base/utf8.h"
#include "explain/page.h"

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

Text text_start(Text text, size_t limit)
{
    if (text.length <= limit)
        return text;
    while (limit && utf8_is_continuation(text.bytes[limit]))
        limit--;
    return (Text){text.bytes, limit};
}
