// Edit distance, in which an insertion, a deletion, a change and a swap of neighbours each count one.
#include "base/spelling.h"

enum { MAX_LENGTH = 64, LETTERS_PER_EDIT = 3, ROWS = 3 };

static bool same_letter(char a, char b)
{
    const int case_bit = 'a' - 'A';
    return a == b || ((a ^ b) == case_bit && (a | case_bit) >= 'a' && (a | case_bit) <= 'z');
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static size_t edit_distance(Text a, Text b)
{
    size_t rows[ROWS][MAX_LENGTH + 1];
    for (size_t j = 0; j <= b.length; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= a.length; i++) {
        size_t *row = rows[i % ROWS], *above = rows[(i - 1) % ROWS];
        row[0] = i;
        for (size_t j = 1; j <= b.length; j++) {
            row[j] =
                least(least(above[j], row[j - 1]) + 1, above[j - 1] + !same_letter(a.bytes[i - 1], b.bytes[j - 1]));
            if (i > 1 && j > 1 && same_letter(a.bytes[i - 1], b.bytes[j - 2]) &&
                same_letter(a.bytes[i - 2], b.bytes[j - 1]))
                row[j] = least(row[j], rows[(i - 2) % ROWS][j - 2] + 1);
        }
    }
    return rows[a.length % ROWS][b.length];
}

bool speller_consider(Speller *speller, Text candidate)
{
    Text typed = speller->typed;
    size_t longer = typed.length > candidate.length ? typed.length : candidate.length;
    size_t too_far = speller->best.bytes ? speller->distance : longer / LETTERS_PER_EDIT + 1;
    if (longer > MAX_LENGTH || longer - least(typed.length, candidate.length) >= too_far)
        return false;
    size_t distance = edit_distance(typed, candidate);
    if (distance >= too_far)
        return false;
    speller->best = candidate;
    speller->distance = distance;
    return true;
}
