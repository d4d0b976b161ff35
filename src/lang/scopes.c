// Declaring names, and what to say of a name that is declared twice, or as something else.
#include "lang/scopes.h"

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
    if (parser_doubts(parser, name.span))
        object->flags = OBJECT_DAMAGED;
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
    } else if (!name.value) {
        parser->missing_names++;
        parser->nameless_scope = parser->scope;
    } else {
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
        if (!earlier || !name.value) {
            last = type_add_field(program, record, last,
                                  (Type){.name = name.value,
                                         .place = name.span.start,
                                         .inner = type,
                                         .is_damaged = parser_doubts(parser, name.span)});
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

void scope_end_record(Parser *parser, TypeId record)
{
    Type *type = type_at(parser->program, record);
    type->is_damaged = parser_doubts(parser, (Span){type->place, current(parser)->span.start - type->place + 1});
    type_try_layout(parser->program, record);
}

TypeId scope_use_type(Parser *parser, ObjectId named, Span span)
{
    Object *object = object_at(parser->program, named);
    if (object->kind != OBJECT_TYPE || (object->flags & OBJECT_DAMAGED)) {
        scope_report_misuse(parser, named, span, "type");
        return TYPE_ERROR;
    }
    object->flags |= OBJECT_USED;
    return object->type;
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
    if (misused->type >= BASIC_TYPE_COUNT && object_is_data(misused) &&
        type_at(parser->program, misused->type)->kind == TYPE_ARRAY && wanted == parser->program->dialect->routine_word)
        parser_hint(parser, error, "an index stands in square brackets, as in a[i]");
    scope_note_declaration(parser, error, object);
}
