// A #line mark is written only where the C compiler's own count would go wrong.
#include "target/c/lines.h"

#include "target/c/spelling.h"

enum { INDENT_WIDTH = 4, FULL_LINE = 70 };

void c_end_line(CLines *lines)
{
    Buffer *out = &lines->listing.text;
    for (size_t i = lines->line_start; i < out->length; i++)
        lines->line += out->bytes[i] == '\n';
    if (out->length > lines->line_start && out->bytes[out->length - 1] != '\n') {
        buffer_put(out, '\n');
        lines->line++;
    }
    lines->line_start = out->length;
}

void c_start_line(CLines *lines)
{
    c_end_line(lines);
    buffer_repeat(&lines->listing.text, ' ', lines->depth * INDENT_WIDTH);
}

// A backslash, or the trigraph for one, would carry the comment on to the next line.
static void quote_source_line(CLines *lines, Place place)
{
    Buffer *out = &lines->listing.text;
    c_start_line(lines);
    size_t start = out->length;
    listing_quote_line(&lines->listing, place, "// ");
    if (out->length == start) {
        out->length = lines->line_start;
        return;
    }
    const char *end = out->bytes + --out->length;
    if (end[-1] == '\\' || memcmp(end - 3, "?\?/", 3) == 0)
        buffer_puts(out, " //");
    c_end_line(lines);
}

void c_start_statement(CLines *lines, Place place)
{
    Buffer *out = &lines->listing.text;
    Position position = sources_position(lines->listing.sources, place, &lines->listing.cursor);
    size_t width = out->length - lines->line_start;
    bool is_same_line = !position.file || (position.file == lines->file && position.line == lines->line);
    if (is_same_line && width > 0 && width < FULL_LINE) {
        buffer_put(out, ' ');
        return;
    }
    quote_source_line(lines, place);
    if (position.file && (position.file != lines->file || position.line != lines->line)) {
        buffer_printf(out, "#line %u", position.line);
        if (position.file != lines->file) {
            buffer_put(out, ' ');
            c_write_string_literal(out, text_of(position.file));
        }
        c_end_line(lines);
        lines->file = position.file;
        lines->line = position.line;
    }
    c_start_line(lines);
}
