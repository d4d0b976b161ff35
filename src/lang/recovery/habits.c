// Matching a habit's pattern against the tokens, by backtracking, and making the repair that its replacement describes.
#include "lang/recovery/mender.h"
#include "lang/tables.h"

enum {
    COST_HABIT = 2,
    COST_DOUBTFUL_HABIT = 7,
    COST_RARE_HABIT = 15,
    COST_MISPLACED_DROP = 22,
    LONGEST_MATCH = 2000,
    LETTERS = 26,
    MOST_LITERALS = 8
};

#define OPEN_BRACKETS (TOKENS(TOKEN_OPEN_PAREN) | TOKENS(TOKEN_OPEN_BRACKET) | TOKENS(TOKEN_OPEN_BRACE))
#define CLOSE_BRACKETS (TOKENS(TOKEN_CLOSE_PAREN) | TOKENS(TOKEN_CLOSE_BRACKET) | TOKENS(TOKEN_CLOSE_BRACE))

typedef struct {
    uint32_t start, end;
} Range;

// One word of a pattern.
typedef struct {
    Text text; // without its marks
    bool is_stuck, is_blamed, is_context, is_optional;
} Element;

typedef struct {
    Mender *mender;
    Range replaced, captures[LETTERS];
    uint32_t blamed, literals[MOST_LITERALS], literal_count; // the tokens that plain words matched, last first
} Match;

static bool take_mark(Text *word, char mark)
{
    bool is_there = word->length > 1 && *word->bytes == mark;
    *word = (Text){word->bytes + is_there, word->length - is_there};
    return is_there;
}

static Element next_element(const char **cursor)
{
    Element element = {.text = next_word(cursor)};
    element.is_blamed = take_mark(&element.text, '^');
    element.is_stuck = take_mark(&element.text, '!');
    element.is_context = take_mark(&element.text, '~');
    element.is_optional = element.text.length > 1 && element.text.bytes[element.text.length - 1] == '?';
    element.text.length -= element.is_optional;
    return element;
}

// A symbol is matched by what it means, so `==` is an `=`.
static bool is_spelt(const Mender *mender, uint32_t at, Text choices)
{
    const Token *token = token_at(mender, at);
    if (token->kind == TOKEN_END_OF_TEXT || token->kind == TOKEN_LITERAL)
        return false;
    if (token->value)
        return is_among(name_spelling(mender->words, token->value, NO_PLACE), choices);
    return token->kind != TOKEN_NAME &&
           is_among(text_of(dialect_spelling(mender->words->dialect, token->kind)), choices);
}

static bool is_basic_type(const Mender *mender, uint32_t at)
{
    for (TypeId type = 0; type < BASIC_TYPE_COUNT; type++)
        if (mender->words->dialect->type_names[type] &&
            is_spelt(mender, at, text_of(mender->words->dialect->type_names[type])))
            return true;
    return false;
}

// These return the end of what they match, or NO_TOKEN.

// A token, or all that it opens.
static uint32_t pass_balanced(Mender *mender, uint32_t start, TokenSet stops)
{
    uint32_t depth = 0, at = start;
    do {
        if (token_in(mender, at, stops | TOKENS(TOKEN_END_OF_TEXT) | (depth ? 0 : CLOSE_BRACKETS)) ||
            at - start > LONGEST_MATCH)
            return NO_TOKEN;
        depth += (uint32_t)token_in(mender, at, OPEN_BRACKETS) - token_in(mender, at, CLOSE_BRACKETS);
        at++;
        mender->walker.steps++;
    } while (depth);
    return at;
}

// Names with this token between them. A variable may have indices too.
static uint32_t pass_names(Mender *mender, uint32_t at, TokenKind separator)
{
    const TokenSet name = TOKENS(TOKEN_NAME), indices = OPEN_BRACKETS & ~TOKENS(TOKEN_OPEN_BRACE);
    if (!token_in(mender, at, name) || (separator == TOKEN_DOT && token_in(mender, at - 1, TOKENS(TOKEN_DOT))))
        return NO_TOKEN;
    for (at++;;) {
        if (token_in(mender, at, TOKENS(separator)) && token_in(mender, at + 1, name))
            at += 2;
        else if (separator == TOKEN_DOT && token_in(mender, at, indices))
            at = pass_balanced(mender, at, TOKENS(TOKEN_SEMICOLON));
        else
            return at;
    }
}

// The shortest match of a wildcard, or the next longer one if it can grow.
static uint32_t pass_wildcard(Mender *mender, char letter, uint32_t at)
{
    const TokenSet arithmetic = TOKENS(TOKEN_PLUS) | TOKENS(TOKEN_MINUS) | TOKENS(TOKEN_TIMES) | TOKENS(TOKEN_DIVIDE);
    const TokenSet statements = CLOSERS | TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_OPEN_BRACE) | TOKENS(TOKEN_THEN) |
                                TOKENS(TOKEN_LOOP) | TOKENS(TOKEN_IF) | TOKENS(TOKEN_WHILE) | TOKENS(TOKEN_VAR) |
                                TOKENS(TOKEN_RETURN) | TOKENS(TOKEN_FUNCTION) | TOKENS(TOKEN_PROCEDURE) |
                                TOKENS(TOKEN_RECORD) | TOKENS(TOKEN_ASSIGN);
    switch (letter) {
    case 'l':
        return pass_names(mender, at, TOKEN_COMMA);
    case 'v':
        return pass_names(mender, at, TOKEN_DOT);
    case 'x':
    case 'y':
        return pass_balanced(mender, at, statements);
    case 'b':
    case 'c':
        return pass_balanced(mender, at, 0);
    case 't':
        return is_basic_type(mender, at) ? at + 1 : NO_TOKEN;
    case 'o':
        return token_in(mender, at, arithmetic) ? at + 1 : NO_TOKEN;
    default:
        return token_in(mender, at, TOKENS(TOKEN_NAME) | (letter == 'a' ? TOKENS(TOKEN_LITERAL) : 0)) ? at + 1
                                                                                                      : NO_TOKEN;
    }
}

// Notes what an element has matched. The elements come last to first.
static void record(Match *match, Element element, Range range)
{
    if (element.is_blamed || (element.is_stuck && match->blamed == NO_TOKEN))
        match->blamed = range.start;
    if (element.is_context) {
        if (match->replaced.start == match->replaced.end && element.is_stuck)
            match->replaced = (Range){range.start, range.start};
        return;
    }
    match->replaced.end = match->replaced.start == match->replaced.end ? range.end : match->replaced.end;
    match->replaced.start = range.start;
    if (*element.text.bytes == '$')
        match->captures[element.text.bytes[1] - 'a'] = range;
    else if (range.end > range.start && match->literal_count < MOST_LITERALS)
        match->literals[match->literal_count++] = range.start;
}

static bool match_from(Match *match, const char *pattern, uint32_t at)
{
    Mender *mender = match->mender;
    Element element = next_element(&pattern);
    if (!element.text.length)
        return true;
    if (element.is_stuck && at != mender->stuck)
        return false;
    char letter = *element.text.bytes == '$' ? element.text.bytes[1] : '\0';
    bool can_grow = letter && strchr("xybc", letter);
    uint32_t end = letter ? pass_wildcard(mender, letter, at) : is_spelt(mender, at, element.text) ? at + 1 : NO_TOKEN;
    while (end != NO_TOKEN && !match_from(match, pattern, end))
        end = can_grow && end - at < LONGEST_MATCH ? pass_wildcard(mender, letter, end) : NO_TOKEN;
    if (end == NO_TOKEN && (element.is_optional || letter == 'b' || letter == 'c') && match_from(match, pattern, at))
        end = at;
    if (end != NO_TOKEN)
        record(match, element, (Range){at, end});
    return end != NO_TOKEN;
}

// A word of the replacement that the pattern has too is that token, so that the layout and the text stay.
static void add_word(Match *match, Repair *repair, Text word)
{
    Mender *mender = match->mender;
    uint32_t next = repair->start;
    for (uint32_t i = 0; i < repair->piece_count; i++)
        if (piece_at(mender, repair, i)->origin != NO_TOKEN)
            next = piece_at(mender, repair, i)->origin + 1;
    for (uint32_t i = match->literal_count; i--;) {
        if (match->literals[i] >= next && is_spelt(mender, match->literals[i], word)) {
            repair_add_token(mender, repair, match->literals[i]);
            return;
        }
    }
    repair_add_word(mender, repair, word);
}

// A construct that cannot stand here, and is not indented as if it did, more likely shows a missing closer.
static bool is_misplaced(Mender *mender, uint32_t at)
{
    Token name = *token_at(mender, at);
    Progress progress = mender->before.items[at];
    name.kind = name.meaning = TOKEN_NAME;
    return walk_step(&mender->walker, &progress, &name, at) && progress.flaws > mender->before.items[at].flaws;
}

static uint32_t cost_of(const Habit *habit)
{
    if (habit->flags & HABIT_RARE)
        return COST_RARE_HABIT;
    return habit->flags & (HABIT_CHECK | HABIT_FAR) ? COST_DOUBTFUL_HABIT : COST_HABIT;
}

static bool applies(const Mender *mender, const Habit *habit, uint32_t start)
{
    if (habit->flags & HABIT_OUTERMOST)
        return walk_expected(&mender->walker, mender->before.items[start]) & TOKENS(TOKEN_END_OF_TEXT);
    return !(habit->flags & HABIT_SEQUEL) || mistake_of_habit(mender, habit);
}

static bool try_habit(Mender *mender, const Habit *habit, uint32_t start)
{
    Match match = {.mender = mender, .blamed = NO_TOKEN};
    if (!match_from(&match, habit->pattern, start) || match.replaced.start > mender->stuck)
        return false;
    Repair repair = repair_new(mender, REPAIR_HABIT, match.replaced.start, match.replaced.end, cost_of(habit));
    repair.habit = habit;
    bool drops_phrase = (!*habit->replacement || strcmp(habit->replacement, "? ;") == 0) &&
                        !(habit->flags & HABIT_SEQUEL) && repair.end > repair.start + 2;
    if (drops_phrase && repair.start && !token_in(mender, repair.start - 1, BEFORE_PHRASE))
        return false;
    if (drops_phrase)
        repair.cost = is_misplaced(mender, repair.start) ? COST_MISPLACED_DROP : COST_DOUBTFUL_HABIT;
    repair.blamed = match.blamed == NO_TOKEN ? repair.start : match.blamed;
    const char *cursor = habit->replacement;
    for (Text word; (word = next_word(&cursor)).length;) {
        if (*word.bytes != '$') {
            add_word(&match, &repair, word);
            continue;
        }
        Range captured = match.captures[word.bytes[1] - 'a'];
        for (uint32_t at = captured.start; at < captured.end; at++)
            repair_add_token(mender, &repair, at);
    }
    return try_repair(mender, repair);
}

Mistake *mistake_of_habit(const Mender *mender, const Habit *habit)
{
    if (!(habit->flags & (HABIT_SEQUEL | HABIT_ONCE)))
        return NULL;
    while (habit->flags & HABIT_SEQUEL)
        habit--;
    for (uint32_t i = mender->mistakes.count; i--;)
        if (mender->mistakes.items[i].habit == habit)
            return &mender->mistakes.items[i];
    return NULL;
}

// At one token the first habit that works is the last to be tried, unless the checks have a say.
void propose_habits(Mender *mender, uint32_t start, bool is_far)
{
    for (const Habit *habit = mender->syntax->habits; habit->pattern; habit++) {
        if ((is_far && !(habit->flags & HABIT_FAR)) || !applies(mender, habit, start))
            continue;
        mender->walker.steps++;
        if (try_habit(mender, habit, start) && !(habit->flags & HABIT_CHECK))
            return;
    }
}
