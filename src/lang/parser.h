// What both parsers are made of: taking tokens, reporting errors, and recovering from them.
//
// A parser checks while it parses, in one pass. After a syntax error it is `recovering`: it goes on as well as it can,
// and says nothing more until the next statement or declaration starts. A slip is a syntax error whose cure is sure,
// such as `=` for `:=`; the parser reads what was meant, and needs no recovery.
#ifndef MACRAME_LANG_PARSER_H
#define MACRAME_LANG_PARSER_H

#include "lang/scanner.h"
#include "lang/tree.h"

enum { MAX_NESTING = 1000 };
typedef enum { NEST_BRACKETS, NEST_STATEMENTS, NEST_DECLARATIONS, NEST_TYPES, NEST_KIND_COUNT } NestKind;

typedef enum {
    VALUE_VARIES,
    VALUE_KNOWN,
    VALUE_FAILS, // it is made of constants, and is sure to end in a run-time error
} Knowledge;

// An expression that has been parsed and checked.
struct Operand {
    Tree tree;
    TypeId type; // a base type
    Span span;
    ObjectId root;     // the object that it is, or is a part of
    uint8_t knowledge; // Knowledge
    bool is_bracketed;
    bool is_first_use; // of its root
    double value;      // if it is known
};

struct Parser {
    Scanner scanner;
    Program *program;
    Diagnostics *diagnostics;
    void *state; // of the language's own parser

    bool recovering, gave_up;
    uint32_t skipped_count;    // how many tokens recovery has passed over
    uint32_t statement_indent; // of the line on which the statement or declaration started
    uint32_t nesting[NEST_KIND_COUNT];
    Span unclosed; // an opening token whose closer, by the indentation, belongs to an outer one

    RoutineId routine;
    ScopeId scope, scope_count;
    ScopeId body_scope; // that of the routine or the package
    IndexVec visible;   // the objects of the open scopes
    Name open_type;     // the one whose declaration is being parsed
    bool needs_constant;

    VEC(Token) held; // prefix operators and lists of names, until what follows them is parsed
    VEC(Operand) arguments;
    Place argument_start; // of the latest one
};

static inline Token *current(Parser *parser)
{
    return &parser->scanner.state.token;
}

static inline bool is_at(Parser *parser, TokenKind kind)
{
    return current(parser)->kind == kind;
}

static inline bool is_at_any(Parser *parser, TokenSet kinds)
{
    return TOKENS(current(parser)->kind) & kinds;
}

// Moves on, and returns the span of the token that it leaves.
static inline Span advance(Parser *parser)
{
    Span span = current(parser)->span;
    scanner_advance(&parser->scanner);
    return span;
}

static inline bool take(Parser *parser, TokenKind kind)
{
    if (!is_at(parser, kind))
        return false;
    advance(parser);
    return true;
}

static inline TokenKind peek(Parser *parser)
{
    return (TokenKind)scanner_peek(&parser->scanner, 1).kind;
}

// From `start` to the end of the last token taken.
static inline Span span_from(const Parser *parser, Place start)
{
    Place end = parser->scanner.state.previous_end;
    return (Span){start, end > start ? end - start : 0};
}

// What the current word means here.
static inline ObjectId current_binding(Parser *parser)
{
    return is_at(parser, TOKEN_LITERAL) ? NO_OBJECT : name_at(parser->program, current(parser)->value)->binding;
}

// These return NULL if the message was held back.
Diagnostic *syntax_error(Parser *parser, const char *expected);
Diagnostic *syntax_slip(Parser *parser, const char *expected);
Diagnostic *syntax_slip_at(Parser *parser, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
Diagnostic *parser_error(Parser *parser, DiagnosticKind kind, Span span, const char *format, ...) PRINTF_LIKE(4, 5);
#define semantic_error(parser, ...) parser_error(parser, KIND_SEMANTIC, __VA_ARGS__)
#define type_error(parser, ...) parser_error(parser, KIND_TYPE, __VA_ARGS__)
void semantic_warning(Parser *parser, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
// Adds a note that points at nothing new.
void parser_hint(Parser *parser, Diagnostic *error, const char *hint);
// Adds a note that offers the word, unless it is empty.
void parser_suggest(Parser *parser, Diagnostic *error, Text word);
// Reports a statement that the language lacks, at its first word. Without a hint, the control library has it.
void parser_refuse_statement(Parser *parser, const char *hint);
// The text of a span, cut to fit a message.
const char *parser_quote(Parser *parser, Span span);

bool parser_missing(Parser *parser, TokenKind kind);

static inline bool expect(Parser *parser, TokenKind kind)
{
    return take(parser, kind) || parser_missing(parser, kind);
}

// Takes the bracket that closes the one at `opener`. `expected` says what else could stand here.
void parser_close(Parser *parser, TokenKind closer, Span opener, const char *expected);
void parser_missing_semicolon(Parser *parser);

static inline void expect_semicolon(Parser *parser)
{
    if (!take(parser, TOKEN_SEMICOLON))
        parser_missing_semicolon(parser);
}

// Takes `:=`, or the `=` that was meant to be one.
bool parser_take_assign(Parser *parser);
// Whether a keyword stands here as if it were being declared.
bool parser_at_reserved_name(Parser *parser);
// Reports the keyword, and makes it a name.
void parser_refuse_reserved(Parser *parser);
// The token's value is NO_NAME if there is no name.
Token parser_expect_name(Parser *parser);
// names -> name {, name}
// Adds them to the held tokens, and returns where they start.
uint32_t parser_hold_names(Parser *parser);

// Whether the current token is this word, and names nothing.
bool parser_at_unknown(Parser *parser, const char *word);
// If the current token is an unknown name that is near one of these keywords, reports it and makes it that keyword.
bool parser_repair_keyword(Parser *parser, TokenSet keywords);
// If the current token is a keyword that has been declared as a name, for all its error, makes it that name.
bool parser_repair_name(Parser *parser, bool at_statement);
// Reports that a keyword is missing before the current token, and goes on as if it stood there.
void parser_supply(Parser *parser, TokenKind keyword);
// Whether a token of this kind comes before the statement ends, outside any brackets that open on the way.
bool parser_lies_ahead(Parser *parser, TokenKind kind);
// Passes over tokens up to one of `stops`, an anchor, or a line that looks like the next statement.
void parser_skip_to(Parser *parser, TokenSet stops);
// Passes over the current token. If it is a name, its declaration may be what is lost.
void parser_skip_token(Parser *parser);
// Passes over the current token and the rest of its statement.
void parser_skip_statement(Parser *parser);
// Reports a token that can start nothing here, and passes over what belongs to it.
Diagnostic *parser_skip_junk(Parser *parser, const char *expected);
void parser_give_up(Parser *parser);

void parser_end_recovery(Parser *parser);

// A statement or a declaration starts here.
static inline void parser_resume(Parser *parser)
{
    if (parser->recovering)
        parser_end_recovery(parser);
    parser->statement_indent = current(parser)->indent;
    if (too_many_errors(parser->diagnostics))
        parser_give_up(parser);
}

void parser_refuse_nesting(Parser *parser, NestKind kind);

// Past the limit the text ends at once, and so does the recursion.
static inline void parser_enter(Parser *parser, NestKind kind)
{
    if (++parser->nesting[kind] > MAX_NESTING)
        parser_refuse_nesting(parser, kind);
}

static inline void parser_leave(Parser *parser, NestKind kind)
{
    parser->nesting[kind]--;
}

// To be called at the token that closes `opener`. It remembers a pair that does not line up, for parser_note_unclosed.
static inline void parser_match(Parser *parser, const Token *opener)
{
    if (current(parser)->indent < opener->indent && !parser->unclosed.start)
        parser->unclosed = opener->span;
}

// Points at what most likely lacks its closer: `opener`, or one inside it.
void parser_note_unclosed(Parser *parser, Diagnostic *error, Span opener);

#endif
