// Seeded random numbers (SplitMix64). C does not say in which order operands and arguments are evaluated, so no
// expression may hold two calls that throw the dice, unless `&&`, `||` or `?:` stands between them.
#ifndef MACRAME_COURSE_GENERATE_DICE_H
#define MACRAME_COURSE_GENERATE_DICE_H

#include <stdint.h>

#include "base/arena.h"

typedef struct {
    uint64_t state;
} Dice;

static inline uint64_t dice_bits(Dice *dice)
{
    uint64_t bits = dice->state += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

// Both ends are included.
static inline int64_t dice_between(Dice *dice, int64_t low, int64_t high)
{
    return low + (int64_t)(dice_bits(dice) % ((uint64_t)(high - low) + 1));
}

static inline uint32_t dice_below(Dice *dice, size_t count)
{
    return (uint32_t)dice_between(dice, 0, (int64_t)count - 1);
}

static inline bool dice_chance(Dice *dice, unsigned percent)
{
    return dice_below(dice, 100) < percent;
}

#define dice_pick(dice, array) ((array)[dice_below(dice, COUNT_OF(array))])

#endif
