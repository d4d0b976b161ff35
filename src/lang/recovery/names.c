// A name that is not declared. It may be misspelt, come from another language, or lack its package. Or a syntax error
// may have cost it its declaration, and then nothing is said.
#include "base/spelling.h"
#include "lang/recovery/syntax.h"
#include "lang/scopes.h"
#include "lang/tables.h"

enum { SHORTEST_CERTAIN_NAME = 4 };

typedef struct {
    Text word;
    const char *hint;
    bool is_certain;
    bool is_unused; // so it may be its declaration that is misspelt
} Suggestion;

// A routine whose whole header is missing has lost its formals with it.
static bool is_in_lost_routine(const Parser *parser)
{
    const Program *program = parser->program;
    for (RoutineId id = parser->routine; id != ENTRY_ROUTINE; id = routine_at(program, id)->parent)
        if (!object_at(program, routine_at(program, id)->object)->name && !routine_at(program, id)->formal_count)
            return true;
    return false;
}

bool scope_excuses(Parser *parser, Name name, Span span)
{
    NameEntry *entry = name_at(parser->program, name);
    if (!parser->replay || entry->is_excused)
        return entry->is_excused;
    if (!name || parser->replay->has_lost_names || parser_doubts(parser, span))
        return entry->is_excused = true;
    if (is_in_lost_routine(parser))
        return true;
    entry->is_excused = parser->missing_names;
    parser->missing_names -= entry->is_excused;
    return entry->is_excused;
}

void scope_excuse_lookalike(Parser *parser, Name reported, Name other)
{
    Speller speller = {.typed = name_spelling(parser->program, reported, NO_PLACE)};
    if (other != reported && speller_consider(&speller, name_spelling(parser->program, other, NO_PLACE)))
        name_at(parser->program, other)->is_excused = true;
}

// The words of the language that can stand for a type, a value or a routine.
static bool fits(const Spelling *spelling, unsigned kinds)
{
    const TokenSet calls = TOKENS(TOKEN_READ) | TOKENS(TOKEN_WRITE) | TOKENS(TOKEN_EXIT) | TOKENS(TOKEN_RETURN);
    return ((spelling->kind == TOKEN_BASIC_TYPE || spelling->kind == TOKEN_PRIVATE) && (kinds & TYPE_KINDS)) ||
           (spelling->kind == TOKEN_LITERAL && (kinds & DATA_KINDS)) ||
           ((TOKENS(spelling->kind) & calls) && (kinds & CALLABLE_KINDS));
}

// Counts the candidates that are one slip away.
static bool consider(Speller *speller, Text candidate, uint32_t *near_count)
{
    Speller alone = {.typed = speller->typed};
    *near_count += speller_consider(&alone, candidate) && alone.distance == 1;
    return speller_consider(speller, candidate);
}

// A letter inside the name is left out or added, or two have changed places. Names that differ in one letter, as `x1`
// and `x2` do, or in their ending, are often meant to differ.
static bool is_plain_slip(Text typed, Text meant)
{
    if (meant.length < SHORTEST_CERTAIN_NAME || !words_match(typed.bytes, meant.bytes, 1))
        return false;
    if (typed.length != meant.length)
        return words_match(typed.bytes + typed.length - 1, meant.bytes + meant.length - 1, 1);
    uint32_t differences = 0;
    for (size_t i = 0; i < typed.length; i++)
        differences += !words_match(typed.bytes + i, meant.bytes + i, 1);
    return differences == 2;
}

static Suggestion nearest_name(Parser *parser, Name name, unsigned kinds)
{
    const Program *program = parser->program;
    Speller speller = {.typed = name_spelling(program, name, NO_PLACE)};
    Suggestion nearest = {0};
    uint32_t near_count = 0;
    for (uint32_t i = parser->visible.count; i-- && parser->visible.count - i < MOST_CANDIDATES;) {
        const Object *object = object_at(program, parser->visible.items[i]);
        if ((kinds & 1U << object->kind) &&
            consider(&speller, name_spelling(program, object->name, NO_PLACE), &near_count))
            nearest = (Suggestion){.word = name_spelling(program, object->name, object->place),
                                   .is_unused = !(object->flags & OBJECT_USED)};
    }
    for (const Spelling *spelling = program->dialect->spellings; spelling->text; spelling++)
        if (fits(spelling, kinds) && consider(&speller, text_of(spelling->text), &near_count))
            nearest = (Suggestion){.word = speller.best};
    nearest.is_certain = near_count == 1 && is_plain_slip(speller.typed, nearest.word);
    return nearest;
}

// The newest object of this name, if it is visible in a package that is closed.
static Suggestion qualified_name(Parser *parser, Name name)
{
    const Program *program = parser->program;
    const Object *member = &vec_last(&program->objects);
    while (member != program->objects.items && member->name != name)
        member--;
    for (const Object *package = member; package != program->objects.items && !(member->flags & OBJECT_HIDDEN);
         package--)
        if (package->kind == OBJECT_PACKAGE && package->members == member->scope)
            return (Suggestion){.word = text_of(arena_printf(program->arena, "%s.%s",
                                                             parser_quote(parser, object_span(program, package)),
                                                             parser_quote(parser, object_span(program, member))))};
    return (Suggestion){0};
}

static Suggestion suggest(Parser *parser, Name name, unsigned kinds)
{
    const Program *program = parser->program;
    Suggestion suggestion = qualified_name(parser, name);
    if (suggestion.word.length)
        return suggestion;
    for (const ForeignName *foreign = syntax_of(program)->foreign_names; foreign->names; foreign++)
        if ((foreign->kinds & kinds) && is_among(name_spelling(program, name, NO_PLACE), text_of(foreign->names)))
            return (Suggestion){text_of(foreign->replacement ? foreign->replacement : ""), foreign->hint,
                                foreign->replacement != NULL, false};
    suggestion = nearest_name(parser, name, kinds);
    if (!suggestion.word.length && kinds == CALLABLE_KINDS)
        suggestion.hint =
            arena_printf(program->arena, "a %s must be declared before it is called", program->dialect->routine_word);
    return suggestion;
}

static UnknownName *earlier_complaint(Parser *parser, Name name, Tree owner)
{
    for (uint32_t i = parser->unknown_names.count; i--;) {
        UnknownName *earlier = &parser->unknown_names.items[i];
        if (earlier->name == name && (earlier->owner == owner || earlier->is_misspelt_there))
            return earlier;
    }
    return NULL;
}

static void add_to_fix(Parser *parser, const UnknownName *complaint, Span span)
{
    if (complaint->replacement)
        add_fix(parser->diagnostics, complaint->diagnostic, &(Edit){span, complaint->replacement}, 1);
}

static void complain(Parser *parser, Name name, Span span, unsigned kinds)
{
    Diagnostic *error = semantic_error(parser, span, "'%s' is not declared", parser_quote(parser, span));
    if (!error)
        return;
    Suggestion suggestion = suggest(parser, name, kinds);
    parser_suggest(parser, error, suggestion.word);
    if (suggestion.hint)
        parser_hint(parser, error, suggestion.hint);
    UnknownName complaint = {name, NO_TREE, span, error, NULL, suggestion.is_unused, is_at(parser, TOKEN_ASSIGN)};
    if (suggestion.is_certain)
        complaint.replacement = arena_copy(parser->program->arena, suggestion.word.bytes, suggestion.word.length);
    vec_push(parser->program->arena, &parser->unknown_names, complaint);
    add_to_fix(parser, &complaint, span);
}

static Place typed_place(const Parser *parser, Span span)
{
    return sources_position(parser->diagnostics->sources, span.start, NULL).typed;
}

// One missing declaration explains all uses of a name, unless two bodies start by giving it a value: each may
// well lack a variable of its own. Text that a macro repeats is reported again, which names the other call.
void scope_report_unknown(Parser *parser, Name name, Span span, unsigned kinds)
{
    if (name && name == parser->open_type && (kinds & TYPE_KINDS)) {
        semantic_error(parser, span, "'%s' is not declared yet: a type cannot contain itself",
                       parser_quote(parser, span));
        return;
    }
    if (parser->gave_up || scope_excuses(parser, name, span))
        return;
    NameEntry *entry = name_at(parser->program, name);
    bool is_new_body = entry->reported_in != parser->body_scope;
    entry->reported_in = parser->body_scope;
    const UnknownName *earlier = earlier_complaint(parser, name, NO_TREE);
    if (earlier
            ? typed_place(parser, earlier->span) == typed_place(parser, span) ||
                  (is_new_body && !earlier->is_misspelt_there && earlier->is_assigned && is_at(parser, TOKEN_ASSIGN))
            : is_new_body) {
        complain(parser, name, span, kinds);
    } else if (earlier) {
        add_to_fix(parser, earlier, span);
        if (is_new_body)
            parser_note_again(parser, earlier->diagnostic, span, "used");
    }
}

Diagnostic *scope_report_member(Parser *parser, Tree owner, Token name, const char *message)
{
    const UnknownName *earlier = earlier_complaint(parser, name.value, owner);
    if (earlier && typed_place(parser, earlier->span) != typed_place(parser, name.span)) {
        add_to_fix(parser, earlier, name.span);
        parser_note_again(parser, earlier->diagnostic, name.span, "used");
        return NULL;
    }
    Diagnostic *error = semantic_error(parser, name.span, "%s", message);
    if (error)
        vec_push(parser->program->arena, &parser->unknown_names,
                 (UnknownName){.name = name.value, .owner = owner, .span = name.span, .diagnostic = error});
    return error;
}
