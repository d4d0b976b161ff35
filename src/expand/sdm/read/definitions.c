// The table of classes, and the list of errors in definitions.
#include "expand/sdm/read/definitions.h"

#include <stdlib.h>
#include <strings.h>

static Phrase class_key(Arena *arena, Text name)
{
    static const char alias[] = "macro_call";
    bool is_alias = name.length == strlen(alias) && strncasecmp(name.bytes, alias, name.length) == 0;
    return sdm_make_phrase(arena, is_alias ? text_of("macro-call") : name);
}

ClassId sdm_class_named(Definitions *definitions, Text name)
{
    Arena *arena = definitions->arena;
    Phrase key = class_key(arena, name);
    uint32_t hash = sdm_phrase_hash(&key);
    HashProbe probe = hash_probe(&definitions->class_names, hash);
    for (uint32_t id; (id = hash_next(&definitions->class_names, &probe));)
        if (sdm_phrases_equal(&definitions->classes.items[id - 1].name, &key, false))
            return id - 1;

    const char *shown = arena_printf(arena, "<%.*s>", (int)strlen(key.shown) - 2, key.shown + 1);
    vec_push(arena, &definitions->classes, (Class){.name = key, .shown = shown});
    hash_insert(arena, &definitions->class_names, hash, definitions->classes.count);
    return definitions->classes.count - 1;
}

void sdm_add_parameter_class(Definitions *definitions, ClassId class)
{
    if (definitions->classes.items[class].start_rule)
        return;
    definitions->classes.items[class].start_rule = definitions->symbols.count;
    vec_push(definitions->arena, &definitions->symbols, (Symbol){.kind = SYMBOL_CLASS, .class = class});
    vec_push(definitions->arena, &definitions->symbols, (Symbol){.kind = SYMBOL_END, .class = class});
}

void sdm_definitions_start(Definitions *definitions, Arena *arena)
{
    static const char *const predefined[PREDEFINED_CLASSES] = {
        [CLASS_IDENTIFIER] = "identifier", [CLASS_INTEGER] = "integer",
        [CLASS_NUMBER] = "number",         [CLASS_VARIABLE] = "variable",
        [CLASS_STRING] = "string",         [CLASS_NULL] = "null",
        [CLASS_CALL] = "macro-call",       [CLASS_ALL] = "all",
        [CLASS_BALANCED] = "balanced",     [CLASS_ITEM] = "item",
    };
    *definitions = (Definitions){.arena = arena, .derived = arena_child(arena)};
    definitions->settings.em = sdm_make_phrase(arena, text_of("em"));
    definitions->settings.es = sdm_make_phrase(arena, text_of("es"));
    vec_push(arena, &definitions->symbols, (Symbol){.kind = SYMBOL_END, .class = CLASS_NULL});
    for (size_t i = 0; i < COUNT_OF(predefined); i++)
        sdm_class_named(definitions, text_of(predefined[i]));
}

DefinitionError *sdm_definition_error(Definitions *definitions, Extent at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(definitions->arena, format, arguments);
    va_end(arguments);
    vec_push(definitions->arena, &definitions->errors, (DefinitionError){.at = at, .message = message});
    return &vec_last(&definitions->errors);
}

static int compare_errors(const void *left, const void *right)
{
    const DefinitionError *a = left, *b = right;
    if (a->at.origin != b->at.origin)
        return a->at.origin < b->at.origin ? -1 : 1;
    return strcmp(a->message, b->message);
}

void sdm_report_definition_errors(Definitions *definitions, Expander *expander)
{
    qsort(definitions->errors.items, definitions->errors.count, sizeof(DefinitionError), compare_errors);
    for (uint32_t i = 0; i < definitions->errors.count && i < MAX_ERRORS; i++) {
        const DefinitionError *error = &definitions->errors.items[i];
        Diagnostic *diagnostic = expander_error(expander, error->at, "%s", error->message);
        if (error->note)
            expander_note(expander, diagnostic, error->note_at, "%s", error->note);
        if (error->numbering)
            expander_note(expander, diagnostic, error->at, "the numbers are: %s", error->numbering);
        if (error->fix)
            expander_fix(expander, diagnostic, error->fix_at, error->fix);
    }
}
