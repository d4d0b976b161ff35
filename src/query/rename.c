// A rename is right if the program reads the same afterwards: the same tokens, each name with the same symbol. Symbols
// are numbered in the order of their declarations, so the numbers of two readings can be compared. For a macro, the
// expansion must be the same.
#include "query/rename.h"

#include <ctype.h>

#include "expand/scan.h"
#include "lang/tables.h"
#include "query/symbols.h"

static const char *where(const Subject *subject, Place place)
{
    Position position = sources_position(subject->sources, place, NULL);
    const char *slash = position.file ? strrchr(position.file, '/') : NULL;
    return arena_printf(subject->arena, "%s:%u", slash ? slash + 1 : position.file ? position.file : "", position.line);
}

static bool is_name(const char *name)
{
    size_t length = 0;
    while (is_name_byte(name[length]))
        length++;
    return length && !name[length];
}

static const char *refuse_spelling(const Subject *subject, const char *name)
{
    const Program *program = subject->program;
    size_t length = strlen(name);
    if (!is_name(name) || !isalpha((unsigned char)*name))
        return arena_printf(subject->arena, "'%s' is no name: that is a letter, and then letters, digits or '_'", name);
    if (length > program->dialect->longest_name)
        return arena_printf(subject->arena, "a name in %s has at most %u characters", program->dialect->name,
                            program->dialect->longest_name);
    for (const Spelling *spelling = program->dialect->spellings; spelling->text; spelling++)
        if (spelling->role == SPELLING_OWN && strlen(spelling->text) == length &&
            words_match(spelling->text, name, length))
            return arena_printf(subject->arena, "'%s' is a reserved word", name);
    return NULL;
}

const char *refuse_name_rename(const Mentions *mentions, const Words *words, const Word *word, const char *new_name)
{
    const Subject *subject = mentions->subject;
    Text name = symbol_name(subject->program, word->symbol);
    if (symbol_span(subject->program, word->symbol).start == NO_PLACE)
        return arena_printf(subject->arena, "'%.*s' is predefined", (int)name.length, name.bytes);
    if (word->symbol == tree_make(TREE_OBJECT, subject->program->main))
        return "a program starts at 'main', so that name must stay";
    vec_each (const Word, other, &words->list) {
        if (other->symbol != word->symbol || !subject->expanded.count)
            continue;
        Span typed = typed_span(subject, other->span);
        const Mention *macro = macro_around(mentions, typed.start);
        if (macro)
            return arena_printf(
                subject->arena,
                "'%.*s' stands in the text of the macro '%.*s', at %s, and a rename does not change a macro",
                (int)name.length, name.bytes, (int)macro->name.length, macro->name.bytes, where(subject, typed.start));
        if (!typed.length)
            return arena_printf(subject->arena, "a macro puts the name '%.*s' together, at %s", (int)name.length,
                                name.bytes, where(subject, typed.start));
    }
    return new_name ? refuse_spelling(subject, new_name) : NULL;
}

const char *refuse_macro_rename(const Mentions *mentions, const Mention *mention, const char *new_name)
{
    const Subject *subject = mentions->subject;
    const Mention *definition = mention_definition(mentions, mention);
    const SourceText *text = definition ? sources_text_at(subject->sources, definition->span.start) : NULL;
    if (!text || text->is_built_in || *text->name == '<')
        return arena_printf(subject->arena, "'%.*s' is not defined in a file", (int)mention->name.length,
                            mention->name.bytes);
    if (!subject->is_expanded_whole)
        return "the expansion has an error, so not all calls are known";
    vec_each (const Mention, other, &mentions->list)
        if (new_name && other->declares && other->kind == mention->kind && other->owner == mention->owner &&
            !mean_the_same(other, mention) && text_equal(other->name, text_of(new_name)))
            return arena_printf(subject->arena, "'%s' is already defined, at %s", new_name,
                                where(subject, other->span.start));
    if (new_name && (!*new_name || (subject->macros->engine == ENGINE_MG && !is_name(new_name))))
        return arena_printf(subject->arena, "'%s' is no name of a macro", new_name);
    return NULL;
}

static const char *describe_capture(const Subject *after, const Word *word, const char *new_name)
{
    Text name = sources_spelling(after->sources, word->span);
    if (!word->symbol)
        return arena_printf(after->arena, "'%.*s' at %s would then mean nothing", (int)name.length, name.bytes,
                            where(after, word->span.start));
    Place declared = symbol_span(after->program, word->symbol).start;
    return arena_printf(after->arena, "the name would be captured: '%s' at %s would then mean the one that is %s%s",
                        new_name, where(after, word->span.start), declared ? "declared at " : "predefined",
                        declared ? where(after, declared) : "");
}

// A declaration whose name the scope or the record has already.
static const Word *find_repeat(const Words *old, const Words *new)
{
    for (uint32_t i = 0; i < old->list.count; i++) {
        const Word *was = &old->list.items[i], *is = &new->list.items[i];
        bool are_objects = tree_tag(was->symbol) == TREE_OBJECT && tree_tag(is->symbol) == TREE_OBJECT;
        if (was->declares &&
            (!is->declares || (are_objects && (tree_object(new->program, is->symbol)->flags &
                                               ~tree_object(old->program, was->symbol)->flags & OBJECT_REPEATED))))
            return is;
    }
    return NULL;
}

const char *compare_programs(const Subject *before, const Words *old, const Subject *after, const char *new_name)
{
    const Words *new = after->program ? words_find(after->arena, after->program) : NULL;
    if (!new || new->list.count != old->list.count || after->is_expanded_whole != before->is_expanded_whole)
        return arena_printf(after->arena, "'%s' would change how a macro reads the text", new_name);
    const Word *repeat = find_repeat(old, new);
    if (repeat)
        return arena_printf(after->arena, "'%s' would be declared twice in one scope, again at %s", new_name,
                            where(after, repeat->span.start));
    for (uint32_t i = 0; i < old->list.count; i++) {
        if (new->list.items[i].kind != old->list.items[i].kind)
            return arena_printf(after->arena, "'%s' would change how a macro reads the text", new_name);
        if (new->list.items[i].symbol != old->list.items[i].symbol)
            return describe_capture(after, &new->list.items[i], new_name);
    }
    return after->error_count > before->error_count
               ? arena_printf(after->arena, "the name '%s' would give the program a new error", new_name)
               : NULL;
}

const char *compare_expansions(const Subject *before, const Subject *after, const char *new_name)
{
    bool is_same = after->is_expanded_whole && after->expanded.count == before->expanded.count;
    for (uint32_t i = 0; is_same && i < before->expanded.count; i++) {
        const SourceText *was = before->expanded.items[i], *is = after->expanded.items[i];
        is_same = text_equal((Text){was->bytes, was->length}, (Text){is->bytes, is->length});
    }
    return is_same ? NULL : arena_printf(after->arena, "the name '%s' would change what the text expands to", new_name);
}
