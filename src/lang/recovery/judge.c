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
#include "source/blame.h"

enum {
    FLAW_COST = 6,
    ERROR_COST = 12,
    MOST_DISTANCE_COST = 2, // a slip is a little likelier where the walk gets stuck
    CONTENDING = 24,        // scores within so much of the best may still win by their errors
    MOST_CONTENDERS = 12,
    CLEAR_LEAD = 4,
    LEAST_GAIN = 3, // tokens
    SURE_GAIN = 8,
    AFTERMATH = 12, // the tokens after a second mistake, in which the flaws of swallowing it show
    SECOND_MISTAKE = 13,
    SECOND_MISTAKE_IN_LINE = 22,
};

// Both together take about a second, and no text that a person wrote comes near them.
enum { STEP_BUDGET = 100 * 1000 * 1000, PARSE_BUDGET = 10 * 1000 * 1000, STEPS_PER_TOKEN = 32 };

bool is_over_budget(const Mender *mender)
{
    return mender->walker.steps > STEP_BUDGET + (uint64_t)mender->tokens.count * STEPS_PER_TOKEN;
}

bool is_reserved_name(const Mender *mender, Name name)
{
    vec_each (const Name, each, &mender->reserved_names)
        if (*each == name)
            return true;
    return false;
}

// A repair that rests on what the words say needs less proof from the walk.
static bool is_evident(const Repair *repair)
{
    return repair->kind == REPAIR_HABIT || repair->kind == REPAIR_RESPELL || repair->kind == REPAIR_RESERVED;
}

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

// Sets the reach and the score. False if the repair is sure to lose.
static bool walk_on(Mender *mender, Repair *repair, uint32_t limit)
{
    Progress progress = mender->before.items[repair->start];
    bool is_walking = true;
    repair->reach = repair->start;
    repair->phrase_end = NO_TOKEN;
    for (uint32_t i = 0; i < repair->piece_count && is_walking; i++) {
        const Piece *piece = piece_at(mender, repair, i);
        repair->reach = piece->origin == NO_TOKEN ? repair->start : piece->origin;
        is_walking = walk_step(&mender->walker, &progress, &piece->token, repair->start);
    }
    if (!is_walking && (repair->kind != REPAIR_HABIT || repair->reach <= mender->stuck))
        return false;
    Token follower = repair_follower(mender, repair);
    for (uint32_t at = repair->end; is_walking; at++) {
        repair->reach = at < limit ? at : limit;
        is_walking = at < limit &&
                     walk_step(&mender->walker, &progress, at == repair->end ? &follower : token_at(mender, at), at);
        if (is_walking && progress.starts_phrase && at >= mender->stuck && repair->phrase_end == NO_TOKEN)
            repair->phrase_end = at;
        if (repair->cost + progress.flaws * FLAW_COST > mender->best_score + CONTENDING)
            return false;
    }
    uint32_t distance = repair->kind == REPAIR_HABIT ? 0 : mender->stuck - repair->start;
    repair->score =
        repair->cost + progress.flaws * FLAW_COST + (distance < MOST_DISTANCE_COST ? distance : MOST_DISTANCE_COST);
    return true;
}

static bool gains_enough(const Mender *mender, const Repair *repair)
{
    uint32_t passed = repair->end > mender->stuck ? repair->end : mender->stuck;
    if (repair->reach == mender->horizon || is_evident(repair))
        return repair->reach > mender->stuck &&
               (repair->kind != REPAIR_RESERVED || !repair->cost || repair->reach > repair->end);
    bool ends_its_line = repair->reach > passed && token_at(mender, repair->reach)->starts_line &&
                         token_in(mender, repair->reach - 1, TOKENS(TOKEN_SEMICOLON));
    if (repair->reach >= passed + SURE_GAIN || (ends_its_line && repair->kind != REPAIR_SKIP))
        return true;
    return repair->phrase_end != NO_TOKEN &&
           (repair->reach >= passed + LEAST_GAIN || token_at(mender, repair->phrase_end)->starts_line);
}

// Where two closers are missing, neither gets the walk on. But each mends the indentation.
static bool mends_layout(const Mender *mender, const Repair *repair)
{
    bool closes = repair->habit ? repair->habit->flags & HABIT_FAR
                                : (repair->kind == REPAIR_INSERT || repair->kind == REPAIR_RESPELL) &&
                                      (TOKENS(piece_at(mender, repair, 0)->token.kind) & ENDS);
    bool is_between_phrases =
        token_in(mender, mender->stuck - 1, BEFORE_PHRASE) || token_in(mender, mender->stuck - 2, BEFORE_PHRASE);
    return closes && is_between_phrases && repair->reach == mender->stuck && repair->start < mender->stuck &&
           (repair->score - repair->cost) / FLAW_COST < mender->before.items[mender->stuck].flaws;
}

// What an earlier repair supplied may be exchanged, but only a skip may take it out.
static bool removes_supplied(const Mender *mender, const Repair *repair)
{
    for (uint32_t at = repair->start; at < repair->end && repair->kind != REPAIR_SKIP; at++)
        if (token_is_supplied(token_at(mender, at)))
            return !repair->piece_count || repair->kind == REPAIR_SWAP;
    return false;
}

bool try_repair(Mender *mender, Repair repair)
{
    uint32_t frame_count = mender->walker.frames.count;
    repair_lay_out(mender, &repair);
    if (repair.start < mender->stuck &&
        blame_span(mender->diagnostics->sources, token_at(mender, repair.start)->span).kind == BLAME_CALL)
        repair.cost += ERROR_COST; // a built-in library wrote it
    bool is_kept = !removes_supplied(mender, &repair) && walk_on(mender, &repair, mender->horizon) &&
                   (gains_enough(mender, &repair) || mends_layout(mender, &repair));
    mender->walker.frames.count = frame_count;
    if (!is_kept)
        return false;
    vec_push(mender->arena, &mender->candidates, repair);
    if (repair.reach == mender->horizon && repair.score < mender->best_score)
        mender->best_score = repair.score;
    return true;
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
    return is_evident(repair) || repair->phrase_end != NO_TOKEN ? SECOND_MISTAKE + CLEAR_LEAD : SECOND_MISTAKE_IN_LINE;
}

// The leader as it stands at the reach of another repair, without its errors. Flaws just after that count as one.
static Repair leader_beside(Mender *mender, Repair leader, const Repair *other)
{
    uint32_t frame_count = mender->walker.frames.count, limit = other->reach + AFTERMATH;
    Repair beyond = leader;
    walk_on(mender, &beyond, limit < leader.reach ? limit : leader.reach);
    walk_on(mender, &leader, other->reach);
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
