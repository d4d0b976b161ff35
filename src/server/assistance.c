// Hover, signature help and completion. The client narrows the completions down to what has been typed.
#include "server/assistance.h"

#include <inttypes.h>

#include "server/asking.h"

static void start_paragraph(Buffer *text)
{
    buffer_puts(text, text->length ? "\n\n" : "");
}

// The fence is longer than any run of backquotes in the code.
static void write_code(const Server *server, Buffer *text, const char *language, const char *code)
{
    size_t fence = strlen("```");
    for (const char *at = code; (at = strchr(at, '`')); at += strspn(at, "`"))
        fence = strspn(at, "`") >= fence ? strspn(at, "`") + 1 : fence;
    start_paragraph(text);
    if (!server->client.markdown) {
        buffer_puts(text, code);
        return;
    }
    buffer_repeat(text, '`', fence);
    buffer_printf(text, "%s\n%s\n", language, code);
    buffer_repeat(text, '`', fence);
}

// A comment is plain text, in which `<item>` and `a * b * c` must show as they are.
static void write_prose(const Server *server, Buffer *text, const char *prose)
{
    start_paragraph(text);
    for (; *prose; prose++) {
        if (server->client.markdown && strchr("\\<*[#&", *prose))
            buffer_put(text, '\\');
        buffer_put(text, *prose);
    }
}

void handle_hover(Server *server, const Json *params)
{
    Question question;
    if (!ask(server, params, MACRAME_QUERY_HOVER, &question) || !question.items.count)
        return;
    const MacrameItem *item = question.items.items[0];
    const char *quote = server->client.markdown ? "`" : "";
    Buffer text = {.arena = server->scratch};
    write_code(server, &text, strcmp(item->notation, "m") == 0 ? "mlang" : item->notation, item->declaration);
    if (item->type && item->kind != MACRAME_SYMBOL_ROUTINE && item->kind != MACRAME_SYMBOL_TYPE)
        buffer_printf(&text, "\n\nType: %s%s%s", quote, item->type, quote);
    if (item->size)
        buffer_printf(&text, "\n\nSize: %" PRIu64 " byte%s", item->size, item->size == 1 ? "" : "s");
    if (item->comment)
        write_prose(server, &text, item->comment);
    if (item->expansion) {
        write_prose(server, &text, "Expands to:");
        write_code(server, &text, question.document->language_id, item->expansion);
    }
    put_json(&server->out, "{\"contents\":{\"kind\":\"%s\"", server->client.markdown ? "markdown" : "plaintext");
    put_text(&server->out, "value", buffer_text(&text));
    buffer_put(&server->out, '}');
    put_range(server, &server->out, "range", question.document, item->range);
    buffer_put(&server->out, '}');
}

void handle_signature(Server *server, const Json *params)
{
    Question question;
    if (!ask(server, params, MACRAME_QUERY_SIGNATURE, &question) || !question.items.count)
        return;
    Buffer *out = &server->out;
    const MacrameItem *callee = question.items.items[0];
    const char *label = callee->declaration, *name = strstr(label, callee->name);
    const char *rest = name ? name + strlen(callee->name) : label;
    uint32_t active = question.items.count - 1; // none
    put_json(out, "{\"signatures\":[{");
    put_string(out, "label", label);
    if (callee->comment)
        put_string(out, "documentation", callee->comment);
    put_json(out, "\"parameters\":[");
    for (uint32_t i = 1; i < question.items.count; i++) {
        const char *own = question.items.items[i]->declaration, *found = strstr(rest, own);
        active = question.items.items[i]->is_active ? i - 1 : active;
        rest = found ? found + strlen(own) : rest;
        put_json(out, "{\"label\":");
        if (found && server->client.label_offsets)
            put_json(out, "[%u,%u]", count_units((Text){label, (size_t)(found - label)}, UNITS_UTF16),
                     count_units((Text){label, (size_t)(rest - label)}, UNITS_UTF16));
        else
            put_string(out, NULL, own);
        buffer_put(out, '}');
    }
    buffer_printf(out, "]}],\"activeSignature\":0,\"activeParameter\":%u}", active);
}

void handle_completion(Server *server, const Json *params)
{
    enum {
        FUNCTION = 3,
        FIELD = 5,
        VARIABLE,
        CLASS,
        MODULE = 9,
        KEYWORD = 14,
        REFERENCE = 18,
        CONSTANT = 21,
        STRUCT,
        OPERATOR = 24
    };
    static const int kinds[] = {[MACRAME_SYMBOL_VARIABLE] = VARIABLE,  [MACRAME_SYMBOL_CONSTANT] = CONSTANT,
                                [MACRAME_SYMBOL_PARAMETER] = VARIABLE, [MACRAME_SYMBOL_FIELD] = FIELD,
                                [MACRAME_SYMBOL_ROUTINE] = FUNCTION,   [MACRAME_SYMBOL_TYPE] = STRUCT,
                                [MACRAME_SYMBOL_PACKAGE] = MODULE,     [MACRAME_SYMBOL_LABEL] = REFERENCE,
                                [MACRAME_SYMBOL_MACRO] = OPERATOR,     [MACRAME_SYMBOL_CLASS] = CLASS,
                                [MACRAME_SYMBOL_KEYWORD] = KEYWORD};
    Question question;
    if (!ask(server, params, MACRAME_QUERY_COMPLETION, &question))
        return;
    // A `<` or a `$` in a program is typed for its own sake, and must not bring up a list of all names.
    const char *trigger = json_string_of(json_member(params, "context.triggerCharacter"));
    Buffer *out = &server->out;
    buffer_puts(out, "{\"isIncomplete\":false,\"items\":[");
    for (uint32_t i = 0; i < question.items.count; i++) {
        const MacrameItem *item = question.items.items[i];
        if (trigger && ((*trigger == '<' && item->kind != MACRAME_SYMBOL_CLASS) ||
                        (*trigger && item->kind == MACRAME_SYMBOL_KEYWORD)))
            continue;
        put_json(out, "{\"kind\":%d,\"sortText\":\"%07u\"", kinds[item->kind], i);
        put_string(out, "label", item->name);
        if (item->declaration)
            put_text(out, "detail", (Text){item->declaration, strcspn(item->declaration, "\n")});
        if (item->comment)
            put_string(out, "documentation", item->comment);
        buffer_put(out, '}');
    }
    buffer_puts(out, "]}");
}
