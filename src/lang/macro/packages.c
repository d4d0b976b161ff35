// Programs, packages, and the names that are qualified by a package.
//
// A package has no frame: its variables belong to the procedure around it, or are static, and its statements run as a
// part of that procedure's. While it is open its members are found as any name is; at its end they go into a hash
// table.
#include "base/spelling.h"
#include "lang/macro/grammar.h"
#include "lang/tables.h"
#include "lang/types.h"
#include "lang/warnings.h"

static ObjectId find_member(const Program *program, const Object *package, Name name)
{
    if (package->flags & OBJECT_PENDING) {
        ObjectId found = name_at(program, name)->binding;
        while (found && object_at(program, found)->scope != package->members)
            found = object_at(program, found)->shadowed;
        return found;
    }
    HashProbe probe = hash_probe(&program->member_index, hash_mix(package->members, name));
    for (ObjectId found; (found = hash_next(&program->member_index, &probe));)
        if (object_at(program, found)->name == name && object_at(program, found)->scope == package->members)
            return found;
    return NO_OBJECT;
}

static bool is_hidden(const Object *package, const Object *member)
{
    return (member->flags & OBJECT_HIDDEN) && !(package->flags & OBJECT_PENDING);
}

static Tree package_leaf(const Program *program, const Object *package)
{
    return tree_make(TREE_OBJECT, (ObjectId)(package - program->objects.items));
}

static void report_hidden_member(Parser *parser, const Object *package, Span package_span, Token name, ObjectId member)
{
    if (scope_excuses(parser, name.value, name.span))
        return;
    const char *message = arena_printf(parser->program->arena, "'%s' is hidden: it is not in the visible part of '%s'",
                                       parser_quote(parser, name.span), parser_quote(parser, package_span));
    scope_note_declaration(parser, scope_report_member(parser, package_leaf(parser->program, package), name, message),
                           member);
}

static void report_unknown_member(Parser *parser, const Object *package, Span package_span, Token name)
{
    const Program *program = parser->program;
    if ((package->flags & OBJECT_DAMAGED) || scope_excuses(parser, name.value, name.span))
        return;
    Diagnostic *error =
        scope_report_member(parser, package_leaf(program, package), name,
                            arena_printf(program->arena, "'%s' is not declared in the package '%s'",
                                         parser_quote(parser, name.span), parser_quote(parser, package_span)));
    if (!error)
        return;
    Speller speller = {.typed = name_spelling(program, name.value, NO_PLACE)};
    unsigned tried = 0;
    vec_each (Object, member, &program->objects)
        if (member->scope == package->members && member->kind != OBJECT_LABEL && !is_hidden(package, member) &&
            tried++ < MOST_CANDIDATES)
            speller_consider(&speller, name_spelling(program, member->name, member->place));
    parser_suggest(parser, error, speller.best);
}

static ObjectId parse_member(Parser *parser, const Object *package, Span package_span)
{
    Token name = expect_name(parser);
    ObjectId member = find_member(parser->program, package, name.value);
    if (!member) {
        report_unknown_member(parser, package, package_span, name);
    } else if (is_hidden(package, object_at(parser->program, member))) {
        report_hidden_member(parser, package, package_span, name, member);
        return NO_OBJECT;
    }
    return member;
}

ObjectId macro_parse_members(Parser *parser, ObjectId object, Span *span)
{
    while (object_at(parser->program, object)->kind == OBJECT_PACKAGE && take(parser, TOKEN_DOT)) {
        object = parse_member(parser, object_at(parser->program, object), *span);
        *span = span_from(parser, span->start);
    }
    return object;
}

// From here on the members need the package's name, and its private types are private.
static void seal_members(Parser *parser, uint32_t first_visible)
{
    Program *program = parser->program;
    for (uint32_t i = first_visible; i < parser->visible.count; i++) {
        const Object *member = object_at(program, parser->visible.items[i]);
        Type *type = type_at(program, member->type);
        hash_insert(program->arena, &program->member_index, hash_mix(member->scope, member->name),
                    parser->visible.items[i]);
        if (member->kind == OBJECT_TYPE && type->kind == TYPE_PRIVATE && type->place == member->place)
            type->is_open = false;
    }
}

// A private type that has no full type by the BODY is sure to get an error for that. So its uses there get none.
static void excuse_private_types(Parser *parser, uint32_t first_visible)
{
    for (uint32_t i = first_visible; i < parser->visible.count; i++) {
        const Object *member = object_at(parser->program, parser->visible.items[i]);
        if (member->kind == OBJECT_TYPE && (member->flags & (OBJECT_PENDING | OBJECT_DAMAGED)) == OBJECT_PENDING)
            type_at(parser->program, member->type)->is_open = true;
    }
}

// private-part -> PRIVATE {declaration}
// body -> BODY {declaration} [BEGIN statements]
static void parse_parts(Parser *parser, Sequence *sequence)
{
    MacroState *state = macro_state(parser);
    uint32_t first_visible = parser->visible.count;
    state->part = PART_VISIBLE;
    macro_parse_declarations(parser, sequence);
    if (take(parser, TOKEN_PRIVATE)) {
        state->part = PART_PRIVATE;
        macro_parse_declarations(parser, sequence);
    }
    if (!take(parser, TOKEN_BODY))
        return;
    excuse_private_types(parser, first_visible);
    state->part = PART_BODY;
    macro_parse_declarations(parser, sequence);
    if (take(parser, TOKEN_BEGIN))
        macro_parse_statements(parser, sequence);
}

// package -> PACKAGE name IS {declaration} [private-part] [body] END [name] ;
Tree macro_parse_package(Parser *parser)
{
    Program *program = parser->program;
    Part outer_part = macro_state(parser)->part;
    parser_enter(parser, NEST_DECLARATIONS);
    Place place = advance(parser).start;
    Token name = expect_name(parser);
    ObjectId package = macro_declare(parser, OBJECT_PACKAGE, name, TYPE_NONE);
    OuterScope outer = scope_open_body(parser, parser->routine);
    object_at(program, package)->members = parser->scope;
    object_at(program, package)->flags |= OBJECT_PENDING;
    expect(parser, TOKEN_IS);

    Sequence sequence = {0};
    parse_parts(parser, &sequence);
    object_at(program, package)->flags &= ~OBJECT_PENDING;
    seal_members(parser, outer.visible_count);
    macro_close_scope(parser, outer);
    expect(parser, TOKEN_END);
    macro_parse_end_name(parser, name);
    macro_state(parser)->part = outer_part;
    parser_leave(parser, NEST_DECLARATIONS);
    return tree_add(program, NODE_PACKAGE, place, tree_make(TREE_OBJECT, package), sequence.first);
}

// program -> {package}
void macro_parse_program(Parser *parser)
{
    MacroState state = {.part = PART_VISIBLE};
    Sequence packages = {0};
    parser->state = &state;
    scope_open_body(parser, ENTRY_ROUTINE);
    while (is_at(parser, TOKEN_PACKAGE)) {
        Tree package = macro_parse_package(parser);
        sequence_add(parser->program, &packages, package);
        warn_of_body(parser, package, tree_node(parser->program, package)->place);
    }
    if (!is_at(parser, TOKEN_END_OF_TEXT))
        parser_stop_for(parser, TOKEN_PACKAGE);
    routine_at(parser->program, ENTRY_ROUTINE)->body = packages.first;
    parser->state = NULL;
}
