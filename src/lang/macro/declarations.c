// Declarations of variables, constants and types, and the list in which all declarations stand.
#include "lang/check.h"
#include "lang/expression.h"
#include "lang/macro/grammar.h"
#include "lang/tables.h"
#include "lang/types.h"

ObjectId macro_declare(Parser *parser, ObjectKind kind, Token name, TypeId type)
{
    ObjectId declared =
        kind == OBJECT_ROUTINE ? scope_declare_routine(parser, name) : scope_declare(parser, kind, name, type);
    if (macro_state(parser)->part != PART_VISIBLE)
        object_at(parser->program, declared)->flags |= OBJECT_HIDDEN;
    return declared;
}

static void report_unfinished(Parser *parser, const Object *object, uint32_t first_visible)
{
    Span span = object_span(parser->program, object);
    if (parser->gave_up || (object->flags & OBJECT_DAMAGED) || scope_excuses(parser, object->name, span))
        return;
    for (uint32_t i = first_visible; i < parser->visible.count && i - first_visible < MOST_CANDIDATES; i++) {
        const Object *other = object_at(parser->program, parser->visible.items[i]);
        if (other->kind == object->kind && (other->flags & (OBJECT_HIDDEN | OBJECT_PENDING)) == OBJECT_HIDDEN)
            scope_excuse_lookalike(parser, object->name, other->name);
    }
    if (object->kind == OBJECT_ROUTINE)
        semantic_error(parser, span, "the procedure '%s' has no body in the scope that declares it",
                       parser_quote(parser, span));
    else
        semantic_error(parser, span, "the private type '%s' has no full type in its package's PRIVATE part",
                       parser_quote(parser, span));
}

void macro_close_scope(Parser *parser, OuterScope outer)
{
    for (uint32_t i = outer.visible_count; i < parser->visible.count; i++) {
        const Object *object = object_at(parser->program, parser->visible.items[i]);
        if (object->flags & OBJECT_PENDING)
            report_unfinished(parser, object, outer.visible_count);
    }
    scope_close(parser, outer);
}

static void check_end_name(Parser *parser, Token name, Token repeated)
{
    const char *found = parser_quote(parser, repeated.span), *opened = parser_quote(parser, name.span);
    if (repeated.value == name.value) {
        scanner_extension(&parser->scanner, KIND_SYNTAX, repeated.span, "a name after END");
    } else if (name.kind == TOKEN_NONE) {
        semantic_error(parser, repeated.span, "this loop has no label, so '%s' cannot follow its END LOOP", found);
    } else if (name.value && repeated.value && !parser_doubts(parser, name.span)) {
        Diagnostic *error = semantic_error(parser, repeated.span, "this END closes '%s', not '%s'", opened, found);
        add_note(parser->diagnostics, error, name.span, "'%s' starts here", opened);
        scope_excuse_lookalike(parser, name.value, repeated.value);
    }
}

// end-name -> [name] ;
void macro_parse_end_name(Parser *parser, Token name)
{
    Token repeated = *current(parser);
    bool is_named = take(parser, TOKEN_NAME);
    expect(parser, TOKEN_SEMICOLON);
    if (is_named && (repeated.value != name.value || parser->program->options.strict))
        check_end_name(parser, name, repeated);
}

// constant -> CONSTANT [type] := expression
static void parse_constant_value(Parser *parser, Operand *value)
{
    scanner_extension(&parser->scanner, KIND_SYNTAX, advance(parser), "a CONSTANT declaration");
    bool has_type = !is_at(parser, TOKEN_ASSIGN);
    Place type_start = current(parser)->span.start;
    TypeId type = has_type ? type_base(parser->program, macro_parse_type(parser)) : TYPE_ERROR;
    if (type >= BASIC_TYPE_COUNT) {
        type_error(parser, span_from(parser, type_start), "a constant must be a scalar or a string, not %s",
                   type_spelling(parser->program, parser->program->arena, type));
        type = TYPE_ERROR;
    }
    expect(parser, TOKEN_ASSIGN);
    macro_parse_constant(parser, "the value of a constant", value);
    if (has_type)
        value->type = check_type(parser, value, type, "the value of this constant") && value->type ? type : TYPE_ERROR;
}

static void declare_constants(Parser *parser, uint32_t first)
{
    Operand value;
    parse_constant_value(parser, &value);
    for (uint32_t i = first; i < parser->held.count; i++) {
        ObjectId declared = macro_declare(parser, OBJECT_CONSTANT, parser->held.items[i], value.type);
        Object *constant = object_at(parser->program, declared);
        constant->flags |= value.type == TYPE_ERROR ? OBJECT_DAMAGED : OBJECT_KNOWN;
        constant->value = value.value;
    }
}

static void declare_variables(Parser *parser, uint32_t first, Sequence *sequence)
{
    Program *program = parser->program;
    TypeId type = macro_parse_type(parser);
    Routine *owner = routine_at(program, parser->routine);
    for (uint32_t i = first; i < parser->held.count; i++) {
        Token name = parser->held.items[i];
        ObjectId variable = macro_declare(parser, OBJECT_VARIABLE, name, type);
        Tree node = tree_add(program, NODE_DECLARE, name.span.start, tree_make(TREE_OBJECT, variable), NO_TREE);
        tree_node(program, node)->may_be_set = owner->calls_early;
        sequence_add(program, sequence, node);
    }
    owner->zeroes_frame |= owner->calls_early;
}

// objects -> names : type ; | names : constant ;
static void parse_objects(Parser *parser, Sequence *sequence)
{
    uint32_t first = parse_names(parser);
    expect(parser, TOKEN_COLON);
    if (current(parser)->meaning == TOKEN_CONSTANT && !current_binding(parser))
        declare_constants(parser, first);
    else
        declare_variables(parser, first, sequence);
    parser->held.count = first;
    expect(parser, TOKEN_SEMICOLON);
}

static void declare_private_type(Parser *parser, Token name)
{
    Span keyword = advance(parser);
    if (macro_state(parser)->part != PART_VISIBLE) {
        semantic_error(parser, keyword, "a private type can be declared only in the visible part of a package");
        ObjectId earlier = scope_find_local(parser, name.value);
        ObjectId damaged = earlier ? earlier : macro_declare(parser, OBJECT_TYPE, name, TYPE_ERROR);
        object_at(parser->program, damaged)->flags |= OBJECT_DAMAGED | OBJECT_PENDING;
        return;
    }
    TypeId type = type_add(parser->program, (Type){.kind = TYPE_PRIVATE, .name = name.value, .place = name.span.start});
    ObjectId declared = macro_declare(parser, OBJECT_TYPE, name, type);
    object_at(parser->program, declared)->flags |= OBJECT_PENDING;
}

static void complete_private_type(Parser *parser, Object *declared, Token name, TypeId full)
{
    Program *program = parser->program;
    declared->flags &= ~OBJECT_PENDING;
    if (declared->flags & OBJECT_DAMAGED)
        return;
    MacroState *state = macro_state(parser);
    if (state->part != PART_PRIVATE && (state->part != PART_VISIBLE || state->misplaced_in != parser->scope))
        semantic_error(parser, name.span, "the full type of '%s' must stand in the package's PRIVATE part",
                       parser_quote(parser, name.span));
    state->misplaced_in = parser->scope;
    Type *type = type_at(program, declared->type);
    type->inner = type_base(program, full);
    type->full_place = name.span.start;
    if (type->inner == declared->type)
        type_report_cycle(program, parser->diagnostics, type);
    type->is_open = true;
    type_try_layout(program, declared->type);
}

static void declare_full_type(Parser *parser, Token name)
{
    Program *program = parser->program;
    TypeId first_new = program->types.count;
    parser->open_type = name.value;
    TypeId type = macro_parse_type(parser);
    parser->open_type = NO_NAME;
    if (type >= first_new) {
        type_at(program, type)->name = name.value;
        type_at(program, type)->place = name.span.start;
    }
    Object *earlier = object_at(program, scope_find_local(parser, name.value));
    if (earlier->kind == OBJECT_TYPE && (earlier->flags & OBJECT_PENDING))
        complete_private_type(parser, earlier, name, type);
    else
        macro_declare(parser, OBJECT_TYPE, name, type);
}

// type-declaration -> TYPE name IS type ; | TYPE name IS PRIVATE ;
static void parse_type_declaration(Parser *parser)
{
    advance(parser);
    Token name = expect_name(parser);
    expect(parser, TOKEN_IS);
    if (is_at(parser, TOKEN_PRIVATE))
        declare_private_type(parser, name);
    else
        declare_full_type(parser, name);
    expect(parser, TOKEN_SEMICOLON);
}

// declarations -> {objects | type-declaration | procedure | package}
void macro_parse_declarations(Parser *parser, Sequence *sequence)
{
    for (;;) {
        macro_state(parser)->declarations = sequence;
        if (is_at(parser, TOKEN_NAME))
            parse_objects(parser, sequence);
        else if (is_at(parser, TOKEN_TYPE))
            parse_type_declaration(parser);
        else if (is_at(parser, TOKEN_PROCEDURE))
            macro_parse_procedure(parser, sequence);
        else if (is_at(parser, TOKEN_PACKAGE))
            sequence_add(parser->program, sequence, macro_parse_package(parser));
        else
            return;
    }
}
