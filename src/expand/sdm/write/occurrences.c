// A counting sort over the numbers that have captures, and binary searches in its result.
#include "expand/sdm/write/occurrences.h"

void sdm_index_captures(Occurrences *occurrences, Arena *arena, const Macro *macro, const Capture *captures,
                        uint32_t count)
{
    while (occurrences->places.count < macro->numbers.count)
        vec_push(arena, &occurrences->places, (Slice){0});
    vec_reserve(arena, &occurrences->by_number, (size_t)count + 1);
    Slice *places = occurrences->places.items;
    for (uint32_t i = 0; i < count; i++)
        places[captures[i].number].count++;
    for (uint32_t i = 0, free = 1; i < count; i++) {
        Slice *place = &places[captures[i].number];
        if (!place->first) {
            place->first = free;
            free += place->count;
            place->count = 0;
        }
        occurrences->by_number.items[place->first + place->count++] = i;
    }
    occurrences->scopes.count = 0;
    vec_push(arena, &occurrences->scopes, (Occurrence){0, count, 0});
}

void sdm_forget_captures(Occurrences *occurrences, const Capture *captures, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        occurrences->places.items[captures[i].number] = (Slice){0};
}

// The first of the places whose capture is not before this one.
static uint32_t lower_bound(const Occurrences *occurrences, Slice places, uint32_t capture)
{
    uint32_t low = places.first, high = places.first + places.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (occurrences->by_number.items[middle] < capture)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Slice sdm_captures_in(const Occurrences *occurrences, uint32_t number, uint32_t scope)
{
    Slice all = occurrences->places.items[number];
    if (!scope)
        return all;
    Occurrence range = occurrences->scopes.items[scope];
    uint32_t first = lower_bound(occurrences, all, range.first), rest = all.first + all.count - first;
    Slice nearby = {first, rest < range.end - range.first ? rest : range.end - range.first};
    return (Slice){first, lower_bound(occurrences, nearby, range.end) - first};
}

uint32_t sdm_next_case(const Occurrences *occurrences, const Capture *captures, const RoutineNode *row, uint32_t from)
{
    Occurrence scope = occurrences->scopes.items[row[1].scope];
    uint32_t next = row->cases->count;
    for (uint32_t i = scope.first; i < scope.end; i++) {
        for (uint32_t low = from, high = next; low < high;) {
            uint32_t middle = low + (high - low) / 2, number = row[row->cases->items[middle] + 1].value;
            next = number == captures[i].number ? middle : next;
            if (number < captures[i].number)
                low = middle + 1;
            else
                high = middle;
        }
    }
    return next;
}
