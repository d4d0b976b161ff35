// Declaring names, and what to say of a name that is declared twice, not at all, or as something else.
#include "lang/scopes.h"

#include "base/spelling.h"
#include "lang/tables.h"
#include "lang/types.h"

OuterScope scope_open(Parser *parser)
{
    OuterScope outer = {parser->scope, parser->body_scope, parser->routine, parser->visible.count};
    Program *program = parser->program;
    if (program->options.records_scopes)
        vec_push(program->arena, &program->extents,
                 (ScopeExtent){.start = parser->scanner.state.previous_end, .parent = parser->scope});
    parser->scope = ++parser->scope_count;
    return outer;
}

OuterScope scope_open_body(Parser *parser, RoutineId routine)
{
    OuterScope outer = scope_open(parser);
    parser->body_scope = parser->scope;
    parser->routine = routine;
    return outer;
}

void scope_close(Parser *parser, OuterScope outer)
{
    while (parser->visible.count > outer.visible_count) {
        const Object *object = object_at(parser->program, vec_pop(&parser->visible));
        name_at(parser->program, object->name)->binding = object->shadowed;
    }
    if (parser->program->options.records_scopes) {
        ScopeExtent *extent = &parser->program->extents.items[parser->scope - 1];
        extent->end = parser->scanner.state.previous_end;
        extent->after = current(parser)->span.start;
    }
    parser->scope = outer.scope;
    parser->body_scope = outer.body_scope;
    parser->routine = outer.routine;
}

ObjectId scope_add_object(Parser *parser, ObjectKind kind, Token name, TypeId type)
{
    Program *program = parser->program;
    vec_push(program->arena, &program->objects,
             (Object){.kind = (uint8_t)kind,
                      .name = name.value,
                      .type = type,
                      .place = name.span.start,
                      .scope = parser->scope,
                      .owner = parser->routine});
    Object *object = &vec_last(&program->objects);
    if (object_is_data(object))
        object->local = routine_at(program, parser->routine)->local_count++;
    return program->objects.count - 1;
}

ObjectId scope_find_local(Parser *parser, Name name)
{
    ObjectId found = name_at(parser->program, name)->binding;
    return object_at(parser->program, found)->scope == parser->scope ? found : NO_OBJECT;
}

void scope_capture(Parser *parser, const Operand *variable, bool changes)
{
    Program *program = parser->program;
    Object *captured = object_at(program, variable->root);
    Routine *user = routine_at(program, parser->routine);
    captured->flags |= OBJECT_CAPTURED;
    if (captured->owner != ENTRY_ROUTINE && routine_at(program, captured->owner)->depth < user->reach)
        user->reach = routine_at(program, captured->owner)->depth;
    if (captured->type >= BASIC_TYPE_COUNT && program->dialect->passes_by_copy)
        vec_push(program->arena, &program->outer_uses, (OuterUse){parser->routine, variable->tree, changes});
}

void scope_note_declaration(Parser *parser, Diagnostic *error, ObjectId object)
{
    Span span = object_span(parser->program, object_at(parser->program, object));
    if (error && span.start != NO_PLACE)
        add_note(parser->diagnostics, error, span, "'%s' is declared here", parser_quote(parser, span));
}

void scope_report_repeat(Parser *parser, ObjectId earlier, Span span)
{
    const Object *first = object_at(parser->program, earlier);
    Diagnostic *error =
        semantic_error(parser, span, "'%s' is already declared in this scope", parser_quote(parser, span));
    if (first->place == NO_PLACE)
        parser_hint(parser, error, "it is predefined");
    else
        add_note(parser->diagnostics, error, object_span(parser->program, first), "the first declaration is here");
}

// The name keeps its first meaning. If the two differ, a use may intend either, and so none is checked.
static void refuse_repeat(Parser *parser, ObjectId earlier, Object *repeat, Span span)
{
    Object *first = object_at(parser->program, earlier);
    scope_report_repeat(parser, earlier, span);
    repeat->flags |= OBJECT_REPEATED;
    if (first->kind != repeat->kind || first->type != repeat->type || !object_is_data(first))
        first->flags |= OBJECT_DAMAGED;
}

ObjectId scope_declare(Parser *parser, ObjectKind kind, Token name, TypeId type)
{
    ObjectId earlier = scope_find_local(parser, name.value);
    ObjectId declared = scope_add_object(parser, kind, name, type);
    Object *object = object_at(parser->program, declared);
    if (earlier) {
        refuse_repeat(parser, earlier, object, name.span);
    } else if (name.value) {
        NameEntry *entry = name_at(parser->program, name.value);
        object->shadowed = entry->binding;
        entry->binding = declared;
        vec_push(parser->program->arena, &parser->visible, declared);
        if (parser->program->options.records_scopes)
            vec_push(parser->program->arena, &parser->program->bindings,
                     (Binding){declared, parser->scanner.state.previous_end});
    }
    return declared;
}

ObjectId scope_predefine(Parser *parser, ObjectKind kind, const char *name, TypeId type)
{
    return scope_declare(parser, kind, (Token){.value = name_predefine(parser->program, name)}, type);
}

ObjectId scope_declare_routine(Parser *parser, Token name)
{
    Program *program = parser->program;
    ObjectId object = scope_declare(parser, OBJECT_ROUTINE, name, TYPE_NONE);
    uint16_t depth = routine_at(program, parser->routine)->depth + 1;
    object_at(program, object)->routine = program->routines.count;
    vec_push(program->arena, &program->routines,
             (Routine){.object = object,
                       .first_formal = program->objects.count,
                       .parent = parser->routine,
                       .depth = depth,
                       .reach = depth});
    return object;
}

void scope_declare_formals(Parser *parser, ObjectKind kind, uint32_t first, TypeId type)
{
    for (uint32_t i = first; i < parser->held.count; i++)
        scope_declare(parser, kind, parser->held.items[i], type);
    routine_at(parser->program, parser->routine)->formal_count += parser->held.count - first;
    parser->held.count = first;
}

TypeId scope_declare_fields(Parser *parser, TypeId record, TypeId last, uint32_t first, TypeId type)
{
    Program *program = parser->program;
    for (uint32_t i = first; i < parser->held.count; i++) {
        Token name = parser->held.items[i];
        TypeId earlier = type_find_field(program, record, name.value);
        if (!earlier) {
            last = type_add_field(program, record, last,
                                  (Type){.name = name.value, .place = name.span.start, .inner = type});
            continue;
        }
        Type *field = type_at(program, earlier);
        Diagnostic *error = semantic_error(parser, name.span, "the field '%s' is already declared in this record",
                                           parser_quote(parser, name.span));
        add_note(parser->diagnostics, error, (Span){field->place, name.span.length}, "the first declaration is here");
        field->is_damaged |= field->inner != type;
    }
    parser->held.count = first;
    return last;
}

// Offers the words of the language that can stand for a type, a value or a routine.
static void offer_keywords(const Dialect *dialect, Speller *speller, unsigned kinds)
{
    const TokenSet calls =
        TOKENS(TOKEN_READ) | TOKENS(TOKEN_WRITE) | TOKENS(TOKEN_EXIT) | TOKENS(TOKEN_RETURN) | TOKENS(TOKEN_WHILE);
    for (const Spelling *spelling = dialect->spellings; spelling->text; spelling++)
        if ((spelling->kind == TOKEN_BASIC_TYPE && (kinds & TYPE_KINDS)) ||
            (spelling->kind == TOKEN_LITERAL && (kinds & DATA_KINDS)) ||
            ((TOKENS(spelling->kind) & calls) && (kinds & CALLABLE_KINDS)))
            speller_consider(speller, text_of(spelling->text));
}

// The basic type that other languages call by this name, or TYPE_ERROR.
static TypeId foreign_type(const Program *program, Name name)
{
    static const struct {
        const char *name;
        TypeId type;
    } names[] = {{"int", TYPE_INT},    {"integer", TYPE_INT}, {"long", TYPE_INT},  {"real", TYPE_REAL},
                 {"float", TYPE_REAL}, {"double", TYPE_REAL}, {"bool", TYPE_BOOL}, {"boolean", TYPE_BOOL}};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (name_is(program, name, names[i].name))
            return names[i].type;
    return TYPE_ERROR;
}

static Text nearest_name(Parser *parser, Name name, unsigned kinds)
{
    const Program *program = parser->program;
    if ((kinds & TYPE_KINDS) && foreign_type(program, name))
        return text_of(program->dialect->type_names[foreign_type(program, name)]);
    Speller speller = {.typed = name_spelling(program, name, NO_PLACE)};
    for (uint32_t i = parser->visible.count; i-- && parser->visible.count - i < MOST_CANDIDATES;) {
        const Object *object = object_at(program, parser->visible.items[i]);
        if ((kinds & 1U << object->kind) && speller_consider(&speller, name_spelling(program, object->name, NO_PLACE)))
            speller.best = name_spelling(program, object->name, object->place);
    }
    offer_keywords(program->dialect, &speller, kinds);
    return speller.best;
}

// The newest object of this name, if it lies in a package that is closed. Sets that package.
static ObjectId find_in_package(const Program *program, Name name, ObjectId *package)
{
    ObjectId member = program->objects.count - 1;
    while (member && object_at(program, member)->name != name)
        member--;
    for (*package = member; *package; --*package) {
        const Object *object = object_at(program, *package);
        if (object->kind == OBJECT_PACKAGE && object->members == object_at(program, member)->scope)
            return member;
    }
    return NO_OBJECT;
}

void scope_report_unknown(Parser *parser, Name name, Span span, unsigned kinds)
{
    const Program *program = parser->program;
    NameEntry *entry = name_at(program, name);
    if (name == parser->open_type && (kinds & TYPE_KINDS)) {
        semantic_error(parser, span, "'%s' is not declared yet: a type cannot contain itself",
                       parser_quote(parser, span));
        return;
    }
    entry->is_excused |= parser->recovering;
    if (entry->is_excused || entry->reported_in == parser->body_scope)
        return;
    entry->reported_in = parser->body_scope;
    const char *spelling = parser_quote(parser, span);
    Diagnostic *error = semantic_error(parser, span, "'%s' is not declared", spelling);
    if (!error)
        return;
    ObjectId package = NO_OBJECT;
    ObjectId member = find_in_package(program, name, &package);
    if (member && !(object_at(program, member)->flags & OBJECT_HIDDEN)) {
        add_note(parser->diagnostics, error, (Span){0}, "did you mean '%s.%s'?",
                 parser_quote(parser, object_span(program, object_at(program, package))), spelling);
        return;
    }
    Text nearest = nearest_name(parser, name, kinds);
    if (nearest.length)
        parser_suggest(parser, error, nearest);
    else if (kinds == CALLABLE_KINDS)
        add_note(parser->diagnostics, error, (Span){0}, "a %s must be declared before it is called",
                 program->dialect->routine_word);
}

void scope_report_misuse(Parser *parser, ObjectId object, Span span, const char *wanted)
{
    static const char *const nouns[OBJECT_KIND_COUNT] = {
        [OBJECT_VARIABLE] = "variable", [OBJECT_CONSTANT] = "constant", [OBJECT_IN] = "parameter",
        [OBJECT_OUT] = "parameter",     [OBJECT_IN_OUT] = "parameter",  [OBJECT_REFERENCE] = "parameter",
        [OBJECT_TYPE] = "type",         [OBJECT_PACKAGE] = "package"};
    const Object *misused = object_at(parser->program, object);
    if (misused->flags & OBJECT_DAMAGED)
        return;
    const char *noun = nouns[misused->kind] ? nouns[misused->kind] : parser->program->dialect->routine_word;
    Diagnostic *error =
        semantic_error(parser, span, "'%s' is a %s, not a %s", parser_quote(parser, span), noun, wanted);
    scope_note_declaration(parser, error, object);
}
