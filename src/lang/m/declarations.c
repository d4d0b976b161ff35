// M's program: types, constants, variables, records and functions.
#include "lang/check.h"
#include "lang/expression.h"
#include "lang/m/grammar.h"
#include "lang/tables.h"
#include "lang/types.h"
#include "lang/warnings.h"

static TypeId parse_type_name(Parser *parser)
{
    Program *program = parser->program;
    Token name = *current(parser);
    ObjectId named = current_binding(parser);
    if (take(parser, TOKEN_BASIC_TYPE))
        return name_at(program, name.value)->value;
    if (!take(parser, TOKEN_NAME))
        parser_stop(parser, "a type");
    else if (!named)
        scope_report_unknown(parser, name.value, name.span, TYPE_KINDS);
    else
        return scope_use_type(parser, named, name.span);
    return TYPE_ERROR;
}

// size -> [ integer ]
// Returns 0 after an error.
static int32_t parse_size(Parser *parser)
{
    advance(parser);
    Token size = *current(parser);
    if (!take(parser, TOKEN_LITERAL)) {
        parser_stop(parser, "an integer literal");
        return 0;
    }
    expect(parser, TOKEN_CLOSE_BRACKET);
    Literal literal = *literal_at(parser->program, size.value);
    if (literal.type == TYPE_INT && literal.value >= 1)
        return (int32_t)literal.value;
    if (size.value)
        semantic_error(parser, size.span, "the size of an array must be %s 1 to %d",
                       literal.type == TYPE_INT ? "from" : "an integer from", INT32_MAX);
    return 0;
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
    *first = parse_names(parser);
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
    if (object->kind == OBJECT_VARIABLE) {
        object->flags |= OBJECT_USED;
        object->changed_at = object->place;
    }
    if (object->kind == OBJECT_CONSTANT && value->knowledge == VALUE_KNOWN && value->type != TYPE_STRING &&
        (value->type == object->type || (value->type == TYPE_INT && object->type == TYPE_REAL)) && !is_branch) {
        object->flags |= OBJECT_KNOWN;
        object->value = value->value;
    }
    Tree node = tree_add(program, NODE_ASSIGN, object->place, tree_make(TREE_OBJECT, declared), value->tree);
    tree_node(program, node)->repeats_value = repeats;
    sequence_add(program, sequence, node);
}

// declaration -> const typed-names := expression ; | var typed-names [:= expression] ;
void m_parse_declaration(Parser *parser, Sequence *sequence)
{
    ObjectKind kind = is_at(parser, TOKEN_VAR) ? OBJECT_VARIABLE : OBJECT_CONSTANT;
    uint32_t first = 0;
    Operand value = {0};
    advance(parser);
    TypeId type = parse_typed_names(parser, &first);
    bool has_value = kind == OBJECT_CONSTANT || is_at(parser, TOKEN_ASSIGN);
    if (has_value) {
        expect(parser, TOKEN_ASSIGN);
        parse_expression(parser, &value);
    }
    expect(parser, TOKEN_SEMICOLON);
    check_type(parser, &value, type, "the initial value");
    for (uint32_t i = first; i < parser->held.count; i++)
        add_first_value(parser, sequence, scope_declare(parser, kind, parser->held.items[i], type),
                        has_value ? &value : NULL, i > first);
    parser->held.count = first;
}

// record -> record name { typed-names ; {typed-names ;} }
static void parse_record(Parser *parser)
{
    advance(parser);
    Token name = expect_name(parser);
    TypeId record =
        type_add(parser->program, (Type){.kind = TYPE_RECORD, .name = name.value, .place = name.span.start});
    TypeId last = record;
    parser->open_type = name.value;
    expect(parser, TOKEN_OPEN_BRACE);
    do {
        uint32_t first = 0;
        TypeId type = parse_typed_names(parser, &first);
        last = scope_declare_fields(parser, record, last, first, type);
        expect(parser, TOKEN_SEMICOLON);
    } while (is_at(parser, TOKEN_NAME));
    scope_end_record(parser, record);
    expect(parser, TOKEN_CLOSE_BRACE);
    parser->open_type = NO_NAME;
    scope_declare(parser, OBJECT_TYPE, name, record);
}

// formals -> ( [formal {, formal}] )
// formal -> [const | var] typed-names
static void parse_formals(Parser *parser)
{
    expect(parser, TOKEN_OPEN_PAREN);
    if (take(parser, TOKEN_CLOSE_PAREN))
        return;
    do {
        uint32_t first = 0;
        ObjectKind kind = !take(parser, TOKEN_CONSTANT) && take(parser, TOKEN_VAR) ? OBJECT_REFERENCE : OBJECT_IN;
        TypeId type = parse_typed_names(parser, &first);
        scope_declare_formals(parser, kind, first, type);
    } while (take(parser, TOKEN_COMMA));
    expect(parser, TOKEN_CLOSE_PAREN);
}

// header -> formals [: type]
static void parse_header(Parser *parser, ObjectId function)
{
    parse_formals(parser);
    TypeId type = take(parser, TOKEN_COLON) ? parse_type(parser) : TYPE_NONE;
    Object *object = object_at(parser->program, function);
    object->type = object->flags & OBJECT_DAMAGED ? TYPE_ERROR : type;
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

// function -> function name header block
static Tree parse_function(Parser *parser)
{
    Program *program = parser->program;
    Sequence body = {0};
    Place place = advance(parser).start;
    Token name = expect_name(parser);
    ObjectId function = scope_declare_routine(parser, name);
    OuterScope outer = scope_open_body(parser, object_at(program, function)->routine);
    parse_header(parser, function);
    if (name_is(program, name.value, "main"))
        check_main(parser, function, name);
    Place end = m_parse_block(parser, &body);
    routine_at(program, parser->routine)->body = body.first;
    routine_at(program, parser->routine)->end = end;
    warn_of_body(parser, body.first, place);
    scope_close(parser, outer);
    return tree_add(program, NODE_ROUTINE, place, tree_make(TREE_OBJECT, function), body.first);
}

static void check_has_main(Parser *parser)
{
    const Program *program = parser->program;
    if (program->main || !program->options.needs_main || program->syntax_error_count || parser->replay)
        return;
    Diagnostic *error =
        semantic_error(parser, (Span){parser->scanner.state.previous_end, 0}, "the program has no function 'main'");
    parser_hint(parser, error, "a program starts at 'function main() { ... }'");
}

// program -> {declaration | record | function}
void m_parse_program(Parser *parser)
{
    Sequence sequence = {0};
    MState state = {.block = &sequence};
    parser->state = &state;
    while (!is_at(parser, TOKEN_END_OF_TEXT)) {
        if (is_at(parser, TOKEN_FUNCTION))
            sequence_add(parser->program, &sequence, parse_function(parser));
        else if (is_at(parser, TOKEN_RECORD))
            parse_record(parser);
        else if (is_at_any(parser, TOKENS(TOKEN_VAR) | TOKENS(TOKEN_CONSTANT)))
            m_parse_declaration(parser, &sequence);
        else
            parser_stop(parser, "'function', 'record', 'var' or 'const'");
    }
    check_has_main(parser);
    routine_at(parser->program, ENTRY_ROUTINE)->body = sequence.first;
    parser->state = NULL;
}
