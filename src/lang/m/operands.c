// M's operands: prefix operators, calls, and objects with their indices and fields.
#include "lang/check.h"
#include "lang/expression.h"
#include "lang/m/grammar.h"

// index -> [ expression ]
static void parse_subscript(Parser *parser, Operand *result)
{
    parser_enter(parser, NEST_BRACKETS);
    advance(parser);
    parse_index(parser, result);
    expect(parser, TOKEN_CLOSE_BRACKET);
    parser_leave(parser, NEST_BRACKETS);
    result->span = span_from(parser, result->span.start);
}

// object -> name {index | . name}
void m_parse_object(Parser *parser, Name name, Span span, Operand *result)
{
    ObjectId object = name_at(parser->program, name)->binding;
    if (object) {
        operand_of_object(parser, object, span, result);
    } else {
        scope_report_unknown(parser, name, span, DATA_KINDS);
        *result = operand_unknown(parser, name, span);
    }
    for (;;) {
        if (is_at(parser, TOKEN_OPEN_BRACKET))
            parse_subscript(parser, result);
        else if (take(parser, TOKEN_DOT))
            parse_field(parser, result);
        else
            return;
    }
}

// call -> name arguments
void m_parse_call(Parser *parser, Name name, Span span, Operand *result)
{
    Program *program = parser->program;
    ObjectId callee = name_at(program, name)->binding;
    if (!callee)
        scope_report_unknown(parser, name, span, CALLABLE_KINDS);
    Tree function = callee ? tree_make(TREE_OBJECT, callee) : operand_unknown(parser, name, span).tree;
    Tree arguments = check_arguments(parser, callee, span, parse_arguments(parser, true));
    const Object *object = object_at(program, callee);
    bool is_sound = (CALLABLE_KINDS & 1U << object->kind) && !(object->flags & OBJECT_DAMAGED);
    *result = (Operand){.tree = tree_add(program, NODE_CALL, span.start, function, arguments),
                        .type = is_sound ? object->type : TYPE_ERROR,
                        .span = span_from(parser, span.start)};
    tree_node(program, result->tree)->type = result->type;
}

// primary -> object | call | literal | ( expression )
static void parse_primary(Parser *parser, Operand *result)
{
    if (!is_at(parser, TOKEN_NAME)) {
        parse_common_primary(parser, result);
        return;
    }
    Name name = current(parser)->value;
    Span span = advance(parser);
    if (!is_at(parser, TOKEN_OPEN_PAREN)) {
        m_parse_object(parser, name, span, result);
        return;
    }
    parser_enter(parser, NEST_BRACKETS);
    m_parse_call(parser, name, span, result);
    parser_leave(parser, NEST_BRACKETS);
    if (result->type == TYPE_NONE) {
        check_no_result(parser, name_at(parser->program, name)->binding, result);
        result->type = TYPE_ERROR;
    }
}

// unary -> {+ | - | not} primary
void m_parse_unary(Parser *parser, Level level, Operand *result)
{
    const TokenSet prefixes = TOKENS(TOKEN_PLUS) | TOKENS(TOKEN_MINUS) | TOKENS(TOKEN_NOT);
    (void)level; // prefixes bind tightest of all
    if (!is_at_any(parser, prefixes)) {
        parse_primary(parser, result);
        return;
    }
    uint32_t first = parse_prefixes(parser, prefixes);
    parse_primary(parser, result);
    operand_apply_prefixes(parser, first, result);
}
