// Widening: each instruction on the path becomes the same operation on lanes.
//
// Branches go by if-conversion. Every block runs for all lanes, with a mask of those whose rounds would have run it,
// and a phi chooses by those masks. A lane outside the mask may compute nonsense, but no vector operation can fail, and
// the nonsense is never chosen. An inner loop stays a loop.
#include "opt/vector/group.h"

static Lanes operate(Group *g, const IrInstr *instr);

static Lanes counter_lanes(Group *g, const Node *counter)
{
    Builder *b = g->b;
    Value rounds = round_numbers(g);
    if (!ir_is_int(b->o->body, counter->step, 1))
        rounds = build_vector(b, IR_VMUL, rounds, build_splat(b, counter->step));
    return narrow_lanes(build_vector(b, IR_VADD, build_splat(b, state_of(g, counter)->scalar), rounds));
}

// Closed forms are widened only where their lanes are wanted: most of them are addresses.
static Lanes lanes_or_mask_of(Group *g, Value value)
{
    const Node *node = node_of(g->plan, value);
    if (!node || !(node->varies & (BY_ROUND | BY_DATA)))
        return same_in_all_lanes(&g->l, value_in_round(g, value, int_value(g->b, 0), NO_VALUE));
    if (node->varies & BY_DATA)
        return state_of(g, node)->copies[g->copy];
    IrInstr instr = *instr_at(g->plan, value);
    return node->step ? counter_lanes(g, node) : operate(g, &instr);
}

Lanes lanes_of(Group *g, Value value)
{
    return as_numbers(&g->l, lanes_or_mask_of(g, value));
}

// A lane whose division would fail, or may, divides by 1 and raises the alarm.
static Value divide(Group *g, const IrInstr *instr, Lanes x, Lanes y)
{
    IrInstr divisor = *instr_at(g->plan, instr->b);
    if (divisor.op == IR_INT_CONST && divisor.integer != INT32_MIN && (divisor.integer < -1 || divisor.integer > 1))
        return divide_by_constant(&g->l, instr, x.parts[0], divisor.integer);
    Lanes is_zero = compare_lanes(&g->l, y, IR_EQ, narrow_lanes(build_ints(g->b, 0)));
    Lanes is_least = compare_lanes(&g->l, x, IR_EQ, narrow_lanes(build_ints(g->b, INT32_MIN)));
    Lanes is_risky = either_mask(&g->l, is_zero, is_least);
    raise_alarm_in(g, both_masks(&g->l, g->mask, is_risky));
    y = choose_lanes_by(&g->l, is_risky, narrow_lanes(build_ints(g->b, 1)), y);
    return divide_lanes(&g->l, instr, x.parts[0], y.parts[0]);
}

static Lanes convert_to_floats(Group *g, Lanes integers)
{
    Lanes floats = {.is_wide = true};
    for (uint32_t i = 0; i < g->l.halves; i++)
        floats.parts[i] = build_numbered(g->b, IR_VTO_FLOAT, IR_FLOATS, integers.parts[0], i);
    return floats;
}

static Lanes multiply(Group *g, const IrInstr *instr, Lanes x, Lanes y)
{
    const IrInstr *factor = instr_at(g->plan, instr->b);
    if (factor->op != IR_INT_CONST || factor->integer < 2 || (factor->integer & (factor->integer - 1)))
        return lanewise(&g->l, IR_VMUL, x, y);
    return narrow_lanes(build_numbered(g->b, IR_VSHL, IR_INTS, x.parts[0], (uint32_t)__builtin_ctz(factor->integer)));
}

static Lanes operate(Group *g, const IrInstr *instr)
{
    static const uint8_t vector_ops[IR_OP_COUNT] = {
        [IR_ADD] = IR_VADD,  [IR_SUB] = IR_VSUB,  [IR_AND] = IR_VAND,  [IR_FADD] = IR_VADD,
        [IR_FSUB] = IR_VSUB, [IR_FMUL] = IR_VMUL, [IR_FDIV] = IR_VDIV,
    };
    Lanes x = lanes_of(g, instr->a);
    Lanes y = ir_ops[instr->op].operand_count > 1 ? lanes_of(g, instr->b) : x;
    switch (instr->op) {
    case IR_NEG:
        return lanewise(&g->l, IR_VSUB, narrow_lanes(build_ints(g->b, 0)), x);
    case IR_FNEG:
        return lanewise(&g->l, IR_VSUB, same_in_all_lanes(&g->l, constant_float(g->b->o, -0.0)), x);
    case IR_MUL:
        return multiply(g, instr, x, y);
    case IR_DIV:
    case IR_MOD:
        return narrow_lanes(divide(g, instr, x, y));
    case IR_TO_FLOAT:
        return convert_to_floats(g, x);
    case IR_COMPARE:
        return compare_lanes(&g->l, x, instr->relation, y);
    default:
        return lanewise(&g->l, vector_ops[instr->op], x, y);
    }
}

static Lanes *mask_of(const Group *g, BlockId block)
{
    return &g->block_masks[path_block(g->plan, block) - g->plan->blocks];
}

static Lanes merge(Group *g, const IrInstr *phi)
{
    Lanes merged = {0};
    cfg_each (predecessor, g->plan->o->cfg->nodes[phi->block].predecessors) {
        if (!is_on_path(g->plan, predecessor))
            continue;
        Lanes brought = lanes_of(g, phi_argument(g->b->o->body, phi, predecessor));
        merged = merged.parts[0] ? choose_lanes_by(&g->l, *mask_of(g, predecessor), brought, merged) : brought;
    }
    return merged;
}

// A byte that is the same in all rounds fills each lane four times.
static Lanes stored_lanes(Group *g, Value value)
{
    enum { IN_EACH_BYTE = 0x01010101 };
    if (g->plan->moves_bytes && !node_of(g->plan, value))
        return same_in_all_lanes(&g->l, build_int(g->b, IR_MUL, value, int_value(g->b, IN_EACH_BYTE)));
    return lanes_of(g, value);
}

static void widen_node(Group *g, const Node *node)
{
    const Plan *plan = g->plan;
    const IrInstr instr = *instr_at(plan, node->value);
    Lanes *copies = state_of(g, node)->copies;
    g->b->place = instr.place ? instr.place : g->b->place;
    if (instr.op == IR_STORE)
        store_lanes(g, node->access, stored_lanes(g, instr.b));
    else if (instr.op == IR_LOAD)
        copies[g->copy] = load_lanes(g, node->access);
    else if (instr.op != IR_PHI)
        copies[g->copy] = operate(g, &instr);
    else if (!cfg_loop_headed_by(plan->o->cfg, instr.block))
        copies[g->copy] = merge(g, &instr);
    else if (node->reduction && g->copy >= g->accumulators)
        copies[g->copy] =
            state_of(g, node_of(plan, next_value(plan, plan->loop, node->value)))->copies[g->copy - g->accumulators];
    if (node->is_partial_sum)
        test_partial_sum(g, copies[g->copy].parts[0]);
    else if (needs_overflow_test(plan, node))
        test_overflow(g, node, copies[g->copy].parts[0]);
}

// The rounds that go from a block to one of its targets. A side exit takes none away, for then none goes on.
static Lanes edge_mask(Group *g, BlockId from, BlockId to)
{
    const IrInstr branch = *ir_terminator(g->b->o->body, from);
    if (branch.op != IR_BRANCH || is_loop_test(g->plan, from) ||
        (is_on_path(g->plan, to) && !is_on_path(g->plan, branch.targets[branch.targets[0] == to])))
        return *mask_of(g, from);
    Lanes condition = as_mask(&g->l, lanes_or_mask_of(g, branch.a));
    return both_masks(&g->l, *mask_of(g, from), branch.targets[0] == to ? condition : negation(condition));
}

static Lanes block_mask(Group *g, const PathBlock *block)
{
    Lanes mask = ALL_LANES;
    bool is_first = true;
    cfg_each (predecessor, g->plan->o->cfg->nodes[block->id].predecessors) {
        if (!block->is_conditional || !is_on_path(g->plan, predecessor))
            continue;
        Lanes edge = edge_mask(g, predecessor, block->id);
        mask = is_first ? edge : either_mask(&g->l, mask, edge);
        is_first = false;
    }
    return mask;
}

static void watch_side_exits(Group *g, BlockId block)
{
    const IrInstr branch = *ir_terminator(g->b->o->body, block);
    for (uint32_t i = 0; branch.op == IR_BRANCH && !is_loop_test(g->plan, block) && i < 2; i++)
        if (!is_on_path(g->plan, branch.targets[i]))
            raise_alarm_in(g, edge_mask(g, block, branch.targets[i]));
}

// Each copy is written whole, so that few of its values are alive at once. `skipped` leaves out the values that vary
// so.
static void widen_blocks(Group *g, const PathBlock *first, const PathBlock *end, unsigned skipped)
{
    const Plan *plan = g->plan;
    for (g->copy = 0; g->copy < g->copies; g->copy++) {
        for (const PathBlock *block = first; block < end; block++) {
            if (!block->is_on_path || (skipped && block->is_conditional))
                continue;
            g->mask = *mask_of(g, block->id) = block_mask(g, block);
            ir_each_value (g->b->o->body, block->id, value) {
                const Node *node = node_of(plan, value);
                if (node && (node->varies & BY_DATA) && !(node->varies & skipped))
                    widen_node(g, node);
            }
            watch_side_exits(g, block->id);
        }
    }
}

// What passes from one round of the inner loop to the next: where each value is kept, and the value.
typedef struct {
    VEC(Value *) homes;
    IndexVec values;
} Carried;

static void carry(Group *g, Carried *carried, Lanes *home, Lanes lanes)
{
    home->is_wide = lanes.is_wide;
    for (uint32_t i = 0; i < part_count(&g->l, lanes); i++) {
        vec_push(g->b->o->scratch, &carried->homes, &home->parts[i]);
        vec_push(g->b->o->scratch, &carried->values, lanes.parts[i]);
    }
}

static Carried values_from(Group *g, BlockId predecessor)
{
    const Plan *plan = g->plan;
    Carried carried = {0};
    each_phi (g->b->o->body, plan->inner.loop->header, phi) {
        const Node *node = node_of(plan, phi);
        Value argument = phi_argument(g->b->o->body, instr_at(plan, phi), predecessor);
        for (g->copy = 0; !node->step && g->copy < g->copies; g->copy++)
            carry(g, &carried, &state_of(g, node)->copies[g->copy], lanes_of(g, argument));
        if (node->step) {
            Value scalar = value_in_round(g, argument, int_value(g->b, 0), NO_VALUE);
            vec_push(g->b->o->scratch, &carried.homes, &state_of(g, node)->scalar);
            vec_push(g->b->o->scratch, &carried.values, scalar);
        }
    }
    for (uint32_t i = 0; i < plan->cell_count; i++)
        for (g->copy = 0; plan->cells[i].is_in_inner_loop && g->copy < g->copies; g->copy++)
            carry(g, &carried, &g->cells[i][g->copy], load_lanes(g, plan->cells[i].store));
    return carried;
}

static void widen_inner_loop(Group *g, const PathBlock *first, const PathBlock *end)
{
    const CountedLoop *inner = &g->plan->inner;
    Carried entering = values_from(g, loop_preheader(inner->o->cfg, inner->loop));
    build_loop_start(g->b, entering.values.items, entering.values.count);
    for (uint32_t i = 0; i < entering.homes.count; i++)
        *entering.homes.items[i] = entering.values.items[i];
    widen_blocks(g, first, end, 0);
    Carried next = values_from(g, inner->passed);
    vec_each (Alarm, alarm, &g->alarms) { // they are collected over all its rounds, and tested after it
        if (alarm->is_steady)
            continue;
        Value earlier = add_loop_phi(g->b, build_ints(g->b, 0));
        alarm->lanes = build_vector(g->b, IR_VOR, earlier, alarm->lanes);
        vec_push(g->b->o->scratch, &next.values, alarm->lanes);
    }
    const IrInstr branch = *ir_terminator(g->b->o->body, test_block(inner));
    const IrInstr test = *instr_at(g->plan, branch.a);
    Value x = value_in_round(g, test.a, int_value(g->b, 0), NO_VALUE);
    Value y = value_in_round(g, test.b, int_value(g->b, 0), NO_VALUE);
    build_loop_end(g->b, build_compare(g->b, x, test.relation, y), branch.targets[0] == inner->passed,
                   next.values.items, next.values.count);
}

// Before the inner loop stand the guards that took the place of its index checks. Once all lanes have passed those,
// every address of the group is valid.
void write_group(Group *g)
{
    const Plan *plan = g->plan;
    const PathBlock *rest = plan->blocks;
    if (plan->inner.loop) {
        const PathBlock *inner = path_block(plan, plan->inner.loop->header);
        rest = inner + plan->inner.loop->blocks.count;
        widen_blocks(g, plan->blocks, inner, BY_MEMORY);
        require_no_alarm(g);
        require_ranges_apart(g, int_value(g->b, (int32_t)group_size(g)));
        widen_blocks(g, plan->blocks, inner, 0);
        require_no_alarm(g);
        widen_inner_loop(g, inner, rest);
    }
    widen_blocks(g, rest, plan->blocks + plan->loop->blocks.count, 0);
    watch_fixed_elements(g);
    require_no_alarm(g);
    commit_stores(g);
}
