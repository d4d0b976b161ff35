// Quotations are matched, comments dropped and white space trimmed here, so the interpreter sees none of them.
#include "expand/gpm/lexer.h"

static const char LECTURE_CHARS[] = "$,;<>&", STRACHEY_CHARS[] = "\xC2\xA7,;<>~";

// One pass over a body or a piece.
typedef struct {
    GpmLexer *lexer;
    const GpmSyntax *syntax;
    const char *bytes, *end;
    const char *start; // of the text that is in no token yet
    Origin origin;
    bool in_body;
} Pass;

static const char *chars_of(const ExpandOptions *options)
{
    if (options->chars)
        return options->chars;
    return options->dialect == DIALECT_STRACHEY ? STRACHEY_CHARS : LECTURE_CHARS;
}

const char *gpm_check_syntax(Arena *arena, const ExpandOptions *options)
{
    const char *problem = alphabet_check(arena, "--chars", chars_of(options), GPM_PARAMETER);
    if (problem || !options->comment)
        return problem;
    problem = alphabet_check(arena, "--comment", options->comment, 1);
    if (problem)
        return problem;
    return alphabet_check(arena, "--comment and the special characters",
                          arena_printf(arena, "%s%s", chars_of(options), options->comment), GPM_COMMENT);
}

void gpm_syntax_init(GpmSyntax *syntax, Expander *expander)
{
    const ExpandOptions *options = &expander->options;
    *syntax = (GpmSyntax){.expander = expander, .strachey = options->dialect == DIALECT_STRACHEY};
    Alphabet *alphabet = &syntax->alphabet;
    alphabet_add(alphabet, chars_of(options), GPM_CALL);
    alphabet_add(alphabet, options->comment ? options->comment : "", GPM_COMMENT);
    uint8_t separator = syntax->strachey ? GPM_SEPARATOR : ROLE_NONE;
    alphabet_stops(alphabet, &syntax->source_stops, ROLES(GPM_CALL, GPM_OPEN, GPM_COMMENT));
    alphabet_stops(alphabet, &syntax->quotation_stops, ROLES(GPM_OPEN, GPM_CLOSE, GPM_COMMENT));
    alphabet_stops(alphabet, &syntax->body_stops, ROLES(GPM_CALL, GPM_OPEN, GPM_PARAMETER, separator));
    alphabet_stops(alphabet, &syntax->call_stops,
                   ROLES(GPM_CALL, GPM_OPEN, GPM_PARAMETER, GPM_SEPARATOR, GPM_END, GPM_COMMENT));
}

static void grow_tokens(const GpmSyntax *syntax, GpmTokens *tokens)
{
    expander_check_records(syntax->expander, tokens->count * sizeof(GpmToken));
    vec_reserve(syntax->expander->arena, tokens, (size_t)tokens->count + 1);
}

// The token's text ends at `text_end`, and the next one's starts after the mark.
static inline GpmToken *add_token(Pass *pass, GpmAction action, const char *text_end, const char *mark, uint32_t length)
{
    GpmTokens *tokens = &pass->lexer->tokens;
    if (tokens->count == tokens->capacity)
        grow_tokens(pass->syntax, tokens);
    GpmToken *token = &tokens->items[tokens->count++];
    token->offset = (uint32_t)(pass->start - pass->bytes);
    token->length = (uint32_t)(text_end - pass->start);
    token->mark = (uint32_t)(mark - pass->bytes);
    token->mark_length = (uint8_t)length;
    token->action = (uint8_t)action;
    pass->start = mark + length;
    return token;
}

static inline const char *trim(const Pass *pass, const char *end)
{
    while (end > pass->start && is_white_space(end[-1]))
        end--;
    return end;
}

// Ends the text at a comment or at the end of a piece, where it is not known yet what follows.
static void suspend_text(Pass *pass, const char *at, uint32_t mark_length)
{
    GpmLexer *lexer = pass->lexer;
    if (lexer->call_depth && !lexer->quotation_depth && !pass->syntax->strachey) {
        const char *solid_end = trim(pass, at);
        lexer->loose_space = (solid_end == pass->start ? lexer->loose_space : 0) + (uint64_t)(at - solid_end);
        expander_check_stretch(pass->syntax->expander, lexer->loose_space);
    }
    add_token(pass, lexer->quotation_depth ? GPM_QUOTED : GPM_GO_ON, at, at, mark_length);
}

static inline void skip_space(Pass *pass)
{
    const char *at = pass->start;
    while (at < pass->end && is_white_space(*at) && pass->syntax->alphabet.roles[(unsigned char)*at] == ROLE_NONE)
        at++;
    pass->lexer->skipping = at < pass->end ? GPM_READING : GPM_SKIPPING_SPACE;
    pass->start = at;
}

// Skips what is left of a comment, and the white space after it.
static void skip_comment(Pass *pass, GpmSkipping skipping)
{
    const char *at = pass->start;
    if (skipping == GPM_SKIPPING_COMMENT)
        while (at < pass->end && *at != '\n' && *at != '\r')
            at++;
    if (at < pass->end)
        skipping = GPM_SKIPPING_AFTER_COMMENT;
    while (at < pass->end && is_white_space(*at))
        at++;
    pass->lexer->skipping = at < pass->end ? GPM_READING : skipping;
    pass->start = at;
}

static void read_comment(Pass *pass, const char *at, uint32_t length)
{
    suspend_text(pass, at, length);
    skip_comment(pass, GPM_SKIPPING_COMMENT);
}

// Reads on to the end of the open quotation, or of the text. Returns where it got to.
static const char *read_quotation(Pass *pass)
{
    GpmLexer *lexer = pass->lexer;
    const char *at = pass->start;
    while ((at = scan_for(&pass->syntax->quotation_stops, at, pass->end)) < pass->end) {
        Symbol symbol = alphabet_read(&pass->syntax->alphabet, at, pass->end);
        if (symbol.role == GPM_CLOSE && --lexer->quotation_depth == 0) {
            add_token(pass, GPM_QUOTED, at, at, symbol.length);
            return pass->start;
        }
        if (symbol.role == GPM_COMMENT && !pass->in_body) {
            read_comment(pass, at, symbol.length);
            at = pass->start;
        } else {
            lexer->quotation_depth += symbol.role == GPM_OPEN;
            at += symbol.length;
        }
    }
    return at;
}

static const char *open_quotation(Pass *pass, const char *at, uint32_t length)
{
    GpmLexer *lexer = pass->lexer;
    if (at > pass->start)
        add_token(pass, GPM_GO_ON, at, at, length);
    pass->start = at + length;
    lexer->quotation = (Extent){pass->origin + (Origin)(at - pass->bytes), length};
    lexer->quotation_depth = 1;
    lexer->loose_space = 0;
    return read_quotation(pass);
}

static void drop_loose_space(Pass *pass, const char *text_end)
{
    if (text_end == pass->start)
        add_token(pass, GPM_DROP_SPACE, text_end, text_end, 0)->mark = (uint32_t)pass->lexer->loose_space;
    pass->lexer->loose_space = 0;
}

static inline void end_argument(Pass *pass, GpmAction action, const char *at, uint32_t length)
{
    const char *text_end = pass->syntax->strachey ? at : trim(pass, at);
    if (pass->lexer->loose_space)
        drop_loose_space(pass, text_end);
    add_token(pass, action, text_end, at, length);
}

static inline void start_argument(Pass *pass)
{
    if (!pass->syntax->strachey)
        skip_space(pass);
}

static void read_parameter(Pass *pass, const char *at, uint32_t length)
{
    if (pass->in_body && at + length < pass->end && is_digit(at[length]))
        add_token(pass, GPM_SUBSTITUTE, at, at, length + 1)->number = (uint8_t)(at[length] - '0');
    else
        add_token(pass, GPM_BAD_PARAMETER, at, at, length);
}

// Returns where to look for the next special character.
static inline const char *read_special(Pass *pass, const char *at)
{
    GpmLexer *lexer = pass->lexer;
    Symbol symbol = alphabet_read(&pass->syntax->alphabet, at, pass->end);
    if (symbol.role == GPM_SEPARATOR && lexer->call_depth) {
        end_argument(pass, GPM_NEXT_ARGUMENT, at, symbol.length);
        start_argument(pass);
    } else if (symbol.role == GPM_CALL) {
        add_token(pass, GPM_OPEN_CALL, at, at, symbol.length);
        lexer->call_depth++;
        lexer->loose_space = 0;
        start_argument(pass);
    } else if (symbol.role == GPM_END && lexer->call_depth) {
        end_argument(pass, GPM_APPLY, at, symbol.length);
        lexer->call_depth--;
    } else if (symbol.role == GPM_OPEN) {
        return open_quotation(pass, at, symbol.length);
    } else if (symbol.role == GPM_PARAMETER && (pass->in_body || lexer->call_depth)) {
        read_parameter(pass, at, symbol.length);
    } else if (symbol.role == GPM_SEPARATOR && pass->in_body && pass->syntax->strachey) {
        add_token(pass, GPM_FREE_SEPARATOR, at, at, symbol.length);
    } else if (symbol.role == GPM_COMMENT && !pass->in_body) {
        read_comment(pass, at, symbol.length);
    } else {
        return at + symbol.length;
    }
    return pass->start;
}

static void read_text(Pass *pass, const char *at)
{
    const GpmSyntax *syntax = pass->syntax;
    const ByteSet *outer_stops = pass->in_body ? &syntax->body_stops : &syntax->source_stops;
    while ((at = scan_for(pass->lexer->call_depth ? &syntax->call_stops : outer_stops, at, pass->end)) < pass->end)
        at = read_special(pass, at);
}

void gpm_lex_piece(GpmLexer *lexer, Text piece, Origin origin)
{
    Pass pass = {lexer, lexer->syntax, piece.bytes, piece.bytes + piece.length, piece.bytes, origin, false};
    lexer->tokens.count = 0;
    if (lexer->skipping == GPM_SKIPPING_SPACE)
        skip_space(&pass);
    else if (lexer->skipping != GPM_READING)
        skip_comment(&pass, lexer->skipping);
    read_text(&pass, lexer->quotation_depth ? read_quotation(&pass) : pass.start);
    suspend_text(&pass, pass.end, 0);
    add_token(&pass, GPM_END_OF_PIECE, pass.end, pass.end, 0);
}

void gpm_lex_body(GpmLexer *lexer, Text body)
{
    Pass pass = {lexer, lexer->syntax, body.bytes, body.bytes + body.length, body.bytes, 0, true};
    expander_check_stretch(lexer->syntax->expander, body.length);
    lexer->call_depth = lexer->quotation_depth = lexer->tokens.count = 0;
    read_text(&pass, body.bytes);
    if (lexer->quotation_depth)
        add_token(&pass, GPM_UNCLOSED, pass.end, body.bytes + lexer->quotation.origin, lexer->quotation.length);
    else
        add_token(&pass, lexer->call_depth ? GPM_UNCLOSED : GPM_END_OF_BODY, pass.end, pass.end, 0);
}
