// A library or a file of macros is part of several programs, and its names are used in all of them.
#include "server/asking.h"

#include <stdlib.h>

static bool ask_project(Server *server, const Project *project, Question *question)
{
    const MacrameResult *result = project_ask(server, project, &question->query);
    for (size_t i = 0; i < result->item_count; i++)
        vec_push(server->scratch, &question->items, result->items[i]);
    if (result->status != MACRAME_OK && !question->refusal)
        question->refusal = result->diagnostics[result->diagnostic_count - 1].message;
    return result->status == MACRAME_OK;
}

bool ask(Server *server, const Json *params, MacrameQueryKind kind, Question *question)
{
    const Document *document = named_document(server, params);
    Point point = {0};
    if (!document)
        return false;
    if (kind != MACRAME_QUERY_OUTLINE && !read_point(json_member(params, "position"), &point)) {
        fail_request(server, ERROR_INVALID_PARAMS, "the request has no position");
        return false;
    }
    *question =
        (Question){document,
                   {kind, document->path, point.line + 1, document_column(document, point, server->client.units),
                    json_string_of(json_member(params, "newName"))},
                   .refusal = NULL};
    Project project = project_of(server, document);
    ask_project(server, &project, question);
    return true;
}

static int compare_places(const void *left, const void *right)
{
    const MacrameRange *a = &(*(const MacrameItem *const *)left)->range,
                       *b = &(*(const MacrameItem *const *)right)->range;
    int order = strcmp(a->file, b->file);
    if (order || a->line != b->line)
        return order ? order : a->line < b->line ? -1 : 1;
    return (a->column > b->column) - (a->column < b->column);
}

static bool was_read(const MacrameResult *result, const MacrameRequest *request, const char *path)
{
    bool found = false;
    for (size_t i = 0; i < result->file_read_count; i++)
        found |= strcmp(result->files_read[i], path) == 0;
    for (size_t i = 0; i < request->input_count + request->macro_count; i++)
        found |=
            strcmp((i < request->input_count ? request->inputs[i] : request->macros[i - request->input_count]).name,
                   path) == 0;
    return found;
}

// A name is sought in another program by its declaration, which that program may hold without holding this document.
static void ask_others(Server *server, const Document *home, Question *question)
{
    for (uint32_t i = 0; i < server->open.count; i++) {
        const Document *other = server->open.items[i];
        Project project = project_of(server, other);
        if (other == question->document || is_flags_file(other) || !project_uses(&project, home))
            continue;
        const char *refusal = question->refusal;
        if (!ask_project(server, &project, question) &&
            !was_read(vec_last(&server->results), &project.request, home->path))
            question->refusal = refusal; // the file only lies in one of its folders
    }
}

bool ask_everywhere(Server *server, const Json *params, MacrameQueryKind kind, Question *question)
{
    if (!ask(server, params, kind, question))
        return false;
    const Document *home = question->document;
    for (uint32_t i = 0; i < question->items.count; i++) {
        const MacrameItem *item = question->items.items[i];
        const Document *file = item->declares ? find_document(server, item->range.file, NULL) : NULL;
        if (file) {
            home = file;
            question->query =
                (MacrameQuery){kind, file->path, item->range.line, item->range.column, question->query.new_name};
        }
    }
    ask_others(server, home, question);
    uint32_t kept = 0;
    const MacrameItem **items = question->items.items;
    if (question->items.count)
        qsort(items, question->items.count, sizeof(const MacrameItem *), compare_places);
    for (uint32_t i = 0; i < question->items.count; i++)
        if (!kept || compare_places(&items[kept - 1], &items[i]))
            items[kept++] = items[i];
    question->items.count = kept;
    return true;
}
