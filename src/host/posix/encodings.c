// Encodings, by iconv. A Converter is its handle.
#include "host/encodings.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>

Converter *converter_open(const char *encoding)
{
    iconv_t handle = iconv_open("UTF-8", encoding);
    return (intptr_t)handle == -1 ? NULL : (Converter *)handle;
}

bool converter_convert(Converter *converter, char **in, size_t *in_length, char **out, size_t *capacity)
{
    return iconv((iconv_t)converter, in, in_length, out, capacity) != (size_t)-1 || errno == EINVAL;
}

void converter_close(Converter *converter)
{
    iconv_close((iconv_t)converter);
}
