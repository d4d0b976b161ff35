// The control flow around the groups:
//
//     guards ──► main loop ──► careful loop ──► scalar loop ──► exit
//                                          └──── no round is left ───┘
//
// Each stage takes the values that pass from round to round as they are between two rounds of the scalar loop, makes as
// many whole groups as it can, and hands those values on in the same form. It may make none. So the scalar loop goes on
// as if it had made those rounds itself.
//
// A search often ends at once. So there the scalar loop comes first, and lets a vector loop run after every 64 rounds.
#include "opt/vector/stages.h"

#include "opt/vector/state.h"

typedef struct {
    const Plan *plan;
    const Results *results;
    Builder b;
    bool finishes; // the stages may make the last round too
    Value end;     // the counter after all the rounds that they may make
    State state;
} Stages;

static uint32_t reduction_count(const Stages *s)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < s->plan->phi_count; i++)
        count += s->plan->nodes[i].reduction != IR_NOP;
    return count;
}

static Group make_group(Stages *s, uint32_t copies, bool assumes_small)
{
    const Plan *plan = s->plan;
    bool has_halves = plan->lanes * ir_type_size(IR_FLOAT) > plan->o->options->vector_size;
    Group g = {.plan = plan, .b = &s->b, .l = {&s->b, has_halves ? 2 : 1}, .copies = copies, .fresh = ALL_LANES};
    uint32_t reductions = reduction_count(s);
    g.accumulators = plan->inner.loop ? copies : copies > 1 && reductions <= 2 ? 2 : 1;
    g.assumes_small = assumes_small;
    g.states = arena_array(plan->o->scratch, NodeState, plan->node_count);
    g.block_masks = arena_array(plan->o->scratch, Lanes, plan->loop->blocks.count);
    for (uint32_t i = 0; i < s->plan->phi_count; i++)
        g.states[i].scalar = s->state.items[i];
    return g;
}

static uint32_t counter_index(const Stages *s)
{
    return instr_at(s->plan, s->plan->counted.counter)->index;
}

static Value rounds_left(Stages *s, Value counter)
{
    bool rises = ir_is_int(s->b.o->body, s->plan->counted.step, 1);
    return build_int(&s->b, IR_SUB, rises ? s->end : counter, rises ? counter : s->end);
}

static Value advanced(Stages *s, Value counter, Value step, Value rounds)
{
    return build_int(&s->b, IR_ADD, counter, build_int(&s->b, IR_MUL, rounds, step));
}

// Whether a round stores the same again if it is repeated, since the loop loads nothing that it may store to.
static bool is_idempotent(const Plan *plan)
{
    for (const Cell *cell = plan->cells; cell < plan->cells + plan->cell_count; cell++)
        if (!cell->is_overwritten)
            return false;
    return !plan->may_overlap;
}

// Rather than leave a few rounds to the scalar loop, the last group steps back to end with the last round. Its lanes
// that repeat a round have valid addresses, but may compute nonsense. That is neither stored nor added.
static void step_back(Stages *s, Group *g)
{
    Builder *b = g->b;
    Value zero = int_value(b, 0);
    Value left = rounds_left(s, g->states[counter_index(s)].scalar);
    Value excess = build_int(b, IR_SUB, left, int_value(b, (int32_t)group_size(g)));
    Value shift = build_select(b, build_compare(b, excess, IR_LT, zero), excess, zero);
    for (uint32_t i = 0; i < s->plan->phi_count; i++)
        if (s->plan->nodes[i].step)
            g->states[i].scalar = advanced(s, g->states[i].scalar, s->plan->nodes[i].step, shift);
    if (!reduction_count(s) && is_idempotent(s->plan))
        return;
    Value numbers = round_numbers(g);
    Value new_rounds = build_vector(b, IR_VADD, numbers, build_splat(b, shift));
    g->fresh = compare_lanes(&g->l, narrow_lanes(new_rounds), IR_GE, narrow_lanes(build_ints(b, 0)));
}

static State leave_group(Stages *s, Group *g)
{
    const Plan *plan = s->plan;
    State next = {0};
    for (uint32_t i = 0; i < s->plan->phi_count; i++) {
        const Node *phi = &plan->nodes[i];
        if (phi->step)
            next.items[next.count++] =
                advanced(s, g->states[i].scalar, phi->step, int_value(g->b, (int32_t)group_size(g)));
        for (g->copy = g->copies - g->accumulators; !phi->step && g->copy < g->copies; g->copy++) {
            Lanes lanes = lanes_of(g, next_value(plan, plan->loop, phi->value));
            next.items[next.count++] = choose_lanes_by(&g->l, g->fresh, lanes, g->states[i].copies[g->copy]).parts[0];
        }
    }
    return next;
}

// The index of the phi that a value is the next of, or phi_count. As a result, such a value needs no state of its own.
static uint32_t phi_after(const Stages *s, Value value)
{
    uint32_t i = 0;
    while (i < s->plan->phi_count && next_value(s->plan, s->plan->loop, s->plan->nodes[i].value) != value)
        i++;
    return i;
}

static Value value_in_last_round(Group *g, Value value)
{
    const Plan *plan = g->plan;
    if (!(variation_of(plan, value) & BY_DATA))
        return value_in_round(g, value, int_value(g->b, (int32_t)group_size(g) - 1), NO_VALUE);
    g->copy = g->copies - 1;
    Lanes lanes = lanes_of(g, value);
    uint32_t parts = part_count(&g->l, lanes);
    Value vector = lanes.parts[plan->descends ? 0 : parts - 1];
    if (!plan->descends)
        vector = build_numbered(g->b, IR_VSWAP, lanes.is_wide ? IR_FLOATS : IR_INTS, vector, plan->lanes / parts - 1);
    return build_numbered(g->b, IR_VFIRST, instr_at(plan, value)->type, vector, 0);
}

// Runs groups until the counter is at `stop`, or one fails. The line then goes on with the state as it is spread.
// A failure goes to `restart` instead, if that is a block.
static void run_groups(Stages *s, Group *g, State *spread, Value stop, bool steps_back, BlockId restart)
{
    Builder *b = &s->b;
    BlockId left = ir_add_block(b->o->body);
    uint32_t carried = spread->count;
    build_loop_start(b, spread->items, carried);
    for (uint32_t i = s->plan->phi_count; i < s->state.count; i++)
        spread->items[spread->count++] = s->state.items[i];
    b->failed = restart ? restart : add_way_to(b, left, spread->items, spread->count);
    enter_group(g, spread->items);
    if (steps_back)
        step_back(s, g);
    Place place = b->place;
    write_group(g);
    b->place = place;
    *spread = leave_group(s, g);
    Value counter =
        advanced(s, g->states[counter_index(s)].scalar, s->plan->counted.step, int_value(b, (int32_t)group_size(g)));
    build_loop_end(b, build_compare(b, counter, IR_NE, stop), true, spread->items, carried);
    vec_each (const Value, result, &s->results->values)
        if (s->finishes && phi_after(s, *result) == s->plan->phi_count)
            spread->items[spread->count++] = value_in_last_round(g, *result);
    jump_to(b, left, spread->items, spread->count);
    start_join(b, left, spread->items, spread->count);
    b->known = (HashTable){0};
}

// A stage that stores nothing may forget all that it has done. Then it need not keep the lanes of the group before.
static BlockId add_restart(Stages *s, BlockId after)
{
    Builder aside = {.o = s->b.o, .place = s->b.place, .block = ir_add_block(s->b.o->body)};
    build_here(&aside, (IrInstr){.op = IR_END_VECTORS});
    jump_to(&aside, after, s->state.items, s->state.count);
    return aside.block;
}

// Only then is the last value that a variable gets also its greatest, or its least.
static void require_monotonic_assignments(const Stages *s, Group *g)
{
    for (uint32_t i = 0; i < s->plan->phi_count; i++) {
        const Node *phi = &s->plan->nodes[i];
        if (!phi->assigned)
            continue;
        Value first = value_in_round(g, phi->assigned, int_value(g->b, 0), NO_VALUE);
        require(g->b, build_compare(g->b, s->state.items[i], phi->reduction == IR_VMAX ? IR_LE : IR_GE, first), true);
    }
}

static void add_stage(Stages *s, uint32_t copies, bool assumes_small, bool steps_back)
{
    Builder *b = &s->b;
    Group g = make_group(s, copies, assumes_small);
    int32_t size = (int32_t)group_size(&g);
    BlockId after = ir_add_block(b->o->body);
    b->failed = add_way_to(b, after, s->state.items, s->state.count);
    Value counter = s->state.items[counter_index(s)];
    Value left = rounds_left(s, counter);
    require(b, build_compare(b, left, IR_GE, int_value(b, steps_back ? 1 : size)), true);
    require_steady_distances(&g);
    require_monotonic_assignments(s, &g);
    Value stop = steps_back
                     ? s->end
                     : advanced(s, counter, s->plan->counted.step, build_int(b, IR_AND, left, int_value(b, -size)));
    Value rests[MAX_CARRIED];
    State spread = spread_state(&g, &s->state, rests);
    run_groups(s, &g, &spread, stop, steps_back,
               copies > 1 && !s->plan->cell_count && !is_search(s->plan) ? add_restart(s, after) : NO_BLOCK);
    gather_state(&g, &s->state, spread.items, rests);
    build_here(b, (IrInstr){.op = IR_END_VECTORS});
    jump_to(b, after, s->state.items, s->state.count);
    start_join(b, after, s->state.items, s->state.count);
    b->known = (HashTable){0};
}

// The last round ends at the loop's test. It is like the others if only counters step after that.
static bool may_finish(const Stages *s)
{
    const Plan *plan = s->plan;
    if (!s->results->exit || s->results->values.count > MAX_CARRIED || !plan->is_tested_last)
        return false;
    vec_each (const Value, result, &s->results->values) {
        const Node *node = node_of(plan, *result);
        const IrInstr *instr = instr_at(plan, *result);
        bool sees_partial_result = node->carrier || instr->op == IR_COMPARE;
        if (phi_after(s, *result) == s->plan->phi_count && (sees_partial_result || (plan->moves_bytes && node->access)))
            return false;
    }
    return true;
}

static void start_stages(Stages *s)
{
    const Plan *plan = s->plan;
    Builder *b = &s->b;
    Group g = make_group(s, 1, false);
    Value inside;
    Value repeats = count_repeats(&g, &plan->counted, &inside);
    Value rounds = build_int(b, IR_ADD, repeats, int_value(b, s->finishes));
    require(b, build_compare(b, rounds, IR_GE, int_value(b, (int32_t)plan->lanes)), true);
    require(b, inside, true);
    if (plan->o->options->for_c_compiler)
        require(b, build_here(b, (IrInstr){.op = IR_HAS_VECTORS, .type = IR_INT}), true);
    b->block = emit_guards(b->o, &plan->guards, b->block, b->failed, b->place);
    s->end = advanced(s, plan->counted.first, plan->counted.step, rounds);
    if (is_search(plan)) {
        rounds = rounds_left(s, s->state.items[counter_index(s)]);
        require(b, build_compare(b, rounds, IR_GT, int_value(b, 0)), true);
    }
    if (!plan->inner.loop)
        require_ranges_apart(&g, rounds);
    vec_each (const Value, result, &s->results->values)
        if (s->finishes && phi_after(s, *result) == s->plan->phi_count)
            s->state.items[s->state.count++] = constant_zero(b->o, instr_at(plan, *result)->type);
}

static void finish(Stages *s, BlockId resume)
{
    Builder *b = &s->b;
    Value results[MAX_CARRIED];
    for (uint32_t i = 0, own = s->plan->phi_count; i < s->results->values.count; i++) {
        uint32_t phi = phi_after(s, s->results->values.items[i]);
        results[i] = s->state.items[phi < s->plan->phi_count ? phi : own++];
    }
    b->failed = add_way_to(b, resume, s->state.items, s->plan->phi_count);
    require(b, build_compare(b, s->state.items[counter_index(s)], IR_EQ, s->end), true);
    jump_to(b, s->results->exit, results, s->results->values.count);
}

// Masks have no lanes for bytes, and a vector of floats leaves too few rounds over to be worth it.
static bool may_step_back(const Plan *plan)
{
    if (plan->moves_bytes)
        return is_idempotent(plan);
    return plan->inner.loop || plan->lanes * ir_type_size(IR_INT) == plan->o->options->vector_size;
}

// Puts a loop around a search, in which it makes a few rounds at a time. Returns the new header. The line goes on where
// the search has paused. A nearer limit is always safe, since the true test follows.
static BlockId add_pauses(Stages *s)
{
    const CountedLoop *counted = &s->plan->counted;
    Builder *b = &s->b;
    BlockId header = ir_add_block(b->o->body);
    jump_to(b, header, s->state.items, s->plan->phi_count);
    start_join(b, header, s->state.items, s->plan->phi_count);
    Value near = advanced(s, s->state.items[counter_index(s)], counted->step, int_value(b, SCALAR_ROUNDS_OF_SEARCH));
    Value limit = build_select(b, build_compare(b, near, counted->relation, counted->limit), near, counted->limit);
    jump_to(b, counted->loop->header, s->state.items, s->plan->phi_count);

    b->block = test_block(counted);
    IrInstr test = *ir_terminator(b->o->body, b->block);
    ir_remove(b->o->body, ir_block(b->o->body, b->block)->last);
    Value tested = counted->tests_next ? next_value(s->plan, counted->loop, counted->counter) : counted->counter;
    BlockId paused = ir_add_block(b->o->body);
    build_here(b, (IrInstr){.op = IR_BRANCH,
                            .a = build_compare(b, tested, counted->relation, limit),
                            .targets = {counted->passed, paused}});
    b->block = paused;
    b->failed = test.targets[test.targets[0] == counted->passed];
    require(b, test.a, test.targets[0] == counted->passed);
    for (uint32_t i = 0; i < s->plan->phi_count; i++) {
        const Node *phi = &s->plan->nodes[i];
        s->state.items[i] =
            phi->step ? build_int(b, IR_ADD, phi->value, phi->step) : next_value(s->plan, counted->loop, phi->value);
    }
    return header;
}

void add_vector_loops(const Plan *plan, const Results *results)
{
    IrBody *body = plan->o->body;
    Stages s = {
        .plan = plan, .results = results, .b = {.o = plan->o, .block = loop_preheader(plan->o->cfg, plan->loop)}};
    s.b.place = ir_terminator(body, test_block(&plan->counted))->place;
    each_phi (body, plan->loop->header, phi)
        s.state.items[s.state.count++] = first_value(plan, plan->loop, phi);
    s.finishes = may_finish(&s);
    ir_remove(body, ir_block(body, s.b.block)->last);
    BlockId header = is_search(plan) ? add_pauses(&s) : plan->loop->header;
    BlockId resume = ir_add_block(body);
    s.b.failed = add_way_to(&s.b, resume, s.state.items, plan->phi_count);

    start_stages(&s);
    if (plan->copies > 1 || plan->assumes_small || is_search(plan))
        add_stage(&s, plan->copies, plan->assumes_small, false);
    if (!is_search(plan))
        add_stage(&s, 1, false, may_step_back(plan));
    if (s.finishes)
        finish(&s, resume);
    else
        jump_to(&s.b, resume, s.state.items, plan->phi_count);
    start_join(&s.b, resume, s.state.items, plan->phi_count);
    jump_to(&s.b, header, s.state.items, plan->phi_count);
}

void pass_results(Optimizer *o, const CountedLoop *counted, const Results *results)
{
    if (!results->exit)
        return;
    Builder b = {.o = o, .place = ir_terminator(o->body, test_block(counted))->place};
    BlockId way = add_way_to(&b, results->exit, results->values.items, results->values.count);
    IrInstr *branch = ir_terminator(o->body, test_block(counted));
    branch->targets[branch->targets[1] == results->exit] = way;
}
