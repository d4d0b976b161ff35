// Decides whether a loop can be vectorized, and how wide.
#include "opt/vector/plan.h"

enum { WIDE_LOOP_SIZE = 16, LONG_LOOP_SIZE = 40, MAX_WAITING_STORES = 8, MAX_ROW_POINTERS = 8 };

static bool find_obstacle(Plan *plan)
{
    uint32_t size = 0;
    if (plan->loop->blocks.count > MAX_PATH_BLOCKS)
        return refuse(plan, NO_VALUE, "it is too long");
    cfg_each (block, plan->loop->blocks) {
        ir_each_value (plan->o->body, block, value) {
            const char *obstacle = obstacle_in(instr_at(plan, value));
            if (obstacle)
                return refuse(plan, value, obstacle);
            size++;
        }
    }
    plan->nodes = arena_alloc(plan->o->scratch, (size < MAX_NODES ? size : MAX_NODES) * sizeof(Node));
    return true;
}

// The type of the lanes that an instruction works on.
static IrType lane_type(const Plan *plan, const IrInstr *instr)
{
    if (instr->op == IR_LOAD || instr->op == IR_STORE)
        return instr->access;
    return instr->op == IR_COMPARE || instr->op == IR_TO_FLOAT ? instr_at(plan, instr->a)->type : instr->type;
}

static bool only_moves_bytes(const Plan *plan)
{
    each_node (plan, node) {
        const Access *access = node->access;
        if (has_lanes(plan, node) &&
            (!access || access->size != 1 || access->stride != plan->accesses->stride || access->is_conditional))
            return false;
        Value stored = access && access->is_store ? instr_at(plan, node->value)->b : NO_VALUE;
        if (node_of(plan, stored) && !node_of(plan, stored)->access)
            return false;
    }
    return plan->cell_count && !plan->has_side_exits && !plan->inner.loop;
}

// A vector holds twice as many integers as floats. A loop that has both keeps each float value in two vectors.
static void choose_lanes(Plan *plan)
{
    uint32_t vector_size = plan->o->options->vector_size;
    plan->moves_bytes = only_moves_bytes(plan);
    plan->lanes = vector_size / ir_type_size(plan->moves_bytes ? IR_BYTE : IR_FLOAT);
    each_node (plan, node)
        if (has_lanes(plan, node) && !plan->moves_bytes && lane_type(plan, instr_at(plan, node->value)) != IR_FLOAT)
            plan->lanes = vector_size / ir_type_size(IR_INT);
}

// The lanes are in the order of the first store's elements, or else of the first load's that are side by side.
static void choose_direction(Plan *plan)
{
    const Access *leader = plan->cell_count ? plan->cells->store : NULL;
    each_access (plan, access) {
        leader = !leader && is_contiguous(access) ? access : leader;
        plan->has_gathers |= access->stride && !is_contiguous(access);
    }
    plan->descends = leader && leader->stride < 0;
}

// Unrolling shares the tests among more rounds, as far as the registers last.
static void choose_copies(Plan *plan)
{
    uint32_t size = 0;
    uint32_t halves = 1;
    uint32_t row_pointers = 0;
    each_node (plan, node) {
        const IrInstr *instr = instr_at(plan, node->value);
        size += has_lanes(plan, node) && (!plan->inner.loop || is_in_inner_loop(plan, instr->block));
        if (instr->type == IR_FLOAT && plan->lanes * ir_type_size(IR_FLOAT) > plan->o->options->vector_size)
            halves = 2;
        if (node->access && node->access->stride == IRREGULAR)
            row_pointers += plan->lanes;
    }
    plan->copies = MAX_COPIES / halves / (size > LONG_LOOP_SIZE ? MAX_COPIES : size > WIDE_LOOP_SIZE ? 2 : 1);
    plan->copies = plan->copies ? plan->copies : 1;
    if (is_search(plan) && plan->copies > 2) // the scalar loop makes the last group again
        plan->copies = 2;
    while (plan->copies > 1 &&
           (plan->copies * plan->lanes > plan->most_at_once || plan->copies * plan->lanes > plan->most_rounds ||
            plan->copies * halves * plan->cell_count > MAX_WAITING_STORES ||
            plan->copies * row_pointers > MAX_ROW_POINTERS))
        plan->copies /= 2;
}

static bool is_worth_it(Plan *plan)
{
    const CountedLoop *counted = &plan->counted;
    const IrBody *body = plan->o->body;
    if (ir_is_int_const(body, counted->first) && ir_is_int_const(body, counted->limit)) {
        int64_t span = (int64_t)ir_at(body, counted->limit)->integer - ir_at(body, counted->first)->integer;
        span = span * ir_at(body, counted->step)->integer + 2;
        if (span < plan->most_rounds)
            plan->most_rounds = span < 0 ? 0 : (uint32_t)span;
    }
    if (plan->most_rounds < (is_search(plan) ? 4 * SCALAR_ROUNDS_OF_SEARCH : 2 * plan->lanes))
        return refuse(plan, NO_VALUE, "it makes too few rounds");
    if (is_search(plan) && !plan->is_tested_last)
        return refuse(plan, NO_VALUE, "it may end in the middle");
    bool has_result = plan->cell_count || (is_search(plan) && plan->access_count);
    each_node (plan, node)
        has_result |= node->reduction;
    return has_result || refuse(plan, NO_VALUE, "it neither stores to an array nor sums anything");
}

static bool is_tested_last(const Plan *plan)
{
    ir_each_value (plan->o->body, plan->counted.passed, value) {
        const IrInstr *instr = instr_at(plan, value);
        if ((variation_of(plan, value) & BY_DATA) || (ir_must_run(instr) && instr->op != IR_JUMP && is_search(plan)))
            return false;
    }
    return plan->counted.passed == loop_latch(plan->o->cfg, plan->loop);
}

bool plan_loop(Plan *plan)
{
    plan->most_rounds = plan->most_at_once = UINT32_MAX;
    if (!find_obstacle(plan) || !find_path(plan) || !classify_values(plan) || !find_reductions(plan) ||
        !find_accesses(plan))
        return false;
    plan->is_tested_last = is_tested_last(plan);
    choose_lanes(plan);
    if (!find_dependences(plan) || !is_worth_it(plan))
        return false;
    choose_direction(plan);
    choose_copies(plan);
    if (!is_search(plan))
        choose_overflow_test(plan);
    return true;
}
