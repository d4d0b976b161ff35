// The scan of SDM's definitions. A call in the text has no mark, and only the engine can tell it from a comment or a
// literal, so those calls come from the records of the expansion.
#include <ctype.h>

#include "expand/scan.h"
#include "query/notations.h"
#include "query/sdm_tokens.h"

typedef struct {
    Mentions *mentions;
    const SourceText *text;
    Lexeme token;
    const char *previous_end;
    Place macro; // the start of the one being read, or NO_PLACE
} Scan;

static Place place_of(const Scan *scan, const char *at)
{
    return scan->text->base + (Place)(at - scan->text->bytes);
}

static void advance(Scan *scan)
{
    scan->previous_end = scan->token.text.bytes + scan->token.text.length;
    scan->token = lexeme_after(scan->token);
}

static uint32_t mention(Scan *scan, MacrameSymbolKind kind, Text name, bool declares)
{
    Span span = {place_of(scan, name.bytes), (uint32_t)name.length};
    uint32_t added = add_mention(scan->mentions, kind, span, span.start);
    scan->mentions->list.items[added].declares = declares;
    scan->mentions->list.items[added].owner = kind == MACRAME_SYMBOL_PARAMETER ? scan->macro : NO_PLACE;
    return added;
}

static Span span_from(const Scan *scan, Place start)
{
    return (Span){start, place_of(scan, scan->previous_end) - start};
}

static bool starts_macro(Lexeme token)
{
    return lexeme_is(token, "macro") && lexeme_after(token).kind == LEXEME_STRING;
}

// Any word of a template may be a call, and one after `$` is a unit. finish_sdm drops those that name nothing.
static void scan_template(Scan *scan, Text template)
{
    for (const char *at = template.bytes; at < template.bytes + template.length; at++) {
        Text word = {at, scan_name_length(at)};
        if (!word.length)
            continue;
        bool is_unit = at[-1] == '$' || (at[-1] == '{' && at[-2] == '$');
        if (at[-1] != '@' && at[-1] != '\\')
            mention(scan, is_unit ? MACRAME_SYMBOL_PARAMETER : MACRAME_SYMBOL_MACRO, word, false);
        at += word.length - 1;
    }
}

// name : unit
static void scan_unit(Scan *scan)
{
    Lexeme unit = lexeme_after(lexeme_after(scan->token));
    mention(scan, MACRAME_SYMBOL_PARAMETER, scan->token.text, true);
    Mention *name = &vec_last(&scan->mentions->list);
    if (unit.kind == LEXEME_CLASS || unit.kind == LEXEME_STRING)
        name->whole.length = place_of(scan, unit.text.bytes + unit.text.length) - name->whole.start;
    name->header = name->whole;
}

static void scan_macro(Scan *scan)
{
    scan->macro = place_of(scan, scan->token.text.bytes);
    advance(scan);
    uint32_t own = mention(scan, MACRAME_SYMBOL_MACRO, scan->token.inner, true);
    Span header = {0};
    for (advance(scan); scan->token.kind != LEXEME_END && !starts_macro(scan->token); advance(scan)) {
        if (!header.length && (lexeme_is(scan->token, "define") || lexeme_is(scan->token, "endmacro")))
            header = span_from(scan, scan->macro);
        if (lexeme_is(scan->token, "endmacro")) {
            advance(scan);
            break;
        }
        if (scan->token.kind == LEXEME_CLASS)
            mention(scan, MACRAME_SYMBOL_CLASS, scan->token.inner, false);
        else if (scan->token.kind == LEXEME_TEMPLATE)
            scan_template(scan, scan->token.inner);
        else if (scan->token.kind == LEXEME_WORD && header.length)
            mention(scan, MACRAME_SYMBOL_PARAMETER, scan->token.text, false);
        else if (scan->token.kind == LEXEME_WORD && lexeme_is(lexeme_after(scan->token), ":"))
            scan_unit(scan);
    }
    Mention *macro = &scan->mentions->list.items[own];
    macro->whole = span_from(scan, scan->macro);
    macro->header = header.length ? header : macro->whole;
}

// <class> : alternatives ;
static void scan_rule(Scan *scan)
{
    Place start = place_of(scan, scan->token.text.bytes);
    uint32_t own = mention(scan, MACRAME_SYMBOL_CLASS, scan->token.inner, true);
    for (bool has_ended = false; !has_ended;) {
        has_ended = lexeme_is(scan->token, ";");
        advance(scan);
        bool is_class = scan->token.kind == LEXEME_CLASS;
        has_ended |= scan->token.kind == LEXEME_END || starts_macro(scan->token) ||
                     (is_class && lexeme_is(lexeme_after(scan->token), ":"));
        if (is_class && !has_ended)
            mention(scan, MACRAME_SYMBOL_CLASS, scan->token.inner, false);
    }
    Mention *rule = &scan->mentions->list.items[own];
    rule->whole = rule->header = span_from(scan, start);
}

void scan_sdm(Mentions *mentions, const TypedText *typed)
{
    Scan scan = {mentions, typed->text, lexeme_at(typed->text->bytes), typed->text->bytes, NO_PLACE};
    const char *extension = strrchr(typed->text->name, '.');
    if (!typed->holds_definitions && !(extension && names_match(text_of(extension), text_of(".sdm"))) &&
        !strstr(typed->text->bytes, "endmacro"))
        return;
    while (scan.token.kind != LEXEME_END) {
        if (starts_macro(scan.token))
            scan_macro(&scan);
        else if (scan.macro && !typed->holds_definitions)
            break; // the text has begun
        else if (scan.token.kind == LEXEME_CLASS && lexeme_is(lexeme_after(scan.token), ":"))
            scan_rule(&scan);
        else
            advance(&scan);
    }
}

static void add_recorded_calls(Mentions *mentions)
{
    const Sources *sources = mentions->subject->sources;
    for (CallId id = mentions->subject->first_call; id < sources->calls.count; id++) {
        const MacroCall *call = &sources->calls.items[id];
        Span name = {call->span.start, (uint32_t)strlen(call->name)};
        if (!names_match(sources_spelling(sources, name), text_of(call->name)))
            continue;
        add_mention(mentions, MACRAME_SYMBOL_MACRO, name, name.start);
        vec_last(&mentions->list).name = text_of(call->name);
    }
}

static uint32_t hash_name(const Mention *mention)
{
    uint32_t hash = hash_mix(mention->kind, mention->owner);
    for (size_t i = 0; i < mention->name.length; i++)
        hash = hash_mix(hash, (uint32_t)tolower((unsigned char)mention->name.bytes[i]));
    return hash;
}

// One that is spelt exactly so comes before one in other letter case.
static const Mention *find_definition(const Mentions *mentions, const HashTable *index, const Mention *use)
{
    const Mention *found = NULL;
    HashProbe probe = hash_probe(index, hash_name(use));
    for (uint32_t id; (id = hash_next(index, &probe));) {
        const Mention *other = &mentions->list.items[id - 1];
        if (mean_the_same(other, use))
            return other;
        if (other->kind == use->kind && other->owner == use->owner && names_match(other->name, use->name))
            found = other;
    }
    return found;
}

void finish_sdm(Mentions *mentions)
{
    HashTable index = {0};
    for (uint32_t i = 0; i < mentions->list.count; i++)
        if (mentions->list.items[i].declares)
            hash_insert(mentions->subject->arena, &index, hash_name(&mentions->list.items[i]), i + 1);
    add_recorded_calls(mentions);
    vec_each (Mention, use, &mentions->list) {
        const Mention *definition = find_definition(mentions, &index, use);
        if (definition)
            use->name = definition->name;
        else if (use->kind != MACRAME_SYMBOL_CLASS)
            use->span.length = 0;
    }
}
