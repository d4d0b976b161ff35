// Only the newest definition of a name is in a bucket's chain, so deep recursion that defines one name again and
// again slows no look-up. One that could never be seen again is overwritten, so memory follows what is alive.
#include "expand/definitions.h"

#include "base/spelling.h"
#include "expand/slips.h"

enum { KEY_BITS = 64, FIRST_BUCKET_BITS = 8, MAX_COMPARED = 100 };

void definitions_init(Definitions *definitions, Expander *expander, DefinitionTracer *tracer)
{
    *definitions = (Definitions){.expander = expander,
                                 .tracer = tracer,
                                 .pool = {.arena = expander->arena},
                                 .key_shift = KEY_BITS - FIRST_BUCKET_BITS,
                                 .bucket_count = 1 << FIRST_BUCKET_BITS};
    definitions->buckets = arena_array(expander->arena, Definition *, definitions->bucket_count);
}

static void trace(const Definitions *definitions, TraceKind kind, const Definition *definition)
{
    if (definitions->expander->options.trace && definition->body.storage)
        definitions->tracer(definitions->expander->state, kind, definition);
}

static inline void *allocate(Definitions *definitions, size_t size, size_t held)
{
    expander_hold(definitions->expander, held);
    definitions->size += size;
    if (definitions->size > DEFAULT_MAX_TEXT && definitions->size > definitions->expander->options.max_text)
        expander_refuse_text(definitions->expander);
    return pool_alloc(&definitions->pool, size);
}

static inline void deallocate(Definitions *definitions, void *block, size_t size, size_t held)
{
    definitions->expander->held -= held;
    definitions->size -= size;
    pool_free(&definitions->pool, block, size);
}

void *storage_create(Definitions *definitions, size_t size, size_t held)
{
    Storage *storage = allocate(definitions, size, held);
    *storage = (Storage){.size = size, .held = held};
    return storage;
}

void storage_destroy(Definitions *definitions, Storage *storage)
{
    deallocate(definitions, storage, storage->size, storage->held);
}

static void double_buckets(Definitions *definitions)
{
    Arena *arena = definitions->expander->arena;
    arena_release(arena, definitions->buckets, definitions->bucket_count * sizeof(Definition *));
    definitions->key_shift--;
    definitions->bucket_count *= 2;
    definitions->buckets = arena_array(arena, Definition *, definitions->bucket_count);
    for (Definition *definition = definitions->newest; definition; definition = definition->older) {
        definition->next_in_bucket = NULL;
        if (!definition->hider)
            *definitions_link(definitions, definition->name) = definition;
    }
}

static inline void set_body(Definitions *definitions, Definition *definition, const MacroBody *body)
{
    definition->body = *body;
    if (body->storage)
        body->storage->users++;
    else
        definitions->built_in_count++;
}

static void replace_body(Definitions *definitions, Definition *definition, const MacroBody *body)
{
    Storage *old = definition->body.storage;
    set_body(definitions, definition, body);
    definitions->built_in_count -= !old;
    storage_release(definitions, old);
}

void definitions_update(Definitions *definitions, Definition *definition, const MacroBody *body)
{
    replace_body(definitions, definition, body);
    trace(definitions, TRACE_UPDATE, definition);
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

static size_t definition_size(MacroName name)
{
    return sizeof(Definition) + sizeof name.head + name.text.length;
}

// Puts it at a link, in the place of the definition that it hides, if there is one.
static Definition *insert(Definitions *definitions, Definition **link, Scope *scope, MacroName name)
{
    Definition *definition = allocate(definitions, definition_size(name), name.text.length), *hidden = *link;
    if (name.text.length <= sizeof name.head)
        memcpy(definition->spelling, &name.head, sizeof name.head);
    else
        memcpy(definition->spelling, name.text.bytes, name.text.length);
    definition->name = (MacroName){name.head, {definition->spelling, name.text.length}};
    definition->next_in_bucket = hidden ? hidden->next_in_bucket : NULL;
    definition->scope_level = scope->level;
    definition->next_in_scope = scope->newest;
    definition->hidden = hidden;
    definition->hider = NULL;
    if (hidden)
        hidden->hider = definition;
    definitions->count++;
    return *link = scope->newest = definition;
}

static inline Definition *add(Definitions *definitions, Scope *scope, Text spelling, const MacroBody *body)
{
    MacroName name = macro_name(spelling);
    if (definitions->count >= definitions->bucket_count / 2)
        double_buckets(definitions);
    Definition **link = definitions_link(definitions, name), *definition = *link;
    if (definition && definition->scope_level == scope->level) {
        replace_body(definitions, definition, body);
        unlink_from_order(definitions, definition);
    } else {
        definition = insert(definitions, link, scope, name);
        set_body(definitions, definition, body);
    }
    link_as_newest(definitions, definition);
    return definition;
}

void definitions_add(Definitions *definitions, Scope *scope, Text spelling, const MacroBody *body)
{
    trace(definitions, TRACE_DEFINE, add(definitions, scope, spelling, body));
}

void definitions_predefine(Definitions *definitions, Scope *scope, Text spelling, const MacroBody *body)
{
    Expander *expander = definitions->expander;
    uint64_t max_text = expander->options.max_text;
    expander->options.max_text = UINT64_MAX;
    add(definitions, scope, spelling, body);
    expander->options.max_text = max_text;
    expander->held = 0;
}

Extent predefinition_extent(Expander *expander, const Predefinition *macro)
{
    Origin start = input_add_whole(&expander->input, macro->source);
    return (Extent){start + (Origin)(macro->text.bytes - macro->source->bytes), macro->text.length};
}

static Definition *remove_newest(Definitions *definitions, Scope *scope)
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

void definitions_end(Definitions *definitions, Scope *scope)
{
    while (scope->newest) {
        Definition *definition = remove_newest(definitions, scope);
        trace(definitions, TRACE_UNDEFINE, definition);
        storage_release(definitions, definition->body.storage);
        deallocate(definitions, definition, definition_size(definition->name), definition->name.text.length);
    }
}

static bool is_same_when_clean(Arena *arena, Text a, Text b)
{
    if (!slip_first(a).what && !slip_first(b).what)
        return false;
    Buffer first = {.arena = arena}, second = {.arena = arena};
    pasted_clean(&first, a);
    pasted_clean(&second, b);
    return text_equal(buffer_text(&first), buffer_text(&second));
}

// The one that a name was most likely meant to be, or NULL.
static const Definition *find_similar(const Definitions *definitions, Text name)
{
    Speller speller = {.typed = name};
    const Definition *best = NULL;
    for (const Definition *each = definitions->newest; each; each = each->older) {
        if (each->name.text.length <= MAX_COMPARED && name.length <= MAX_COMPARED &&
            is_same_when_clean(definitions->expander->arena, each->name.text, name))
            return each;
        if (speller_consider(&speller, each->name.text))
            best = each;
    }
    return best;
}

void definitions_fail(Definitions *definitions, Text name, Extent at, const char *plain_mark)
{
    Expander *expander = definitions->expander;
    Diagnostic *error = expander_error(expander, at, "undefined macro '%s'%s", expander_show(expander, name),
                                       slip_blame(expander, name));
    const Definition *similar = find_similar(definitions, name);
    if (similar)
        expander_note(expander, error, similar->body.storage ? similar->body.extent : at, "did you mean '%s'?%s",
                      expander_show(expander, similar->name.text),
                      slip_first(similar->name.text).what ? slip_blame(expander, similar->name.text) + 1 : "");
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
