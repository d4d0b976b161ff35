// Macro's operands: prefix operators, and names with their indices and fields.
#include "lang/expression.h"
#include "lang/macro/grammar.h"
#include "lang/tables.h"

ObjectId macro_parse_name(Parser *parser, unsigned kinds, Span *span)
{
    Name name = current(parser)->value;
    ObjectId object = name_at(parser->program, name)->binding;
    *span = advance(parser);
    if (!object)
        scope_report_unknown(parser, name, *span, is_at(parser, TOKEN_DOT) ? kinds | PACKAGE_KINDS : kinds);
    return is_at(parser, TOKEN_DOT) ? macro_parse_members(parser, object, span) : object;
}

// indices -> ( expression {, expression} )
static void parse_indices(Parser *parser, Operand *result)
{
    Span array = result->span;
    parser_enter(parser, NEST_BRACKETS);
    advance(parser);
    parse_index(parser, result);
    while (take(parser, TOKEN_COMMA)) {
        TypeKind kind = type_at(parser->program, result->type)->kind;
        if (kind != TYPE_ARRAY && kind != TYPE_ERROR && kind != TYPE_PRIVATE) {
            type_error(parser, current(parser)->span, "too many indices for '%s'", parser_quote(parser, array));
            result->type = TYPE_ERROR;
        }
        parse_index(parser, result);
    }
    expect(parser, TOKEN_CLOSE_PAREN);
    parser_leave(parser, NEST_BRACKETS);
    result->span = span_from(parser, array.start);
}

// selectors -> {indices | . name}
void macro_parse_selectors(Parser *parser, Operand *result)
{
    for (;;) {
        if (is_at(parser, TOKEN_OPEN_PAREN))
            parse_indices(parser, result);
        else if (take(parser, TOKEN_DOT))
            parse_field(parser, result);
        else
            return;
    }
}

static void refuse_loose_string(Parser *parser, const Operand *literal)
{
    bool is_item = macro_state(parser)->is_writing && literal->span.start == parser->argument_start &&
                   is_at_any(parser, TOKENS(TOKEN_COMMA) | TOKENS(TOKEN_CLOSE_PAREN));
    if (!is_item)
        scanner_extension(&parser->scanner, KIND_SYNTAX, literal->span,
                          "a string constant that is no item of WRITE or WRITELN");
}

// primary -> name {. name} selectors | literal | ( expression )
static void parse_primary(Parser *parser, Operand *result)
{
    if (!is_at(parser, TOKEN_NAME)) {
        parse_common_primary(parser, result);
        if (result->type == TYPE_STRING && !result->is_bracketed)
            refuse_loose_string(parser, result);
        return;
    }
    Name name = current(parser)->value;
    Span span;
    ObjectId object = macro_parse_name(parser, DATA_KINDS, &span);
    if (object)
        operand_of_object(parser, object, span, result);
    else
        *result = operand_unknown(parser, name, span);
    macro_parse_selectors(parser, result);
}

// negation -> {NOT} comparison
// signed -> {+ | -} term
// A sign after a multiplying operator takes only the primary that follows it.
void macro_parse_unary(Parser *parser, Level level, Operand *result)
{
    const TokenSet signs = TOKENS(TOKEN_PLUS) | TOKENS(TOKEN_MINUS);
    bool is_negation = current(parser)->meaning == TOKEN_NOT && !current_binding(parser);
    if (!is_negation && !is_at_any(parser, signs)) {
        parse_primary(parser, result);
        return;
    }
    bool is_misplaced = is_negation && level > LEVEL_NOT;
    uint32_t first =
        is_misplaced ? parser->held.count : parse_prefixes(parser, is_negation ? TOKENS(TOKEN_NOT) : signs);
    if (current(parser)->meaning == TOKEN_NOT && !current_binding(parser)) {
        parser_hint(parser, syntax_slip(parser, "an operand"), "NOT binds weakly: put it and its operand in brackets");
        parse_prefixes(parser, signs | TOKENS(TOKEN_NOT));
        parse_primary(parser, result);
    } else if (level == LEVEL_SIGN) {
        parse_primary(parser, result);
    } else {
        parse_binary(parser, is_negation ? LEVEL_COMPARE : LEVEL_MULTIPLY, result);
    }
    operand_apply_prefixes(parser, first, result);
}
