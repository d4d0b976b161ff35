// What the object table shows at the end: variables that are never set, and with -Wall names that are not used or that
// hide others.
#include "lang/warnings/warn.h"

// A visible variable of a private type is the only way for a package to offer a constant of that type.
static bool is_never_set(const Program *program, const Object *object)
{
    return object->kind == OBJECT_VARIABLE && (object->flags & OBJECT_USED) && !object->changed_at &&
           ((object->flags & OBJECT_HIDDEN) || type_at(program, object->type)->kind != TYPE_PRIVATE);
}

static bool is_formal(const Object *object)
{
    return object->kind >= OBJECT_IN && object_is_data(object);
}

// What a package shows, and what M declares in a text without `main`, may be meant for other files.
static bool is_offered(const Program *program, const Object *object)
{
    if (program->options.language == LANGUAGE_M)
        return object->owner == ENTRY_ROUTINE && (!program->main || object == object_at(program, program->main));
    return object->kind == OBJECT_PACKAGE ||
           !((object->flags & OBJECT_HIDDEN) || is_formal(object) || object->kind == OBJECT_LABEL);
}

static void warn_if_unused(Parser *parser, const Object *object, bool is_read)
{
    if (is_offered(parser->program, object) || is_read)
        return;
    if (object->kind == OBJECT_VARIABLE && object->changed_at)
        warn(parser, object->place, "'%s' is set, but its value is never used", object_name(parser, object));
    else if (!(object->flags & OBJECT_USED))
        warn(parser, object->place, "'%s' is never used", object_name(parser, object));
}

static void warn_if_hiding(Parser *parser, const Object *object)
{
    const Object *hidden = object_at(parser->program, object->shadowed);
    if (!object->shadowed || (hidden->place && !is_typed(parser, hidden->place)))
        return;
    Diagnostic *warning = warn(parser, object->place, "'%s' hides %s of that name", object_name(parser, object),
                               hidden->place ? "an outer declaration" : "the predefined meaning");
    if (hidden->place)
        add_note(parser->diagnostics, warning, object_span(parser->program, hidden), "the hidden one is declared here");
}

static void warn_of_names(Parser *parser)
{
    const Program *program = parser->program;
    Arena *scratch = arena_child(program->arena);
    const bool *is_read = warn_of_unset_reads(parser, scratch);
    for (ObjectId id = 1; id < program->objects.count && !parser->diagnostics->warnings_dropped; id++) {
        const Object *object = object_at(program, id);
        bool is_in_header = is_formal(object) && id < routine_at(program, object->owner)->first_formal;
        if (!object->place || is_in_header) // the body declares it again
            continue;
        warn_if_unused(parser, object, is_read[id]);
        warn_if_hiding(parser, object);
    }
    arena_free(scratch);
}

void warn_of_program(Parser *parser)
{
    if (!wants_warnings(parser))
        return;
    vec_each (const Object, object, &parser->program->objects)
        if (is_never_set(parser->program, object) && !parser->diagnostics->warnings_dropped)
            warn(parser, object->place, "'%s' is read but never set", object_name(parser, object));
    if (parser->program->options.all_warnings)
        warn_of_names(parser);
}
