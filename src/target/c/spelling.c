// Names, types and literals in C.
#include "target/c/spelling.h"

#include <math.h>

#include "base/number.h"

// The first two are within what every C11 compiler must take.
enum { LONGEST_NAME = 48, LONGEST_LITERAL = 1000, BYTES_PER_LINE = 24 };

void c_write_name(Buffer *out, const char *name, CNameKind kind, uint32_t index)
{
    size_t start = out->length;
    for (; name && *name && out->length - start < LONGEST_NAME; name++) {
        char lower = (char)(*name | ('a' - 'A'));
        if (lower >= 'a' && lower <= 'z')
            buffer_put(out, lower);
        else if (out->length > start)
            buffer_put(out, (char)(*name >= '0' && *name <= '9' ? *name : '_'));
    }
    buffer_printf(out, "%s_%c%u", out->length > start ? "" : "temporary", kind, index);
}

const char *c_type_name(IrType type)
{
    static const char *const names[] = {
        [IR_VOID] = "void",          [IR_INT] = "int32_t", [IR_FLOAT] = "double", [IR_POINTER] = "Address",
        [IR_BYTE] = "unsigned char", [IR_INTS] = "Ints",   [IR_FLOATS] = "Floats"};
    return names[type];
}

void c_write_declaration(Buffer *out, IrVariable variable, Shape shape, CNameKind kind, uint32_t index)
{
    IrType element = variable.alignment == 1 ? IR_BYTE : variable.alignment <= sizeof(int32_t) ? IR_INT : IR_FLOAT;
    const char *type = shape != SHAPE_ARRAY ? c_type_name(shape) : element == IR_FLOAT ? "Cell" : c_type_name(element);
    buffer_printf(out, "%s ", type);
    c_write_name(out, variable.name, kind, index);
    if (shape == SHAPE_ARRAY)
        buffer_printf(out, "[%u]", variable.size ? (variable.size - 1) / ir_type_size(element) + 1 : 1);
}

void c_write_int(Buffer *out, int32_t value)
{
    if (value == INT32_MIN)
        buffer_puts(out, "INT32_MIN");
    else
        buffer_printf(out, "%d", value);
}

void c_write_float(Buffer *out, double value)
{
    if (signbit(value))
        buffer_put(out, '-');
    if (isfinite(value))
        write_shortest_float(out, signbit(value) ? -value : value);
    else
        buffer_puts(out, isnan(value) ? "(double)NAN" : "HUGE_VAL");
}

void c_write_string_literal(Buffer *out, Text text)
{
    buffer_put(out, '"');
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.bytes[i];
        bool may_be_trigraph = byte == '?' && i > 0 && text.bytes[i - 1] == '?';
        if (byte == '"' || byte == '\\' || may_be_trigraph)
            buffer_printf(out, "\\%c", byte);
        else if (byte == '\n')
            buffer_puts(out, "\\n");
        else if (byte < ' ' || byte > '~')
            buffer_printf(out, "\\%03o", byte);
        else
            buffer_put(out, (char)byte);
    }
    buffer_put(out, '"');
}

void c_write_text_definition(Buffer *out, const char *name, uint32_t index, Text text)
{
    buffer_printf(out, "static const unsigned char %s_%u[] = ", name, index);
    if (text.length <= LONGEST_LITERAL) {
        c_write_string_literal(out, text);
    } else {
        buffer_put(out, '{');
        for (size_t i = 0; i < text.length; i++)
            buffer_printf(out, "%s%u,", i % BYTES_PER_LINE ? " " : "\n    ", (unsigned char)text.bytes[i]);
        buffer_puts(out, " 0}");
    }
    buffer_puts(out, ";\n");
}
