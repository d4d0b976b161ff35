// The values and the masks of one vector's worth of rounds.
#ifndef MACRAME_OPT_VECTOR_LANES_H
#define MACRAME_OPT_VECTOR_LANES_H

#include "opt/vector/builder.h"

// Floats, and masks for floats, are wide. Where the loop has integers too, wide lanes fill two vectors.
typedef struct {
    Value parts[2]; // a mask with none holds in all lanes
    bool is_wide;
    bool is_mask, is_negated;
} Lanes;

static const Lanes ALL_LANES = {.is_mask = true};

typedef struct {
    Builder *b;
    uint32_t halves; // the parts of wide lanes
} LaneBuilder;

static inline Lanes narrow_lanes(Value vector)
{
    return (Lanes){.parts = {vector}};
}

static inline uint32_t part_count(const LaneBuilder *l, Lanes lanes)
{
    return lanes.is_wide ? l->halves : 1;
}

static inline Lanes negation(Lanes mask)
{
    mask.is_negated = !mask.is_negated;
    return mask;
}

Lanes same_in_all_lanes(const LaneBuilder *l, Value scalar);
// The operands are equally wide.
Lanes lanewise(const LaneBuilder *l, IrOp op, Lanes x, Lanes y);
Lanes compare_lanes(const LaneBuilder *l, Lanes x, IrRelation relation, Lanes y);
Lanes both_masks(const LaneBuilder *l, Lanes x, Lanes y);
Lanes either_mask(const LaneBuilder *l, Lanes x, Lanes y);
Lanes choose_lanes_by(const LaneBuilder *l, Lanes mask, Lanes if_true, Lanes if_false);
// Integers where the mask holds, and zeros elsewhere.
Value keep_lanes(const LaneBuilder *l, Lanes mask, Value integers);

// A Boolean is a mask, or integers that are 0 or 1.
Lanes as_mask(const LaneBuilder *l, Lanes boolean);
Lanes as_numbers(const LaneBuilder *l, Lanes lanes);

// Integer division and remainder, which wrap. The constant is not -1, 0, 1 or the least integer. No divisor is 0.
Value divide_by_constant(const LaneBuilder *l, const IrInstr *division, Value dividends, int32_t divisor);
Value divide_lanes(const LaneBuilder *l, const IrInstr *division, Value dividends, Value divisors);

#endif
