// M's statements. Each adds its nodes to a sequence: a block adds many, and has none of its own.
//
// The parser also follows whether each place can be reached, to warn of a function that may end without a result.
#include "lang/assignment.h"
#include "lang/check.h"
#include "lang/expression.h"
#include "lang/m/grammar.h"

static void parse_statement(Parser *parser, Sequence *sequence);

static void parse_inner_block(Parser *parser, Sequence *sequence)
{
    OuterScope outer = scope_open(parser);
    m_parse_block(parser, sequence);
    scope_close(parser, outer);
}

// The statement that an `if` or a `while` governs. It is one level of nesting, with or without braces.
static Tree parse_branch(Parser *parser, bool is_reachable)
{
    Sequence sequence = {0};
    m_state(parser)->is_reachable = is_reachable;
    parser_enter(parser, NEST_STATEMENTS);
    if (is_at(parser, TOKEN_OPEN_BRACE))
        parse_inner_block(parser, &sequence);
    else
        parse_statement(parser, &sequence);
    parser_leave(parser, NEST_STATEMENTS);
    return sequence.first;
}

// Passes over what stands in brackets here, if anything does.
static void skip_brackets(Parser *parser, TokenSet stops, void (*skip)(Parser *parser))
{
    stops |= parser->program->dialect->anchors | TOKENS(TOKEN_END_OF_TEXT);
    for (uint32_t depth = 0; !is_at_any(parser, stops) && (depth || is_at(parser, TOKEN_OPEN_PAREN)); skip(parser))
        depth += (uint32_t)is_at(parser, TOKEN_OPEN_PAREN) - is_at(parser, TOKEN_CLOSE_PAREN);
}

// After a mistake in a condition, its own bracket may be still to come.
static void close_test(Parser *parser, Span opener)
{
    if (take(parser, TOKEN_CLOSE_PAREN))
        return;
    parser_close(parser, TOKEN_CLOSE_PAREN, opener, "')'");
    while (parser_lies_ahead(parser, TOKEN_CLOSE_PAREN) && !take(parser, TOKEN_CLOSE_PAREN)) {
        if (is_at(parser, TOKEN_OPEN_PAREN))
            skip_brackets(parser, 0, parser_skip_token);
        else
            parser_skip_token(parser);
    }
}

// test -> ( expression )
static void parse_test(Parser *parser, Operand *condition)
{
    Span opener = current(parser)->span;
    if (!take(parser, TOKEN_OPEN_PAREN)) {
        parser_hint(parser, syntax_slip(parser, "'('"), "a condition stands in brackets");
        parse_condition(parser, condition);
        take(parser, TOKEN_CLOSE_PAREN);
    } else {
        parse_condition(parser, condition);
        close_test(parser, opener);
    }
    if (parser_at_unknown(parser, "then") || parser_at_unknown(parser, "do")) {
        syntax_slip(parser, "a statement");
        advance(parser);
    }
    check_type(parser, condition, TYPE_BOOL, "a condition");
}

static bool can_be(const Operand *condition, bool truth)
{
    return condition->knowledge != VALUE_KNOWN || (condition->value != 0) == truth;
}

// Returns the place of the `else`, or NO_PLACE.
static Place take_else(Parser *parser)
{
    if (is_at(parser, TOKEN_ELSE))
        return advance(parser).start;
    if (!is_at(parser, TOKEN_NAME) || current_binding(parser) ||
        !(parser_at_unknown(parser, "elseif") || parser_at_unknown(parser, "elsif") ||
          parser_at_unknown(parser, "elif")))
        return NO_PLACE;
    parser_suggest(parser, syntax_slip(parser, "a statement or 'else'"), text_of("else if"));
    current(parser)->kind = TOKEN_IF;
    return current(parser)->span.start;
}

// if -> if test statement {else if test statement} [else statement]
static Tree parse_if(Parser *parser)
{
    MState *state = m_state(parser);
    IfChain chain = {0};
    bool reaches_else = state->is_reachable;
    bool reaches_end = false;
    Place else_place = NO_PLACE;
    do {
        Operand condition;
        parser_resume(parser);
        Place place = advance(parser).start;
        parse_test(parser, &condition);
        if_chain_add(parser->program, &chain, place, condition.tree,
                     parse_branch(parser, reaches_else && can_be(&condition, true)));
        reaches_end |= state->is_reachable;
        reaches_else &= can_be(&condition, false);
        else_place = take_else(parser);
    } while (else_place && is_at(parser, TOKEN_IF));
    state->is_reachable = reaches_else;
    if (else_place)
        if_chain_close(parser->program, &chain, else_place, parse_branch(parser, reaches_else));
    state->is_reachable |= reaches_end;
    return chain.first;
}

// while -> while test statement
static Tree parse_while(Parser *parser)
{
    Operand condition;
    bool is_reachable = m_state(parser)->is_reachable;
    Place place = advance(parser).start;
    parse_test(parser, &condition);
    Tree body = parse_branch(parser, is_reachable);
    m_state(parser)->is_reachable = is_reachable && can_be(&condition, false);
    return tree_add(parser->program, NODE_WHILE, place, condition.tree, body);
}

// return -> return [expression] ;
static Tree parse_return(Parser *parser)
{
    Program *program = parser->program;
    ObjectId function = routine_at(program, parser->routine)->object;
    TypeId type = object_at(program, function)->type;
    Span keyword = advance(parser);
    Operand value = {0};
    bool has_value = !is_at_any(parser, TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_CLOSE_BRACE));
    if (has_value)
        parse_expression(parser, &value);
    expect_semicolon(parser);
    if (!has_value && type == TYPE_NONE)
        scanner_extension(&parser->scanner, KIND_SYNTAX, keyword, "'return' without a value");
    else if (!has_value && type != TYPE_ERROR)
        type_error(parser, keyword, "this 'return' needs a value: the function has a result type");
    else if (type == TYPE_NONE)
        scope_note_declaration(
            parser, type_error(parser, value.span, "a function without a result type cannot return a value"), function);
    else
        check_type(parser, &value, type, "the value returned");
    m_state(parser)->is_reachable = false;
    return tree_add(program, NODE_RETURN, keyword.start, value.tree, NO_TREE);
}

// assignment | call ;
static Tree parse_name_statement(Parser *parser, bool is_in_block)
{
    Operand operand;
    Name name = current(parser)->value;
    Span span = advance(parser);
    if (is_at(parser, TOKEN_OPEN_PAREN)) {
        m_parse_call(parser, name, span, &operand);
        parser->recovering |= operand.type == TYPE_ERROR && is_at(parser, TOKEN_ASSIGN); // an index in round brackets
        expect_semicolon(parser);
        return operand.tree;
    }
    m_parse_object(parser, name, span, &operand);
    return parse_assignment(parser, &operand,
                            is_in_block && object_at(parser->program, operand.root)->scope == parser->scope);
}

static void look_further(Parser *parser)
{
    advance(parser);
}

// If a statement that M lacks starts at this unknown name, reports it, passes over it and returns true.
static bool skip_foreign_statement(Parser *parser)
{
    TokenKind after = peek(parser);
    bool is_for = after == TOKEN_OPEN_PAREN && parser_at_unknown(parser, "for");
    if (is_for || (after == TOKEN_OPEN_BRACE && parser_at_unknown(parser, "do"))) {
        parser_refuse_statement(parser, NULL);
        advance(parser);
        skip_brackets(parser, 0, parser_skip_token);
        parse_branch(parser, true);
        if (!is_for && is_at(parser, TOKEN_WHILE))
            parser_skip_statement(parser);
    } else if (after == TOKEN_SEMICOLON &&
               (parser_at_unknown(parser, "break") || parser_at_unknown(parser, "continue"))) {
        parser_refuse_statement(parser, "a loop ends by its condition, or by 'return'");
        parser_skip_statement(parser);
    } else if (after == TOKEN_COLON || after == TOKEN_COMMA) {
        parser_hint(parser, syntax_error(parser, "a statement"), "a declaration starts with 'var' or 'const'");
        parser_skip_statement(parser);
    } else {
        return false;
    }
    return true;
}

// A word is a misspelt keyword if an operand or a statement follows it, or follows its brackets.
static void repair_unknown_name(Parser *parser)
{
    const TokenSet operands =
        TOKENS(TOKEN_NAME) | TOKENS(TOKEN_LITERAL) | TOKENS(TOKEN_OPEN_BRACE) | TOKENS(TOKEN_IF) | TOKENS(TOKEN_RETURN);
    ScanState start = parser->scanner.state;
    advance(parser);
    bool has_brackets = is_at(parser, TOKEN_OPEN_PAREN);
    skip_brackets(parser, TOKENS(TOKEN_SEMICOLON), look_further);
    bool is_keyword =
        is_at_any(parser, operands) && (is_at(parser, TOKEN_OPEN_BRACE) || !current(parser)->starts_line ||
                                        current(parser)->indent > start.token.indent);
    parser->scanner.state = start;
    if (is_keyword)
        parser_repair_keyword(parser, has_brackets ? TOKENS(TOKEN_IF) | TOKENS(TOKEN_WHILE)
                                                   : parser->program->dialect->openers | TOKENS(TOKEN_ELSE));
}

// A function that is not indented more than the one being parsed comes after it, and shows that a `}` is missing.
static bool at_inner_function(Parser *parser)
{
    return is_at(parser, TOKEN_FUNCTION) && current(parser)->indent > m_state(parser)->function_indent;
}

static void refuse_inner_function(Parser *parser)
{
    MState outer = *m_state(parser);
    parser_hint(parser, syntax_slip(parser, "a statement"), "a function is defined outside all other functions");
    parser_enter(parser, NEST_DECLARATIONS);
    m_parse_function(parser);
    parser_leave(parser, NEST_DECLARATIONS);
    *m_state(parser) = outer;
}

static void refuse_statement(Parser *parser)
{
    if (is_at(parser, TOKEN_BASIC_TYPE)) {
        m_refuse_c_declaration(parser);
    } else if (is_at(parser, TOKEN_RECORD)) {
        parser_hint(parser, syntax_slip(parser, "a statement"), "a record is defined outside all functions");
        m_parse_record(parser);
    } else if (at_inner_function(parser)) {
        refuse_inner_function(parser);
    } else if (is_at(parser, TOKEN_ELSE)) {
        parser_hint(parser, syntax_slip(parser, "a statement"),
                    "no 'if' ends just before this 'else'; a branch of several statements needs braces");
        advance(parser);
    } else if (is_at_any(parser, TOKENS(TOKEN_CLOSE_BRACE) | TOKENS(TOKEN_FUNCTION) | TOKENS(TOKEN_END_OF_TEXT))) {
        syntax_error(parser, "a statement");
    } else {
        parser_skip_junk(parser, "a statement");
    }
}

// statement -> declaration | block | if | while | return | assignment | call ;
static void parse_statement(Parser *parser, Sequence *sequence)
{
    Program *program = parser->program;
    parser_resume(parser);
    if (!is_at(parser, TOKEN_NAME)) {
        parser_repair_name(parser, true);
    } else if (!current_binding(parser)) {
        if (skip_foreign_statement(parser))
            return;
        repair_unknown_name(parser);
    }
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
        refuse_statement(parser);
    }
}

static bool ends_block(Parser *parser)
{
    if (is_at(parser, TOKEN_FUNCTION))
        return !at_inner_function(parser);
    if (is_at(parser, TOKEN_RECORD))
        return current(parser)->starts_line && !current(parser)->indent;
    return is_at_any(parser, TOKENS(TOKEN_CLOSE_BRACE) | TOKENS(TOKEN_END_OF_TEXT));
}

// block -> { {statement} }
Span m_parse_block(Parser *parser, Sequence *sequence)
{
    MState *state = m_state(parser);
    Sequence *outer = state->block;
    Token opener = *current(parser);
    opener.indent = opener.starts_line ? opener.indent : parser->statement_indent;
    bool is_open = expect(parser, TOKEN_OPEN_BRACE);
    state->block = sequence;
    while (!ends_block(parser))
        parse_statement(parser, sequence);
    state->block = outer;
    Span closer = current(parser)->span;
    parser->recovering = parser->gave_up || !is_open;
    parser_match(parser, &opener);
    parser_close(parser, TOKEN_CLOSE_BRACE, opener.span, "'}'");
    return closer;
}
