// Both look only at the tokens before the cursor, since what follows it is often not there yet.
#include "query/typing.h"

#include <ctype.h>

#include "lang/types.h"

enum { MAX_COMMENTED = 200 }; // of the names that are offered
enum { MAX_LOOK_BACK = 10000 };

// What follows the cursor may have gone elsewhere in the expansion, so this goes by the character before it.
static Place compiled_cursor(const Subject *subject, Place cursor)
{
    if (!subject->expanded.count || cursor == sources_text_at(subject->sources, cursor)->base)
        return compiled_place(subject, cursor);
    Place place = compiled_place(subject, cursor - 1);
    return place + (place && typed_span(subject, (Span){place, 1}).start == cursor - 1);
}

static bool is_callee(const Subject *subject, const Word *word)
{
    if (word->kind == TOKEN_READ || word->kind == TOKEN_WRITE)
        return true;
    return word->symbol && !word->declares && symbol_kind(subject->program, word->symbol) == MACRAME_SYMBOL_ROUTINE;
}

OpenRoutine routine_around(const Subject *subject, const Words *words, Place cursor)
{
    const TokenSet borders = TOKENS(TOKEN_NONE) | TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_OPEN_BRACE) |
                             TOKENS(TOKEN_CLOSE_BRACE) | TOKENS(TOKEN_ASSIGN) | TOKENS(TOKEN_THEN) |
                             TOKENS(TOKEN_BEGIN);
    const Word *word = word_before(words, compiled_cursor(subject, cursor));
    uint32_t depth = 0, commas = 0;
    for (unsigned seen = 0; !(TOKENS(word->kind) & borders) && seen < MAX_LOOK_BACK; word--, seen++) {
        bool opens = word->kind == TOKEN_OPEN_PAREN || word->kind == TOKEN_OPEN_BRACKET;
        if (opens && !depth && word->kind == TOKEN_OPEN_PAREN && is_callee(subject, word - 1))
            return (OpenRoutine){word - 1, commas};
        commas = opens && !depth ? 0 : commas + (word->kind == TOKEN_COMMA && !depth);
        depth += (uint32_t)(word->kind == TOKEN_CLOSE_PAREN || word->kind == TOKEN_CLOSE_BRACKET) - (opens && depth);
    }
    return (OpenRoutine){0};
}

void add_signature(const Subject *subject, OpenRoutine call, Answer *answer)
{
    const Program *program = subject->program;
    const Word *callee = call.callee;
    const Object *object = callee->symbol ? tree_object(program, callee->symbol) : NULL;
    const char *repeated = (object ? object->kind == OBJECT_READER : callee->kind == TOKEN_READ) ? "variable" : "value";
    if (object) {
        add_comment(subject, answer, add_symbol(subject, answer, callee->symbol, (Span){0}), object->place);
    } else {
        const char *word = dialect_spelling(program->dialect, callee->kind);
        add_item(subject, answer, MACRAME_SYMBOL_ROUTINE, text_of(word), (Span){0})->declaration =
            arena_printf(answer->arena, "%s(%s, ...)", word, repeated);
    }
    if (!object || object->kind != OBJECT_ROUTINE) {
        MacrameItem *item = add_item(subject, answer, MACRAME_SYMBOL_PARAMETER, text_of(repeated), (Span){0});
        item->declaration = item->name;
        item->is_active = true;
        return;
    }
    const Routine *routine = routine_at(program, object->routine);
    for (uint32_t i = 0; i < routine->formal_count; i++)
        add_symbol(subject, answer, tree_make(TREE_OBJECT, routine->first_formal + i), (Span){0})->is_active =
            i == call.argument;
}

// Whether a place lies in a literal, or in a comment after the word before it.
static bool is_in_prose(const Subject *subject, const Word *before, Place place)
{
    const SourceText *text = sources_text_at(subject->sources, place);
    Place start = span_limit(before->span) > text->base ? span_limit(before->span) : text->base;
    if (place <= start) {
        char first = *sources_spelling(subject->sources, before->span).bytes;
        return before->kind == TOKEN_LITERAL && !isalpha((unsigned char)first);
    }
    char mark = subject->program->dialect->comment_byte;
    bool in_line = false, in_block = false;
    for (const char *at = text->bytes + (start - text->base), *end = at + (place - start); at < end; at++) {
        bool is_edge = at + 1 < end && !in_line && memcmp(at, in_block ? "*/" : "/*", 2) == 0;
        in_line = *at != '\n' && (in_line || (!in_block && at + 1 < end && at[0] == mark && at[1] == mark));
        in_block ^= is_edge;
        at += is_edge;
    }
    return in_line || in_block;
}

static void offer(const Subject *subject, Tree symbol, Answer *answer)
{
    MacrameItem *item = add_symbol(subject, answer, symbol, (Span){0});
    if (answer->items.count <= MAX_COMMENTED)
        add_comment(subject, answer, item, symbol_span(subject->program, symbol).start);
}

// The fields of a private type show only inside its package.
static void offer_fields(const Subject *subject, const Words *words, TypeId type, ScopeId scope, Answer *answer)
{
    const Program *program = subject->program;
    const Type *record = type_at(program, type);
    if (record->kind == TYPE_PRIVATE && !scope_lies_in(words, scope, scope_at(words, record->place)))
        return;
    record = type_revealed(program, type);
    for (TypeId field = record->kind == TYPE_RECORD ? record->next_field : NO_FIELD; field;
         field = type_at(program, field)->next_field)
        offer(subject, tree_make(TREE_FIELD, field), answer);
}

static void offer_members(const Subject *subject, const Words *words, const Object *package, ScopeId scope,
                          Answer *answer)
{
    bool is_inside = scope_lies_in(words, scope, package->members);
    vec_each (const Binding, binding, &subject->program->bindings) {
        const Object *member = object_at(subject->program, binding->object);
        if (member->scope == package->members && (is_inside || !(member->flags & OBJECT_HIDDEN)))
            offer(subject, tree_make(TREE_OBJECT, binding->object), answer);
    }
}

// Those of the loops that are open at a word.
static void offer_labels(const Subject *subject, const Words *words, const Word *word, Answer *answer)
{
    for (uint32_t closed = 0; word->kind != TOKEN_NONE && word->kind != TOKEN_BEGIN; word--) {
        if (word->kind != TOKEN_LOOP)
            continue;
        if (word[-1].kind == TOKEN_END)
            closed++;
        else if (closed)
            closed--;
        else if (word[-1].kind == TOKEN_COLON && word_object(words, word - 2, OBJECT_LABEL))
            offer(subject, word[-2].symbol, answer);
    }
}

// The newest come first, and so the innermost.
static void offer_visible(const Subject *subject, const Words *words, Place place, bool wants_type, Answer *answer)
{
    const Program *program = subject->program;
    ScopeId scope = scope_at(words, place);
    for (uint32_t i = program->bindings.count; i-- > 0;) {
        Binding binding = program->bindings.items[i];
        const Object *object = object_at(program, binding.object);
        if (binding.from <= place && (!wants_type || object->kind == OBJECT_TYPE || object->kind == OBJECT_PACKAGE) &&
            words_look_up(words, object->name, scope, place) == binding.object)
            offer(subject, tree_make(TREE_OBJECT, binding.object), answer);
    }
}

static void offer_keywords(const Subject *subject, TokenSet kinds, Answer *answer)
{
    for (const Spelling *spelling = subject->program->dialect->spellings; spelling->text; spelling++)
        if (isalpha((unsigned char)*spelling->text) && spelling->role != SPELLING_FOREIGN &&
            (TOKENS(spelling->kind) & kinds))
            add_item(subject, answer, MACRAME_SYMBOL_KEYWORD, text_of(spelling->text), (Span){0});
}

bool names_complete(const Subject *subject, const Words *words, Place cursor, Answer *answer)
{
    const TokenSet in_type = TOKENS(TOKEN_BASIC_TYPE) | TOKENS(TOKEN_ARRAY) | TOKENS(TOKEN_IN) | TOKENS(TOKEN_OUT) |
                             TOKENS(TOKEN_LOOP) | TOKENS(TOKEN_RECORD) | TOKENS(TOKEN_CONSTANT);
    Place place = compiled_cursor(subject, cursor);
    if (place == NO_PLACE)
        place = subject->program->texts[0]->base;
    const Word *before = word_before(words, place);
    if (is_in_prose(subject, before, place))
        return true;
    if (place <= span_limit(before->span) &&
        isalpha((unsigned char)*sources_spelling(subject->sources, before->span).bytes))
        place = (before--)->span.start; // the word that is being typed
    if (before->kind == TOKEN_DOT) {
        const Object *package = word_object(words, before - 1, OBJECT_PACKAGE);
        if (package)
            offer_members(subject, words, package, scope_at(words, place), answer);
        else
            offer_fields(subject, words, before[-1].type, scope_at(words, place), answer);
        return true;
    }
    if (before->kind == TOKEN_EXIT) {
        offer_labels(subject, words, before, answer);
        offer_keywords(subject, TOKENS(TOKEN_WHEN), answer);
        return true;
    }
    bool wants_type = before->kind == TOKEN_COLON || before->kind == TOKEN_OF;
    offer_visible(subject, words, place, wants_type, answer);
    offer_keywords(subject,
                   !wants_type                            ? ~(TokenSet)0
                   : subject->program->dialect->follows_c ? TOKENS(TOKEN_BASIC_TYPE)
                                                          : in_type,
                   answer);
    return wants_type && subject->program->dialect->follows_c;
}
