// Closing a kernel by prediction and completion. There are three refinements of Earley's algorithm:
//
// - A class that can be empty is also stepped over when it is predicted (Aycock and Horspool), so a goal never needs
//   completing in its own set.
// - If a goal's only waiter would be complete at once, completing the one is completing the other (Leo). Items are
//   handed to the top of that chain, so right recursion takes constant time for each token.
// - Sets that predict the same goals for the same waiters share them. So each item of a list meets the goals of the one
//   before, and then makes no new sets.
#include "expand/sdm/match/chart.h"

#include <stdlib.h>

#define NO_ITEM UINT32_MAX // ends a list

enum { PARAMETER_GOAL = 0 }; // served by each class's start rule

void sdm_chart_clear(Chart *chart, const Definitions *definitions)
{
    arena_reset(chart->arena);
    *chart = (Chart){.arena = chart->arena, .budget = chart->budget, .definitions = definitions};
    chart->items_of_dot = arena_array(chart->arena, uint32_t, definitions->symbols.count);
    vec_push(chart->arena, &chart->sets, (ItemSet){0});
    vec_push(chart->arena, &chart->goals, (Goal){NO_ITEM, PARAMETER_GOAL, NO_ITEM});
    for (ClassId class = 0; class < definitions->classes.count; class ++) {
        vec_push(chart->arena, &chart->start_sets, NO_SET);
        vec_push(chart->arena, &chart->goal_of_class, PARAMETER_GOAL);
    }
}

static void add_item(Chart *chart, Item item)
{
    if (chart->definitions->symbols.items[item.dot].rule_is_done) {
        if (item.goal >= chart->first_goal)
            return;
        item = (Item){FINISHED_RULE, chart->goals.items[item.goal].completes};
    }
    const NewItem *items = chart->items.items;
    uint32_t *of_goal = &chart->goals.items[item.goal].items, *of_dot = &chart->items_of_dot[item.dot];
    if (*of_goal >= chart->items.count || items[*of_goal].item.goal != item.goal)
        *of_goal = NO_ITEM;
    if (*of_dot >= chart->items.count || items[*of_dot].item.dot != item.dot)
        *of_dot = NO_ITEM;
    // An item that is there already is in both lists. Many alternatives make one long, and ambiguity the other.
    uint32_t steps = 1, a = *of_goal, b = *of_dot;
    for (; a != NO_ITEM && b != NO_ITEM && items[a].item.dot != item.dot && items[b].item.goal != item.goal; steps++) {
        a = items[a].next_of_goal;
        b = items[b].next_of_dot;
    }
    sdm_spend(chart->budget, steps);
    if (a != NO_ITEM && b != NO_ITEM)
        return;
    vec_push(chart->arena, &chart->items, (NewItem){item, *of_goal, *of_dot});
    *of_goal = *of_dot = chart->items.count - 1;
}

static uint32_t predict(Chart *chart, ClassId class)
{
    uint32_t goal = chart->goal_of_class.items[class];
    if (goal >= chart->first_goal)
        return goal;
    goal = chart->goal_of_class.items[class] = chart->goals.count;
    vec_push(chart->arena, &chart->goals, (Goal){NO_ITEM, goal, NO_ITEM});
    vec_each (const uint32_t, rule, &chart->definitions->classes.items[class].rules)
        add_item(chart, (Item){*rule, goal});
    return goal;
}

// `passed` is the item as it will be after the class.
static void wait_for_class(Chart *chart, ClassId class, Item passed)
{
    uint32_t goal = predict(chart, class);
    vec_push(chart->arena, &chart->waiters, (ListedItem){passed, chart->goals.items[goal].waiters});
    chart->goals.items[goal].waiters = chart->waiters.count - 1;
    if (chart->definitions->classes.items[class].matches_empty)
        add_item(chart, passed);
}

static void complete(Chart *chart, uint32_t goal)
{
    for (uint32_t waiter = chart->goals.items[goal].waiters; waiter != NO_ITEM;
         waiter = chart->waiters.items[waiter].next)
        add_item(chart, chart->waiters.items[waiter].item);
}

// A goal's first waiter is an item of an older goal, whose own chain is known by now.
static void link_leo_chains(Chart *chart)
{
    for (uint32_t id = chart->first_goal; id < chart->goals.count; id++) {
        const ListedItem *waiter = &chart->waiters.items[chart->goals.items[id].waiters];
        if (waiter->next == NO_ITEM && chart->definitions->symbols.items[waiter->item.dot].rule_is_done)
            chart->goals.items[id].completes = chart->goals.items[waiter->item.goal].completes;
    }
}

// A waiter as any set would have it: a goal of the prediction's own is counted down from the largest number, and an
// older one is replaced by the top of its Leo chain.
static Item portable_waiter(const Chart *chart, const Prediction *prediction, uint32_t index)
{
    Item item = chart->waiters.items[prediction->waiters.first + index].item;
    bool is_own = item.goal >= prediction->first_goal;
    return (Item){item.dot, is_own ? ~(item.goal - prediction->first_goal) : chart->goals.items[item.goal].completes};
}

static bool predict_alike(const Chart *chart, const Prediction *a, const Prediction *b)
{
    if (a->waiters.count != b->waiters.count)
        return false;
    for (uint32_t i = 0; i < a->waiters.count; i++) {
        Item left = portable_waiter(chart, a, i), right = portable_waiter(chart, b, i);
        if (left.dot != right.dot || left.goal != right.goal)
            return false;
    }
    return true;
}

// Gives up the new goals, and hands their scans to the equal ones from `first_goal` on.
static void adopt_goals(Chart *chart, const Prediction *own, uint32_t first_goal)
{
    vec_each (Scan, scan, &chart->scans)
        if (scan->item.goal >= own->first_goal)
            scan->item.goal -= own->first_goal - first_goal;
    while (chart->waiters.count > own->waiters.first) {
        ClassId awaited = chart->definitions->symbols.items[vec_pop(&chart->waiters).item.dot - 1].class;
        chart->goal_of_class.items[awaited] = PARAMETER_GOAL;
    }
    chart->goals.count = own->first_goal;
}

static void share_prediction(Chart *chart, Prediction own)
{
    uint32_t hash = 0;
    for (uint32_t i = 0; i < own.waiters.count; i++) {
        Item waiter = portable_waiter(chart, &own, i);
        hash = hash_mix(hash_mix(hash, waiter.dot), waiter.goal);
    }
    HashProbe probe = hash_probe(&chart->predictions_by_waiters, hash);
    for (uint32_t id; (id = hash_next(&chart->predictions_by_waiters, &probe));)
        if (predict_alike(chart, &own, &chart->predictions.items[id - 1])) {
            adopt_goals(chart, &own, chart->predictions.items[id - 1].first_goal);
            return;
        }
    vec_push(chart->arena, &chart->predictions, own);
    hash_insert(chart->arena, &chart->predictions_by_waiters, hash, chart->predictions.count);
}

static int compare_numbers(uint32_t a, uint32_t b)
{
    return (a > b) - (a < b);
}

static int compare_items(Item a, Item b)
{
    return a.goal != b.goal ? compare_numbers(a.goal, b.goal) : compare_numbers(a.dot, b.dot);
}

static int compare_scans(const void *left, const void *right)
{
    const Scan *a = left, *b = right;
    return a->terminal != b->terminal ? compare_numbers(a->terminal, b->terminal) : compare_items(a->item, b->item);
}

// Makes one edge of all the scans of each terminal. Items that will behave alike are first made equal, so that more
// kernels are.
static Slice make_edges(Chart *chart)
{
    vec_each (Scan, scan, &chart->scans) {
        const Symbol *rest = &chart->definitions->symbols.items[scan->item.dot];
        scan->item =
            (Item){rest->rule_is_done ? FINISHED_RULE : rest->same_rest, chart->goals.items[scan->item.goal].completes};
    }
    if (chart->scans.count)
        qsort(chart->scans.items, chart->scans.count, sizeof(Scan), compare_scans);
    uint32_t first = chart->edges.count;
    vec_each (const Scan, scan, &chart->scans) {
        char sign = chart->definitions->symbols.items[scan->terminal].phrase.sign;
        if (scan == chart->scans.items || scan[-1].terminal != scan->terminal)
            vec_push(chart->arena, &chart->edges, (Edge){scan->terminal, sign, {chart->kernels.count, 0}, NO_SET});
        else if (compare_items(scan[-1].item, scan->item) == 0)
            continue;
        vec_push(chart->arena, &chart->kernels, scan->item);
        vec_last(&chart->edges).kernel.count++;
    }
    return (Slice){first, chart->edges.count - first};
}

static ItemSet close_kernel(Chart *chart, Slice kernel)
{
    ItemSet set = {.kernel = kernel};
    chart->items.count = chart->scans.count = 0;
    chart->first_goal = chart->goals.count;
    uint32_t first_waiter = chart->waiters.count;
    for (uint32_t i = 0; i < kernel.count; i++)
        add_item(chart, chart->kernels.items[kernel.first + i]);
    for (uint32_t i = 0; i < chart->items.count; i++) {
        Item item = chart->items.items[i].item, passed = {item.dot + 1, item.goal};
        const Symbol *symbol = &chart->definitions->symbols.items[item.dot];
        if (item.dot == FINISHED_RULE) {
            set.accepts |= item.goal == PARAMETER_GOAL;
            complete(chart, item.goal);
        } else if (symbol->terminal) {
            vec_push(chart->arena, &chart->scans, (Scan){symbol->terminal, passed});
        } else {
            wait_for_class(chart, symbol->class, passed);
        }
    }
    sdm_spend(chart->budget, (uint64_t)chart->items.count * STEPS_FOR_ITEM);
    link_leo_chains(chart);
    share_prediction(chart, (Prediction){chart->first_goal, {first_waiter, chart->waiters.count - first_waiter}});
    set.edges = make_edges(chart);
    return set;
}

static SetId set_with_kernel(Chart *chart, Slice kernel)
{
    const Item *items = &chart->kernels.items[kernel.first];
    sdm_spend(chart->budget, kernel.count);
    uint32_t hash = (uint32_t)hash_bytes(items, kernel.count * sizeof(Item));
    HashProbe probe = hash_probe(&chart->sets_by_kernel, hash);
    for (SetId id; (id = hash_next(&chart->sets_by_kernel, &probe));) {
        Slice known = chart->sets.items[id].kernel;
        if (known.count == kernel.count &&
            !memcmp(&chart->kernels.items[known.first], items, kernel.count * sizeof(Item)))
            return id;
    }
    ItemSet set = close_kernel(chart, kernel);
    hash_insert(chart->arena, &chart->sets_by_kernel, hash, chart->sets.count);
    vec_push(chart->arena, &chart->sets, set);
    return chart->sets.count - 1;
}

SetId sdm_start_set(Chart *chart, ClassId class)
{
    if (!chart->start_sets.items[class]) {
        vec_push(chart->arena, &chart->kernels,
                 (Item){chart->definitions->classes.items[class].start_rule, PARAMETER_GOAL});
        chart->start_sets.items[class] = set_with_kernel(chart, (Slice){chart->kernels.count - 1, 1});
    }
    return chart->start_sets.items[class];
}

SetId sdm_take_edge(Chart *chart, uint32_t edge)
{
    SetId target = set_with_kernel(chart, chart->edges.items[edge].kernel);
    chart->edges.items[edge].target = target;
    return target;
}

SetId sdm_unite_sets(Chart *chart, SetId first, SetId second)
{
    Slice left = chart->sets.items[first].kernel, right = chart->sets.items[second].kernel;
    uint32_t start = chart->kernels.count, set_count = chart->sets.count;
    vec_reserve(chart->arena, &chart->kernels, (size_t)start + left.count + right.count);
    const Item *a = &chart->kernels.items[left.first], *a_end = a + left.count;
    const Item *b = &chart->kernels.items[right.first], *b_end = b + right.count;
    while (a < a_end || b < b_end) {
        int order = a < a_end && b < b_end ? compare_items(*a, *b) : (b < b_end) - (a < a_end);
        chart->kernels.items[chart->kernels.count++] = order <= 0 ? *a : *b;
        a += order <= 0;
        b += order >= 0;
    }
    SetId united = set_with_kernel(chart, (Slice){start, chart->kernels.count - start});
    if (united < set_count)
        chart->kernels.count = start;
    return united;
}
