// Finding the captures that a routine's numbers mean.
//
// A call's captures lie in the order of the text, so an occurrence of a `#` is a range of them, and a number means its
// captures in that range.
#ifndef MACRAME_EXPAND_SDM_WRITE_OCCURRENCES_H
#define MACRAME_EXPAND_SDM_WRITE_OCCURRENCES_H

#include "expand/sdm/match/matcher.h"

#define NO_CAPTURE UINT32_MAX

// An occurrence of a `#`, or the whole call: the captures from `first` up to `end`.
typedef struct {
    uint32_t first, end;
    uint32_t round; // of its `repeat`, from 0
} Occurrence;

typedef struct {
    bool is_straight;       // each number has one capture, in their order, and nothing else here is used
    IndexVec by_number;     // the captures' indices, with those of each number together
    VEC(Slice) places;      // where each number's are in that; all zero between calls
    VEC(Occurrence) scopes; // the whole call, and the current occurrence of each open `repeat`
} Occurrences;

// The time of these two is in step with the captures, however many numbers the macro has.
void sdm_index_captures(Occurrences *occurrences, Arena *arena, const Macro *macro, const Capture *captures,
                        uint32_t count);
void sdm_forget_captures(Occurrences *occurrences, const Capture *captures, uint32_t count);

// The part of by_number that holds a number's captures in a scope.
Slice sdm_captures_in(const Occurrences *occurrences, uint32_t number, uint32_t scope);

// In the row of cases that starts with a node: the first from `from` on whose number has a capture, or else their
// count. It takes time in step with the captures in their scope, and not with the cases.
uint32_t sdm_next_case(const Occurrences *occurrences, const Capture *captures, const RoutineNode *row, uint32_t from);

// The first or the last of a number's captures in a scope, or NO_CAPTURE.
static inline uint32_t sdm_find_capture(const Occurrences *occurrences, uint32_t number, uint32_t scope, bool last)
{
    if (occurrences->is_straight)
        return number - 1;
    Slice found = sdm_captures_in(occurrences, number, scope);
    return found.count ? occurrences->by_number.items[found.first + (last ? found.count - 1 : 0)] : NO_CAPTURE;
}

#endif
