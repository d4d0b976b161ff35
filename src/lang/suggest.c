// Words are near if few edits lie between them. An edit adds, drops or changes a letter, or swaps two.
#include "lang/suggest.h"

#include "lang/tables.h"

enum { LETTERS_PER_EDIT = 3, MOST_EDITS = 2 };

static bool same_letter(char first, char second)
{
    return words_match(&first, &second, 1);
}

static Text without(Text text, size_t count)
{
    return (Text){text.bytes + count, text.length - count};
}

// Recursion goes no deeper than `edits`.
static bool within(Text first, Text second, unsigned edits)
{
    while (first.length && second.length && same_letter(first.bytes[0], second.bytes[0])) {
        first = without(first, 1);
        second = without(second, 1);
    }
    if (!first.length || !second.length)
        return first.length + second.length <= edits;
    if (!edits || first.length > second.length + edits || second.length > first.length + edits)
        return false;
    bool is_swap = first.length > 1 && second.length > 1 && same_letter(first.bytes[0], second.bytes[1]) &&
                   same_letter(first.bytes[1], second.bytes[0]);
    return (is_swap && within(without(first, 2), without(second, 2), edits - 1)) ||
           within(without(first, 1), without(second, 1), edits - 1) || within(without(first, 1), second, edits - 1) ||
           within(first, without(second, 1), edits - 1);
}

Suggestion suggestion_for(Text typed)
{
    size_t edits = (typed.length + 1) / LETTERS_PER_EDIT;
    return (Suggestion){.typed = typed, .distance = edits < MOST_EDITS ? (unsigned)edits : MOST_EDITS};
}

bool suggestion_offer(Suggestion *suggestion, Text word)
{
    bool is_short = suggestion->typed.length < LETTERS_PER_EDIT && word.length < LETTERS_PER_EDIT;
    if (!suggestion->distance || !within(suggestion->typed, word, suggestion->distance))
        return false;
    // Any two short words are near, so only a swap counts between them.
    if (is_short && (word.length < 2 || !same_letter(word.bytes[0], suggestion->typed.bytes[1]) ||
                     !same_letter(word.bytes[1], suggestion->typed.bytes[0])))
        return false;
    while (suggestion->distance && within(suggestion->typed, word, suggestion->distance))
        suggestion->distance--;
    suggestion->best = word;
    return true;
}
