// The trial of one repair: how far the walk gets with it, and whether that is far enough to make it a candidate.
#include "lang/recovery/mender.h"
#include "source/blame.h"

enum {
    MOST_DISTANCE_COST = 2, // a slip is a little likelier where the walk gets stuck
    LEAST_GAIN = 3,         // tokens, if a new phrase starts among them
    SURE_GAIN = 8,
    STEP_BUDGET = 100 * 1000 * 1000, // about a second
    STEPS_PER_TOKEN = 32,
};

bool is_over_budget(const Mender *mender)
{
    return mender->walker.steps > STEP_BUDGET + (uint64_t)mender->tokens.count * STEPS_PER_TOKEN;
}

bool walk_repair(Mender *mender, Repair *repair, uint32_t limit)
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
    if (repair->reach == mender->horizon || repair_is_evident(repair))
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
    bool is_kept = !removes_supplied(mender, &repair) && walk_repair(mender, &repair, mender->horizon) &&
                   (gains_enough(mender, &repair) || mends_layout(mender, &repair));
    mender->walker.frames.count = frame_count;
    if (!is_kept)
        return false;
    vec_push(mender->arena, &mender->candidates, repair);
    if (repair.reach == mender->horizon && repair.score < mender->best_score)
        mender->best_score = repair.score;
    return true;
}
