// Messages and recovery. None of this is on the path of a correct program.
#include "lang/parser.h"

#include "base/spelling.h"
#include "base/utf8.h"
#include "lang/tables.h"
#include "source/blame.h"

enum { LONGEST_QUOTE = 48, FARTHEST_LOOK = 200 };

const char *parser_quote(Parser *parser, Span span)
{
    Text text = sources_spelling(parser->diagnostics->sources, span);
    size_t length = 0;
    while (length < text.length && text.bytes[length] != '\n' &&
           (length < LONGEST_QUOTE || utf8_is_continuation(text.bytes[length])))
        length++;
    return arena_printf(parser->program->arena, "%.*s%s", (int)length, text.bytes, length < text.length ? "..." : "");
}

Diagnostic *parser_error(Parser *parser, DiagnosticKind kind, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error =
        parser->recovering ? NULL : vreport(parser->diagnostics, SEVERITY_ERROR, kind, span, format, arguments);
    va_end(arguments);
    return error;
}

void semantic_warning(Parser *parser, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!parser->recovering)
        vreport(parser->diagnostics, SEVERITY_WARNING, KIND_SEMANTIC, span, format, arguments);
    va_end(arguments);
}

Diagnostic *syntax_slip_at(Parser *parser, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(parser->program->arena, format, arguments);
    va_end(arguments);
    parser->program->syntax_error_count++;
    return parser_error(parser, KIND_SYNTAX, span, "%s", message);
}

// One token takes the blame for one error at most.
static Diagnostic *report_expected(Parser *parser, Span span, const char *expected)
{
    Token *token = current(parser);
    bool was_blamed = token->is_blamed;
    token->is_blamed = true;
    parser->program->syntax_error_count++;
    if (was_blamed || parser->recovering)
        return NULL;
    if (token->kind == TOKEN_END_OF_TEXT)
        return parser_error(parser, KIND_SYNTAX, (Span){parser->scanner.state.previous_end, 0},
                            "expected %s, found the end of the file", expected);
    Blame blame = blame_span(parser->diagnostics->sources, token->span);
    const char *found =
        parser_quote(parser, blame.kind == BLAME_STAND_IN ? (Span){blame.position.typed, blame.length} : token->span);
    const char *quote = *found == '"' || *found == '\'' ? "" : "'";
    return parser_error(parser, KIND_SYNTAX, span, "expected %s, found %s%s%s", expected, quote, found, quote);
}

Diagnostic *syntax_slip(Parser *parser, const char *expected)
{
    return report_expected(parser, current(parser)->span, expected);
}

Diagnostic *syntax_error(Parser *parser, const char *expected)
{
    Diagnostic *error = syntax_slip(parser, expected);
    parser->recovering = true;
    return error;
}

void parser_hint(Parser *parser, Diagnostic *error, const char *hint)
{
    add_note(parser->diagnostics, error, (Span){0}, "%s", hint);
}

void parser_suggest(Parser *parser, Diagnostic *error, Text word)
{
    if (word.length)
        add_note(parser->diagnostics, error, (Span){0}, "did you mean '%.*s'?", (int)word.length, word.bytes);
}

void parser_refuse_statement(Parser *parser, const char *hint)
{
    Span span = current(parser)->span;
    const char *word = parser_quote(parser, span);
    Diagnostic *error = syntax_slip_at(parser, span, "%s has no '%s' statement", parser->program->dialect->name, word);
    if (hint || !parser->program->options.has_control_library)
        parser_hint(parser, error, hint ? hint : "the option --macros control adds it");
}

void parser_note_unclosed(Parser *parser, Diagnostic *error, Span opener)
{
    if (parser->unclosed.start > opener.start)
        add_note(parser->diagnostics, error, parser->unclosed, "by the indentation, this '%s' is the one left open",
                 parser_quote(parser, parser->unclosed));
    else if (error)
        add_note(parser->diagnostics, error, opener, "this '%s' is still open", parser_quote(parser, opener));
    parser->unclosed = (Span){0};
}

static const char *quoted_spelling(Parser *parser, TokenKind kind)
{
    return arena_printf(parser->program->arena, "'%s'", dialect_spelling(parser->program->dialect, kind));
}

bool parser_missing(Parser *parser, TokenKind kind)
{
    if (parser_repair_keyword(parser, TOKENS(kind)))
        return take(parser, kind);
    syntax_error(parser, quoted_spelling(parser, kind));
    return false;
}

void parser_close(Parser *parser, TokenKind closer, Span opener, const char *expected)
{
    if (take(parser, closer))
        return;
    parser_note_unclosed(parser, syntax_error(parser, expected), opener);
}

void parser_missing_semicolon(Parser *parser)
{
    const Dialect *dialect = parser->program->dialect;
    Token *token = current(parser);
    bool is_next = (token->starts_line && is_at(parser, TOKEN_NAME)) ||
                   is_at_any(parser, dialect->openers | dialect->anchors | TOKENS(TOKEN_END_OF_TEXT)) ||
                   (is_at(parser, TOKEN_NAME) && (peek(parser) == TOKEN_ASSIGN || peek(parser) == TOKEN_COLON));
    bool is_sure = is_next && !parser->recovering;
    report_expected(parser, (Span){parser->scanner.state.previous_end, 0}, "';'");
    if (is_sure)
        return;
    parser->recovering = true;
    parser_skip_to(parser, TOKENS(TOKEN_SEMICOLON));
    if (!take(parser, TOKEN_SEMICOLON))
        token->is_blamed = true;
}

bool parser_take_assign(Parser *parser)
{
    if (take(parser, TOKEN_ASSIGN))
        return true;
    if (is_at(parser, TOKEN_COLON) && peek(parser) == TOKEN_EQUAL) {
        parser_hint(parser, syntax_slip(parser, "':='"), "no blank may stand between ':' and '='");
        advance(parser);
    } else if (is_at(parser, TOKEN_EQUAL)) {
        parser_hint(parser, syntax_slip(parser, "':='"), "'=' compares, and ':=' gives a value");
    }
    return take(parser, TOKEN_EQUAL);
}

static bool is_at_keyword(Parser *parser)
{
    return current(parser)->kind >= TOKEN_FIRST_WORD && current(parser)->value != NO_NAME;
}

bool parser_at_reserved_name(Parser *parser)
{
    const char *rest = scanner_rest(&parser->scanner);
    return (rest[0] == ',' || (rest[0] == ':' && rest[1] != '=')) && is_at_keyword(parser);
}

void parser_refuse_reserved(Parser *parser)
{
    parser_hint(parser, syntax_slip(parser, "a name"), "this word is reserved");
    current(parser)->kind = current(parser)->meaning = TOKEN_NAME;
}

Token parser_expect_name(Parser *parser)
{
    const TokenSet followers = TOKENS(TOKEN_COLON) | TOKENS(TOKEN_COMMA) | TOKENS(TOKEN_OPEN_PAREN) | TOKENS(TOKEN_IS) |
                               TOKENS(TOKEN_OPEN_BRACE);
    Token name = *current(parser);
    if (take(parser, TOKEN_NAME))
        return name;
    if (is_at_keyword(parser) && (TOKENS(peek(parser)) & followers)) {
        parser_refuse_reserved(parser);
        advance(parser);
        return name;
    }
    syntax_error(parser, "a name");
    name.value = NO_NAME;
    return name;
}

uint32_t parser_hold_names(Parser *parser)
{
    uint32_t first = parser->held.count;
    for (bool more = true; more;) {
        Token name = parser_expect_name(parser);
        if (name.value)
            vec_push(parser->program->arena, &parser->held, name);
        more = take(parser, TOKEN_COMMA);
        if (!more && is_at(parser, TOKEN_NAME) && !current(parser)->starts_line &&
            (peek(parser) == TOKEN_COLON || peek(parser) == TOKEN_COMMA)) {
            syntax_slip(parser, "',' or ':'");
            more = true;
        }
    }
    return first;
}

bool parser_at_unknown(Parser *parser, const char *word)
{
    return is_at(parser, TOKEN_NAME) && !current_binding(parser) &&
           name_is(parser->program, current(parser)->value, word);
}

bool parser_repair_keyword(Parser *parser, TokenSet keywords)
{
    Token *token = current(parser);
    if (!is_at(parser, TOKEN_NAME) || current_binding(parser))
        return false;
    Speller speller = {.typed = name_spelling(parser->program, token->value, NO_PLACE)};
    const Spelling *best = NULL;
    for (const Spelling *spelling = parser->program->dialect->spellings; spelling->text; spelling++)
        if (spelling->kind >= TOKEN_FIRST_WORD && spelling->role != SPELLING_FOREIGN &&
            (TOKENS(spelling->kind) & keywords) && speller_consider(&speller, text_of(spelling->text)))
            best = spelling;
    if (!best)
        return false;
    Diagnostic *error = syntax_slip_at(parser, token->span, "unknown word '%s'", parser_quote(parser, token->span));
    parser_suggest(parser, error, text_of(best->text));
    token->kind = token->meaning = best->kind;
    token->is_blamed = true;
    return true;
}

bool parser_repair_name(Parser *parser, bool at_statement)
{
    if (!is_at_keyword(parser) || !current_binding(parser))
        return false;
    const Dialect *dialect = parser->program->dialect;
    const TokenSet after_name = TOKENS(TOKEN_ASSIGN) | TOKENS(TOKEN_DOT) | TOKENS(TOKEN_OPEN_BRACKET);
    if (at_statement && is_at_any(parser, dialect->openers | dialect->anchors) && !(TOKENS(peek(parser)) & after_name))
        return false;
    current(parser)->kind = current(parser)->meaning = TOKEN_NAME;
    return true;
}

void parser_supply(Parser *parser, TokenKind keyword)
{
    syntax_slip(parser, quoted_spelling(parser, keyword));
    scanner_split(&parser->scanner, keyword, 0);
}

bool parser_lies_ahead(Parser *parser, TokenKind kind)
{
    const Dialect *dialect = parser->program->dialect;
    const TokenSet stops = dialect->openers | dialect->anchors | TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_END_OF_TEXT);
    ScanState start = parser->scanner.state;
    int depth = 0;
    for (unsigned seen = 0; seen < FARTHEST_LOOK && !is_at_any(parser, stops) && (depth > 0 || !is_at(parser, kind));
         seen++) {
        depth += is_at(parser, TOKEN_OPEN_PAREN) - is_at(parser, TOKEN_CLOSE_PAREN);
        advance(parser);
    }
    bool is_found = is_at(parser, kind);
    parser->scanner.state = start;
    return is_found;
}

void parser_skip_token(Parser *parser)
{
    if (is_at(parser, TOKEN_NAME))
        name_at(parser->program, current(parser)->value)->is_excused = true;
    parser->skipped_count++;
    advance(parser);
}

static bool starts_statement_line(Parser *parser)
{
    return current(parser)->starts_line &&
           (is_at_any(parser, parser->program->dialect->openers) ||
            (is_at(parser, TOKEN_NAME) && current(parser)->indent <= parser->statement_indent));
}

void parser_skip_to(Parser *parser, TokenSet stops)
{
    stops |= parser->program->dialect->anchors | TOKENS(TOKEN_END_OF_TEXT);
    while (!is_at_any(parser, stops) && !starts_statement_line(parser))
        parser_skip_token(parser);
}

void parser_skip_statement(Parser *parser)
{
    if (!is_at(parser, TOKEN_SEMICOLON)) {
        parser_skip_token(parser);
        parser_skip_to(parser, TOKENS(TOKEN_SEMICOLON));
    }
    if (!take(parser, TOKEN_SEMICOLON))
        current(parser)->is_blamed = true;
}

Diagnostic *parser_skip_junk(Parser *parser, const char *expected)
{
    Diagnostic *error = syntax_error(parser, expected);
    parser_skip_statement(parser);
    current(parser)->is_blamed |= is_at_any(parser, parser->program->dialect->anchors | TOKENS(TOKEN_END_OF_TEXT));
    return error;
}

// On the line of the error, what does not look like a statement is more likely the rest of the broken one.
void parser_end_recovery(Parser *parser)
{
    const Dialect *dialect = parser->program->dialect;
    const TokenSet after_name = TOKENS(TOKEN_ASSIGN) | TOKENS(TOKEN_COLON) | TOKENS(TOKEN_COMMA) | TOKENS(TOKEN_DOT) |
                                TOKENS(TOKEN_OPEN_PAREN) | TOKENS(TOKEN_OPEN_BRACKET);
    bool is_start = current(parser)->starts_line || is_at_any(parser, dialect->openers | dialect->anchors) ||
                    (is_at(parser, TOKEN_NAME) && (TOKENS(peek(parser)) & after_name));
    parser->recovering = parser->gave_up || !is_start;
}

void parser_give_up(Parser *parser)
{
    if (!is_at(parser, TOKEN_END_OF_TEXT))
        parser->program->syntax_error_count++; // the tree is not whole
    parser->gave_up = parser->recovering = true;
    scanner_stop(&parser->scanner);
}

void parser_refuse_nesting(Parser *parser, NestKind kind)
{
    static const char *const nouns[NEST_KIND_COUNT] = {"brackets", "statements", "declarations", "types"};
    if (!parser->gave_up)
        report_error(parser->diagnostics, KIND_LIMIT, current(parser)->span,
                     "%s are nested too deeply: the limit of nesting is %d", nouns[kind], MAX_NESTING);
    parser_give_up(parser);
}
