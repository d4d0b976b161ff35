// Procedures: their formals, their bodies, and the match between a body and a header that came before it.
#include "lang/macro/grammar.h"
#include "lang/types.h"
#include "lang/warnings.h"

// mode -> [IN] | OUT | IN OUT
static ObjectKind parse_mode(Parser *parser)
{
    bool is_in = take(parser, TOKEN_IN);
    if (!take(parser, TOKEN_OUT))
        return OBJECT_IN;
    return is_in ? OBJECT_IN_OUT : OBJECT_OUT;
}

// formal -> names : mode type-name
static void parse_formal(Parser *parser)
{
    uint32_t first = parse_names(parser);
    expect(parser, TOKEN_COLON);
    ObjectKind kind = parse_mode(parser);
    bool is_form = is_at_any(parser, TOKENS(TOKEN_ARRAY) | TOKENS(TOKEN_RECORD));
    if (is_form) {
        Diagnostic *error = semantic_error(parser, current(parser)->span, "the type of a formal must be a name");
        parser_hint(parser, error, "declare it first, as in TYPE row IS ARRAY (1 .. 10) OF integer;");
    }
    TypeId type = macro_parse_type(parser);
    scope_declare_formals(parser, kind, first, is_form ? TYPE_ERROR : type);
}

// formals -> ( formal {; formal} )
static void parse_formals(Parser *parser)
{
    advance(parser);
    do
        parse_formal(parser);
    while (take(parser, TOKEN_SEMICOLON));
    expect(parser, TOKEN_CLOSE_PAREN);
}

// How a formal of a body differs from that of the header, or NULL.
static const char *formal_difference(Program *program, const Object *promised, const Object *formal)
{
    TypeId promised_type = type_base(program, promised->type);
    TypeId type = type_base(program, formal->type);
    if (promised->name != formal->name)
        return "name";
    if (promised->kind != formal->kind)
        return "mode";
    return promised_type != type && promised_type != TYPE_ERROR && type != TYPE_ERROR ? "type" : NULL;
}

// The body's formals take the header's types, which are the ones that callers outside a package may know.
static bool match_header(Parser *parser, const Routine *header, Token name)
{
    Program *program = parser->program;
    const Routine *body = routine_at(program, parser->routine);
    if (body->formal_count != header->formal_count) {
        Diagnostic *error = semantic_error(parser, name.span, "'%s' has %u formal%s here, and %u in its declaration",
                                           parser_quote(parser, name.span), body->formal_count,
                                           body->formal_count == 1 ? "" : "s", header->formal_count);
        scope_note_declaration(parser, error, header->object);
        return false;
    }
    for (uint32_t i = 0; i < body->formal_count; i++) {
        const Object *promised = object_at(program, header->first_formal + i);
        Object *formal = object_at(program, body->first_formal + i);
        const char *difference = formal_difference(program, promised, formal);
        if (difference) {
            Diagnostic *error = semantic_error(parser, object_span(program, formal),
                                               "this formal has another %s in the declaration of '%s'", difference,
                                               parser_quote(parser, name.span));
            scope_note_declaration(parser, error, header->first_formal + i);
            scope_excuse_lookalike(parser, formal->name, promised->name);
            return false;
        }
        formal->type = formal->type == TYPE_ERROR ? TYPE_ERROR : promised->type;
    }
    return true;
}

// Returns the routine as it was, with the formals of its earlier header if it had one.
static Routine parse_header(Parser *parser)
{
    Routine *routine = routine_at(parser->program, parser->routine);
    Routine before = *routine;
    routine->first_formal = parser->program->objects.count;
    routine->formal_count = routine->local_count = 0;
    if (is_at(parser, TOKEN_OPEN_PAREN))
        parse_formals(parser);
    return before;
}

// procedure-body -> declarations BEGIN statements
static Tree parse_procedure_body(Parser *parser, Place start)
{
    MacroState *state = macro_state(parser);
    Part outer_part = state->part;
    Sequence sequence = {0};
    state->part = PART_PROCEDURE;
    macro_parse_declarations(parser, &sequence);
    expect(parser, TOKEN_BEGIN);
    macro_parse_statements(parser, &sequence);
    state->part = outer_part;
    routine_at(parser->program, parser->routine)->body = sequence.first;
    routine_at(parser->program, parser->routine)->end = current(parser)->span.start;
    warn_of_body(parser, sequence.first, start);
    return sequence.first;
}

static void promise_body(Parser *parser, Object *procedure)
{
    procedure->flags |= OBJECT_PENDING;
    macro_state(parser)->missing_bodies++;
}

// Once every header has its body, no call that has been made can reach a variable that is still to be declared.
static void keep_promise(Parser *parser, Object *procedure)
{
    procedure->flags &= ~OBJECT_PENDING;
    if (--macro_state(parser)->missing_bodies == 0)
        routine_at(parser->program, procedure->owner)->calls_early = false;
}

static ObjectId find_header(Parser *parser, Token name)
{
    ObjectId earlier = scope_find_local(parser, name.value);
    const Object *object = object_at(parser->program, earlier);
    return object->kind == OBJECT_ROUTINE && (object->flags & OBJECT_PENDING) ? earlier : NO_OBJECT;
}

// Either of the two may be the wrong one, so neither the calls nor the uses of the formals are checked.
static void distrust_formals(Parser *parser, Object *procedure)
{
    const Routine *routine = routine_at(parser->program, procedure->routine);
    procedure->flags |= OBJECT_DAMAGED;
    for (uint32_t i = 0; i < routine->formal_count; i++)
        object_at(parser->program, routine->first_formal + i)->flags |= OBJECT_DAMAGED;
}

// A procedure that has had a header gets its body now, or a second header.
static void follow_header(Parser *parser, ObjectId header, const Routine *before, Token name, bool has_body)
{
    Object *procedure = object_at(parser->program, header);
    if (!has_body) {
        scope_report_repeat(parser, header, name.span);
        return;
    }
    if (!(procedure->flags & OBJECT_DAMAGED) && !match_header(parser, before, name))
        distrust_formals(parser, procedure);
    keep_promise(parser, procedure);
}

// procedure -> PROCEDURE name [formals] ; | PROCEDURE name [formals] IS procedure-body END [name] ;
void macro_parse_procedure(Parser *parser, Sequence *sequence)
{
    Program *program = parser->program;
    parser_enter(parser, NEST_DECLARATIONS);
    Place place = advance(parser).start;
    Token name = expect_name(parser);
    ObjectId header = find_header(parser, name);
    ObjectId procedure = header ? header : macro_declare(parser, OBJECT_ROUTINE, name, TYPE_NONE);
    OuterScope outer = scope_open_body(parser, object_at(program, procedure)->routine);
    Routine before = parse_header(parser);
    bool has_body = take(parser, TOKEN_IS);
    if (header)
        follow_header(parser, header, &before, name, has_body);
    else if (!has_body)
        promise_body(parser, object_at(program, procedure));
    if (has_body)
        sequence_add(program, sequence,
                     tree_add(program, NODE_ROUTINE, place, tree_make(TREE_OBJECT, procedure),
                              parse_procedure_body(parser, place)));
    macro_close_scope(parser, outer);
    expect(parser, has_body ? TOKEN_END : TOKEN_SEMICOLON);
    if (has_body)
        macro_parse_end_name(parser, name);
    parser_leave(parser, NEST_DECLARATIONS);
}
