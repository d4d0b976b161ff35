// The loop of recovery, and what keeps one mistake to one error.
//
// A repair is not reported if it belongs to an earlier mistake: one that the scanner reported, one in the same phrase,
// or the first half of a habit. A repair that is only a guess casts doubt on its phrase, where the parser then reports
// nothing.
#include "lang/recovery/recovery.h"

#include "lang/recovery/mender.h"

enum { HORIZON = 2000, MOST_REPAIRS = 5000, TOKENS_PER_STEP = 16 };

// NOT and CONSTANT are names where they are declared. The walk has no scopes, so it then goes by the next token.
static void demote_declared_words(Mender *mender)
{
    const TokenSet declarers = TOKENS(TOKEN_TYPE) | TOKENS(TOKEN_PROCEDURE) | TOKENS(TOKEN_PACKAGE);
    const TokenSet after_keyword = TOKENS(TOKEN_NAME) | TOKENS(TOKEN_LITERAL) | TOKENS(TOKEN_NOT) |
                                   TOKENS(TOKEN_OPEN_PAREN) | TOKENS(TOKEN_PLUS) | TOKENS(TOKEN_MINUS) |
                                   TOKENS(TOKEN_ASSIGN);
    TokenSet declared = 0;
    for (uint32_t at = 0; at < mender->tokens.count; at++)
        if (token_in(mender, at - 1, declarers) || token_in(mender, at + 1, TOKENS(TOKEN_COLON) | TOKENS(TOKEN_COMMA)))
            declared |= TOKENS(token_at(mender, at)->meaning) & (TOKENS(TOKEN_NOT) | TOKENS(TOKEN_CONSTANT));
    vec_each (Token, token, &mender->tokens)
        if ((TOKENS(token->meaning) & declared) && !(TOKENS(token[1].meaning) & after_keyword))
            token->meaning = token->kind;
}

static void scan_all(Mender *mender)
{
    Scanner *scanner = arena_new(mender->arena, Scanner);
    scanner_start_suspicious(scanner, mender->words, mender->diagnostics);
    for (;; scanner_advance(scanner)) {
        vec_push(mender->arena, &mender->tokens, scanner->state.token);
        mender->walker.heeds_layout |= scanner->state.token.indent > 1;
        if (scanner->state.token.kind == TOKEN_END_OF_TEXT)
            break;
    }
    vec_last(&mender->tokens).starts_line = true;
    vec_last(&mender->tokens).indent = 0;
    demote_declared_words(mender);
}

// Takes the next token, unless the walk is stuck or at the end.
static bool step(Mender *mender)
{
    uint32_t at = mender->stuck = mender->before.count - 1;
    Progress progress = vec_last(&mender->before);
    if (at == mender->tokens.count || !walk_step(&mender->walker, &progress, token_at(mender, at), at))
        return false;
    vec_push(mender->arena, &mender->before, progress);
    return true;
}

static bool find_repair(Mender *mender, Repair *repair)
{
    uint32_t rest = mender->tokens.count - mender->stuck;
    mender->horizon = mender->stuck + (rest < HORIZON ? rest : HORIZON);
    mender->pieces.count = mender->candidates.count = 0;
    mender->best_score = NO_SCORE;
    propose_small_repairs(mender);
    if (!mender->candidates.count)
        propose_skips(mender);
    if (!mender->candidates.count)
        return false;
    *repair = choose_repair(mender);
    return true;
}

static TokenSet removed_tokens(const Mender *mender, const Repair *repair)
{
    TokenSet tokens = 0;
    for (uint32_t at = repair->start; at < repair->end; at++)
        tokens |= TOKENS(token_at(mender, at)->kind);
    return tokens;
}

static TokenSet supplied_tokens(const Mender *mender, const Repair *repair)
{
    TokenSet tokens = 0;
    for (uint32_t i = 0; i < repair->piece_count; i++)
        tokens |= TOKENS(piece_at(mender, repair, i)->token.kind);
    return tokens;
}

// Whether the repair puts right an END that an earlier mistake left out of step.
static bool settles_end(Mender *mender, const Repair *repair)
{
    bool is_end = ((removed_tokens(mender, repair) | supplied_tokens(mender, repair)) & ENDS) ||
                  token_in(mender, repair->start - 1, TOKENS(TOKEN_END)) || token_in(mender, mender->stuck, ENDS);
    if (!mender->owed_ends || !is_end ||
        (repair->piece_count == 1 && supplied_tokens(mender, repair) == TOKENS(TOKEN_SEMICOLON)))
        return false;
    mender->owed_ends--;
    return true;
}

static Mistake *mistake_in_phrase(const Mender *mender, const Repair *repair)
{
    uint32_t phrase = phrase_start(mender, repair->start), start = repair->start;
    bool is_past_it = token_in(mender, start - 1, TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_OPEN_BRACE) | ENDS) &&
                      token_at(mender, start)->starts_line;
    if (!mender->mistakes.count || phrase >= mender->last_end || is_past_it ||
        start < phrase_start(mender, mender->last_end - 1))
        return NULL;
    Mistake *last = &mender->mistakes.items[mender->last_mistake];
    return last->is_guess || (last->habit && repair->habit && repair->habit->hint) ? last : NULL;
}

// A repair that changes what an earlier one supplied shows that one to have been a guess.
static Mistake *mistake_revised(const Mender *mender, const Repair *repair)
{
    const Token *changed = token_at(mender, repair->habit ? repair->blamed : repair->start);
    vec_each (Mistake, mistake, &mender->mistakes) {
        if (token_is_supplied(changed) && mistake->place == changed->span.start) {
            mistake->is_guess = true;
            return mistake;
        }
    }
    return NULL;
}

// The scanner may have reported what splits a pair of tokens, or what took the place of a missing one.
static bool is_next_blamed(const Mender *mender, const Repair *repair)
{
    if (repair->habit)
        return repair->end == repair->start + 2 && token_at(mender, repair->end - 1)->is_blamed;
    return token_at(mender, repair->end)->is_blamed;
}

// The mistake that a repair belongs to, which is reported if it is a new one.
static Mistake *account_for(Mender *mender, const Repair *repair)
{
    Mistake *earlier = repair->habit ? mistake_of_habit(mender, repair->habit) : NULL;
    bool is_explained = settles_end(mender, repair) || token_at(mender, mender->stuck)->is_blamed ||
                        is_next_blamed(mender, repair) || (repair->kind == REPAIR_RESERVED && !repair->cost);
    if (earlier || (earlier = mistake_revised(mender, repair)) || (earlier = mistake_in_phrase(mender, repair)))
        return earlier;
    Mistake mistake = {.habit = repair->habit,
                       .place = repair->piece_count ? piece_at(mender, repair, 0)->token.span.start : NO_PLACE};
    if (!is_explained)
        mistake.diagnostic = report_repair(mender, repair);
    vec_push(mender->arena, &mender->mistakes, mistake);
    return &vec_last(&mender->mistakes);
}

// Whether a repair supplies or takes out one half of a construct, and the walk has not shown that to be right.
static bool may_unbalance(const Mender *mender, const Repair *repair)
{
    TokenSet changed = (removed_tokens(mender, repair) ^ supplied_tokens(mender, repair)) & (LIST_OPENERS | CLOSERS);
    if (repair->kind == REPAIR_SKIP)
        return changed && repair->start < repair->end;
    bool supplies_opener = repair->kind == REPAIR_INSERT && !(changed & ENDS) && repair->piece_count > 1;
    return changed && (repair->kind == REPAIR_DELETE || supplies_opener) && repair->reach < mender->horizon;
}

// What a guess takes out may have been a declaration, or half of a construct.
static void note_losses(Mender *mender, const Repair *repair)
{
    unsigned flags = repair->habit ? repair->habit->flags : 0;
    for (uint32_t at = repair->start; at < repair->end && !repair->is_certain; at++)
        if (token_in(mender, at, TOKENS(TOKEN_NAME)))
            name_at(mender->words, token_at(mender, at)->value)->is_excused = true;
    if (repair->kind == REPAIR_RESERVED && repair->cost)
        vec_push(mender->arena, &mender->reserved_names, token_at(mender, repair->start)->value);
    mender->owed_ends += (flags & HABIT_OPENS) || may_unbalance(mender, repair);
    mender->replay.has_lost_names |= (flags & HABIT_LOSES) != 0;
}

static void splice(Mender *mender, const Repair *repair)
{
    uint32_t rest = mender->tokens.count - repair->end, end = repair->start + repair->piece_count;
    *token_at(mender, repair->end) = repair_follower(mender, repair);
    vec_reserve(mender->arena, &mender->tokens, end + rest);
    memmove(token_at(mender, end), token_at(mender, repair->end), rest * sizeof(Token));
    for (uint32_t i = 0; i < repair->piece_count; i++)
        *token_at(mender, repair->start + i) = piece_at(mender, repair, i)->token;
    mender->tokens.count = end + rest;
    mender->before.count = repair->start + 1;
    mender->last_end = end + !repair->piece_count;
    mender->walker.steps += rest / TOKENS_PER_STEP;
}

// Walks to the end of the phrases that a repair has touched, and marks them.
static void cast_doubt(Mender *mender, const Repair *repair)
{
    uint32_t end = repair->start + repair->piece_count;
    while (step(mender) && (mender->stuck < end || !starts_phrase(mender, mender->stuck)))
        continue;
    if (mender->stuck == repair->start && (starts_phrase(mender, repair->start) || repair->kind == REPAIR_HABIT)) {
        mender->last_end = repair->start;
        return;
    }
    uint32_t first = phrase_start(mender, repair->start);
    Place start = token_at(mender, first)->span.start,
          last = token_at(mender, mender->stuck ? mender->stuck - 1 : 0)->span.start;
    vec_push(mender->words->arena, &mender->replay.doubts, (Span){start, last >= start ? last - start + 1 : 0});
}

static void make_repair(Mender *mender, const Repair *repair)
{
    Mistake *mistake = account_for(mender, repair);
    bool is_guess = !repair->is_certain || (!mistake->diagnostic && repair->kind != REPAIR_RESERVED);
    mistake->is_guess |=
        is_guess || (repair->kind != REPAIR_RESERVED && !add_repair_edits(mender, repair, &mistake->edits));
    mender->last_mistake = (uint32_t)(mistake - mender->mistakes.items);
    note_losses(mender, repair);
    splice(mender, repair);
    if (is_guess)
        cast_doubt(mender, repair);
}

Replay recover(Program *words, Diagnostics *diagnostics)
{
    Arena *arena = words->arena;
    Mender mender = {.arena = arena, .words = words, .diagnostics = diagnostics, .syntax = syntax_of(words)};
    mender.walker = (Walker){.arena = arena, .graph = graph_build(arena, words->dialect, mender.syntax->rules)};
    diagnostics_allow_more(diagnostics);
    scan_all(&mender);
    diagnostics_allow_more(diagnostics);
    Progress start = walk_start(&mender.walker);
    vec_push(arena, &mender.before, start);
    for (uint32_t count = 0;; count++) {
        while (step(&mender))
            continue;
        Repair repair;
        if (mender.stuck == mender.tokens.count)
            break;
        if (count == MOST_REPAIRS || too_many_errors(diagnostics) || !find_repair(&mender, &repair))
            break;
        make_repair(&mender, &repair);
    }
    vec_each (Mistake, mistake, &mender.mistakes)
        add_fix(diagnostics, mistake->diagnostic, mistake->edits.items, mistake->is_guess ? 0 : mistake->edits.count);
    diagnostics_allow_more(diagnostics);
    mender.replay.tokens = mender.tokens.items;
    return mender.replay;
}
