// The tokens. The parser keeps none, so the texts are scanned again, with tables and messages that are thrown away.
#include "base/terminal.h"
#include "lang/scanner.h"
#include "lang/show/show.h"
#include "lang/tables.h"

static const char *token_class(const Program *program, const Token *token)
{
    static const char *const literals[BASIC_TYPE_COUNT] = {[TYPE_ERROR] = "invalid",
                                                           [TYPE_INT] = "integer",
                                                           [TYPE_CHAR] = "character",
                                                           [TYPE_BOOL] = "boolean",
                                                           [TYPE_STRING] = "string"};
    if (token->kind == TOKEN_NAME)
        return "name";
    if (token->kind != TOKEN_LITERAL)
        return token->kind >= TOKEN_FIRST_WORD && token->value ? "keyword" : "symbol";
    TypeId type = literal_at(program, token->value)->type;
    return type == TYPE_REAL ? program->dialect->type_names[type] : literals[type];
}

static void write_token_line(Printer *printer, Span span, const char *class, Text text)
{
    enum { POSITION_WIDTH = 8 };
    Position position = sources_position(printer->program->module.sources, span.start, &printer->cursor);
    listing_mark(printer->listing, span.start);
    if (printer->program->text_count > 1) {
        write_visible(printer->out, text_of(position.file));
        buffer_put(printer->out, ':');
    }
    size_t start = printer->out->length;
    buffer_printf(printer->out, "%u:%u", position.line, position.column);
    size_t width = printer->out->length - start;
    buffer_repeat(printer->out, ' ', width < POSITION_WIDTH ? POSITION_WIDTH - width : 1);
    buffer_printf(printer->out, "%-10s", class);
    buffer_append(printer->out, text.bytes, text.length);
    buffer_put(printer->out, '\n');
}

void show_tokens(Printer *printer, ProgramFormat format)
{
    const Program *program = printer->program;
    const Sources *sources = program->module.sources;
    Program *tables = program_create(printer->scratch, program->dialect, sources, &program->options);
    tables->texts = program->texts;
    tables->text_count = program->text_count;
    Scanner scanner;
    scanner_start(&scanner, tables, diagnostics_create(printer->scratch, sources));
    const Token *token = &scanner.state.token;
    if (format == PROGRAM_JSON)
        buffer_puts(printer->out, "{\"tokens\": [");
    for (bool is_first = true; token->kind != TOKEN_END_OF_TEXT; scanner_advance(&scanner), is_first = false) {
        Text text = {scanner.state.next - token->span.length, token->span.length};
        if (format != PROGRAM_JSON) {
            write_token_line(printer, token->span, token_class(tables, token), text);
            continue;
        }
        json_open_item(printer, is_first, token_class(tables, token));
        json_text(printer, "text", text);
        json_span(printer, token->span);
        buffer_put(printer->out, '}');
    }
    if (format == PROGRAM_JSON)
        buffer_puts(printer->out, "\n]}\n");
}
