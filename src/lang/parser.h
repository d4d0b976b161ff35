// What both parsers are made of: taking tokens, and reporting errors.
//
// A parser checks while it parses, in one pass. It goes on after an error that breaks a rule, but at a syntax error the
// text ends for it. recovery/ then repairs the tokens, and the parser reads those.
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

// Tokens that have been repaired. A name without a value stands for one that is missing.
typedef struct {
    const Token *tokens; // up to the end of the text
    VEC(Span) doubts;    // where a repair was a guess: nothing is reported there, and what is declared is not checked
    bool has_lost_names; // any unknown name may have been declared in what is missing
} Replay;

// These two are errors that the same mistake may cause again, in another place.
typedef struct {
    Name name;
    Tree owner; // the package or the record in which it was looked for, as a leaf
    Span span;
    Diagnostic *diagnostic;
    const char *replacement; // for its fix, or NULL
    bool is_misspelt_there;  // it resembles a declared name that nothing uses
    bool is_assigned;
} UnknownName;

typedef struct {
    ObjectId formal; // the first of its group
    const char *action;
    bool is_part;
    Span span;
    Diagnostic *diagnostic;
} RefusedChange;

// The place of the latest of each, for the warnings.
typedef struct {
    Place call, self_call, transfer;
    Place shared_change; // of a variable that has other names, or other users
    Place jump;          // a return, an EXIT without a condition, or a loop that has no end
} Latest;

struct Parser {
    Scanner scanner;
    Program *program;
    Diagnostics *diagnostics;
    void *state; // of the language's own parser

    uint32_t nesting[NEST_KIND_COUNT];
    RoutineId routine;
    ScopeId scope, scope_count;
    ScopeId body_scope; // that of the routine or the package
    IndexVec visible;   // the objects of the open scopes
    Name open_type;     // the one whose declaration is being parsed
    bool needs_constant;
    Latest latest;

    VEC(Token) held; // prefix operators and lists of names, until what follows them is parsed
    VEC(Operand) arguments;
    Place argument_start; // of the latest one

    const Replay *replay; // NULL while it reads the text itself
    bool is_trial;        // errors are only counted
    bool gave_up, met_syntax_error;
    IndexVec error_places;
    uint32_t missing_names; // declarations without a name, which no unknown name has been put down to yet
    ScopeId nameless_scope; // that of the latest
    VEC(UnknownName) unknown_names;
    VEC(RefusedChange) refused_changes;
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

// Ends the text at the current token, which cannot stand here.
void parser_stop(Parser *parser, const char *expected);
void parser_stop_for(Parser *parser, TokenKind expected);

static inline void expect(Parser *parser, TokenKind kind)
{
    if (!take(parser, kind))
        parser_stop_for(parser, kind);
}

static inline Token expect_name(Parser *parser)
{
    Token name = *current(parser);
    if (!take(parser, TOKEN_NAME)) {
        parser_stop(parser, "a name");
        name.value = NO_NAME;
    }
    return name;
}

// names -> name {, name}
// Adds them to the held tokens, and returns where they start.
uint32_t parse_names(Parser *parser);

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
Diagnostic *parser_error(Parser *parser, DiagnosticKind kind, Span span, const char *format, ...) PRINTF_LIKE(4, 5);
#define semantic_error(parser, ...) parser_error(parser, KIND_SEMANTIC, __VA_ARGS__)
#define type_error(parser, ...) parser_error(parser, KIND_TYPE, __VA_ARGS__)
// A syntax error at the current token that leaves no doubt how to go on.
Diagnostic *syntax_slip(Parser *parser, const char *expected);
void semantic_warning(Parser *parser, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
// Adds a note that points at nothing new.
void parser_hint(Parser *parser, Diagnostic *error, const char *hint);
// Adds a note that offers the word, unless it is empty.
void parser_suggest(Parser *parser, Diagnostic *error, Text word);
// Adds a note on one more place with the same error, unless there are enough of them.
void parser_note_again(Parser *parser, Diagnostic *error, Span span, const char *what);

// The text of a span, cut to fit a message.
const char *quote_span(Arena *arena, const Sources *sources, Span span);
const char *parser_quote(Parser *parser, Span span);
Diagnostic *report_expected(Diagnostics *diagnostics, Span span, const char *expected, const Token *found);

// Whether a repair that was a guess touches the span.
bool replay_doubts(const Replay *replay, Span span);

static inline bool parser_doubts(const Parser *parser, Span span)
{
    return parser->replay && replay_doubts(parser->replay, span);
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

#endif
