// Dependence analysis. A group of rounds makes all its loads first and all its stores last, so two things could go
// wrong: a load could miss a store that came before it in the scalar order, and two stores could change places.
//
//     a[i] := a[i + 1]        is safe: each element is loaded before it is stored to, in either order
//     a[i] := a[i - 9]        is safe for up to nine rounds at once
//     a[i] := b[i - k]        needs a test at run time if a and b may be the same array
//
// Accesses to the very same element in one round form a cell, whose value stays in a register until it is stored. Each
// cell is compared here with every other cell and every other load that the alias analysis cannot tell from it.
#include <stdlib.h>

#include "opt/vector/plan.h"

static bool may_meet(const Plan *plan, const Access *store, const Access *other)
{
    Effect effect = write_effect(plan->aliases, instr_at(plan, store->node->value));
    Location location = locate_access(plan->o->body, instr_at(plan, other->node->value));
    // Accesses from one base are apart within a round if their offsets are, but that says nothing of two rounds.
    location.base = NO_VALUE;
    return may_touch(plan->aliases, &effect, &location);
}

// For accesses that move in step. Behind the store lie the elements of earlier rounds, which a load must not need.
// Ahead lie those of later rounds, which it may. Its own element is safe for a load that comes before the store.
static OverlapTest steady_test(const Plan *plan, const Access *store, const Access *other)
{
    bool rises = store->stride > 0;
    bool comes_first = !other->cell && other < store && !plan->inner.loop;
    OverlapTest test = {TEST_DISTANCE, store, other, rises || other->cell, !rises || other->cell, 0, 0};
    if (comes_first && rises)
        test.most = -1;
    else if (comes_first)
        test.least = 1;
    return test;
}

static bool limit_group(Plan *plan, const OverlapTest *test, int32_t distance)
{
    bool is_hazard = distance < 0 ? test->widens_down : test->widens_up;
    uint32_t rounds = (uint32_t)(llabs(distance) / test->store->size);
    if (is_hazard && rounds < plan->most_at_once)
        plan->most_at_once = rounds;
    return plan->most_at_once >= plan->lanes ||
           refuse(plan, test->other->node->value,
                  test->other->cell ? "rounds that are close together store to the same element"
                                    : "a round needs an element that a round shortly before it has stored");
}

// One test serves for loads that lie close together, such as a[i - 1] and a[i + 1].
static bool merge_test(Plan *plan, const OverlapTest *test)
{
    enum { NEAR = 256 };
    for (OverlapTest *known = plan->tests; known < plan->tests + plan->test_count; known++) {
        int32_t shift = distance_between(&known->other->form, &test->other->form);
        if (known->store != test->store || known->kind != TEST_DISTANCE || test->kind != TEST_DISTANCE ||
            !have_same_terms(&known->other->form, &test->other->form) || shift < -NEAR || shift > NEAR)
            continue;
        known->least = test->least - shift < known->least ? test->least - shift : known->least;
        known->most = test->most - shift > known->most ? test->most - shift : known->most;
        known->widens_down |= test->widens_down;
        known->widens_up |= test->widens_up;
        return true;
    }
    return false;
}

// In `if d[k] + w[j] < d[j] then d[j] := d[k] + w[j]`, j passes over k, but that round is likely to change nothing.
// Only what a round leaves in the element is watched, so the load must come before all the round's stores to it.
static bool is_passed_over(const Plan *plan, const Access *store, const Access *other)
{
    const IrInstr *instr = instr_at(plan, store->node->value);
    bool may_keep_value = store->is_conditional || instr_at(plan, instr->b)->op == IR_PHI;
    return may_keep_value && instr->access == IR_INT && !other->stride && other < store && !plan->inner.loop &&
           locate_access(plan->o->body, instr).root ==
               locate_access(plan->o->body, instr_at(plan, other->node->value)).root;
}

static bool separate(Plan *plan, const Access *store, const Access *other)
{
    OverlapTest test = {
        .kind = is_passed_over(plan, store, other) ? TEST_CHANGE : TEST_RANGES, .store = store, .other = other};
    plan->may_overlap = true;
    if (other->stride == store->stride && !(other->varies & BY_INNER_ROUND)) {
        test = steady_test(plan, store, other);
        if (have_same_terms(&store->form, &other->form))
            return limit_group(plan, &test, distance_between(&store->form, &other->form));
    }
    if (merge_test(plan, &test))
        return true;
    if (plan->test_count == MAX_OVERLAP_TESTS)
        return refuse(plan, store->node->value, "too many of its arrays may overlap");
    plan->tests[plan->test_count++] = test;
    return true;
}

bool find_dependences(Plan *plan)
{
    for (const Cell *cell = plan->cells; cell < plan->cells + plan->cell_count; cell++) {
        each_access (plan, other) {
            bool is_compared = !other->cell || (other->cell > cell && other->cell->store == other);
            if (is_compared && may_meet(plan, cell->store, other) && !separate(plan, cell->store, other))
                return false;
        }
    }
    return true;
}
