// Procedures: their formals, their bodies, and the match between a body and a header that came before it.
#include "lang/macro/grammar.h"
#include "lang/types.h"

// An unknown word that a type or OUT follows may be a misspelt mode.
static void repair_mode(Parser *parser)
{
    if (is_at(parser, TOKEN_NAME) && !current_binding(parser) &&
        (peek(parser) == TOKEN_NAME || peek(parser) == TOKEN_OUT))
        parser_repair_keyword(parser, TOKENS(TOKEN_IN) | TOKENS(TOKEN_OUT));
}

// mode -> [IN] | OUT | IN OUT
static ObjectKind parse_mode(Parser *parser)
{
    if (parser_at_unknown(parser, "inout") && peek(parser) == TOKEN_NAME) {
        syntax_slip(parser, "'IN OUT'");
        advance(parser);
        return OBJECT_IN_OUT;
    }
    repair_mode(parser);
    bool is_in = take(parser, TOKEN_IN);
    repair_mode(parser);
    if (!take(parser, TOKEN_OUT))
        return OBJECT_IN;
    return is_in ? OBJECT_IN_OUT : OBJECT_OUT;
}

// formal -> names : mode type-name
static void parse_formal(Parser *parser)
{
    uint32_t first = parser_hold_names(parser);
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
    Span opener = advance(parser);
    if (is_at(parser, TOKEN_CLOSE_PAREN)) {
        parser_hint(parser, syntax_slip(parser, "a name"), "a procedure without parameters has no brackets");
        advance(parser);
        return;
    }
    do {
        parse_formal(parser);
        if (is_at(parser, TOKEN_COMMA))
            parser_hint(parser, syntax_slip(parser, "';' or ')'"), "';' stands between the formals");
        else if (parser->recovering)
            parser_skip_to(parser, TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_CLOSE_PAREN) | TOKENS(TOKEN_IS));
    } while (take(parser, TOKEN_SEMICOLON) || take(parser, TOKEN_COMMA));
    parser_close(parser, TOKEN_CLOSE_PAREN, opener, "';' or ')'");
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

// As Pascal writes it.
static bool take_semicolon_before_body(Parser *parser, const Token *opener)
{
    Token after = scanner_peek(&parser->scanner, 1);
    bool is_aligned = opener->starts_line && after.starts_line && after.indent && after.indent >= opener->indent;
    if (after.kind != TOKEN_IS && !(after.kind == TOKEN_BEGIN && is_aligned))
        return false;
    parser_hint(parser, syntax_slip(parser, "'IS'"), "';' ends a header whose body comes later");
    advance(parser);
    take(parser, TOKEN_IS);
    return true;
}

// A header is taken to have a body if IS follows, or if what follows can only be one.
static bool take_is(Parser *parser, const Token *opener)
{
    if (take(parser, TOKEN_IS))
        return true;
    if (is_at(parser, TOKEN_SEMICOLON))
        return take_semicolon_before_body(parser, opener);
    if (parser_repair_keyword(parser, TOKENS(TOKEN_IS)))
        return take(parser, TOKEN_IS);
    bool has_body = is_at(parser, TOKEN_BEGIN) || current(parser)->indent > opener->indent;
    if (current(parser)->starts_line && !has_body)
        return false;
    syntax_error(parser, "'IS' or ';'");
    if (!current(parser)->starts_line)
        parser_skip_to(parser, TOKENS(TOKEN_IS) | TOKENS(TOKEN_SEMICOLON));
    return take(parser, TOKEN_IS) || !is_at(parser, TOKEN_SEMICOLON);
}

// procedure-body -> {declaration} BEGIN statements
static Tree parse_procedure_body(Parser *parser)
{
    MacroState *state = macro_state(parser);
    Part outer_part = state->part;
    Sequence sequence = {0};
    state->part = PART_PROCEDURE;
    macro_parse_declarations(parser, &sequence);
    if (is_at(parser, TOKEN_BODY)) {
        parser_hint(parser, syntax_slip(parser, "'BEGIN'"), "only a package has a BODY");
        advance(parser);
        macro_parse_declarations(parser, &sequence);
    }
    macro_parse_begin(parser, &sequence);
    state->part = outer_part;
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

// procedure -> PROCEDURE name [formals] ; | PROCEDURE name [formals] IS procedure-body END [name] ;
void macro_parse_procedure(Parser *parser, Sequence *sequence)
{
    Program *program = parser->program;
    Token opener = *current(parser);
    parser_enter(parser, NEST_DECLARATIONS);
    advance(parser);
    Token name = parser_expect_name(parser);
    ObjectId header = find_header(parser, name);
    ObjectId procedure = header ? header : macro_declare(parser, OBJECT_ROUTINE, name, TYPE_NONE);
    OuterScope outer = scope_open_body(parser, object_at(program, procedure)->routine);
    uint32_t errors_before = program->syntax_error_count;
    Routine before = parse_header(parser);
    bool is_damaged = program->syntax_error_count > errors_before || opener.is_blamed;
    bool has_body = take_is(parser, &opener);
    if (header && !has_body)
        scope_report_repeat(parser, header, name.span);
    bool is_checked = header && has_body && !(object_at(program, header)->flags & OBJECT_DAMAGED);
    if (is_damaged || parser->recovering || (is_checked && !match_header(parser, &before, name)))
        object_at(program, procedure)->flags |= OBJECT_DAMAGED;
    if (header && has_body)
        keep_promise(parser, object_at(program, procedure));
    else if (!header && !has_body)
        promise_body(parser, object_at(program, procedure));

    if (has_body) {
        Tree body = parse_procedure_body(parser);
        routine_at(program, parser->routine)->body = body;
        routine_at(program, parser->routine)->end = current(parser)->span.start;
        sequence_add(program, sequence,
                     tree_add(program, NODE_ROUTINE, opener.span.start, tree_make(TREE_OBJECT, procedure), body));
    }
    macro_close_scope(parser, outer);
    if (has_body)
        macro_parse_named_end(parser, &opener, name);
    else
        expect_semicolon(parser);
    parser_leave(parser, NEST_DECLARATIONS);
}
