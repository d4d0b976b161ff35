// Statements that Macro lacks and its users reach for. Each gets one message, and what is inside it is still checked.
#include "lang/macro/grammar.h"

// WHILE or FOR, with DO as in the control library or Pascal, or with LOOP as in Ada.
static void skip_loop(Parser *parser)
{
    const TokenSet body_openers = TOKENS(TOKEN_LOOP) | TOKENS(TOKEN_THEN) | TOKENS(TOKEN_BEGIN);
    const TokenSet stops = body_openers | parser->program->dialect->anchors | parser->program->dialect->openers |
                           TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_END_OF_TEXT);
    while (!is_at_any(parser, stops) && !parser_at_unknown(parser, "do"))
        parser_skip_token(parser);
    bool has_begin = is_at(parser, TOKEN_BEGIN) || (is_at(parser, TOKEN_NAME) && peek(parser) == TOKEN_BEGIN);
    if (is_at_any(parser, body_openers | TOKENS(TOKEN_NAME)))
        advance(parser);
    take(parser, TOKEN_BEGIN);
    macro_parse_loop_body(parser, NO_OBJECT);
    if ((has_begin || peek(parser) != TOKEN_SEMICOLON) && take(parser, TOKEN_END))
        parser_skip_statement(parser);
}

static void skip_repeat(Parser *parser)
{
    advance(parser);
    macro_state(parser)->open_repeats++;
    macro_parse_loop_body(parser, NO_OBJECT);
    macro_state(parser)->open_repeats--;
    if (is_at(parser, TOKEN_NAME))
        parser_skip_statement(parser);
}

static void skip_case(Parser *parser)
{
    const TokenSet stops = TOKENS(TOKEN_PROCEDURE) | TOKENS(TOKEN_PACKAGE) | TOKENS(TOKEN_END_OF_TEXT);
    uint32_t depth = 0;
    do {
        bool is_closing = take(parser, TOKEN_END);
        if (parser_at_unknown(parser, "case"))
            depth += is_closing ? -1U : 1;
        advance(parser);
    } while (depth && !is_at_any(parser, stops));
    if (!take(parser, TOKEN_SEMICOLON))
        current(parser)->is_blamed = true;
}

bool macro_skip_foreign_statement(Parser *parser)
{
    static const struct {
        const char *word;
        void (*skip)(Parser *parser);
        const char *hint; // NULL if the control library has the statement
    } statements[] = {
        {"while", skip_loop, NULL},
        {"for", skip_loop, NULL},
        {"repeat", skip_repeat, NULL},
        {"case", skip_case, NULL},
        {"return", parser_skip_statement, "a procedure returns at its END, and gives results through OUT parameters"},
        {"null", parser_skip_statement, "WRITE(\"\"); does nothing"},
        {"break", parser_skip_statement, "EXIT leaves a loop"},
    };
    for (size_t i = 0; i < COUNT_OF(statements); i++) {
        if (!parser_at_unknown(parser, statements[i].word))
            continue;
        parser_refuse_statement(parser, statements[i].hint);
        statements[i].skip(parser);
        return true;
    }
    return false;
}
