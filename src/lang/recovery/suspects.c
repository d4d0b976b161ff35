// Where a slip may lie: at or before the token where the walk gets stuck. All tokens near that one are suspects. A
// missing opener or closer may lie far back, and there only the places count that the indentation points at.
#include "lang/recovery/mender.h"

enum {
    NEAR = 6,            // tokens before the stuck one, also those of the phrase before
    LONGEST_PHRASE = 60, // and so many of its own
    NEAR_PHRASES = 100,  // the starts of phrases within so many tokens
    NEAR_GUESSES = 1000, // and what earlier repairs supplied
    FAR = 20000,
    MOST_SUSPECTS = 24,
};

static void mark(Suspects suspects, uint32_t at)
{
    if (at >= suspects.floor)
        suspects.is_marked[at - suspects.floor] = true;
}

// A line that is out of place is a suspect, and so are the phrases of the line before it, and the first of the lines
// above it that are indented as if they belonged with it.
static void mark_around(const Mender *mender, Suspects suspects, uint32_t line)
{
    uint32_t least = token_at(mender, line)->indent + token_in(mender, line, CLOSERS), first = line, lines = 0;
    bool is_in_run = true;
    for (uint32_t at = line; at-- > suspects.floor && (is_in_run || !lines);) {
        if (!lines && starts_phrase(mender, at) && line - at < NEAR_PHRASES)
            mark(suspects, at);
        if (!token_at(mender, at)->starts_line)
            continue;
        lines++;
        is_in_run &= token_at(mender, at)->indent >= least;
        first = is_in_run ? at : first;
    }
    mark(suspects, line);
    mark(suspects, first);
    if (first)
        mark(suspects, first - 1);
}

// The first line after a token that is out of place, or else the stuck token.
static uint32_t first_flaw_after(const Mender *mender, uint32_t start)
{
    const Progress *before = mender->before.items;
    uint32_t low = start + 1, high = mender->stuck;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (before[middle + 1].flaws > before[start + 1].flaws)
            high = middle;
        else
            low = middle + 1;
    }
    return high;
}

// The latest flaws are suspects, and so is the first in each construct that is still open.
Suspects find_suspects(const Mender *mender, Arena *scratch)
{
    uint32_t stuck = mender->stuck, floor = stuck > FAR ? stuck - FAR : 0, flawed = 0;
    uint32_t phrase = phrase_start(mender, stuck);
    Suspects suspects = {floor, arena_array(scratch, bool, stuck - floor + 1)};
    mark_around(mender, suspects, stuck);
    Frame frame = mender->before.items[stuck].frame;
    for (uint32_t depth = 0; frame.vertex != NO_VERTEX && depth < MOST_SUSPECTS; depth++) {
        mark_around(mender, suspects, first_flaw_after(mender, frame.opener));
        frame = mender->walker.frames.items[frame.caller];
    }
    for (uint32_t at = stuck; at-- > floor;) {
        uint32_t distance = stuck - at;
        if (distance <= NEAR || (at >= phrase && distance <= LONGEST_PHRASE) ||
            (starts_phrase(mender, at) && distance <= NEAR_PHRASES) ||
            (token_is_supplied(token_at(mender, at)) && distance <= NEAR_GUESSES))
            mark(suspects, at);
        if (mender->before.items[at + 1].flaws > mender->before.items[at].flaws && flawed++ < MOST_SUSPECTS)
            mark_around(mender, suspects, at);
    }
    return suspects;
}
