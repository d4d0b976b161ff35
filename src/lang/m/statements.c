// M's statements. Each adds its nodes to a sequence: a block adds many, and has none of its own.
#include "lang/assignment.h"
#include "lang/check.h"
#include "lang/expression.h"
#include "lang/m/grammar.h"
#include "lang/warnings.h"

static void parse_statement(Parser *parser, Sequence *sequence);

static void parse_inner_block(Parser *parser, Sequence *sequence)
{
    OuterScope outer = scope_open(parser);
    m_parse_block(parser, sequence);
    scope_close(parser, outer);
}

// The statement that an `if` or a `while` governs. It is one level of nesting, with or without braces.
static Tree parse_branch(Parser *parser)
{
    Sequence sequence = {0};
    parser_enter(parser, NEST_STATEMENTS);
    if (is_at(parser, TOKEN_OPEN_BRACE))
        parse_inner_block(parser, &sequence);
    else
        parse_statement(parser, &sequence);
    parser_leave(parser, NEST_STATEMENTS);
    return sequence.first;
}

// test -> ( expression )
static Condition parse_test(Parser *parser)
{
    expect(parser, TOKEN_OPEN_PAREN);
    Condition condition = parse_condition(parser);
    expect(parser, TOKEN_CLOSE_PAREN);
    return condition;
}

// if -> if test statement {else if test statement} [else statement]
static Tree parse_if(Parser *parser)
{
    IfChain chain = {0};
    Place else_place = NO_PLACE;
    do {
        Place place = advance(parser).start;
        Condition condition = parse_test(parser);
        if_chain_add(parser->program, &chain, place, condition, parse_branch(parser));
        else_place = is_at(parser, TOKEN_ELSE) ? advance(parser).start : NO_PLACE;
    } while (else_place && is_at(parser, TOKEN_IF));
    if (else_place)
        if_chain_close(parser->program, &chain, else_place, parse_branch(parser));
    return chain.first;
}

// while -> while test statement
static Tree parse_while(Parser *parser)
{
    Place place = advance(parser).start;
    Condition condition = parse_test(parser);
    Tree loop = tree_add(parser->program, NODE_WHILE, place, condition.tree, parse_branch(parser));
    tree_node(parser->program, loop)->truth = condition.truth;
    warn_of_loop(parser, loop, 0);
    return loop;
}

static void check_return(Parser *parser, Span keyword, const Operand *value, bool has_value)
{
    ObjectId function = routine_at(parser->program, parser->routine)->object;
    TypeId type = object_at(parser->program, function)->type;
    if (!has_value && type == TYPE_NONE)
        scanner_extension(&parser->scanner, KIND_SYNTAX, keyword, "'return' without a value");
    else if (!has_value && type != TYPE_ERROR)
        type_error(parser, keyword, "this 'return' needs a value: the function has a result type");
    else if (type == TYPE_NONE && value->type != TYPE_ERROR)
        check_no_result(parser, function, value);
    else
        check_type(parser, value, type, "the value returned");
}

// return -> return [expression] ;
static Tree parse_return(Parser *parser)
{
    Span keyword = advance(parser);
    Operand value = {0};
    bool has_value = !is_at(parser, TOKEN_SEMICOLON);
    if (has_value)
        parse_expression(parser, &value);
    expect(parser, TOKEN_SEMICOLON);
    check_return(parser, keyword, &value, has_value);
    parser->latest.jump = keyword.start;
    return tree_add(parser->program, NODE_RETURN, keyword.start, value.tree, NO_TREE);
}

// assignment | call ;
static Tree parse_name_statement(Parser *parser, bool is_in_block)
{
    Operand operand;
    Name name = current(parser)->value;
    Span span = advance(parser);
    if (is_at(parser, TOKEN_OPEN_PAREN)) {
        m_parse_call(parser, name, span, &operand);
        expect(parser, TOKEN_SEMICOLON);
        return operand.tree;
    }
    m_parse_object(parser, name, span, &operand);
    return parse_assignment(parser, &operand,
                            is_in_block && object_at(parser->program, operand.root)->scope == parser->scope);
}

// statement -> declaration | block | if | while | return | assignment | call ;
static void parse_statement(Parser *parser, Sequence *sequence)
{
    Program *program = parser->program;
    switch (current(parser)->kind) {
    case TOKEN_NAME:
        sequence_add(program, sequence, parse_name_statement(parser, sequence == m_state(parser)->block));
        break;
    case TOKEN_VAR:
    case TOKEN_CONSTANT:
        m_parse_declaration(parser, sequence);
        break;
    case TOKEN_IF:
        sequence_add(program, sequence, parse_if(parser));
        break;
    case TOKEN_WHILE:
        sequence_add(program, sequence, parse_while(parser));
        break;
    case TOKEN_RETURN:
        sequence_add(program, sequence, parse_return(parser));
        break;
    case TOKEN_OPEN_BRACE:
        parser_enter(parser, NEST_STATEMENTS);
        parse_inner_block(parser, sequence);
        parser_leave(parser, NEST_STATEMENTS);
        break;
    default:
        parser_stop(parser, "a statement");
    }
}

// block -> { {statement} }
Place m_parse_block(Parser *parser, Sequence *sequence)
{
    MState *state = m_state(parser);
    Sequence *outer = state->block;
    expect(parser, TOKEN_OPEN_BRACE);
    state->block = sequence;
    while (!is_at_any(parser, TOKENS(TOKEN_CLOSE_BRACE) | TOKENS(TOKEN_END_OF_TEXT)))
        parse_statement(parser, sequence);
    state->block = outer;
    Place closer = current(parser)->span.start;
    expect(parser, TOKEN_CLOSE_BRACE);
    return closer;
}
