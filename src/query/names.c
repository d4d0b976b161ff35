// Each answer is a pass over the words.
#include "query/names.h"

#include <stdlib.h>

const Word *name_at_place(const Subject *subject, const Words *words, Place place)
{
    // The character after the cursor, and then the one before it.
    for (Place at = place; at + 1 >= place && at >= sources_text_at(subject->sources, place)->base; at--) {
        Place compiled = compiled_place(subject, at);
        const Word *word = word_before(words, compiled + 1);
        if (word->symbol && compiled < span_limit(word->span) && typed_span(subject, (Span){compiled, 1}).start == at)
            return word;
    }
    return NULL;
}

static MacrameItem *add_word(const Subject *subject, const Word *word, Answer *answer)
{
    const Program *program = subject->program;
    MacrameItem *item = add_item(subject, answer, symbol_kind(program, word->symbol),
                                 symbol_name(program, word->symbol), typed_span(subject, word->span));
    item->declares = word->declares;
    return item;
}

void names_definition(const Subject *subject, const Words *words, const Word *word, bool wants_first, Answer *answer)
{
    const Word *found = NULL;
    vec_each (const Word, other, &words->list)
        if (other->symbol == word->symbol && other->declares && !(found && wants_first))
            found = other;
    if (found)
        add_word(subject, found, answer);
}

typedef struct {
    Span typed;
    const Word *word;
} Use;

static int compare_uses(const void *left, const void *right)
{
    const Use *a = left, *b = right;
    if (a->typed.start != b->typed.start)
        return a->typed.start < b->typed.start ? -1 : 1;
    return a->word->declares != b->word->declares ? b->word->declares - a->word->declares
                                                  : (a->word > b->word) - (a->word < b->word);
}

void names_references(const Subject *subject, const Words *words, const Word *word, Answer *answer)
{
    VEC(Use) uses = {0};
    vec_each (const Word, other, &words->list)
        if (other->symbol == word->symbol)
            vec_push(subject->arena, &uses, (Use){typed_span(subject, other->span), other});
    if (uses.count)
        qsort(uses.items, uses.count, sizeof(Use), compare_uses);
    vec_each (const Use, use, &uses) {
        if (!use->typed.length || (answer->spans.count && vec_last(&answer->spans).start == use->typed.start))
            continue;
        add_word(subject, use->word, answer);
        vec_push(answer->arena, &answer->spans, use->typed);
    }
}

void names_hover(const Subject *subject, const Words *words, const Word *word, Answer *answer)
{
    MacrameItem *item = add_symbol(subject, answer, word->symbol, typed_span(subject, word->span));
    vec_each (const Word, other, &words->list)
        if (other->symbol == word->symbol && other->declares && !item->comment)
            add_comment(subject, answer, item, other->span.start);
}

// The `;` that ends a declaration, or the `}` of a record in M.
static const Word *declaration_end(const Word *word, bool is_m_record)
{
    int depth = 0;
    for (; word[1].kind != TOKEN_END_OF_TEXT; word++) {
        if (word->kind == (is_m_record ? TOKEN_CLOSE_BRACE : TOKEN_SEMICOLON) && depth <= 0)
            break;
        if (word->kind == TOKEN_RECORD && !is_m_record)
            depth += word[-1].kind == TOKEN_END ? -1 : 1;
        if (word[1].kind == TOKEN_FUNCTION || word[1].kind == TOKEN_PROCEDURE || word[1].kind == TOKEN_BEGIN)
            break;
    }
    return word;
}

// From the keyword, if there is one, to the end of the declaration or of the body.
static Span declaration_span(const Words *words, const Word *name, MacrameSymbolKind kind)
{
    bool is_m = words->program->dialect->follows_c,
         has_scope = kind == MACRAME_SYMBOL_ROUTINE || kind == MACRAME_SYMBOL_PACKAGE;
    const Word *last = name;
    if (has_scope) {
        ScopeId scope = scope_at(words, span_limit(name->span));
        if (scope_extent(words, scope)->start == span_limit(name->span))
            last = word_before(words, scope_extent(words, scope)->end);
    }
    if (!has_scope || !is_m)
        last = declaration_end(last + (has_scope && last[1].kind == TOKEN_END), is_m && kind == MACRAME_SYMBOL_TYPE);
    bool has_keyword =
        has_scope || kind == MACRAME_SYMBOL_TYPE || name[-1].kind == TOKEN_VAR || name[-1].kind == TOKEN_CONSTANT;
    Place start = has_keyword && name[-1].kind ? name[-1].span.start : name->span.start;
    return (Span){start, span_limit(last > name ? last->span : name->span) - start};
}

// A routine's own variables would crowd out its parts.
static bool belongs_in_outline(const Words *words, const Word *word)
{
    if (!word->declares || tree_tag(word->symbol) != TREE_OBJECT)
        return word->declares && word->symbol;
    const Object *object = tree_object(words->program, word->symbol);
    return object_is_data(object) ? object->owner == ENTRY_ROUTINE : object->kind != OBJECT_LABEL;
}

// Whether a typed place is the user's own text in this file, and no part of a macro.
static bool is_own(const Mentions *mentions, const SourceText *text, Place place)
{
    return place - text->base <= text->length && !macro_around(mentions, place);
}

void names_outline(const Mentions *mentions, const Words *words, const SourceText *text, Answer *answer)
{
    const Subject *subject = mentions->subject;
    Place previous = NO_PLACE;
    vec_each (const Word, word, &words->list) {
        Span name = belongs_in_outline(words, word) ? typed_span(subject, word->span) : (Span){0};
        if (!name.length || name.start == previous || !is_own(mentions, text, name.start))
            continue;
        previous = name.start;
        MacrameItem *item = add_symbol(subject, answer, word->symbol, name);
        Span whole = declaration_span(words, word, item->kind);
        Place start = typed_span(subject, (Span){whole.start, 1}).start;
        Place last = typed_span(subject, (Span){span_limit(whole) - 1, 1}).start;
        start = start < name.start && is_own(mentions, text, start) ? start : name.start;
        Place end = last >= span_limit(name) && is_own(mentions, text, last) ? last + 1 : span_limit(name);
        item->extent = range_of(subject, answer, (Span){start, end - start});
    }
}
