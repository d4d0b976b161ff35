// The parsers' messages, and the three ways in which a text ends early: a syntax error, too many errors, and nesting
// that is too deep.
#include "lang/parser.h"

#include <ctype.h>

#include "base/utf8.h"
#include "lang/tables.h"
#include "source/blame.h"

enum { LONGEST_QUOTE = 48, MOST_NOTES = 6 };

uint32_t parse_names(Parser *parser)
{
    uint32_t first = parser->held.count;
    do {
        Token name = expect_name(parser);
        vec_push(parser->program->arena, &parser->held, name);
    } while (take(parser, TOKEN_COMMA));
    return first;
}

const char *quote_span(Arena *arena, const Sources *sources, Span span)
{
    Text text = sources_spelling(sources, span);
    size_t length = 0;
    while (length < text.length && text.bytes[length] != '\n' &&
           (length < LONGEST_QUOTE || utf8_is_continuation(text.bytes[length])))
        length++;
    return arena_printf(arena, "%.*s%s", (int)length, text.bytes, length < text.length ? "..." : "");
}

const char *parser_quote(Parser *parser, Span span)
{
    return quote_span(parser->program->arena, parser->diagnostics->sources, span);
}

bool replay_doubts(const Replay *replay, Span span)
{
    vec_each (const Span, doubt, &replay->doubts)
        if (span.start < span_end(*doubt) && doubt->start < span.start + (span.length ? span.length : 1))
            return true;
    return false;
}

static void give_up(Parser *parser)
{
    if (!is_at(parser, TOKEN_END_OF_TEXT))
        parser->program->syntax_error_count++; // the tree is not whole
    parser->gave_up = true;
    scanner_stop(&parser->scanner);
}

// A declaration that lacks its name may have hidden an outer one. The first error at a name is put down to that.
static bool blames_missing_name(Parser *parser, Span span)
{
    const char *word = sources_spelling(parser->diagnostics->sources, span).bytes;
    uint32_t length = 0;
    while (isalnum((unsigned char)word[length]) || word[length] == '_')
        length++;
    ObjectId named = length ? name_at(parser->program, name_find(parser->program, word, length))->binding : NO_OBJECT;
    if (!named || object_at(parser->program, named)->scope >= parser->nameless_scope ||
        parser->scope < parser->nameless_scope)
        return false;
    object_at(parser->program, named)->flags |= OBJECT_DAMAGED;
    parser->missing_names--;
    return true;
}

// Whether an error is to be reported.
static bool count_error(Parser *parser, Span span)
{
    if (parser->is_trial && is_at(parser, TOKEN_END_OF_TEXT)) // its text may be cut off
        return false;
    if (!parser->gave_up && too_many_errors(parser->diagnostics))
        give_up(parser);
    if (parser->gave_up || parser_doubts(parser, (Span){span.start, 0}) ||
        (parser->missing_names && blames_missing_name(parser, span)))
        return false;
    vec_push(parser->program->arena, &parser->error_places, span.start);
    return !parser->is_trial;
}

Diagnostic *parser_error(Parser *parser, DiagnosticKind kind, Span span, const char *format, ...)
{
    if (!count_error(parser, span))
        return NULL;
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error = vreport(parser->diagnostics, SEVERITY_ERROR, kind, span, format, arguments);
    va_end(arguments);
    return error;
}

void semantic_warning(Parser *parser, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!parser->gave_up && !parser->is_trial && !parser_doubts(parser, span))
        vreport(parser->diagnostics, SEVERITY_WARNING, KIND_SEMANTIC, span, format, arguments);
    va_end(arguments);
}

Diagnostic *report_expected(Diagnostics *diagnostics, Span span, const char *expected, const Token *found)
{
    if (found->kind == TOKEN_END_OF_TEXT)
        return report_error(diagnostics, KIND_SYNTAX, span, "expected %s, found the end of the file", expected);
    Blame blame = blame_span(diagnostics->sources, found->span);
    const char *text =
        quote_span(diagnostics->arena, diagnostics->sources,
                   blame.kind == BLAME_STAND_IN ? (Span){blame.position.typed, blame.length} : found->span);
    const char *quote = *text == '"' || *text == '\'' ? "" : "'";
    return report_error(diagnostics, KIND_SYNTAX, span, "expected %s, found %s%s%s", expected, quote, text, quote);
}

Diagnostic *syntax_slip(Parser *parser, const char *expected)
{
    Token found = *current(parser);
    parser->program->syntax_error_count++;
    return count_error(parser, found.span) ? report_expected(parser->diagnostics, found.span, expected, &found) : NULL;
}

// The message stands only if recovery has no better one.
void parser_stop(Parser *parser, const char *expected)
{
    if (parser->gave_up)
        return;
    if (!parser->is_trial)
        report_expected(parser->diagnostics, current(parser)->span, expected, current(parser));
    parser->program->syntax_error_count++;
    parser->met_syntax_error = true;
    give_up(parser);
}

void parser_stop_for(Parser *parser, TokenKind expected)
{
    if (!parser->gave_up)
        parser_stop(parser,
                    arena_printf(parser->program->arena, "'%s'", dialect_spelling(parser->program->dialect, expected)));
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

void parser_note_again(Parser *parser, Diagnostic *error, Span span, const char *what)
{
    if (error && error->notes.count < MOST_NOTES && span.start != error->span.start)
        add_note(parser->diagnostics, error, span, "'%s' is %s here too", parser_quote(parser, span), what);
}

void parser_refuse_nesting(Parser *parser, NestKind kind)
{
    static const char *const nouns[NEST_KIND_COUNT] = {"brackets", "statements", "declarations", "types"};
    if (!parser->gave_up)
        report_error(parser->diagnostics, KIND_LIMIT, current(parser)->span,
                     "%s are nested too deeply: the limit of nesting is %d", nouns[kind], MAX_NESTING);
    give_up(parser);
}
