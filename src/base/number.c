// Floats as text.
#include "base/number.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

void write_shortest_float(Buffer *out, double magnitude)
{
    char text[2 * DBL_DECIMAL_DIG];
    int digits = DBL_DIG;
    do
        snprintf(text, sizeof text, "%.*g", digits, magnitude);
    while (digits++ < DBL_DECIMAL_DIG && strtod(text, NULL) != magnitude);
    size_t whole = strspn(text, "0123456789");
    const char *rest = text + whole + strcspn(text + whole, "0123456789e");
    buffer_printf(out, "%.*s.%s%s", (int)whole, text, *rest && *rest != 'e' ? "" : "0", rest);
}
