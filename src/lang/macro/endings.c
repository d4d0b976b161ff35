// The END of each construct. When one is wrong, the indentation and the next tokens tell a slip in this END from an
// END that belongs further out, so that one mistake gives one message.
#include "lang/macro/grammar.h"
#include "lang/tables.h"

// Whether the END here, which is not followed by the opener's keyword, closes something around the opener.
static bool closes_outer(Parser *parser, const Token *opener, TokenKind after)
{
    const MacroState *state = macro_state(parser);
    const TokenSet after_body = TOKENS(TOKEN_END_OF_TEXT) | TOKENS(TOKEN_PACKAGE) | TOKENS(TOKEN_PROCEDURE) |
                                TOKENS(TOKEN_BEGIN) | TOKENS(TOKEN_BODY) | TOKENS(TOKEN_PRIVATE) | TOKENS(TOKEN_TYPE);
    const Token *end = current(parser);
    if (end->indent != opener->indent || opener->kind == TOKEN_RECORD)
        return end->indent < opener->indent || scanner_peek(&parser->scanner, 2).kind == TOKEN_END_OF_TEXT;
    if (end->starts_line && end->indent > 0)
        return false;
    if (after == TOKEN_IF || after == TOKEN_LOOP)
        return after == TOKEN_IF ? state->open_ifs : state->loops.count;
    return TOKENS(scanner_peek(&parser->scanner, after == TOKEN_NAME ? 3 : 2).kind) & after_body;
}

// Shows an END with the token after it, since that is what does not fit.
static Diagnostic *report_missing_end(Parser *parser, const char *keyword)
{
    const char *expected = arena_printf(parser->program->arena, "'END %s'", keyword);
    Token *end = current(parser);
    if (end->kind != TOKEN_END || end->is_blamed)
        return syntax_slip(parser, expected);
    Token after = scanner_peek(&parser->scanner, 1);
    Span found = {end->span.start, span_end(after.starts_line ? end->span : after.span) - end->span.start};
    end->is_blamed = true;
    return syntax_slip_at(parser, found, "expected %s, found '%s'", expected, parser_quote(parser, found));
}

static bool recover_end(Parser *parser, const Token *opener, const char *hint)
{
    const char *keyword = dialect_spelling(parser->program->dialect, opener->kind);
    bool is_missing = !is_at(parser, TOKEN_END) || closes_outer(parser, opener, peek(parser));
    if (!is_missing)
        advance(parser);
    Diagnostic *error = is_missing
                            ? report_missing_end(parser, keyword)
                            : syntax_slip(parser, arena_printf(parser->program->arena, "'%s' after 'END'", keyword));
    parser_note_unclosed(parser, error, opener->span);
    if (hint)
        parser_hint(parser, error, hint);
    if (!is_missing && is_at_any(parser, TOKENS(TOKEN_NAME) | TOKENS(TOKEN_IF) | TOKENS(TOKEN_LOOP)) &&
        !current(parser)->starts_line)
        advance(parser);
    return !is_missing;
}

bool macro_parse_end(Parser *parser, const Token *opener, const char *hint)
{
    if (!is_at(parser, TOKEN_END))
        return recover_end(parser, opener, hint);
    ScanState at_end = parser->scanner.state;
    parser_match(parser, opener);
    advance(parser);
    if (take(parser, opener->kind))
        return true;
    parser->scanner.state = at_end;
    return recover_end(parser, opener, hint);
}

static bool at_declaration(Parser *parser)
{
    if (!is_at(parser, TOKEN_NAME))
        return is_at(parser, TOKEN_TYPE);
    TokenSet after_colon = TOKENS(scanner_peek(&parser->scanner, 2).kind);
    return peek(parser) == TOKEN_COMMA ||
           (peek(parser) == TOKEN_COLON && (after_colon & (TOKENS(TOKEN_NAME) | TOKENS(TOKEN_ARRAY))));
}

bool macro_at_damaged_end(Parser *parser)
{
    bool is_nested = parser->nesting[NEST_STATEMENTS];
    if (*scanner_rest(&parser->scanner) != ';')
        return macro_state(parser)->part == PART_PROCEDURE && !is_nested && at_declaration(parser);
    if (!is_nested || !is_at_any(parser, TOKENS(TOKEN_IF) | TOKENS(TOKEN_LOOP)))
        return parser_repair_keyword(parser, TOKENS(TOKEN_END));
    parser_supply(parser, TOKEN_END);
    return true;
}

void macro_parse_repeated_name(Parser *parser, Token name)
{
    if (!is_at(parser, TOKEN_NAME) || (*scanner_rest(&parser->scanner) != ';' && peek(parser) != TOKEN_SEMICOLON))
        return;
    Name repeated = current(parser)->value;
    Span span = advance(parser);
    if (repeated == name.value) {
        scanner_extension(&parser->scanner, KIND_SYNTAX, span, "a name after END");
    } else if (name.value) {
        Diagnostic *error = semantic_error(parser, span, "this END closes '%s', not '%s'",
                                           parser_quote(parser, name.span), parser_quote(parser, span));
        add_note(parser->diagnostics, error, name.span, "'%s' starts here", parser_quote(parser, name.span));
    } else if (name.kind == TOKEN_NONE) {
        semantic_error(parser, span, "this loop has no label, so '%s' cannot follow its END LOOP",
                       parser_quote(parser, span));
    }
}

void macro_parse_named_end(Parser *parser, const Token *opener, Token name)
{
    if (!is_at(parser, TOKEN_END)) {
        parser_note_unclosed(parser, syntax_slip(parser, "'END'"), opener->span);
        return;
    }
    parser_match(parser, opener);
    advance(parser);
    if (is_at(parser, opener->kind) && peek(parser) == TOKEN_SEMICOLON) {
        syntax_slip(parser, "';'");
        advance(parser);
    }
    macro_parse_repeated_name(parser, name);
    expect_semicolon(parser);
}
