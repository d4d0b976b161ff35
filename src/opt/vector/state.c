// Spreads each reduction over the lanes when a stage starts, and combines them when it ends.
#include "opt/vector/state.h"

static uint32_t width_of(const Group *g, uint32_t phi)
{
    return g->plan->nodes[phi].reduction ? g->accumulators : 1;
}

State spread_state(Group *g, const State *state, Value *rests)
{
    State spread = {0};
    for (uint32_t i = 0; i < g->plan->phi_count; i++) {
        Value value = state->items[i];
        IrOp reduction = g->plan->nodes[i].reduction;
        if (reduction)
            value = reduction == IR_VADD ? spread_sum(g, value, &rests[i]) : build_splat(g->b, value);
        for (uint32_t copy = 0; copy < width_of(g, i); copy++)
            spread.items[spread.count++] = value;
    }
    return spread;
}

static Value combine_lanes(const Group *g, IrOp op, const Value *vectors)
{
    Value all = vectors[0];
    for (uint32_t i = 1; i < g->accumulators; i++)
        all = build_vector(g->b, op, all, vectors[i]);
    for (uint32_t distance = g->plan->lanes / 2; distance; distance /= 2)
        all = build_vector(g->b, op, all, build_numbered(g->b, IR_VSWAP, IR_INTS, all, distance));
    return build_numbered(g->b, IR_VFIRST, IR_INT, all, 0);
}

static const Value *spread_of(const Group *g, const Value *spread, uint32_t index)
{
    for (uint32_t i = 0; i < index; i++)
        spread += width_of(g, i);
    return spread;
}

// The earliest among the lanes that hold the extreme. If it is still the one that they started with, they all agree.
static Value combine_positions(const Group *g, const Value *spread, uint32_t index)
{
    const Node *position = &g->plan->nodes[index];
    const Node *extreme = node_of(g->plan, position->extreme);
    const Value *extremes = spread_of(g, spread, (uint32_t)(extreme - g->plan->nodes));
    Lanes best = same_in_all_lanes(&g->l, combine_lanes(g, extreme->reduction, extremes));
    Lanes latest = narrow_lanes(build_ints(g->b, position->reduction == IR_VMIN ? INT32_MAX : INT32_MIN));
    Value candidates[MAX_COPIES] = {0};
    for (uint32_t i = 0; i < g->accumulators; i++) {
        Lanes is_best = compare_lanes(&g->l, narrow_lanes(extremes[i]), IR_EQ, best);
        candidates[i] = choose_lanes_by(&g->l, is_best, narrow_lanes(spread_of(g, spread, index)[i]), latest).parts[0];
    }
    return combine_lanes(g, position->reduction, candidates);
}

void gather_state(const Group *g, State *state, const Value *spread, const Value *rests)
{
    for (uint32_t i = 0; i < g->plan->phi_count; i++) {
        const Node *phi = &g->plan->nodes[i];
        Value value = *spread_of(g, spread, i);
        if (phi->reduction)
            value = phi->extreme ? combine_positions(g, spread, i)
                                 : combine_lanes(g, phi->reduction, spread_of(g, spread, i));
        state->items[i] = phi->reduction == IR_VADD ? build_int(g->b, IR_ADD, value, rests[i]) : value;
    }
    for (uint32_t i = g->plan->phi_count; i < state->count; i++)
        state->items[i] = spread_of(g, spread, g->plan->phi_count)[i - g->plan->phi_count];
}

void enter_group(Group *g, const Value *spread)
{
    for (uint32_t i = 0; i < g->plan->phi_count; i++) {
        g->states[i].scalar = *spread;
        for (uint32_t copy = 0; copy < width_of(g, i); copy++)
            g->states[i].copies[copy] = narrow_lanes(*spread++);
    }
}
