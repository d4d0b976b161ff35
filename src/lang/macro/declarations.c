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

static void report_unfinished(Parser *parser, const Object *object)
{
    Span span = object_span(parser->program, object);
    if (parser->gave_up || (object->flags & OBJECT_DAMAGED) || name_at(parser->program, object->name)->is_excused)
        return;
    if (object->kind == OBJECT_ROUTINE)
        report_error(parser->diagnostics, KIND_SEMANTIC, span,
                     "the procedure '%s' has no body in the scope that declares it", parser_quote(parser, span));
    else
        report_error(parser->diagnostics, KIND_SEMANTIC, span,
                     "the private type '%s' has no full type in its package's PRIVATE part",
                     parser_quote(parser, span));
}

void macro_close_scope(Parser *parser, OuterScope outer)
{
    for (uint32_t i = outer.visible_count; i < parser->visible.count; i++) {
        const Object *object = object_at(parser->program, parser->visible.items[i]);
        if (object->flags & OBJECT_PENDING)
            report_unfinished(parser, object);
    }
    scope_close(parser, outer);
}

// constant -> CONSTANT [type] := expression
static void parse_constant_value(Parser *parser, Operand *value)
{
    scanner_extension(&parser->scanner, KIND_SYNTAX, advance(parser), "a CONSTANT declaration");
    bool has_type = !is_at_any(parser, TOKENS(TOKEN_ASSIGN) | TOKENS(TOKEN_EQUAL));
    Place type_start = current(parser)->span.start;
    TypeId type = has_type ? type_base(parser->program, macro_parse_type(parser)) : TYPE_ERROR;
    if (type >= BASIC_TYPE_COUNT) {
        type_error(parser, span_from(parser, type_start), "a constant must be a scalar or a string, not %s",
                   type_spelling(parser->program, parser->program->arena, type));
        parser->recovering = true;
    }
    *value = (Operand){0};
    if (!parser_take_assign(parser)) {
        syntax_error(parser, "':='");
        return;
    }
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

static void refuse_initializer(Parser *parser)
{
    Operand value;
    parser_hint(parser, syntax_slip(parser, "';'"),
                "a variable starts as zero and takes no initial value: assign it after BEGIN");
    advance(parser);
    parse_expression(parser, &value);
}

static void declare_variables(Parser *parser, uint32_t first, Sequence *sequence)
{
    Program *program = parser->program;
    TypeId type = macro_parse_type(parser);
    Routine *owner = routine_at(program, parser->routine);
    if (is_at(parser, TOKEN_ASSIGN))
        refuse_initializer(parser);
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
    uint32_t first = parser_hold_names(parser);
    expect(parser, TOKEN_COLON);
    if (current(parser)->meaning == TOKEN_NAME && !current_binding(parser) && peek(parser) == TOKEN_ASSIGN)
        parser_repair_keyword(parser, TOKENS(TOKEN_CONSTANT));
    if (current(parser)->meaning == TOKEN_CONSTANT && !current_binding(parser))
        declare_constants(parser, first);
    else
        declare_variables(parser, first, sequence);
    parser->held.count = first;
    expect_semicolon(parser);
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
    if (macro_state(parser)->part != PART_PRIVATE)
        semantic_error(parser, name.span, "the full type of '%s' must stand in the package's PRIVATE part",
                       parser_quote(parser, name.span));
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
    Token name = parser_expect_name(parser);
    if (!expect(parser, TOKEN_IS) &&
        is_at_any(parser, TOKENS(TOKEN_EQUAL) | TOKENS(TOKEN_ASSIGN) | TOKENS(TOKEN_COLON)))
        advance(parser);
    parser_repair_keyword(parser, TOKENS(TOKEN_PRIVATE));
    if (is_at(parser, TOKEN_NAME) && (peek(parser) == TOKEN_COLON || peek(parser) == TOKEN_COMMA))
        parser_supply(parser, TOKEN_RECORD);
    if (is_at(parser, TOKEN_PRIVATE))
        declare_private_type(parser, name);
    else
        declare_full_type(parser, name);
    expect_semicolon(parser);
}

void macro_parse_declaration(Parser *parser, Sequence *sequence)
{
    macro_state(parser)->declarations = sequence;
    if (is_at(parser, TOKEN_PROCEDURE))
        macro_parse_procedure(parser, sequence);
    else if (is_at(parser, TOKEN_PACKAGE))
        sequence_add(parser->program, sequence, macro_parse_package(parser));
    else if (is_at(parser, TOKEN_TYPE))
        parse_type_declaration(parser);
    else
        parse_objects(parser, sequence);
}

typedef enum { NEXT_DECLARATION, NEXT_JUNK, NEXT_OTHER } Next;

// Whether the brackets after the current name hold formals, and not arguments.
static bool has_formals(Parser *parser)
{
    ScanState start = parser->scanner.state;
    advance(parser);
    advance(parser);
    bool has_colon = parser_lies_ahead(parser, TOKEN_COLON);
    parser->scanner.state = start;
    return has_colon;
}

// The keyword of a declaration that starts at its name, with IS or with formals after that; or TOKEN_NONE.
static TokenKind missing_keyword(Parser *parser, TokenKind after)
{
    if (after == TOKEN_OPEN_PAREN)
        return has_formals(parser) ? TOKEN_PROCEDURE : TOKEN_NONE;
    if (after != TOKEN_IS)
        return TOKEN_NONE;
    Token second = scanner_peek(&parser->scanner, 2);
    TokenKind third = scanner_peek(&parser->scanner, 3).kind;
    bool is_type = second.kind == TOKEN_NAME
                       ? third == TOKEN_SEMICOLON || third == TOKEN_DOT
                       : TOKENS(second.kind) & (TOKENS(TOKEN_ARRAY) | TOKENS(TOKEN_RECORD) | TOKENS(TOKEN_PRIVATE));
    return is_type ? TOKEN_TYPE : TOKEN_PROCEDURE;
}

// A word that is not followed by `:` or `,` is a misspelt keyword, the first statement, or a slip in a declaration.
static Next classify_odd_name(Parser *parser, TokenKind after)
{
    const TokenSet keywords = TOKENS(TOKEN_TYPE) | TOKENS(TOKEN_PROCEDURE) | TOKENS(TOKEN_PACKAGE);
    const TokenSet closers = TOKENS(TOKEN_BEGIN) | TOKENS(TOKEN_BODY) | TOKENS(TOKEN_PRIVATE) | TOKENS(TOKEN_END);
    const TokenSet in_statement =
        TOKENS(TOKEN_ASSIGN) | TOKENS(TOKEN_OPEN_PAREN) | TOKENS(TOKEN_DOT) | TOKENS(TOKEN_SEMICOLON);
    TokenKind missing = parser->recovering ? TOKEN_NONE : missing_keyword(parser, after);
    if (missing) {
        parser_supply(parser, missing);
        return NEXT_DECLARATION;
    }
    if (TOKENS(after) & in_statement)
        return current_binding(parser) ? NEXT_OTHER : NEXT_JUNK;
    if (parser_repair_keyword(parser, keywords | closers))
        return is_at_any(parser, keywords) ? NEXT_DECLARATION : NEXT_OTHER;
    if (parser_at_unknown(parser, "function")) {
        parser_hint(parser, syntax_slip(parser, "a declaration"),
                    "Macro has no functions: write a PROCEDURE with an OUT parameter");
        current(parser)->kind = TOKEN_PROCEDURE;
        parser->recovering = true;
    } else if (after == TOKEN_NAME && (parser_at_unknown(parser, "var") || parser_at_unknown(parser, "const"))) {
        parser_hint(parser, syntax_slip(parser, "a declaration"), "a declaration starts with its name: n : integer;");
        advance(parser);
    }
    return NEXT_DECLARATION;
}

// The usual case, told without scanning ahead: `,` follows the name, or `:` and a word that cannot be LOOP.
static bool is_plain_declaration(Parser *parser)
{
    const char *rest = scanner_rest(&parser->scanner);
    return rest[0] == ',' || (rest[0] == ':' && rest[1] == ' ' && (rest[2] | LOWER_CASE_BIT) != 'l');
}

static Next classify_next(Parser *parser)
{
    const Dialect *dialect = parser->program->dialect;
    if (is_at(parser, TOKEN_NAME)) {
        if (is_plain_declaration(parser))
            return NEXT_DECLARATION;
        TokenKind after = peek(parser);
        if (after == TOKEN_COLON)
            return scanner_peek(&parser->scanner, 2).kind == TOKEN_LOOP ? NEXT_OTHER : NEXT_DECLARATION;
        return after == TOKEN_COMMA ? NEXT_DECLARATION : classify_odd_name(parser, after);
    }
    if (parser_at_reserved_name(parser)) {
        parser_refuse_reserved(parser);
        return NEXT_DECLARATION;
    }
    if (is_at_any(parser, TOKENS(TOKEN_TYPE) | TOKENS(TOKEN_PROCEDURE) | TOKENS(TOKEN_PACKAGE)))
        return NEXT_DECLARATION;
    if (is_at_any(parser, TOKENS(TOKEN_ELSE) | TOKENS(TOKEN_ELSIF)))
        return NEXT_JUNK;
    return is_at_any(parser, dialect->openers | dialect->anchors | TOKENS(TOKEN_END_OF_TEXT)) ? NEXT_OTHER : NEXT_JUNK;
}

// declaration -> objects | type-declaration | procedure | package
void macro_parse_declarations(Parser *parser, Sequence *sequence)
{
    for (;;) {
        parser_resume(parser);
        Next next = classify_next(parser);
        if (next == NEXT_OTHER)
            return;
        if (next == NEXT_DECLARATION)
            macro_parse_declaration(parser, sequence);
        else
            parser_skip_junk(parser, "a declaration");
    }
}
