// The repairs that are tried, and what each costs: the less likely the slip, the more.
#include "base/spelling.h"
#include "lang/recovery/mender.h"

enum {
    COST_LIKELY = 3,       // a misspelt keyword
    COST_LINE_END = 4,     // no `;` at the end of a line
    COST_CLOSER = 8,       // a bracket that is not closed
    COST_SEPARATOR = 9,    // a `,` or a `;` more or less, or a token twice
    COST_INSERT = 10,      // any other token is left out
    COST_GUESS = 11,       // an operand or an operator is, and nothing says which
    COST_DELETE = 12,      // a token too many, or two in the wrong order
    COST_PUNCTUATION = 13, // one mark for another
    COST_LINE = 16,        // several tokens are left out, or are too many
    COST_REPLACE = 18,
    COST_SKIPPED = 3, // for each token
    COST_FILLER = 4,
};

enum {
    LONGEST_JUNK = 6,
    LONGEST_ENDING = 4, // END IF ;
    MOST_FILLERS = 40,
};

#define PUNCTUATION (TOKENS(TOKEN_PLUS) - TOKENS(TOKEN_ASSIGN))

// Of several tokens that can stand in the same places, one is enough. The three operators differ in their types.
static TokenSet worth_supplying(TokenSet expected)
{
    TokenSet dropped = TOKENS(TOKEN_END_OF_TEXT) | TOKENS(TOKEN_BASIC_TYPE) | TOKENS(TOKEN_NOT) |
                       (OPERATORS & ~(TOKENS(TOKEN_PLUS) | TOKENS(TOKEN_EQUAL) | TOKENS(TOKEN_AND)));
    if (expected & TOKENS(TOKEN_NAME))
        dropped |= TOKENS(TOKEN_LITERAL) | TOKENS(TOKEN_PLUS);
    return expected & ~dropped;
}

static uint32_t insertion_cost(const Mender *mender, uint32_t at, TokenKind kind)
{
    bool is_between_phrases = token_in(mender, at - 1, BEFORE_PHRASE & ~TOKENS(TOKEN_ELSE));
    switch (kind) {
    case TOKEN_SEMICOLON:
        return token_at(mender, at)->starts_line || token_in(mender, at, CLOSERS) ? COST_LINE_END : COST_SEPARATOR;
    case TOKEN_COMMA:
        return COST_SEPARATOR;
    case TOKEN_CLOSE_PAREN:
    case TOKEN_CLOSE_BRACKET:
        return COST_CLOSER;
    case TOKEN_OPEN_BRACE:
        return is_between_phrases ? COST_REPLACE : COST_CLOSER;
    case TOKEN_RETURN:
    case TOKEN_EXIT:
        return token_in(mender, at, TOKENS(TOKEN_SEMICOLON)) ? COST_LINE : COST_INSERT;
    case TOKEN_NAME:
        return is_between_phrases && token_in(mender, at, TOKENS(TOKEN_SEMICOLON)) ? COST_LINE : COST_GUESS;
    case TOKEN_PACKAGE:
    case TOKEN_OPEN_PAREN:
    case TOKEN_OPEN_BRACKET:
    case TOKEN_DOT:
        return COST_GUESS;
    default:
        return TOKENS(kind) & OPERATORS ? COST_GUESS : COST_INSERT;
    }
}

static void try_one(Mender *mender, RepairKind kind, uint32_t at, TokenKind supplied, uint32_t cost)
{
    Repair repair = repair_new(mender, kind, at, at + (kind != REPAIR_INSERT), cost);
    repair_add_kind(mender, &repair, supplied);
    try_repair(mender, repair);
}

// Of two repairs with one result, such as a `)` before or after another, the later is tried.
static void try_insertions(Mender *mender, uint32_t at, TokenSet expected)
{
    if (at < mender->stuck)
        expected &= ~TOKENS(token_at(mender, at)->kind) | CLOSERS | TOKENS(TOKEN_NAME);
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++)
        if (TOKENS(kind) & worth_supplying(expected))
            try_one(mender, REPAIR_INSERT, at, kind, insertion_cost(mender, at, kind));
}

// The shortest way on, up to the end of one phrase: `) ;` or `END IF ;`.
static void try_endings(Mender *mender, uint32_t at)
{
    Progress progress = mender->before.items[at];
    TokenKind kinds[LONGEST_ENDING];
    for (uint32_t count = 1; count <= LONGEST_ENDING; count++) {
        TokenKind kind = kinds[count - 1] = walk_shortest(&mender->walker, progress);
        if (kind == TOKEN_END_OF_TEXT)
            return;
        walk_step(&mender->walker, &progress, &(Token){.kind = (uint8_t)kind}, at);
        Repair repair = repair_new(mender, REPAIR_INSERT, at, at, COST_LINE + (kinds[0] == TOKEN_END ? 0 : count));
        for (uint32_t i = 0; i < count; i++)
            repair_add_kind(mender, &repair, kinds[i]);
        if (count > 1)
            try_repair(mender, repair);
        if (kind == TOKEN_SEMICOLON || kind == TOKEN_CLOSE_BRACE)
            return;
    }
}

static void try_openers(Mender *mender, uint32_t at, TokenSet expected)
{
    for (const char *const *opener = mender->syntax->openers; *opener; opener++) {
        const char *cursor = *opener;
        Text word = next_word(&cursor);
        if (!(TOKENS(kind_spelt(mender->words->dialect, word)) & expected))
            continue;
        Repair repair = repair_new(mender, REPAIR_INSERT, at, at, COST_LINE);
        for (; word.length; word = next_word(&cursor))
            repair_add_word(mender, &repair, word);
        try_repair(mender, repair);
    }
}

static void try_deletions(Mender *mender, uint32_t at)
{
    bool is_likely = (token_repeats(mender, at) && !token_in(mender, at, TOKENS(TOKEN_COMMA))) ||
                     token_in(mender, at, TOKENS(TOKEN_SEMICOLON));
    bool is_weighty = at + 1 < mender->stuck && token_in(mender, at, CLOSERS & ~ENDS); // one does not type it by chance
    if (at == mender->stuck || !token_repeats(mender, at + 1) || token_at(mender, at + 1)->starts_line)
        try_repair(mender, repair_new(mender, REPAIR_DELETE, at, at + 1,
                                      is_likely    ? COST_SEPARATOR
                                      : is_weighty ? COST_REPLACE
                                                   : COST_DELETE));
    for (uint32_t end = at + 1; token_in(mender, at, TOKENS(TOKEN_END)) && end < at + LONGEST_ENDING; end++) {
        if (token_in(mender, end, TOKENS(TOKEN_SEMICOLON))) {
            try_repair(mender, repair_new(mender, REPAIR_DELETE, at, end + 1, COST_LINE - 1));
            break;
        }
    }
}

static bool resembles(const Mender *mender, uint32_t at, TokenKind keyword)
{
    if (keyword < TOKEN_FIRST_WORD || keyword == TOKEN_BASIC_TYPE || token_at(mender, at)->meaning != TOKEN_NAME)
        return false;
    Speller speller = {.typed = token_text(mender, at)};
    return speller_consider(&speller, text_of(dialect_spelling(mender->words->dialect, keyword)));
}

static void try_replacements(Mender *mender, uint32_t at, TokenSet expected)
{
    expected &= ~TOKENS(token_at(mender, at)->kind);
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++) {
        bool are_marks = (TOKENS(kind) & PUNCTUATION) && token_in(mender, at, PUNCTUATION);
        if ((TOKENS(kind) & expected) && resembles(mender, at, kind))
            try_one(mender, REPAIR_RESPELL, at, kind, COST_LIKELY);
        else if (TOKENS(kind) & worth_supplying(expected))
            try_one(mender, REPAIR_REPLACE, at, kind, are_marks ? COST_PUNCTUATION : COST_REPLACE);
    }
}

static bool is_reserved_name(const Mender *mender, Name name)
{
    vec_each (const Name, each, &mender->reserved_names)
        if (*each == name)
            return true;
    return false;
}

// A keyword that is declared, or has been.
static void try_as_name(Mender *mender, uint32_t at)
{
    const TokenSet after_name = TOKENS(TOKEN_COLON) | TOKENS(TOKEN_COMMA) | TOKENS(TOKEN_OPEN_PAREN) |
                                TOKENS(TOKEN_IS) | TOKENS(TOKEN_OPEN_BRACE);
    const Token *token = token_at(mender, at);
    bool is_known = is_reserved_name(mender, token->value);
    if (token->kind < TOKEN_FIRST_WORD || !token->value ||
        !(is_known || (token_in(mender, at + 1, after_name) && !token[1].starts_line)))
        return;
    Repair repair = repair_new(mender, REPAIR_RESERVED, at, at + 1, is_known ? 0 : COST_DELETE);
    repair_add_token(mender, &repair, at);
    vec_last(&mender->pieces).token.kind = vec_last(&mender->pieces).token.meaning = TOKEN_NAME;
    try_repair(mender, repair);
}

static void try_swap(Mender *mender, uint32_t at)
{
    Repair repair = repair_new(mender, REPAIR_SWAP, at, at + 2, COST_DELETE);
    if (token_in(mender, at + 1, TOKENS(TOKEN_END_OF_TEXT)))
        return;
    repair_add_token(mender, &repair, at + 1);
    repair_add_token(mender, &repair, at);
    piece_at(mender, &repair, 0)->token.starts_line = false;
    piece_at(mender, &repair, 1)->token.starts_line = token_at(mender, at + 1)->starts_line;
    piece_at(mender, &repair, 1)->token.indent = token_at(mender, at + 1)->indent;
    try_repair(mender, repair);
}

static void try_all_at(Mender *mender, uint32_t at)
{
    TokenSet expected = walk_expected(&mender->walker, mender->before.items[at]);
    propose_habits(mender, at, false);
    try_insertions(mender, at, expected);
    try_endings(mender, at);
    try_openers(mender, at, expected);
    if (token_in(mender, at, TOKENS(TOKEN_END_OF_TEXT)))
        return;
    try_deletions(mender, at);
    try_replacements(mender, at, expected);
    if (expected & TOKENS(TOKEN_NAME))
        try_as_name(mender, at);
    try_swap(mender, at);
}

// A short phrase that makes no sense from its first token on.
static void try_dropping_junk(Mender *mender)
{
    uint32_t start = mender->stuck, end = start;
    while (end < start + LONGEST_JUNK && !token_in(mender, end, BEFORE_PHRASE | TOKENS(TOKEN_END_OF_TEXT)))
        end++;
    if (end > start && token_in(mender, end, TOKENS(TOKEN_SEMICOLON)) && token_in(mender, start - 1, BEFORE_PHRASE))
        try_repair(mender, repair_new(mender, REPAIR_SKIP, start, end + 1, COST_DELETE + (end - start) * COST_SKIPPED));
}

void propose_small_repairs(Mender *mender)
{
    Arena *scratch = arena_child(mender->arena);
    Suspects suspects = find_suspects(mender, scratch);
    for (uint32_t at = mender->stuck + 1; at-- > suspects.floor && !is_over_budget(mender);) {
        if (suspects.is_marked[at - suspects.floor])
            try_all_at(mender, at);
        else if (starts_phrase(mender, at))
            propose_habits(mender, at, true);
    }
    try_dropping_junk(mender);
    arena_free(scratch);
}

// Passes over the tokens from `start` up to `end`, and goes the shortest way on until the next one fits.
static bool try_skip(Mender *mender, uint32_t start, uint32_t end)
{
    bool is_last = token_in(mender, end, TOKENS(TOKEN_END_OF_TEXT)), has_worked = false;
    Progress progress = mender->before.items[start];
    Repair repair = repair_new(mender, REPAIR_SKIP, start, end, (end - start) * COST_SKIPPED);
    for (;; repair.cost += COST_FILLER) {
        TokenKind kind = walk_shortest(&mender->walker, progress);
        if (!is_last || kind == TOKEN_END_OF_TEXT)
            has_worked |= try_repair(mender, repair);
        if (kind == TOKEN_END_OF_TEXT || (!is_last && repair.piece_count == MOST_FILLERS))
            break;
        walk_step(&mender->walker, &progress, &(Token){.kind = (uint8_t)kind}, start);
        repair_add_kind(mender, &repair, kind);
    }
    if (!has_worked)
        mender->pieces.count = repair.first_piece;
    return has_worked;
}

// Either the rest of the phrase is passed over, or all of it. Skipping goes no further than it must, but to the end of
// that statement or line, so that it hides no other mistake.
void propose_skips(Mender *mender)
{
    uint32_t phrase = phrase_start(mender, mender->stuck);
    bool has_worked = false;
    for (uint32_t end = mender->stuck; end < mender->tokens.count && !is_over_budget(mender); end++) {
        has_worked |= try_skip(mender, mender->stuck, end);
        if (phrase < mender->stuck && !token_in(mender, mender->stuck - 1, TOKENS(TOKEN_SEMICOLON)))
            has_worked |= try_skip(mender, phrase, end);
        bool is_boundary = token_at(mender, end)->starts_line || token_in(mender, end - 1, TOKENS(TOKEN_SEMICOLON));
        if (has_worked && is_boundary)
            return;
    }
}
