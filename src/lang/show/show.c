// The views of a program, and the pieces of JSON that they share.
#include "lang/show/show.h"

#include "base/json.h"

void json_text(Printer *printer, const char *key, Text text)
{
    buffer_printf(printer->out, ", \"%s\": ", key);
    json_write_string(printer->out, text);
}

void json_label(Printer *printer, const char *key)
{
    json_text(printer, key, buffer_text(&printer->label));
    printer->label.length = 0;
}

void json_string(Printer *printer, const char *key, const char *string)
{
    if (string)
        json_text(printer, key, text_of(string));
    else
        buffer_printf(printer->out, ", \"%s\": null", key);
}

void json_type(Printer *printer, const char *key, TypeId type)
{
    json_string(printer, key, shown_type(printer->program, printer->scratch, type));
}

void json_span(Printer *printer, Span span)
{
    if (span.start == NO_PLACE)
        return;
    Position position = sources_position(printer->program->module.sources, span.start, &printer->cursor);
    json_text(printer, "file", text_of(position.file));
    buffer_printf(printer->out, ", \"line\": %u, \"column\": %u, \"place\": %u, \"length\": %u", position.line,
                  position.column, span.start, span.length);
}

void json_open_item(Printer *printer, bool is_first, const char *kind)
{
    buffer_printf(printer->out, "%s\n  {\"kind\": \"%s\"", is_first ? "" : ",", kind);
}

bool program_show(const Program *program, ProgramView view, ProgramFormat format, Listing *out)
{
    if (view != PROGRAM_TOKENS && program->syntax_error_count)
        return false;
    Arena *scratch = arena_child(out->text.arena);
    Printer printer = {
        .program = program, .listing = out, .out = &out->text, .scratch = scratch, .label.arena = scratch};
    if (view == PROGRAM_TOKENS)
        show_tokens(&printer, format);
    else if (view == PROGRAM_TABLES)
        show_tables(&printer, format);
    else if (format == PROGRAM_TEXT)
        show_tree_text(&printer);
    else
        show_tree_list(&printer, format);
    arena_free(scratch);
    return true;
}
