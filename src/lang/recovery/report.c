// The message for a repair. It says what the repair does if that is certain, or is far from where the walk got stuck.
// Otherwise it says no more than is known: what could have come next.
#include "lang/recovery/mender.h"

enum { MOST_LISTED = 4 };

#define CLOSE_BRACKETS (TOKENS(TOKEN_CLOSE_PAREN) | TOKENS(TOKEN_CLOSE_BRACKET))

static const char *quoted_kind(const Mender *mender, TokenKind kind)
{
    if (kind == TOKEN_NAME || kind == TOKEN_LITERAL)
        return kind == TOKEN_NAME ? "a name" : "an integer literal";
    return arena_printf(mender->arena, "'%s'", dialect_spelling(mender->words->dialect, kind));
}

static const char *quote(const Mender *mender, uint32_t at)
{
    return quote_span(mender->arena, mender->diagnostics->sources, token_at(mender, at)->span);
}

// Where a statement or a declaration can start, that is all that is said.
static const char *list_expected(const Mender *mender, const char *first)
{
    const TokenSet in_phrases = TOKENS(TOKEN_TYPE) | TOKENS(TOKEN_IF) | TOKENS(TOKEN_FUNCTION);
    const char *items[MOST_LISTED] = {first};
    uint32_t count = first != NULL;
    Frame frame = mender->before.items[mender->stuck].frame;
    for (const Vertex *choice; count < MOST_LISTED && (choice = walk_next_choice(&mender->walker, &frame));) {
        const Rule *rule = choice->rule;
        if (rule && rule->description && (choice->first & in_phrases))
            return rule->description;
        if (rule ? rule->description != NULL : choice->first != TOKENS(TOKEN_END_OF_TEXT))
            items[count++] = rule ? rule->description : quoted_kind(mender, (TokenKind)__builtin_ctzll(choice->first));
    }
    Buffer list = {.arena = mender->arena};
    for (uint32_t i = 0; i < count; i++)
        buffer_printf(&list, "%s%s", !i ? "" : i + 1 < count ? ", " : " or ", items[i]);
    return buffer_string(&list);
}

static Span after_previous(const Mender *mender, uint32_t at)
{
    return at ? (Span){span_end(token_at(mender, at - 1)->span), 0} : token_at(mender, at)->span;
}

static Diagnostic *report_at_token(Mender *mender, uint32_t at, const char *expected, bool is_after_previous)
{
    while (token_is_supplied(token_at(mender, at)))
        at++;
    Token found = *token_at(mender, at);
    if (found.kind == TOKEN_END && strstr(expected, "'END") && !token_at(mender, at + 1)->starts_line) // say which
        found.span.length = span_end(token_at(mender, at + 1)->span) - found.span.start;
    is_after_previous |= found.kind == TOKEN_END_OF_TEXT;
    return report_expected(mender->diagnostics, is_after_previous ? after_previous(mender, at) : found.span, expected,
                           &found);
}

static void add_hint(Mender *mender, Diagnostic *error, const char *hint)
{
    if (hint)
        add_note(mender->diagnostics, error, (Span){0}, "%s", hint);
}

static uint32_t open_bracket_before(const Mender *mender, uint32_t at)
{
    const TokenSet open_brackets = TOKENS(TOKEN_OPEN_PAREN) | TOKENS(TOKEN_OPEN_BRACKET);
    for (uint32_t depth = 1; depth && at;) {
        at--;
        depth += (uint32_t)token_in(mender, at, CLOSE_BRACKETS) - token_in(mender, at, open_brackets);
    }
    return at;
}

uint32_t closed_by(Mender *mender, const Repair *repair)
{
    Progress progress = mender->before.items[repair->start];
    walk_step(&mender->walker, &progress, &piece_at(mender, repair, 0)->token, repair->start);
    return progress.frame.opener;
}

// Points at the bracket or the keyword that a repair closes, if it closes any.
static void note_opener(Mender *mender, Diagnostic *error, const Repair *repair)
{
    TokenSet closer = repair->piece_count ? TOKENS(piece_at(mender, repair, 0)->token.kind) : 0;
    bool follows_end = token_in(mender, repair->start - 1, TOKENS(TOKEN_END)) && closer >= TOKENS(TOKEN_FIRST_WORD);
    if (!(closer & (ENDS | CLOSE_BRACKETS)) && !follows_end)
        return;
    uint32_t opener = closer & CLOSE_BRACKETS ? open_bracket_before(mender, repair->start) : closed_by(mender, repair);
    while (token_in(mender, opener, TOKENS(TOKEN_NAME) | TOKENS(TOKEN_COLON) | TOKENS(TOKEN_COMMA)))
        opener++;
    TokenSet wanted = closer == TOKENS(TOKEN_CLOSE_BRACE)                                  ? TOKENS(TOKEN_OPEN_BRACE)
                      : token_in(mender, opener, TOKENS(TOKEN_TYPE) | TOKENS(TOKEN_ARRAY)) ? TOKENS(TOKEN_RECORD)
                                                                                           : ~(TokenSet)0;
    while (opener < repair->start && !token_in(mender, opener, wanted))
        opener++;
    if (!token_is_supplied(token_at(mender, opener)))
        add_note(mender->diagnostics, error, token_at(mender, opener)->span, "this '%s' is still open",
                 quote(mender, opener));
}

static Diagnostic *report_stuck(Mender *mender, const Repair *repair)
{
    bool lacks_operator =
        repair->kind == REPAIR_INSERT && (TOKENS(piece_at(mender, repair, 0)->token.kind) & OPERATORS);
    const char *expected = list_expected(mender, lacks_operator ? "an operator" : NULL);
    Diagnostic *error =
        report_at_token(mender, mender->stuck, expected, strcmp(expected, "';'") == 0 && !repair->is_certain);
    if (repair->start == repair->end && repair->start == mender->stuck)
        note_opener(mender, error, repair);
    return error;
}

// A line that opens or closes a construct is named whole, and anything else by its first token.
static const char *inserted_words(const Mender *mender, const Repair *repair)
{
    TokenKind first = piece_at(mender, repair, 0)->token.kind;
    if (token_in(mender, repair->start - 1, TOKENS(TOKEN_END)) && first >= TOKEN_FIRST_WORD && first != TOKEN_END)
        return arena_printf(mender->arena, "%s after 'END'", quoted_kind(mender, first));
    if (first < TOKEN_FIRST_WORD)
        return quoted_kind(mender, first);
    Buffer words = {.arena = mender->arena};
    for (uint32_t i = 0; i < repair->piece_count && piece_at(mender, repair, i)->token.kind != TOKEN_SEMICOLON; i++) {
        Text text = piece_at(mender, repair, i)->text.length ? piece_at(mender, repair, i)->text : text_of("...");
        buffer_printf(&words, "%s%.*s", i ? " " : "", (int)text.length, text.bytes);
    }
    return arena_printf(mender->arena, "'%s'", buffer_string(&words));
}

static uint32_t line_of(const Mender *mender, Place place)
{
    return sources_position(mender->diagnostics->sources, place, NULL).line;
}

// Whether the missing token belongs with the one before it, and the next is on another line.
static bool belongs_to_previous(Mender *mender, const Repair *repair)
{
    Token first = piece_at(mender, repair, 0)->token;
    if (first.kind == TOKEN_SEMICOLON)
        return true;
    if (!repair->start || !token_at(mender, repair->start)->starts_line)
        return false;
    Progress progress = mender->before.items[repair->start];
    walk_step(&mender->walker, &progress, &first, repair->start);
    if (!(TOKENS(first.kind) & ENDS))
        return !progress.starts_phrase;
    uint32_t previous = line_of(mender, after_previous(mender, repair->start).start);
    return previous == line_of(mender, token_at(mender, progress.frame.opener)->span.start) ||
           line_of(mender, token_at(mender, repair->start)->span.start) > previous + 2;
}

static Diagnostic *report_insertion(Mender *mender, const Repair *repair, bool is_far)
{
    TokenKind first = piece_at(mender, repair, 0)->token.kind;
    bool is_doubled = token_in(mender, repair->start, TOKENS(first) & ENDS) &&
                      (repair->piece_count == 1 ||
                       token_in(mender, repair->start + 1, TOKENS(piece_at(mender, repair, 1)->token.kind)));
    const char *expected =
        arena_printf(mender->arena, is_doubled ? "%s for the inner construct" : "%s", inserted_words(mender, repair));
    Diagnostic *error = report_at_token(mender, repair->start, expected, belongs_to_previous(mender, repair));
    if (is_doubled && token_at(mender, repair->start)->starts_line)
        add_hint(mender, error, "by its indentation, the one that stands here closes an outer construct");
    note_opener(mender, error, repair);
    if (is_far && !token_in(mender, mender->stuck, TOKENS(TOKEN_END_OF_TEXT)))
        add_note(mender->diagnostics, error, token_at(mender, mender->stuck)->span,
                 "without it, this '%s' is out of place", quote(mender, mender->stuck));
    return error;
}

static Diagnostic *report_deletion(Mender *mender, const Repair *repair)
{
    Span span = token_at(mender, repair->start)->span;
    span.length = span_end(token_at(mender, repair->end - 1)->span) - span.start;
    const char *next = token_in(mender, repair->end, TOKENS(TOKEN_END_OF_TEXT))
                           ? "the end of the file"
                           : arena_printf(mender->arena, "'%s'", quote(mender, repair->end));
    Diagnostic *error = repair->start == mender->stuck ? report_stuck(mender, repair)
                                                       : report_at_token(mender, repair->start, next, false);
    if (repair->is_certain || token_in(mender, repair->start, ENDS))
        add_note(mender->diagnostics, error, (Span){0}, "this '%s' is one too many",
                 quote_span(mender->arena, mender->diagnostics->sources, span));
    return error;
}

static Diagnostic *report_habit(Mender *mender, const Repair *repair)
{
    const Habit *habit = repair->habit;
    Diagnostic *error =
        habit->expected
            ? report_at_token(mender, repair->blamed, habit->expected, false)
            : report_error(mender->diagnostics, KIND_SYNTAX, token_at(mender, repair->blamed)->span,
                           "%s has no '%s' statement", mender->words->dialect->name, quote(mender, repair->blamed));
    if (!(habit->flags & HABIT_LIBRARY))
        add_hint(mender, error, habit->hint);
    else if (mender->words->options.has_control_library)
        add_note(mender->diagnostics, error, (Span){0}, "the control library has it only in the form %s", habit->hint);
    else
        add_note(mender->diagnostics, error, (Span){0}, "the option --macros control adds it, in the form %s",
                 habit->hint);
    return error;
}

static Diagnostic *report_word(Mender *mender, const Repair *repair)
{
    if (repair->kind == REPAIR_RESERVED) {
        Diagnostic *error = report_at_token(mender, repair->start, "a name", false);
        add_hint(mender, error, "this word is reserved");
        return error;
    }
    Diagnostic *error = report_error(mender->diagnostics, KIND_SYNTAX, token_at(mender, repair->start)->span,
                                     "unknown word '%s'", quote(mender, repair->start));
    add_note(mender->diagnostics, error, (Span){0}, "did you mean %s?",
             quoted_kind(mender, piece_at(mender, repair, 0)->token.kind));
    return error;
}

static Diagnostic *report_swap(Mender *mender, const Repair *repair)
{
    const char *second = quote(mender, repair->start + 1);
    Diagnostic *error = report_at_token(mender, repair->start, arena_printf(mender->arena, "'%s'", second), false);
    add_hint(mender, error, "these two are in the wrong order");
    return error;
}

Diagnostic *report_repair(Mender *mender, const Repair *repair)
{
    if (repair->kind == REPAIR_HABIT)
        return report_habit(mender, repair);
    if (repair->kind == REPAIR_RESPELL || repair->kind == REPAIR_RESERVED)
        return report_word(mender, repair);
    bool is_far = repair->kind != REPAIR_SKIP && repair->start < phrase_start(mender, mender->stuck);
    bool is_here = repair->start == mender->stuck, is_insertion = repair->start == repair->end;
    TokenSet first = repair->piece_count ? TOKENS(piece_at(mender, repair, 0)->token.kind) : 0;
    bool is_vague = first & (OPERATORS | TOKENS(TOKEN_NAME) | TOKENS(TOKEN_LITERAL));
    bool is_at_line = is_insertion && (is_here || token_at(mender, repair->start)->starts_line);
    if (repair->kind == REPAIR_SWAP && (repair->is_certain || is_far))
        return report_swap(mender, repair);
    if (is_vague || !(repair->is_certain || is_far || is_at_line))
        return report_stuck(mender, repair);
    if (is_insertion)
        return report_insertion(mender, repair, is_far);
    if (repair->kind == REPAIR_DELETE)
        return report_deletion(mender, repair);
    Diagnostic *error = report_at_token(mender, repair->start, inserted_words(mender, repair), false);
    note_opener(mender, error, repair);
    return error;
}
