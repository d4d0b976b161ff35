// Choosing among repairs.
//
// A repair's score is its own cost, plus the flaws of indentation that it leaves, plus the errors that the parser then
// finds. The leader is the repair with the lowest score of those that let the walk go furthest. But it may go so far
// only by swallowing a second mistake. So a repair that stops sooner wins if it is better up to there by the cost of
// one.
#include <stdlib.h>

#include "lang/pass.h"
#include "lang/recovery/mender.h"
#include "lang/tables.h"

enum {
    MOST_CONTENDERS = 12,
    CLEAR_LEAD = 4,
    AFTERMATH = 12, // the tokens after a second mistake, in which the flaws of swallowing it show
    SECOND_MISTAKE = 13,
    SECOND_MISTAKE_IN_LINE = 22,
    PARSE_BUDGET = 10 * 1000 * 1000, // tokens
};

// A line that is a whole phrase but for its `;`, before a line that is not indented as its continuation.
static bool ends_line(const Mender *mender, const Repair *repair)
{
    const Token *next = token_at(mender, repair->start);
    uint32_t phrase = phrase_start(mender, mender->stuck);
    return repair->kind == REPAIR_INSERT && repair->start == mender->stuck && repair->piece_count == 1 &&
           piece_at(mender, repair, 0)->token.kind == TOKEN_SEMICOLON && next->starts_line &&
           !(TOKENS(next->kind) & CLOSERS) && next->indent <= token_at(mender, phrase)->indent &&
           repair->start > phrase + 1 && repair->phrase_end == repair->start;
}

static int compare_scores(const void *first, const void *second)
{
    const Repair *a = first, *b = second;
    if (a->score != b->score)
        return a->score < b->score ? -1 : 1;
    return (a->first_piece > b->first_piece) - (a->first_piece < b->first_piece);
}

// Lets the parser read the tokens up to `end`, with the repair made, and counts the errors that it finds.
static void parse_with(Mender *mender, Repair *repair, uint32_t end)
{
    Arena *scratch = arena_child(mender->arena);
    end = end > repair->end ? end : repair->end;
    Token *tokens = arena_alloc(scratch, sizeof(Token) * (end + repair->piece_count + 1));
    uint32_t count = repair->start;
    memcpy(tokens, mender->tokens.items, sizeof(Token) * count);
    for (uint32_t i = 0; i < repair->piece_count; i++)
        tokens[count++] = piece_at(mender, repair, i)->token;
    for (uint32_t at = repair->end; at < end; at++)
        tokens[count++] = *token_at(mender, at);
    tokens[count] = vec_last(&mender->tokens);

    Replay replay = mender->replay;
    replay.tokens = tokens;
    replay.has_lost_names |= repair->habit && (repair->habit->flags & HABIT_LOSES);
    IndexVec errors = pass_count_errors(program_with_words(scratch, mender->words), &replay);
    Place first = token_at(mender, phrase_start(mender, repair->start))->span.start;
    Place last = token_at(mender, repair->phrase_end == NO_TOKEN ? mender->stuck : repair->phrase_end)->span.start;
    vec_each (const Place, place, &errors)
        repair->leaves_error |= *place >= first && *place < last;
    repair->score += errors.count * ERROR_COST;
    mender->parsed += count;
    arena_free(scratch);
}

// The best of the repairs with one reach, and the second best.
typedef struct {
    Repair best, rival;
    bool has_rival;
} Ranking;

static bool can_parse(const Mender *mender, uint32_t end, uint32_t times)
{
    return mender->parsed + (uint64_t)end * times <= PARSE_BUDGET;
}

static uint32_t parse_end(const Mender *mender, const Repair *repair)
{
    return repair->reach == mender->horizon ? mender->tokens.count - 1 : repair->reach;
}

// The candidates are in the order of their scores.
static Ranking rank(Mender *mender, uint32_t reach)
{
    Repair contenders[MOST_CONTENDERS] = {0};
    uint32_t count = 0;
    vec_each (const Repair, repair, &mender->candidates)
        if (repair->reach == reach && count < MOST_CONTENDERS &&
            (!count || repair->score <= contenders->score + CONTENDING))
            contenders[count++] = *repair;
    uint32_t end = parse_end(mender, contenders);
    bool is_affordable = can_parse(mender, end, count);
    for (uint32_t i = 0; i < count && is_affordable; i++)
        parse_with(mender, &contenders[i], end);
    qsort(contenders, count, sizeof *contenders, compare_scores);
    return (Ranking){contenders[0], contenders[1], count > 1 && contenders[1].score < contenders->score + CLEAR_LEAD};
}

// What it costs to suppose another mistake where a repair stops. The second half of a habit is none.
static uint32_t shortfall(const Mender *mender, const Repair *repair)
{
    if ((repair->habit && (repair->habit[1].flags & HABIT_SEQUEL)) ||
        (repair->kind == REPAIR_RESERVED && token_at(mender, repair->reach)->kind >= TOKEN_FIRST_WORD))
        return 0;
    if (ends_line(mender, repair) || (repair->habit && (repair->habit->flags & HABIT_ONCE)))
        return FLAW_COST;
    if (repair->reach == mender->stuck)
        return SECOND_MISTAKE;
    for (uint32_t at = mender->stuck + 1; at <= repair->reach; at++)
        if (token_at(mender, at)->starts_line)
            return SECOND_MISTAKE;
    return repair_is_evident(repair) || repair->phrase_end != NO_TOKEN ? SECOND_MISTAKE + CLEAR_LEAD
                                                                       : SECOND_MISTAKE_IN_LINE;
}

// The leader as it stands at the reach of another repair, without its errors. Flaws just after that count as one.
static Repair leader_beside(Mender *mender, Repair leader, const Repair *other)
{
    uint32_t frame_count = mender->walker.frames.count, limit = other->reach + AFTERMATH;
    Repair beyond = leader;
    walk_repair(mender, &beyond, limit < leader.reach ? limit : leader.reach);
    walk_repair(mender, &leader, other->reach);
    leader.score += beyond.score > leader.score ? FLAW_COST : 0;
    mender->walker.frames.count = frame_count;
    return leader;
}

// Of the repairs that stop sooner, the one that comes nearest to the leader, if its errors could decide. Else NULL.
static const Repair *find_challenger(Mender *mender, const Repair *leader)
{
    const Repair *challenger = NULL;
    int64_t least = ERROR_COST;
    uint32_t tried = 0;
    vec_each (const Repair, repair, &mender->candidates) {
        if (repair->reach == leader->reach || tried++ >= MOST_CONTENDERS)
            continue;
        int64_t lag = (int64_t)repair->score + shortfall(mender, repair) - leader_beside(mender, *leader, repair).score;
        if (lag < least) {
            least = lag;
            challenger = repair;
        }
    }
    return challenger;
}

static bool is_certain(const Mender *mender, const Ranking *ranking)
{
    const Repair *best = &ranking->best;
    if (best->kind == REPAIR_HABIT)
        return (best->habit->flags & HABIT_FIX) && !((best->habit->flags & HABIT_CHECK) && best->leaves_error);
    if (best->kind == REPAIR_SKIP || repair_has_placeholder(mender, best))
        return false;
    if (best->kind == REPAIR_RESERVED || ends_line(mender, best))
        return true;
    if (best->kind == REPAIR_RESPELL)
        return !ranking->has_rival || ranking->rival.kind != REPAIR_RESPELL;
    bool is_operator = best->piece_count == 1 && (TOKENS(piece_at(mender, best, 0)->token.kind) & OPERATORS);
    if (best->kind == REPAIR_DELETE && best->start < mender->stuck && token_at(mender, best->start)->value &&
        !token_repeats(mender, best->start))
        return false;
    return !ranking->has_rival && !is_operator && (!best->leaves_error || best->phrase_end == best->end);
}

Repair choose_repair(Mender *mender)
{
    uint32_t furthest = 0;
    qsort(mender->candidates.items, mender->candidates.count, sizeof(Repair), compare_scores);
    vec_each (const Repair, repair, &mender->candidates)
        furthest = repair->reach > furthest ? repair->reach : furthest;
    mender->best_score = NO_SCORE;
    Ranking ranking = rank(mender, furthest);
    const Repair *challenger = find_challenger(mender, &ranking.best);
    if (challenger) {
        Ranking sooner = rank(mender, challenger->reach);
        Repair leader = leader_beside(mender, ranking.best, challenger);
        if (can_parse(mender, challenger->reach, 1))
            parse_with(mender, &leader, challenger->reach);
        if (sooner.best.score + shortfall(mender, &sooner.best) < leader.score)
            ranking = sooner;
    }
    ranking.best.is_certain = is_certain(mender, &ranking);
    return ranking.best;
}
