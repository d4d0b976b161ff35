// Quotations are matched, comments dropped and white space trimmed here, so the interpreter sees none of them.
#include "expand/gpm/lexer.h"

#include "expand/slips.h"

static const char LECTURE_CHARS[] = "$,;<>&", STRACHEY_CHARS[] = "\xC2\xA7,;<>~";

// One pass over a body or a piece. It has its own copy of all that each character needs.
typedef struct {
    GpmLexer *lexer;
    const GpmSyntax *syntax;
    const char *bytes, *end;
    const char *start;          // of the text that is in no token yet
    const char *argument_start; // of the last one, after its white space
    GpmToken *token, *tokens_end;
    GpmToken *innermost; // NULL, or it opens a call that has no call in it so far
    uint64_t call_depth, quotation_depth;
    int last_space; // no byte above this is trimmed
    Origin origin;  // NO_ORIGIN for a body
} Pass;

const char *gpm_characters(const ExpandOptions *options)
{
    if (options->chars)
        return options->chars;
    return options->dialect == DIALECT_STRACHEY ? STRACHEY_CHARS : LECTURE_CHARS;
}

const char *gpm_check_syntax(Arena *arena, const ExpandOptions *options)
{
    const char *problem = alphabet_check(arena, "--chars", gpm_characters(options), GPM_PARAMETER);
    if (problem || !options->comment)
        return problem;
    problem = alphabet_check(arena, "--comment", options->comment, 1);
    if (problem)
        return problem;
    return alphabet_check(arena, "--comment and the special characters",
                          arena_printf(arena, "%s%s", gpm_characters(options), options->comment), GPM_COMMENT);
}

void gpm_syntax_init(GpmSyntax *syntax, Expander *expander)
{
    const ExpandOptions *options = &expander->options;
    *syntax = (GpmSyntax){.expander = expander, .strachey = options->dialect == DIALECT_STRACHEY};
    Alphabet *alphabet = &syntax->alphabet;
    alphabet_add(alphabet, gpm_characters(options), GPM_CALL);
    alphabet_add(alphabet, options->comment ? options->comment : "", GPM_COMMENT);
    alphabet_stops(alphabet, &syntax->outer_stops, ROLES(GPM_CALL, GPM_OPEN, GPM_COMMENT));
    syntax->stops = syntax->outer_stops;
    alphabet_stops(alphabet, &syntax->stops, ROLES(GPM_SEPARATOR, GPM_END, GPM_CLOSE, GPM_PARAMETER));
}

static bool in_body(const Pass *pass)
{
    return pass->origin == NO_ORIGIN;
}

static void grow_tokens(Pass *pass)
{
    GpmTokens *tokens = &pass->lexer->tokens;
    size_t count = tokens->capacity, innermost = pass->innermost ? (size_t)(pass->innermost - tokens->items) : 0;
    expander_check_records(pass->syntax->expander, count * sizeof(GpmToken));
    vec_reserve(pass->syntax->expander->arena, tokens, count + 1);
    pass->innermost = pass->innermost ? tokens->items + innermost : NULL;
    pass->token = tokens->items + count;
    pass->tokens_end = tokens->items + tokens->capacity;
}

// The next token's text starts after the mark.
static void set_action(Pass *pass, GpmToken *token, GpmAction action, const char *mark, uint32_t length)
{
    token->mark = (uint32_t)(mark - pass->bytes);
    token->mark_length = (uint8_t)length;
    token->action = (uint8_t)action;
    pass->start = mark + length;
}

static GpmToken *add_token(Pass *pass, GpmAction action, const char *text_end, const char *mark, uint32_t length)
{
    if (pass->token == pass->tokens_end)
        grow_tokens(pass);
    GpmToken *token = pass->token++;
    token->offset = (uint32_t)(pass->start - pass->bytes);
    token->length = (uint32_t)(text_end - pass->start);
    token->parameter = GPM_NO_PARAMETER;
    token->quoting = GPM_UNQUOTED;
    set_action(pass, token, action, mark, length);
    return token;
}

// The same, but the token before takes the action if it has none and no text lies between. So a quotation or a
// parameter that is a whole argument is one token.
static GpmToken *add_action(Pass *pass, GpmAction action, const char *text_end, const char *mark, uint32_t length)
{
    if (text_end > pass->start || pass->token == pass->lexer->tokens.items || pass->token[-1].action != GPM_GO_ON)
        return add_token(pass, action, text_end, mark, length);
    set_action(pass, pass->token - 1, action, mark, length);
    return pass->token - 1;
}

static bool is_trimmed(const Pass *pass, char byte)
{
    return (unsigned char)byte <= pass->last_space && is_white_space(byte);
}

static const char *trim(const Pass *pass, const char *end)
{
    while (end > pass->start && is_trimmed(pass, end[-1]))
        end--;
    return end;
}

// Ends the text at a comment or at the end of a piece, where it is not known yet what follows.
static void suspend_text(Pass *pass, const char *at, uint32_t mark_length)
{
    GpmLexer *lexer = pass->lexer;
    if (pass->call_depth && !pass->quotation_depth) {
        const char *solid_end = trim(pass, at);
        lexer->loose_space = (solid_end == pass->start ? lexer->loose_space : 0) + (uint64_t)(at - solid_end);
        expander_check_stretch(pass->syntax->expander, lexer->loose_space);
    }
    add_token(pass, GPM_GO_ON, at, at, mark_length)->quoting = pass->quotation_depth ? lexer->quoting : GPM_UNQUOTED;
}

static void start_argument(Pass *pass)
{
    const char *at = pass->start;
    while (is_trimmed(pass, *at) && at < pass->end && pass->syntax->alphabet.roles[(unsigned char)*at] == ROLE_NONE)
        at++;
    pass->argument_start = pass->start = at;
}

static void end_argument(Pass *pass, GpmAction action, const char *at, uint32_t length)
{
    GpmLexer *lexer = pass->lexer;
    const char *text_end = trim(pass, at);
    if (text_end == pass->start && lexer->loose_space)
        add_token(pass, GPM_DROP_SPACE, text_end, text_end, 0)->mark = (uint32_t)lexer->loose_space;
    lexer->loose_space = 0;
    add_action(pass, action, text_end, at, length);
}

// An editor may show the text after a pasted line break on a line of its own.
static void check_comment(const Pass *pass, const char *end)
{
    for (Text rest = {pass->start, (size_t)(end - pass->start)}; rest.length;) {
        Slip slip = slip_first(rest);
        Extent at = {pass->origin + (Origin)(rest.bytes - pass->bytes) + slip.offset, slip.length};
        rest = (Text){rest.bytes + slip.offset + slip.length, rest.length - slip.offset - slip.length};
        if (slip.what && slip.what->kind == PASTED_LINE_BREAK && rest.length) {
            slip_warn(pass->syntax->expander, slip.what, at, "does not end this comment");
            return;
        }
    }
}

// Skips what is left of a comment, and the white space after it.
static void skip_comment(Pass *pass, GpmSkipping skipping)
{
    const char *at = pass->start;
    if (skipping == GPM_SKIPPING_COMMENT)
        while (at < pass->end && !is_line_end(*at))
            at++;
    check_comment(pass, at);
    if (at < pass->end)
        skipping = GPM_SKIPPING_AFTER_COMMENT;
    while (at < pass->end && is_white_space(*at))
        at++;
    Slip slip = slip_at_start((Text){at, (size_t)(pass->end - at)});
    if (slip.what)
        slip_warn(pass->syntax->expander, slip.what, (Extent){pass->origin + (Origin)(at - pass->bytes), slip.length},
                  "is not white space, so the comment before it does not drop it");
    pass->lexer->skipping = at < pass->end ? GPM_READING : skipping;
    pass->start = at;
}

static void open_quotation(Pass *pass, const char *at, uint32_t length)
{
    GpmLexer *lexer = pass->lexer;
    if (at > pass->start)
        add_token(pass, GPM_GO_ON, at, at, length);
    pass->start = at + length;
    pass->quotation_depth = 1;
    lexer->quotation = (Extent){pass->origin + (Origin)(at - pass->bytes), length};
    lexer->quoting = GPM_QUOTED;
    lexer->loose_space = 0;
}

// Whether the quotation that ends here is followed by a line end, and then by unquoted text of the same argument.
static bool runs_on(const Pass *pass, const char *at)
{
    if (!is_white_space(*at) || !pass->call_depth || in_body(pass))
        return false;
    bool has_line_end = false;
    for (; at < pass->end && is_white_space(*at); at++)
        has_line_end |= is_line_end(*at);
    if (!has_line_end || at == pass->end)
        return false;
    uint32_t role = alphabet_read(&pass->syntax->alphabet, pass->bytes, at, pass->end).role;
    return role == ROLE_NONE || role == GPM_CALL;
}

static void read_quoted(Pass *pass, const char *at, Symbol symbol)
{
    if (symbol.role == GPM_CLOSE) {
        if (pass->quotation_depth == 1)
            add_token(pass, runs_on(pass, at + symbol.length) ? GPM_RUN_ON : GPM_GO_ON, at, at, symbol.length)
                ->quoting = pass->lexer->quoting;
        pass->quotation_depth--;
    } else if (symbol.role == GPM_OPEN) {
        pass->quotation_depth++;
    } else if (symbol.role == GPM_CALL || symbol.role == GPM_PARAMETER) {
        pass->lexer->quoting = GPM_QUOTED_CODE;
    }
}

static bool has_parameters(const Pass *pass)
{
    return in_body(pass) || pass->lexer->has_parameters;
}

static void read_parameter(Pass *pass, const char *at, uint32_t length)
{
    if (has_parameters(pass) && at + length < pass->end && is_digit(at[length]))
        add_token(pass, GPM_GO_ON, at, at, length + 1)->parameter = (uint8_t)(at[length] - '0');
    else if (in_body(pass) || pass->call_depth)
        add_token(pass, GPM_BAD_PARAMETER, at, at, length);
}

static void close_call(Pass *pass)
{
    if (pass->innermost)
        pass->innermost->action = GPM_OPEN_INNERMOST_CALL;
    pass->innermost = NULL;
    pass->call_depth--;
}

static void read_special(Pass *pass, const char *at)
{
    Symbol symbol = alphabet_read(&pass->syntax->alphabet, pass->bytes, at, pass->end);
    if (symbol.role == GPM_COMMENT && !in_body(pass)) {
        suspend_text(pass, at, symbol.length);
        skip_comment(pass, GPM_SKIPPING_COMMENT);
    } else if (pass->quotation_depth) {
        read_quoted(pass, at, symbol);
    } else if (symbol.role == GPM_SEPARATOR && pass->call_depth) {
        end_argument(pass, GPM_NEXT_ARGUMENT, at, symbol.length);
        start_argument(pass);
    } else if (symbol.role == GPM_CALL) {
        pass->innermost = add_token(pass, GPM_OPEN_CALL, at, at, symbol.length);
        pass->call_depth++;
        pass->lexer->loose_space = 0;
        start_argument(pass);
    } else if (symbol.role == GPM_END && pass->call_depth) {
        end_argument(pass, GPM_APPLY, at, symbol.length);
        close_call(pass);
    } else if (symbol.role == GPM_OPEN) {
        open_quotation(pass, at, symbol.length);
    } else if (symbol.role == GPM_PARAMETER) {
        read_parameter(pass, at, symbol.length);
    } else if (symbol.role == GPM_SEPARATOR && in_body(pass) && pass->syntax->strachey) {
        add_token(pass, GPM_FREE_SEPARATOR, at, at, symbol.length);
    }
}

// Finds all special characters of a block at once. A long free text of the source is searched for fewer of them.
static void read_text(Pass *pass)
{
    for (const char *block = pass->start; block < pass->end; block += SCAN_WIDTH) {
        if (block - pass->start >= SCAN_WIDTH && !pass->call_depth && !pass->quotation_depth && !has_parameters(pass))
            block = scan_for(&pass->syntax->outer_stops, block, pass->end);
        for (unsigned hits = scan_members_before(&pass->syntax->stops, block, pass->end); hits; hits &= hits - 1) {
            const char *at = block + __builtin_ctz(hits);
            if (at >= pass->start)
                read_special(pass, at);
        }
    }
}

static Pass start_pass(GpmLexer *lexer, Text text, Origin origin)
{
    GpmTokens *tokens = &lexer->tokens;
    vec_reserve(lexer->syntax->expander->arena, tokens, 1);
    return (Pass){.lexer = lexer,
                  .syntax = lexer->syntax,
                  .bytes = text.bytes,
                  .end = text.bytes + text.length,
                  .start = text.bytes,
                  .token = tokens->items,
                  .tokens_end = tokens->items + tokens->capacity,
                  .call_depth = lexer->call_depth,
                  .quotation_depth = lexer->quotation_depth,
                  .last_space = lexer->syntax->strachey ? -1 : ' ',
                  .origin = origin};
}

FLATTENED void gpm_lex_piece(GpmLexer *lexer, Text piece, Origin origin)
{
    Pass pass = start_pass(lexer, piece, origin);
    GpmSkipping skipping = lexer->skipping;
    lexer->skipping = GPM_READING;
    if (skipping == GPM_SKIPPING_SPACE)
        start_argument(&pass);
    else if (skipping != GPM_READING)
        skip_comment(&pass, skipping);
    read_text(&pass);
    if (pass.argument_start == pass.end)
        lexer->skipping = GPM_SKIPPING_SPACE;
    suspend_text(&pass, pass.end, 0);
    add_token(&pass, GPM_END_OF_PIECE, pass.end, pass.end, 0);
    lexer->call_depth = pass.call_depth;
    lexer->quotation_depth = pass.quotation_depth;
    lexer->tokens.count = (uint32_t)(pass.token - lexer->tokens.items);
}

// A file is one piece, with a last token of its own.
void gpm_lex_file(GpmLexer *lexer, Text file, Origin origin, bool has_parameters)
{
    *lexer = (GpmLexer){.syntax = lexer->syntax, .tokens = lexer->tokens, .has_parameters = has_parameters};
    gpm_lex_piece(lexer, file, origin);
    GpmToken *last = &vec_last(&lexer->tokens);
    last->action = lexer->call_depth || lexer->quotation_depth ? GPM_UNCLOSED : GPM_END_OF_FILE;
    if (lexer->quotation_depth) {
        last->mark = (uint32_t)(lexer->quotation.origin - origin);
        last->mark_length = (uint8_t)lexer->quotation.length;
    }
}

FLATTENED void gpm_lex_body(GpmLexer *lexer, Text body)
{
    expander_check_stretch(lexer->syntax->expander, body.length);
    Pass pass = start_pass(lexer, body, NO_ORIGIN);
    read_text(&pass);
    if (pass.quotation_depth)
        add_token(&pass, GPM_UNCLOSED, pass.end, body.bytes + lexer->quotation.origin,
                  (uint32_t)lexer->quotation.length);
    else
        add_action(&pass, pass.call_depth ? GPM_UNCLOSED : GPM_END_OF_BODY, pass.end, pass.end, 0);
    lexer->tokens.count = (uint32_t)(pass.token - lexer->tokens.items);
}
