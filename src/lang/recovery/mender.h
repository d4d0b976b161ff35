// What the files of recovery share: the tokens that are being repaired, and the repairs that are on trial.
#ifndef MACRAME_LANG_RECOVERY_MENDER_H
#define MACRAME_LANG_RECOVERY_MENDER_H

#include "lang/parser.h"
#include "lang/recovery/walk.h"

#define NO_TOKEN UINT32_MAX
#define NO_SCORE (UINT32_MAX / 2)
#define BEFORE_PHRASE (LIST_OPENERS | CLOSERS | TOKENS(TOKEN_SEMICOLON))
#define ENDS (TOKENS(TOKEN_END) | TOKENS(TOKEN_CLOSE_BRACE))

enum {
    FLAW_COST = 6,
    ERROR_COST = 12,
    CONTENDING = 24, // scores within so much of the best may still win by their errors
};

// A token of a repair.
typedef struct {
    Token token;
    Text text;
    uint32_t origin; // the index that it has now, if it stays in its place; else NO_TOKEN
} Piece;

typedef enum {
    REPAIR_INSERT,
    REPAIR_DELETE,
    REPAIR_REPLACE,
    REPAIR_SWAP,
    REPAIR_RESPELL,  // a name becomes the keyword that it resembles
    REPAIR_RESERVED, // a keyword becomes a name
    REPAIR_HABIT,
    REPAIR_SKIP, // the last resort: tokens are passed over, and what is open is closed
} RepairKind;

// Puts pieces in place of the tokens from `start` up to `end`.
typedef struct {
    RepairKind kind;
    uint32_t start, end;
    uint32_t first_piece, piece_count;
    uint32_t cost; // how unlikely a slip it is
    const Habit *habit;
    uint32_t blamed; // the token that a habit's message points at

    // What its trial showed.
    uint32_t reach;      // the token at which the walk gets stuck again
    uint32_t phrase_end; // the first token after it that starts a phrase
    uint32_t score;      // its cost, and that of the flaws and errors that it leaves
    bool leaves_error;   // the phrase breaks a rule of the language
    bool is_certain;
} Repair;

typedef VEC(Edit) Edits;

// What has been reported, with the edits of all the repairs that belong to it.
typedef struct {
    Diagnostic *diagnostic;
    const Habit *habit;
    Place place; // of the first token that its first repair supplied
    Edits edits;
    bool is_guess;
} Mistake;

typedef struct {
    Arena *arena;
    Program *words;
    Diagnostics *diagnostics;
    const Syntax *syntax;
    Walker walker;
    VEC(Token) tokens;
    VEC(Progress) before; // by token, as far as the walk has come
    uint32_t stuck;       // the token that it cannot take
    uint32_t horizon;     // where trials end
    VEC(Piece) pieces;
    VEC(Repair) candidates;
    uint32_t best_score; // of those that reach the horizon
    uint64_t parsed;     // how many tokens the parser has read in trials

    VEC(Mistake) mistakes;
    uint32_t last_end, last_mistake; // of the latest repair
    uint32_t owed_ends;              // ENDs that earlier mistakes have put out of step
    IndexVec reserved_names;         // keywords that are used as names
    Replay replay;
} Mender;

static inline Token *token_at(const Mender *mender, uint32_t index)
{
    return &mender->tokens.items[index];
}

static inline bool token_in(const Mender *mender, uint32_t index, TokenSet kinds)
{
    return index < mender->tokens.count && (TOKENS(token_at(mender, index)->kind) & kinds);
}

static inline Piece *piece_at(const Mender *mender, const Repair *repair, uint32_t index)
{
    return &mender->pieces.items[repair->first_piece + index];
}

static inline bool starts_phrase(const Mender *mender, uint32_t index)
{
    return index + 1 < mender->before.count && mender->before.items[index + 1].starts_phrase;
}

// The start of the phrase that a token is in, or follows if the walk has not taken it.
static inline uint32_t phrase_start(const Mender *mender, uint32_t index)
{
    while (index && !starts_phrase(mender, index))
        index--;
    return index;
}

// A repair that rests on what the words say needs less proof from the walk.
static inline bool repair_is_evident(const Repair *repair)
{
    return repair->kind == REPAIR_HABIT || repair->kind == REPAIR_RESPELL || repair->kind == REPAIR_RESERVED;
}

// pieces.c
Repair repair_new(const Mender *mender, RepairKind kind, uint32_t start, uint32_t end, uint32_t cost);
// These add a piece to the newest repair. A name or a literal of no more than a kind is a placeholder.
void repair_add_kind(Mender *mender, Repair *repair, TokenKind kind);
void repair_add_word(Mender *mender, Repair *repair, Text word);
void repair_add_token(Mender *mender, Repair *repair, uint32_t index);
// Gives the pieces their places, and what they take over of the layout.
void repair_lay_out(Mender *mender, const Repair *repair);
bool repair_has_placeholder(const Mender *mender, const Repair *repair);
// The token that follows a repair, as it then stands.
Token repair_follower(const Mender *mender, const Repair *repair);
Text token_text(const Mender *mender, uint32_t index);
// Whether it is spelt as the one before it.
bool token_repeats(const Mender *mender, uint32_t index);

// suspects.c
// For each token from `floor` to the stuck one, whether it is to be tried.
typedef struct {
    uint32_t floor;
    bool *is_marked;
} Suspects;

Suspects find_suspects(const Mender *mender, Arena *scratch);

// candidates.c
void propose_small_repairs(Mender *mender);
// One of these always works, unless the budget is used up.
void propose_skips(Mender *mender);

// habits.c
// Those that start at a token. One that is far from where the walk is stuck has only the habits that are marked so.
void propose_habits(Mender *mender, uint32_t start, bool is_far);
// The mistake that a habit is a further part of, or NULL.
Mistake *mistake_of_habit(const Mender *mender, const Habit *habit);

// trial.c
// Walks with the repair made, up to `limit` at most, and sets its reach and score. False if it is sure to lose.
bool walk_repair(Mender *mender, Repair *repair, uint32_t limit);
// Walks on with the repair made, and keeps it as a candidate if that gets anywhere.
bool try_repair(Mender *mender, Repair repair);
bool is_over_budget(const Mender *mender);

// judge.c
Repair choose_repair(Mender *mender);

// report.c
Diagnostic *report_repair(Mender *mender, const Repair *repair);
// The first token of the construct that a repair's first piece closes.
uint32_t closed_by(Mender *mender, const Repair *repair);

// fix.c
// Adds the edits that make a repair in the text. False if there are none that do.
bool add_repair_edits(Mender *mender, const Repair *repair, Edits *edits);

#endif
