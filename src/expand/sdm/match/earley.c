// The recognizer of parameters. It finds every place where a text of a class can end, for any context-free grammar.
//
// This is Earley's algorithm, on characters rather than on tokens: there is a set of items (chart.h) at the end of each
// token. Tokens that start together may differ in length, so sets wait in a queue, and those that meet are united.
#include "expand/sdm/match/match.h"

enum { KEPT_CHART_SIZE = 1 << 22 }; // bytes; a larger chart is cleared between parameters

static void insert_arrival(Matcher *matcher, Origin at, SetId set)
{
    Recognizer *recognizer = &matcher->recognizer;
    uint32_t base = matcher->attempt->recognition.arrival_base, index = recognizer->arrivals.count;
    vec_reserve(matcher->arena, &recognizer->arrivals, (size_t)index + 1);
    Arrival *arrivals = recognizer->arrivals.items;
    while (index > base && arrivals[index - 1].at < at)
        index--;
    if (index > base && arrivals[index - 1].at == at) {
        arrivals[index - 1].set = sdm_unite_sets(&recognizer->chart, arrivals[index - 1].set, set);
        return;
    }
    for (uint32_t later = recognizer->arrivals.count++; later > index; later--)
        arrivals[later] = arrivals[later - 1];
    arrivals[index] = (Arrival){at, set};
}

static inline void schedule(Matcher *matcher, Origin at, SetId set)
{
    if (matcher->recognizer.arrivals.count == matcher->attempt->recognition.arrival_base)
        vec_push(matcher->arena, &matcher->recognizer.arrivals, (Arrival){at, set});
    else
        insert_arrival(matcher, at, set);
}

static inline SetId edge_target(Matcher *matcher, uint32_t edge)
{
    Chart *chart = &matcher->recognizer.chart;
    if (chart->edges.items[edge].target)
        return chart->edges.items[edge].target;
    expander_check_records(matcher->text->expander, sdm_chart_size(chart));
    return sdm_take_edge(chart, edge);
}

// A string of one character may stand inside a word.
static Origin match_rule_phrase(Matcher *matcher, const Phrase *phrase, Origin at)
{
    BaseText *text = matcher->text;
    if (phrase->count > 1)
        return sdm_is_boundary(text, at) ? sdm_match_phrase(text, phrase, at) : NO_MATCH;
    Origin end = sdm_match_characters(text, phrase, at);
    return end && sdm_may_be_name(matcher, at) ? end : NO_MATCH;
}

// Sends the edge's target to each end of its terminal at a position.
static void scan(Matcher *matcher, uint32_t edge, const Symbol *terminal, Origin at)
{
    if (terminal->kind == SYMBOL_PHRASE) {
        Origin end = match_rule_phrase(matcher, &terminal->phrase, at);
        if (end)
            schedule(matcher, end, edge_target(matcher, edge));
    } else if (terminal->class == CLASS_CALL) {
        matcher->attempt->recognition.caller = (Arrival){at, edge_target(matcher, edge)};
    } else {
        for (Origin end = sdm_match_token(matcher, terminal->class, at); end;
             end = sdm_shorter_token(matcher->text, terminal->class, at, end))
            schedule(matcher, end, edge_target(matcher, edge));
    }
}

static void expect_edges(const Matcher *matcher, Slice edges, Origin at)
{
    const Class *classes = matcher->definitions->classes.items;
    for (uint32_t edge = edges.first; edge < edges.first + edges.count; edge++) {
        const Symbol *terminal =
            &matcher->definitions->symbols.items[matcher->recognizer.chart.edges.items[edge].terminal];
        sdm_expect(matcher->attempt->fault, at,
                   terminal->kind == SYMBOL_PHRASE ? terminal->phrase.shown : classes[terminal->class].shown,
                   classes[matcher->attempt->recognition.class].shown);
    }
}

// Only the furthest point counts for a fault, so what is expected before it need not be listed.
static bool will_expect_beyond(const Matcher *matcher, Origin at)
{
    const Recognizer *recognizer = &matcher->recognizer;
    uint32_t base = matcher->attempt->recognition.arrival_base;
    if (recognizer->arrivals.count == base)
        return false;
    Arrival furthest = recognizer->arrivals.items[base];
    return furthest.at > at && recognizer->chart.sets.items[furthest.set].edges.count;
}

static void visit(Matcher *matcher, Origin at, SetId set)
{
    const Chart *chart = &matcher->recognizer.chart;
    Slice edges = chart->sets.items[set].edges;
    if (chart->sets.items[set].accepts)
        vec_push(matcher->arena, &matcher->ends, at);
    Origin next = sdm_skip_gap(matcher->text, at);
    int byte = sdm_peek(matcher->text, next);
    for (uint32_t id = edges.first; id < edges.first + edges.count; id++) {
        const Edge *edge = &chart->edges.items[id];
        if (!edge->sign) {
            const Symbol *terminal = &matcher->definitions->symbols.items[edge->terminal];
            if (mask_has(&terminal->first, byte))
                scan(matcher, id, terminal, next);
        } else if (edge->sign == byte) {
            schedule(matcher, next + 1, edge_target(matcher, id));
        }
    }
    if (matcher->attempt->fault && !will_expect_beyond(matcher, next))
        expect_edges(matcher, edges, next);
}

void sdm_start_recognition(Matcher *matcher, ClassId class, Origin at)
{
    Recognizer *recognizer = &matcher->recognizer;
    if (!recognizer->open_count++ && sdm_chart_size(&recognizer->chart) > KEPT_CHART_SIZE)
        sdm_chart_clear(&recognizer->chart, matcher->definitions);
    matcher->attempt->recognition = (Recognition){.class = class, .arrival_base = recognizer->arrivals.count};
    schedule(matcher, at, sdm_start_set(&recognizer->chart, class));
}

// False if the inner call that the last set met is not known yet.
static bool pass_inner_call(Matcher *matcher, Arrival *caller)
{
    Call *call = NULL;
    if (sdm_inner_call(matcher, caller->at, &call) == WAITING)
        return false;
    if (call && call->status != CALL_UNCLOSED)
        schedule(matcher, call->end, caller->set);
    caller->at = NO_ORIGIN;
    return true;
}

bool sdm_continue_recognition(Matcher *matcher)
{
    Recognizer *recognizer = &matcher->recognizer;
    Recognition *recognition = &matcher->attempt->recognition;
    for (;;) {
        if (recognition->caller.at && !pass_inner_call(matcher, &recognition->caller))
            return false;
        if (recognizer->arrivals.count == recognition->arrival_base)
            break;
        const Arrival *nearest = &vec_pop(&recognizer->arrivals);
        visit(matcher, nearest->at, nearest->set);
    }
    recognizer->open_count--;
    return true;
}
