// Only the newest definition of a name is in a bucket's chain, so deep recursion that defines one name again and
// again slows no look-up. One that could never be seen again is overwritten, so memory follows what is alive.
#include "expand/definitions.h"

#include "base/spelling.h"

enum { FIRST_BUCKET_BITS = 8 };

static size_t bucket_count(const Definitions *definitions)
{
    return (size_t)1 << definitions->bucket_bits;
}

void definitions_init(Definitions *definitions, Expander *expander)
{
    *definitions =
        (Definitions){.expander = expander, .pool = {.arena = expander->arena}, .bucket_bits = FIRST_BUCKET_BITS};
    definitions->buckets = arena_array(expander->arena, Definition *, bucket_count(definitions));
}

static inline void *allocate(Definitions *definitions, size_t size, size_t held)
{
    expander_hold(definitions->expander, held);
    definitions->size += size;
    if (definitions->size > DEFAULT_MAX_TEXT && definitions->size > definitions->expander->options.max_text)
        expander_refuse_text(definitions->expander);
    return pool_alloc(&definitions->pool, size);
}

static void deallocate(Definitions *definitions, void *block, size_t size, size_t held)
{
    definitions->expander->held -= held;
    definitions->size -= size;
    pool_free(&definitions->pool, block, size);
}

void *storage_create(Definitions *definitions, size_t size, size_t held)
{
    Storage *storage = allocate(definitions, size, held);
    *storage = (Storage){.users = 1, .size = size, .held = held};
    return storage;
}

void storage_destroy(Definitions *definitions, Storage *storage)
{
    deallocate(definitions, storage, storage->size, storage->held);
}

static void double_buckets(Definitions *definitions)
{
    Arena *arena = definitions->expander->arena;
    arena_release(arena, definitions->buckets, bucket_count(definitions) * sizeof(Definition *));
    definitions->bucket_bits++;
    definitions->buckets = arena_array(arena, Definition *, bucket_count(definitions));
    for (Definition *definition = definitions->newest; definition; definition = definition->older) {
        definition->next_in_bucket = NULL;
        if (!definition->hider)
            *definitions_link(definitions, definition->name) = definition;
    }
}

void definitions_update(Definitions *definitions, Definition *definition, MacroBody body)
{
    storage_release(definitions, definition->body.storage);
    definitions->built_in_count -= !definition->body.storage;
    definition->body = body;
}

static void unlink_from_order(Definitions *definitions, const Definition *definition)
{
    *(definition->newer ? &definition->newer->older : &definitions->newest) = definition->older;
    if (definition->older)
        definition->older->newer = definition->newer;
}

static void link_as_newest(Definitions *definitions, Definition *definition)
{
    definition->newer = NULL;
    definition->older = definitions->newest;
    if (definitions->newest)
        definitions->newest->newer = definition;
    definitions->newest = definition;
}

Definition *definitions_add(Definitions *definitions, Scope *scope, MacroName name, MacroBody body)
{
    if (definitions->count >= bucket_count(definitions) / 2)
        double_buckets(definitions);
    Definition **link = definitions_link(definitions, name), *hidden = *link;
    if (hidden && hidden->scope_level == scope->level) {
        definitions_update(definitions, hidden, body);
        unlink_from_order(definitions, hidden);
        link_as_newest(definitions, hidden);
        return hidden;
    }
    size_t length = name.text.length;
    Definition *definition = allocate(definitions, sizeof(Definition) + length, length);
    definition->name = (MacroName){name.head, {memcpy(definition->spelling, name.text.bytes, length), length}};
    definition->next_in_bucket = hidden ? hidden->next_in_bucket : NULL;
    definition->body = body;
    definition->scope_level = scope->level;
    definition->next_in_scope = scope->newest;
    definition->hidden = hidden;
    definition->hider = NULL;
    if (hidden)
        hidden->hider = definition;
    link_as_newest(definitions, definition);
    definitions->count++;
    definitions->built_in_count += !body.storage;
    *link = scope->newest = definition;
    return definition;
}

Definition *definitions_unlink(Definitions *definitions, Scope *scope)
{
    Definition *definition = scope->newest, *hidden = definition->hidden;
    scope->newest = definition->next_in_scope;
    if (hidden) {
        hidden->hider = definition->hider;
        hidden->next_in_bucket = definition->next_in_bucket;
    }
    if (definition->hider)
        definition->hider->hidden = hidden;
    else
        *definitions_link(definitions, definition->name) = hidden ? hidden : definition->next_in_bucket;
    unlink_from_order(definitions, definition);
    definitions->count--;
    return definition;
}

void definitions_free(Definitions *definitions, Definition *definition)
{
    storage_release(definitions, definition->body.storage);
    size_t length = definition->name.text.length;
    deallocate(definitions, definition, sizeof(Definition) + length, length);
}

void definitions_fail(Definitions *definitions, Text name, Extent at, const char *plain_mark)
{
    Expander *expander = definitions->expander;
    Diagnostic *error = expander_error(expander, at, "undefined macro '%s'", expander_show(expander, name));
    Speller speller = {.typed = name};
    Extent defined = at;
    for (const Definition *each = definitions->newest; each; each = each->older)
        if (speller_consider(&speller, each->name.text))
            defined = each->body.storage ? each->body.extent : at;
    if (speller.best.bytes)
        expander_note(expander, error, defined, "did you mean '%s'?", expander_show(expander, speller.best));
    else if (plain_mark && (!name.length || is_digit(name.bytes[0]) || !is_name_byte(name.bytes[0])))
        expander_note(expander, error, at, "if no call is meant, start it with '%s'", plain_mark);
    expander_stop(expander);
}

TraceList definitions_list(const Definitions *definitions, TraceItem items[TRACE_LIST_LIMIT])
{
    uint32_t count = 0;
    for (const Definition *each = definitions->newest; each && count < TRACE_LIST_LIMIT; each = each->older)
        if (each->body.storage)
            items[count++] = (TraceItem){each->name.text, each->body.text,
                                         input_span(&definitions->expander->input, each->body.extent)};
    return (TraceList){items, count, definitions->count - definitions->built_in_count - count};
}
