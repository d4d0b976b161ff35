// M's program: types, constants, variables, records and functions.
#include "lang/check.h"
#include "lang/expression.h"
#include "lang/m/grammar.h"
#include "lang/tables.h"
#include "lang/types.h"

static TypeId parse_type_name(Parser *parser)
{
    Program *program = parser->program;
    Token name = *current(parser);
    ObjectId named = current_binding(parser);
    if (take(parser, TOKEN_BASIC_TYPE))
        return name_at(program, name.value)->value;
    if (!take(parser, TOKEN_NAME))
        syntax_error(parser, "a type");
    else if (!named)
        scope_report_unknown(parser, name.value, name.span, TYPE_KINDS);
    else if (object_at(program, named)->kind != OBJECT_TYPE || (object_at(program, named)->flags & OBJECT_DAMAGED))
        scope_report_misuse(parser, named, name.span, "type");
    else
        return object_at(program, named)->type;
    return TYPE_ERROR;
}

// size -> [ integer ]
// Returns 0 after an error.
static int32_t parse_size(Parser *parser)
{
    Span opener = advance(parser);
    Token size = *current(parser);
    Literal literal = *literal_at(parser->program, is_at(parser, TOKEN_LITERAL) ? size.value : NO_LITERAL);
    if (!is_at(parser, TOKEN_LITERAL) || (size.value && literal.type != TYPE_INT))
        parser_hint(parser, syntax_error(parser, "an integer literal"), "the size of an array is written in digits");
    else if (size.value && literal.value < 1)
        semantic_error(parser, size.span, "the size of an array must be from 1 to %d", INT32_MAX);
    take(parser, TOKEN_LITERAL);
    if (!is_at(parser, TOKEN_CLOSE_BRACKET)) {
        syntax_error(parser, "']'");
        parser_skip_to(parser, TOKENS(TOKEN_CLOSE_BRACKET) | TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_CLOSE_PAREN));
    }
    parser_close(parser, TOKEN_CLOSE_BRACKET, opener, "']'");
    return literal.type == TYPE_INT && literal.value >= 1 && !parser->recovering ? (int32_t)literal.value : 0;
}

// type -> (int | real | char | bool | name) {size}
// The last size is the innermost, so the sizes are held until all are read.
static TypeId parse_type(Parser *parser)
{
    TypeId type = parse_type_name(parser);
    uint32_t first = parser->held.count;
    while (is_at(parser, TOKEN_OPEN_BRACKET)) {
        parser_enter(parser, NEST_TYPES);
        Token size = {.value = (uint32_t)parse_size(parser)};
        vec_push(parser->program->arena, &parser->held, size);
    }
    while (parser->held.count > first) {
        uint32_t count = vec_pop(&parser->held).value;
        type = count && type != TYPE_ERROR ? type_array_of(parser->program, type, (int32_t)count) : TYPE_ERROR;
        parser_leave(parser, NEST_TYPES);
    }
    return type;
}

// typed-names -> names : type
// The names stay held, from `first` on.
static TypeId parse_typed_names(Parser *parser, uint32_t *first)
{
    if (is_at(parser, TOKEN_BASIC_TYPE) && peek(parser) == TOKEN_NAME) {
        parser_hint(parser, syntax_slip(parser, "a name"), "the type comes after the name, as in n : int");
        TypeId type = parse_type(parser);
        *first = parser->held.count;
        vec_push(parser->program->arena, &parser->held, *current(parser));
        advance(parser);
        return type;
    }
    *first = parser_hold_names(parser);
    if (is_at(parser, TOKEN_ASSIGN)) {
        parser_hint(parser, syntax_slip(parser, "':' and a type"), "every declaration names its type");
        return TYPE_ERROR;
    }
    expect(parser, TOKEN_COLON);
    return parse_type(parser);
}

static void add_declare_node(Program *program, Sequence *sequence, ObjectId object)
{
    Place place = object_at(program, object)->place;
    sequence_add(program, sequence, tree_add(program, NODE_DECLARE, place, tree_make(TREE_OBJECT, object), NO_TREE));
}

// A declaration that is a whole branch belongs to the block around it, where its name is zero until the branch runs.
static void add_first_value(Parser *parser, Sequence *sequence, ObjectId declared, const Operand *value, bool repeats)
{
    Program *program = parser->program;
    Object *object = object_at(program, declared);
    bool is_branch = sequence != m_state(parser)->block;
    if (is_branch)
        add_declare_node(program, m_state(parser)->block, declared);
    if (!value) {
        add_declare_node(program, sequence, declared);
        return;
    }
    object->flags |= OBJECT_USED;
    if (object->kind == OBJECT_CONSTANT && value->knowledge == VALUE_KNOWN && value->type != TYPE_STRING &&
        (value->type == object->type || (value->type == TYPE_INT && object->type == TYPE_REAL)) && !is_branch) {
        object->flags |= OBJECT_KNOWN;
        object->value = value->value;
    }
    Tree node = tree_add(program, NODE_ASSIGN, object->place, tree_make(TREE_OBJECT, declared), value->tree);
    tree_node(program, node)->repeats_value = repeats;
    sequence_add(program, sequence, node);
}

static void skip_braced_values(Parser *parser)
{
    parser_hint(parser, syntax_error(parser, "an expression"),
                "there are no lists of values: assign the parts one by one");
    while (!is_at_any(parser, TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_FUNCTION) | TOKENS(TOKEN_END_OF_TEXT)))
        advance(parser);
}

// declaration -> const typed-names := expression ; | var typed-names [:= expression] ;
void m_parse_declaration(Parser *parser, Sequence *sequence)
{
    ObjectKind kind = is_at(parser, TOKEN_VAR) ? OBJECT_VARIABLE : OBJECT_CONSTANT;
    uint32_t first = 0;
    Operand value = {0};
    advance(parser);
    TypeId type = parse_typed_names(parser, &first);
    bool has_value = !is_at(parser, TOKEN_SEMICOLON) && parser_take_assign(parser);
    if (has_value && is_at(parser, TOKEN_OPEN_BRACE))
        skip_braced_values(parser);
    else if (has_value)
        parse_expression(parser, &value);
    else if (kind == OBJECT_CONSTANT)
        parser_hint(parser, syntax_error(parser, "':='"), "a constant needs a value");
    expect_semicolon(parser);
    check_type(parser, &value, type, "the initial value");
    for (uint32_t i = first; i < parser->held.count; i++)
        add_first_value(parser, sequence, scope_declare(parser, kind, parser->held.items[i], type),
                        has_value ? &value : NULL, i > first);
    parser->held.count = first;
}

void m_refuse_c_declaration(Parser *parser)
{
    Diagnostic *error = syntax_error(parser, parser->routine == ENTRY_ROUTINE ? "a declaration" : "a statement");
    parser_hint(parser, error,
                "a variable is declared as in 'var n : int;', and a function as in 'function f() : int'");
    parser_skip_statement(parser);
}

// record -> record name { typed-names ; {typed-names ;} }
void m_parse_record(Parser *parser)
{
    const TokenSet stops = parser->program->dialect->anchors | TOKENS(TOKEN_END_OF_TEXT);
    Program *program = parser->program;
    uint32_t skipped_before = parser->skipped_count;
    advance(parser);
    Token name = parser_expect_name(parser);
    TypeId record = type_add(program, (Type){.kind = TYPE_RECORD, .name = name.value, .place = name.span.start});
    Span opener = current(parser)->span;
    parser->open_type = name.value;
    if (expect(parser, TOKEN_OPEN_BRACE) && is_at(parser, TOKEN_CLOSE_BRACE))
        parser_hint(parser, syntax_slip(parser, "a field"), "a record needs at least one");
    for (TypeId last = record; !is_at_any(parser, stops) || parser_at_reserved_name(parser);) {
        uint32_t first = 0;
        parser_resume(parser);
        if (parser_at_reserved_name(parser))
            parser_refuse_reserved(parser);
        if (!is_at_any(parser, TOKENS(TOKEN_NAME) | TOKENS(TOKEN_BASIC_TYPE))) {
            parser_skip_junk(parser, "a field or '}'");
            continue;
        }
        Place start = current(parser)->span.start;
        TypeId type = parse_typed_names(parser, &first);
        last = scope_declare_fields(parser, record, last, first, type);
        if (current(parser)->span.start == start)
            parser_skip_token(parser);
        expect_semicolon(parser);
    }
    parser_close(parser, TOKEN_CLOSE_BRACE, opener, "a field or '}'");
    parser->open_type = NO_NAME;
    type_at(program, record)->is_damaged =
        parser->skipped_count != skipped_before || !type_at(program, record)->next_field;
    type_try_layout(program, record);
    parser->recovering = parser->gave_up;
    scope_declare(parser, OBJECT_TYPE, name, record);
}

// formals -> ( [formal {, formal}] )
// formal -> [const | var] typed-names
static void parse_formals(Parser *parser)
{
    Span opener = current(parser)->span;
    if (!expect(parser, TOKEN_OPEN_PAREN) || take(parser, TOKEN_CLOSE_PAREN))
        return;
    do {
        uint32_t first = 0;
        ObjectKind kind = !take(parser, TOKEN_CONSTANT) && take(parser, TOKEN_VAR) ? OBJECT_REFERENCE : OBJECT_IN;
        TypeId type = parse_typed_names(parser, &first);
        scope_declare_formals(parser, kind, first, type);
        if (is_at(parser, TOKEN_SEMICOLON))
            parser_hint(parser, syntax_slip(parser, "',' or ')'"), "',' stands between the formals");
    } while (take(parser, TOKEN_COMMA) || take(parser, TOKEN_SEMICOLON));
    parser_close(parser, TOKEN_CLOSE_PAREN, opener, "',' or ')'");
}

static void parse_header(Parser *parser, ObjectId function)
{
    uint32_t errors_before = parser->program->syntax_error_count;
    parse_formals(parser);
    TypeId type = take(parser, TOKEN_COLON) ? parse_type(parser) : TYPE_NONE;
    if (!is_at(parser, TOKEN_OPEN_BRACE)) {
        syntax_error(parser, type == TYPE_NONE ? "':' or '{'" : "'{'");
        if (!current(parser)->starts_line)
            parser_skip_to(parser, TOKENS(TOKEN_SEMICOLON));
    }
    Object *object = object_at(parser->program, function);
    object->type = parser->recovering ? TYPE_ERROR : type;
    object->flags |= parser->program->syntax_error_count > errors_before ? OBJECT_DAMAGED : 0;
}

static void check_main(Parser *parser, ObjectId function, Token name)
{
    const Object *object = object_at(parser->program, function);
    parser->program->main = function;
    if (object->flags & OBJECT_REPEATED)
        return;
    if (routine_at(parser->program, object->routine)->formal_count)
        semantic_error(parser, name.span, "'main' cannot have parameters");
    else if (object->type != TYPE_NONE && object->type != TYPE_INT && object->type != TYPE_ERROR)
        semantic_error(parser, name.span, "'main' must return an int or nothing");
}

// function -> function name formals [: type] block
Tree m_parse_function(Parser *parser)
{
    Program *program = parser->program;
    uint32_t errors_before = parser->diagnostics->error_count;
    Sequence body = {0};
    m_state(parser)->function_indent = current(parser)->indent;
    Place place = advance(parser).start;
    Token name = parser_expect_name(parser);
    ObjectId function = scope_declare_routine(parser, name);
    OuterScope outer = scope_open_body(parser, object_at(program, function)->routine);
    parse_header(parser, function);
    if (name_is(program, name.value, "main"))
        check_main(parser, function, name);

    m_state(parser)->is_reachable = true;
    Span end = parser->recovering && take(parser, TOKEN_SEMICOLON) ? name.span : m_parse_block(parser, &body);
    if (m_state(parser)->is_reachable && object_at(program, function)->type > TYPE_NONE &&
        parser->diagnostics->error_count == errors_before)
        semantic_warning(parser, end, "'%s' can reach its end without returning a value",
                         parser_quote(parser, name.span));
    routine_at(program, parser->routine)->body = body.first;
    routine_at(program, parser->routine)->end = end.start;
    scope_close(parser, outer);
    return tree_add(program, NODE_ROUTINE, place, tree_make(TREE_OBJECT, function), body.first);
}

// Passes over all that stands before the next function or record, or before a declaration at the margin.
static void skip_to_definition(Parser *parser, bool is_quiet)
{
    const TokenSet declarations = TOKENS(TOKEN_VAR) | TOKENS(TOKEN_CONSTANT);
    const TokenSet stops = TOKENS(TOKEN_FUNCTION) | TOKENS(TOKEN_RECORD) | TOKENS(TOKEN_END_OF_TEXT);
    if (is_at(parser, TOKEN_BASIC_TYPE))
        m_refuse_c_declaration(parser);
    else if (!is_quiet)
        syntax_error(parser, "'function', 'record', 'var' or 'const'");
    if (!is_quiet && take(parser, TOKEN_SEMICOLON))
        return;
    while (!is_at_any(parser, stops) &&
           !(is_at_any(parser, declarations) && current(parser)->starts_line && !current(parser)->indent))
        parser_skip_token(parser);
}

static void check_has_main(Parser *parser)
{
    const Program *program = parser->program;
    if (program->main || !program->options.needs_main || program->syntax_error_count)
        return;
    Diagnostic *error =
        semantic_error(parser, (Span){parser->scanner.state.previous_end, 0}, "the program has no function 'main'");
    parser_hint(parser, error, "a program starts at 'function main() { ... }'");
}

// program -> {declaration | record | function}
void m_parse_program(Parser *parser)
{
    const TokenSet keywords =
        TOKENS(TOKEN_VAR) | TOKENS(TOKEN_CONSTANT) | TOKENS(TOKEN_RECORD) | TOKENS(TOKEN_FUNCTION);
    Sequence sequence = {0};
    MState state = {.block = &sequence};
    bool may_be_inside = false; // an error may have closed the last function too soon
    parser->state = &state;
    for (parser_resume(parser); !is_at(parser, TOKEN_END_OF_TEXT); parser_resume(parser)) {
        uint32_t errors_before = parser->program->syntax_error_count;
        if (is_at(parser, TOKEN_NAME) && peek(parser) == TOKEN_NAME)
            parser_repair_keyword(parser, keywords);
        bool is_function = is_at(parser, TOKEN_FUNCTION);
        bool is_nested = current(parser)->is_blamed && (current(parser)->indent || !current(parser)->starts_line);
        if (is_function)
            sequence_add(parser->program, &sequence, m_parse_function(parser));
        else if (is_at(parser, TOKEN_RECORD))
            m_parse_record(parser);
        else if (is_at_any(parser, keywords))
            m_parse_declaration(parser, &sequence);
        else
            skip_to_definition(parser, may_be_inside);
        may_be_inside = is_function && (is_nested || parser->program->syntax_error_count > errors_before);
    }
    check_has_main(parser);
    routine_at(parser->program, ENTRY_ROUTINE)->body = sequence.first;
    parser->state = NULL;
}
