// The IF statement, and what to make of one whose first keyword is missing.
#include "lang/check.h"
#include "lang/expression.h"
#include "lang/macro/grammar.h"

// branch -> condition THEN statements
static void parse_branch(Parser *parser, IfChain *chain)
{
    Operand condition;
    parser_resume(parser);
    Place place = advance(parser).start;
    parse_condition(parser, &condition);
    if (!expect(parser, TOKEN_THEN)) {
        if (!current(parser)->starts_line && parser_lies_ahead(parser, TOKEN_THEN))
            parser_skip_to(parser, TOKENS(TOKEN_THEN));
        if (!take(parser, TOKEN_THEN) && !take(parser, TOKEN_SEMICOLON))
            current(parser)->is_blamed = true;
    }
    check_type(parser, &condition, TYPE_BOOL, "a condition");
    if_chain_add(parser->program, chain, place, condition.tree, macro_parse_sequence(parser));
}

// Returns the indentation of the IF around this one, for close_if.
static uint32_t open_if(Parser *parser, uint32_t indent)
{
    MacroState *state = macro_state(parser);
    uint32_t outer_indent = state->if_indent;
    parser_enter(parser, NEST_STATEMENTS);
    state->open_ifs++;
    state->if_indent = indent;
    return outer_indent;
}

static void close_if(Parser *parser, uint32_t outer_indent)
{
    macro_state(parser)->if_indent = outer_indent;
    macro_state(parser)->open_ifs--;
    parser_leave(parser, NEST_STATEMENTS);
}

// A branch that has no place in the tree, from its ELSIF, ELSE or THEN on.
static void parse_stray_branch(Parser *parser)
{
    IfChain dropped = {0};
    if (take(parser, TOKEN_ELSE) || take(parser, TOKEN_THEN))
        macro_parse_sequence(parser);
    else
        parse_branch(parser, &dropped);
}

// if -> IF branch {ELSIF branch} [ELSE statements] END IF ;
Tree macro_parse_if(Parser *parser)
{
    Token opener = *current(parser);
    IfChain chain = {0};
    const char *hint = NULL;
    uint32_t outer_indent = open_if(parser, opener.indent);
    do
        parse_branch(parser, &chain);
    while (is_at(parser, TOKEN_ELSIF));
    if (is_at(parser, TOKEN_ELSE)) {
        Place place = advance(parser).start;
        if (is_at(parser, TOKEN_IF) && !current(parser)->starts_line)
            hint = "ELSE IF opens a second IF, with an END IF of its own: did you mean 'ELSIF'?";
        if_chain_close(parser->program, &chain, place, macro_parse_sequence(parser));
    }
    while (is_at_any(parser, TOKENS(TOKEN_ELSE) | TOKENS(TOKEN_ELSIF)) && current(parser)->indent >= opener.indent) {
        parser_hint(parser, syntax_slip(parser, "'END IF'"), "ELSE is the last branch of an IF");
        parse_stray_branch(parser);
    }
    close_if(parser, outer_indent);
    if (macro_parse_end(parser, &opener, hint))
        expect_semicolon(parser);
    return chain.first;
}

void macro_parse_rest_of_if(Parser *parser)
{
    uint32_t outer_indent = open_if(parser, parser->statement_indent);
    do
        parse_stray_branch(parser);
    while (is_at_any(parser, TOKENS(TOKEN_ELSE) | TOKENS(TOKEN_ELSIF)));
    close_if(parser, outer_indent);
    if (is_at(parser, TOKEN_END) && peek(parser) == TOKEN_IF) {
        advance(parser);
        advance(parser);
        expect_semicolon(parser);
    }
}

// A condition that stands in line with an open IF lacks ELSIF, and any other lacks IF.
bool macro_refuse_bare_condition(Parser *parser, Span first)
{
    const MacroState *state = macro_state(parser);
    if (!parser_lies_ahead(parser, TOKEN_THEN))
        return false;
    bool is_branch = state->open_ifs && parser->statement_indent == state->if_indent;
    syntax_slip_at(parser, first, "expected '%s' before this condition, found '%s'", is_branch ? "ELSIF" : "IF",
                   parser_quote(parser, first));
    while (!is_at(parser, TOKEN_THEN))
        advance(parser);
    if (is_branch)
        advance(parser);
    else
        macro_parse_rest_of_if(parser);
    return true;
}
