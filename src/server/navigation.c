// Each asks the library, and writes its items in the protocol's form.
#include "server/navigation.h"

#include <stdlib.h>

#include "base/files.h"
#include "host/folders.h"
#include "server/asking.h"

// An editor can open only a file, so a built-in library is written to one, in a folder that goes with the server.
static const Document *library_as_file(Server *server, const char *text)
{
    if (!server->library_folder) {
        char *folder = arena_printf(server->scratch, "%s/macrame-XXXXXX", temporary_folder());
        if (!folder_make_unique(folder))
            return NULL;
        server->library_folder = arena_copy(server->arena, folder, strlen(folder));
    }
    const char *path = arena_printf(server->scratch, "%s/control-%zu.sdm", server->library_folder, strlen(text));
    return path_status(path).kind == FILE_REGULAR || write_file(path, text_of(text)) ? find_document(server, path, NULL)
                                                                                     : NULL;
}

// NULL for a text that is no file, such as that of -D.
static const Document *document_of(Server *server, const MacrameItem *item)
{
    if (item->built_in_text)
        return library_as_file(server, item->built_in_text);
    return item->range.file ? find_document(server, item->range.file, NULL) : NULL;
}

static void put_locations(Server *server, const Question *question, bool wants_declarations)
{
    buffer_put(&server->out, '[');
    for (uint32_t i = 0; i < question->items.count; i++) {
        const MacrameItem *item = question->items.items[i];
        const Document *document = wants_declarations || !item->declares ? document_of(server, item) : NULL;
        if (document)
            put_location(server, &server->out, NULL, document, item->range);
    }
    buffer_put(&server->out, ']');
}

void handle_definition(Server *server, const Json *params)
{
    Question question;
    if (ask(server, params, MACRAME_QUERY_DEFINITION, &question))
        put_locations(server, &question, true);
}

void handle_declaration(Server *server, const Json *params)
{
    Question question;
    if (ask(server, params, MACRAME_QUERY_DECLARATION, &question))
        put_locations(server, &question, true);
}

void handle_references(Server *server, const Json *params)
{
    Question question;
    if (ask_everywhere(server, params, MACRAME_QUERY_REFERENCES, &question))
        put_locations(server, &question, !json_is(json_member(params, "context.includeDeclaration"), JSON_FALSE));
}

static bool is_here(const Question *question, const MacrameItem *item)
{
    return strcmp(item->range.file, question->document->path) == 0;
}

void handle_highlight(Server *server, const Json *params)
{
    Question question;
    if (!ask(server, params, MACRAME_QUERY_REFERENCES, &question))
        return;
    buffer_put(&server->out, '[');
    for (uint32_t i = 0; i < question.items.count; i++) {
        if (!is_here(&question, question.items.items[i]))
            continue;
        put_json(&server->out, "{");
        put_range(server, &server->out, "range", question.document, question.items.items[i]->range);
        buffer_put(&server->out, '}');
    }
    buffer_put(&server->out, ']');
}

static bool may_rename(Server *server, const Question *question)
{
    const char *refusal = question->refusal       ? question->refusal
                          : question->items.count ? NULL
                                                  : "there is no declared name here";
    if (refusal)
        fail_request(server, ERROR_REQUEST_FAILED, arena_printf(server->scratch, "cannot rename: %s", refusal));
    return !refusal;
}

void handle_prepare_rename(Server *server, const Json *params)
{
    Question question;
    if (!ask(server, params, MACRAME_QUERY_RENAME, &question) || !may_rename(server, &question))
        return;
    const MacrameRange *found = NULL;
    for (uint32_t i = 0; i < question.items.count; i++) {
        const MacrameRange *range = &question.items.items[i]->range;
        if (is_here(&question, question.items.items[i]) && range->line == question.query.line &&
            range->end_column >= question.query.column && !found)
            found = range;
    }
    if (found)
        put_range(server, &server->out, NULL, question.document, *found);
}

void handle_rename(Server *server, const Json *params)
{
    Question question;
    const char *new_name = json_string_of(json_member(params, "newName"));
    if (!new_name)
        fail_request(server, ERROR_INVALID_PARAMS, "the request has no newName");
    if (!new_name || !ask_everywhere(server, params, MACRAME_QUERY_RENAME, &question) || !may_rename(server, &question))
        return;
    Buffer *out = &server->out;
    const Document *previous = NULL;
    buffer_puts(out, "{\"changes\":{");
    for (uint32_t i = 0; i < question.items.count; i++) {
        const Document *document = document_of(server, question.items.items[i]);
        if (!document) {
            fail_request(server, ERROR_REQUEST_FAILED, "cannot rename: the name stands in a text that is no file");
            return;
        }
        if (document != previous) {
            buffer_puts(out, previous ? "]" : "");
            put_string(out, NULL, document->uri);
            buffer_puts(out, ":[");
        }
        previous = document;
        put_json(out, "{");
        put_range(server, out, "range", document, question.items.items[i]->range);
        put_string(out, "newText", new_name);
        buffer_put(out, '}');
    }
    buffer_puts(out, "]}}");
}

static int compare_points(uint32_t line, uint32_t column, uint32_t other_line, uint32_t other_column)
{
    return line != other_line ? (line < other_line ? -1 : 1) : (column > other_column) - (column < other_column);
}

static int compare_names(const void *left, const void *right)
{
    const MacrameRange *a = &(*(const MacrameItem *const *)left)->range,
                       *b = &(*(const MacrameItem *const *)right)->range;
    return compare_points(a->line, a->column, b->line, b->column);
}

// In `a, b : integer;` the extent of `a` holds `b`, which is no part of it.
static bool is_part_of(const MacrameItem *item, const MacrameItem *whole)
{
    const MacrameRange *inner = &item->extent, *outer = &whole->extent;
    int order = compare_points(inner->end_line, inner->end_column, outer->end_line, outer->end_column);
    bool is_data = whole->kind == MACRAME_SYMBOL_VARIABLE || whole->kind == MACRAME_SYMBOL_CONSTANT ||
                   whole->kind == MACRAME_SYMBOL_FIELD;
    return (is_data ? order < 0 && item->kind == MACRAME_SYMBOL_FIELD : order <= 0) &&
           compare_points(inner->line, inner->column, outer->line, outer->column) >= 0;
}

static void open_symbol(Server *server, const Document *document, const MacrameItem *item, const MacrameItem *whole)
{
    enum { PACKAGE = 4, CLASS, FIELD = 8, FUNCTION = 12, VARIABLE, CONSTANT, STRUCT = 23, OPERATOR = 25 };
    static const int kinds[] = {
        [MACRAME_SYMBOL_VARIABLE] = VARIABLE, [MACRAME_SYMBOL_CONSTANT] = CONSTANT, [MACRAME_SYMBOL_FIELD] = FIELD,
        [MACRAME_SYMBOL_ROUTINE] = FUNCTION,  [MACRAME_SYMBOL_TYPE] = STRUCT,       [MACRAME_SYMBOL_PACKAGE] = PACKAGE,
        [MACRAME_SYMBOL_MACRO] = OPERATOR,    [MACRAME_SYMBOL_CLASS] = CLASS};
    Buffer *out = &server->out;
    put_json(out, "{\"kind\":%d", kinds[item->kind]);
    put_string(out, "name", item->name[strspn(item->name, " \t\n")] ? item->name : "' '"); // it may not be blank
    if (!server->client.outline_tree) {
        put_location(server, out, "location", document, item->extent);
        if (whole)
            put_string(out, "containerName", whole->name);
        buffer_put(out, '}');
        return;
    }
    put_text(out, "detail", (Text){item->declaration, strcspn(item->declaration, "\n")});
    put_range(server, out, "range", document, item->extent);
    put_range(server, out, "selectionRange", document, item->range);
    put_json(out, "\"children\":[");
}

void handle_outline(Server *server, const Json *params)
{
    Question question;
    if (!ask(server, params, MACRAME_QUERY_OUTLINE, &question))
        return;
    if (question.items.count)
        qsort(question.items.items, question.items.count, sizeof(const MacrameItem *), compare_names);
    VEC(const MacrameItem *) open = {0};
    buffer_put(&server->out, '[');
    for (uint32_t i = 0; i <= question.items.count; i++) {
        const MacrameItem *item = i < question.items.count ? question.items.items[i] : NULL;
        for (; open.count && !(item && is_part_of(item, vec_last(&open))); open.count--)
            buffer_puts(&server->out, server->client.outline_tree ? "]}" : "");
        if (item) {
            open_symbol(server, question.document, item, open.count ? vec_last(&open) : NULL);
            vec_push(server->scratch, &open, item);
        }
    }
    buffer_put(&server->out, ']');
}
