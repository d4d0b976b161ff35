// A group's loads and stores, and the tests that let them change places.
//
// A store only gives its cell a new value. When the whole group is known to succeed, each cell is written to memory
// once. A lane that stores nothing writes back what was there, which no other thread can see.
#include "opt/vector/group.h"

static const IrInstr *instr_of(const Group *g, const Access *access)
{
    return instr_at(g->plan, access->node->value);
}

static IrType vector_access(const Group *g, const Access *access)
{
    IrType scalar = instr_of(g, access)->access;
    return scalar == IR_FLOAT ? IR_FLOATS : scalar == IR_INT || g->plan->moves_bytes ? IR_INTS : IR_BYTES;
}

static uint32_t lanes_in_part(const Group *g, const Access *access)
{
    return g->plan->lanes / (vector_access(g, access) == IR_FLOATS ? g->l.halves : 1);
}

static Value address_in_round(Group *g, const Access *access, int32_t round)
{
    return value_in_round(g, instr_of(g, access)->a, int_value(g->b, round), NO_VALUE);
}

static bool is_reversed(const Group *g, const Access *access)
{
    return (access->stride < 0) != g->plan->descends;
}

// Of the lowest element of a part.
static int32_t part_offset(const Group *g, const Access *access, uint32_t part)
{
    uint32_t lane = part * lanes_in_part(g, access) + (is_reversed(g, access) ? lanes_in_part(g, access) - 1 : 0);
    return instr_of(g, access)->offset + round_of(g, lane) * access->stride;
}

static Value in_lane_order(Group *g, const Access *access, Value vector)
{
    if (!is_reversed(g, access))
        return vector;
    return build_numbered(g->b, IR_VSWAP, ir_at(g->b->o->body, vector)->type, vector, lanes_in_part(g, access) - 1);
}

static Value build_access(Group *g, IrInstr access)
{
    access.flags = IR_OTHER_ROUNDS;
    return build_here(g->b, access);
}

static Value load_one(Group *g, const Access *access, uint32_t lane)
{
    bool is_regular = access->stride != IRREGULAR;
    Value address = address_in_round(g, access, is_regular ? 0 : round_of(g, lane));
    int32_t offset = instr_of(g, access)->offset + (is_regular ? round_of(g, lane) * access->stride : 0);
    return build_access(g, ir_make_load(instr_of(g, access)->access, address, offset));
}

static Value load_part(Group *g, const Access *access, uint32_t part)
{
    if (is_contiguous(access)) {
        Value address = address_in_round(g, access, 0);
        IrInstr load = ir_make_load(vector_access(g, access), address, part_offset(g, access, part));
        return in_lane_order(g, access, build_access(g, load));
    }
    uint32_t count = lanes_in_part(g, access);
    Value vector = build_splat(g->b, load_one(g, access, part * count));
    for (uint32_t lane = 1; access->stride && lane < count; lane++) {
        IrInstr insert = {.op = IR_VINSERT, .type = ir_at(g->b->o->body, vector)->type, .a = vector, .index = lane};
        insert.b = load_one(g, access, part * count + lane);
        vector = build(g->b, insert);
    }
    return vector;
}

static Lanes load_from_memory(Group *g, const Access *access)
{
    if (!access->stride && g->copy)
        return state_of(g, access->node)->copies[0];
    Lanes lanes = {.is_wide = vector_access(g, access) == IR_FLOATS};
    for (uint32_t part = 0; part < part_count(&g->l, lanes); part++)
        lanes.parts[part] = part && !access->stride ? lanes.parts[0] : load_part(g, access, part);
    return lanes;
}

static Lanes *cell_of(Group *g, const Access *access)
{
    return &g->cells[access->cell - g->plan->cells][g->copy];
}

Lanes load_lanes(Group *g, const Access *access)
{
    if (!access->cell)
        return load_from_memory(g, access);
    if (!cell_of(g, access)->parts[0])
        *cell_of(g, access) = load_from_memory(g, access);
    return *cell_of(g, access);
}

void store_lanes(Group *g, const Access *access, Lanes value)
{
    bool keeps_nothing = !g->mask.parts[0] || (access->cell->is_overwritten && !cell_of(g, access)->parts[0]);
    *cell_of(g, access) = keeps_nothing ? value : choose_lanes_by(&g->l, g->mask, value, load_lanes(g, access));
}

static void commit_store(Group *g, const Access *store)
{
    Lanes value = *cell_of(g, store);
    if (g->fresh.parts[0])
        value = choose_lanes_by(&g->l, g->fresh, value, load_from_memory(g, store));
    Value address = address_in_round(g, store, 0);
    for (uint32_t part = 0; part < part_count(&g->l, value); part++) {
        Value vector = in_lane_order(g, store, value.parts[part]);
        build_access(g, ir_make_store(vector_access(g, store), address, part_offset(g, store, part), vector));
    }
}

void commit_stores(Group *g)
{
    for (const Cell *cell = g->plan->cells; cell < g->plan->cells + g->plan->cell_count; cell++) {
        g->b->place = instr_of(g, cell->store)->place;
        for (g->copy = 0; g->copy < g->copies; g->copy++)
            commit_store(g, cell->store);
    }
}

static Value plus(Group *g, Value value, int32_t constant)
{
    return build_int(g->b, IR_ADD, value, int_value(g->b, constant));
}

// A distance has only its low 32 bits. Between accesses that meet it is small and so exact; any other can at worst
// seem small.
static Value distance(Group *g, Value from, Value to)
{
    return from == to ? int_value(g->b, 0) : build(g->b, ir_make_int_op(IR_DISTANCE, to, from));
}

// From the store to the other access, in the first round of the group and of the inner loop.
static Value first_distance(Group *g, const OverlapTest *test)
{
    Value zero = int_value(g->b, 0);
    Value store = value_in_round(g, instr_of(g, test->store)->a, zero, zero);
    Value other = value_in_round(g, instr_of(g, test->other)->a, zero, zero);
    return plus(g, distance(g, store, other), instr_of(g, test->other)->offset - instr_of(g, test->store)->offset);
}

// The range has fewer than 2^32 numbers. Moved to start at the least integer, it takes one comparison.
static void require_outside(Group *g, Value value, Value least, Value most)
{
    Value shift = build_int(g->b, IR_SUB, int_value(g->b, INT32_MIN), least);
    Value moved = build_int(g->b, IR_ADD, value, shift);
    require(g->b, build_compare(g->b, moved, IR_GT, build_int(g->b, IR_ADD, most, shift)), true);
}

void require_steady_distances(Group *g)
{
    for (const OverlapTest *test = g->plan->tests; test < g->plan->tests + g->plan->test_count; test++) {
        if (test->kind != TEST_DISTANCE)
            continue;
        int32_t reach = (int32_t)group_size(g) * test->store->size - 1;
        Value least = int_value(g->b, test->least - (test->widens_down ? reach : 0));
        Value most = int_value(g->b, test->most + (test->widens_up ? reach : 0));
        require_outside(g, first_distance(g, test), least, most);
    }
}

// If the lane at the fixed element leaves it as it was, all lanes were right to load it first.
static void watch_fixed_element(Group *g, const OverlapTest *test)
{
    Builder *b = g->b;
    Value place = build_splat(b, first_distance(g, test));
    for (g->copy = 0; g->copy < g->copies; g->copy++) {
        Value offsets = build_vector(b, IR_VMUL, round_numbers(g), build_ints(b, test->store->stride));
        Lanes is_there = compare_lanes(&g->l, narrow_lanes(place), IR_EQ, narrow_lanes(offsets));
        Lanes changes = lanewise(&g->l, IR_VXOR, load_from_memory(g, test->store), *cell_of(g, test->store));
        raise_alarm_in(g, narrow_lanes(keep_lanes(&g->l, is_there, changes.parts[0])));
    }
}

void watch_fixed_elements(Group *g)
{
    for (const OverlapTest *test = g->plan->tests; test < g->plan->tests + g->plan->test_count; test++)
        if (test->kind == TEST_CHANGE)
            watch_fixed_element(g, test);
}

// The bytes that an access touches, counted from its first address.
typedef struct {
    Value lowest, highest;
} Extent;

static void stretch(Group *g, Extent *extent, Value span)
{
    Value zero = int_value(g->b, 0);
    Value downward = build_select(g->b, build_compare(g->b, span, IR_LT, zero), span, zero);
    extent->lowest = build_int(g->b, IR_ADD, extent->lowest, downward);
    extent->highest = build_int(g->b, IR_ADD, extent->highest, build_int(g->b, IR_SUB, span, downward));
}

// An affine address is at its extremes in the first and the last rounds. Those are valid, so within one variable.
static Extent extent_of(Group *g, const Access *access, Value last_round)
{
    Value zero = int_value(g->b, 0);
    Value address = instr_of(g, access)->a;
    Value first = value_in_round(g, address, zero, zero);
    Extent extent = {zero, int_value(g->b, access->size - 1)};
    stretch(g, &extent,
            access->stride == IRREGULAR ? distance(g, first, value_in_round(g, address, last_round, zero))
                                        : build_int(g->b, IR_MUL, last_round, int_value(g->b, access->stride)));
    if (access->varies & BY_INNER_ROUND) {
        Value inside;
        Value repeats = count_repeats(g, &g->plan->inner, &inside);
        stretch(g, &extent,
                distance(g, first, value_in_round(g, address, zero, build_select(g->b, inside, repeats, zero))));
    }
    return extent;
}

void require_ranges_apart(Group *g, Value rounds)
{
    for (const OverlapTest *test = g->plan->tests; test < g->plan->tests + g->plan->test_count; test++) {
        if (test->kind != TEST_RANGES)
            continue;
        Extent store = extent_of(g, test->store, plus(g, rounds, -1));
        Extent other = extent_of(g, test->other, plus(g, rounds, -1));
        Value least = build_int(g->b, IR_SUB, store.lowest, other.highest);
        Value most = build_int(g->b, IR_SUB, store.highest, other.lowest);
        require_outside(g, first_distance(g, test), least, most);
    }
}
