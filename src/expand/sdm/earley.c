// Earley's algorithm, on characters rather than on tokens: there is a set of items at the end of each token, and since
// tokens that start together may differ in length, items wait in a queue for their set. Three refinements:
//
// - An item whose rule cannot go on with the next byte is never made.
// - A class that can be empty is also stepped over when it is predicted (Aycock and Horspool), so a goal never needs
//   completing in its own set.
// - If a goal's only waiter would be complete at once, completing the one is completing the other (Leo). The goal
//   points to the top of that chain, so right recursion takes constant time for each token.
#include "expand/sdm/match.h"

#define NO_ITEM UINT32_MAX // ends a list

// The set being worked on.
typedef struct {
    Matcher *matcher;
    Chart *chart;
    const Symbol *symbols;
    const Class *classes;
    const Recognition *recognition;
    Fault *fault;
    Origin at, next; // the end of the last token, and the start of the next
    int byte;        // at `next`
    uint32_t first_goal;
} Set;

static Set open_set(Matcher *matcher, Origin at)
{
    const Attempt *attempt = sdm_attempt(matcher);
    Origin next = sdm_skip_gap(matcher->text, at);
    matcher->chart.items.count = 0;
    return (Set){.matcher = matcher,
                 .chart = &matcher->chart,
                 .symbols = matcher->definitions->symbols.items,
                 .classes = matcher->definitions->classes.items,
                 .recognition = &attempt->recognition,
                 .fault = attempt->fault,
                 .at = at,
                 .next = next,
                 .byte = sdm_peek(matcher->text, next),
                 .first_goal = matcher->chart.goals.count};
}

static inline void add_item(const Set *set, uint32_t dot, uint32_t goal)
{
    Chart *chart = set->chart;
    if (set->symbols[dot].rule_is_done) {
        if (goal >= set->first_goal)
            return;
        dot = FINISHED_RULE;
        goal = chart->goals.items[goal].completes;
    } else if (!mask_has(&set->symbols[dot].viable, set->byte) && !set->fault) {
        return;
    }
    uint32_t first = chart->goals.items[goal].items;
    if (first >= chart->items.count || chart->items.items[first].goal != goal)
        first = NO_ITEM;
    for (uint32_t item = first; item != NO_ITEM; item = chart->items.items[item].next)
        if (chart->items.items[item].dot == dot)
            return;
    chart->goals.items[goal].items = chart->items.count;
    vec_push(set->matcher->arena, &chart->items, (Item){dot, goal, first});
}

static inline uint32_t predict(const Set *set, ClassId class)
{
    Chart *chart = set->chart;
    uint32_t goal = chart->goal_of_class.items[class];
    if (goal >= set->first_goal && goal < chart->goals.count && chart->goals.items[goal].class == class)
        return goal;
    goal = chart->goal_of_class.items[class] = chart->goals.count;
    vec_push(set->matcher->arena, &chart->goals, (Goal){class, NO_ITEM, goal, NO_ITEM});
    vec_each (const uint32_t, rule, &set->classes[class].rules)
        add_item(set, *rule, goal);
    return goal;
}

static void wait_for_class(const Set *set, Item item, ClassId class)
{
    Chart *chart = set->chart;
    uint32_t goal = predict(set, class);
    vec_push(set->matcher->arena, &chart->waiters, (Item){item.dot + 1, item.goal, chart->goals.items[goal].waiters});
    chart->goals.items[goal].waiters = chart->waiters.count - 1;
    if (set->classes[class].matches_empty)
        add_item(set, item.dot + 1, item.goal);
}

static void complete(const Set *set, uint32_t goal)
{
    const Chart *chart = set->chart;
    if (goal == set->recognition->root)
        vec_push(set->matcher->arena, &set->matcher->ends, set->at);
    for (uint32_t waiter = chart->goals.items[goal].waiters; waiter != NO_ITEM;) {
        Item item = chart->waiters.items[waiter];
        add_item(set, item.dot, item.goal);
        waiter = item.next;
    }
}

static inline void schedule(Matcher *matcher, const Recognition *recognition, Arrival arrival)
{
    Chart *chart = &matcher->chart;
    vec_push(matcher->arena, &chart->arrivals, arrival);
    uint32_t index = chart->arrivals.count - 1;
    for (; index > recognition->arrival_base && chart->arrivals.items[index - 1].at < arrival.at; index--)
        chart->arrivals.items[index] = chart->arrivals.items[index - 1];
    chart->arrivals.items[index] = arrival;
}

// A string of one character may stand inside a word.
static Origin match_rule_phrase(const Set *set, const Phrase *phrase)
{
    BaseText *text = set->matcher->text;
    if (phrase->count > 1)
        return sdm_is_boundary(text, set->next) ? sdm_match_phrase(text, phrase, set->next) : NO_MATCH;
    Origin end = sdm_match_characters(text, phrase, set->next);
    return end && sdm_traits(text, set->byte) & TRAIT_WORD && !sdm_may_be_name(set->matcher, set->next) ? NO_MATCH
                                                                                                        : end;
}

static void expect(const Set *set, const char *shown)
{
    if (set->fault)
        sdm_expect(set->fault, set->next, shown, set->classes[set->recognition->class].shown);
}

static void scan_phrase(const Set *set, Item item, const Phrase *phrase)
{
    Origin end = match_rule_phrase(set, phrase);
    if (end)
        schedule(set->matcher, set->recognition, (Arrival){end, item.dot + 1, item.goal});
    else
        expect(set, phrase->shown);
}

// Sends `passed` to each end of the class's text.
static void scan_built_in(const Set *set, ClassId class, Arrival passed)
{
    Matcher *matcher = set->matcher;
    if (class == CLASS_CALL && sdm_reserved_at(matcher->starts, matcher->text, set->next).macro) {
        passed.at = set->next;
        vec_push(matcher->arena, &set->chart->callers, passed);
        return;
    }
    passed.at = class == CLASS_CALL ? NO_MATCH : sdm_match_token(matcher, class, set->next);
    if (!passed.at)
        expect(set, set->classes[class].shown);
    for (; passed.at; passed.at = sdm_shorter_token(matcher->text, class, set->next, passed.at))
        schedule(matcher, set->recognition, passed);
}

// A goal's first waiter is an item of an older goal, whose own chain is known by now.
static void link_leo_chains(const Set *set)
{
    Chart *chart = set->chart;
    for (uint32_t id = set->first_goal; id < chart->goals.count; id++) {
        if (id == set->recognition->root)
            continue;
        const Item *waiter = &chart->waiters.items[chart->goals.items[id].waiters];
        if (waiter->next == NO_ITEM && set->symbols[waiter->dot].rule_is_done)
            chart->goals.items[id].completes = chart->goals.items[waiter->goal].completes;
    }
}

static void close_set(const Set *set)
{
    for (uint32_t index = 0; index < set->chart->items.count; index++) {
        Item item = set->chart->items.items[index];
        const Symbol *symbol = &set->symbols[item.dot];
        if (item.dot == FINISHED_RULE)
            complete(set, item.goal);
        else if (symbol->kind == SYMBOL_PHRASE)
            scan_phrase(set, item, &symbol->phrase);
        else if (sdm_is_built_in(set->matcher->definitions, symbol->class))
            scan_built_in(set, symbol->class, (Arrival){.dot = item.dot + 1, .goal = item.goal});
        else
            wait_for_class(set, item, symbol->class);
    }
    link_leo_chains(set);
}

void sdm_start_recognition(Matcher *matcher, ClassId class, Origin at)
{
    Chart *chart = &matcher->chart;
    const Definitions *definitions = matcher->definitions;
    while (chart->goal_of_class.count < definitions->classes.count)
        vec_push(matcher->arena, &chart->goal_of_class, 0);
    sdm_attempt(matcher)->recognition =
        (Recognition){class, chart->goals.count, chart->waiters.count, chart->arrivals.count, chart->callers.count};
    Set set = open_set(matcher, at);
    uint32_t root = predict(&set, class);
    if (definitions->classes.items[class].matches_empty)
        vec_push(matcher->arena, &matcher->ends, at);
    if (sdm_is_built_in(definitions, class))
        scan_built_in(&set, class, (Arrival){.dot = FINISHED_RULE, .goal = root});
    close_set(&set);
}

// False if the inner call that the last set met is not known yet.
static bool pass_inner_call(Matcher *matcher, const Recognition *recognition)
{
    Chart *chart = &matcher->chart;
    Call *call = NULL;
    if (sdm_inner_call(matcher, vec_last(&chart->callers).at, &call) == WAITING)
        return false;
    while (chart->callers.count > recognition->caller_base) {
        Arrival caller = vec_pop(&chart->callers);
        if (call && call->status != CALL_UNCLOSED)
            schedule(matcher, recognition, (Arrival){call->end, caller.dot, caller.goal});
    }
    return true;
}

bool sdm_continue_recognition(Matcher *matcher)
{
    Chart *chart = &matcher->chart;
    const Recognition *recognition = &sdm_attempt(matcher)->recognition;
    for (;;) {
        if (chart->callers.count > recognition->caller_base && !pass_inner_call(matcher, recognition))
            return false;
        if (chart->arrivals.count == recognition->arrival_base)
            break;
        Set set = open_set(matcher, vec_last(&chart->arrivals).at);
        while (chart->arrivals.count > recognition->arrival_base && vec_last(&chart->arrivals).at == set.at) {
            Arrival arrival = vec_pop(&chart->arrivals);
            add_item(&set, arrival.dot, arrival.goal);
        }
        close_set(&set);
    }
    chart->goals.count = recognition->root;
    chart->waiters.count = recognition->waiter_base;
    return true;
}
