// The recognizer of parameters. It finds every place where a text of a class can end, for any context-free grammar.
//
// This is Earley's algorithm, on characters rather than on tokens: there is a set of items (chart.h) at the end of each
// token. Tokens that start together may differ in length, so sets wait in a queue, and those that meet are united.
#include "expand/sdm/match/earley.h"

#include "expand/sdm/match/classes.h"
#include "expand/sdm/match/closing.h"

// A chart of more bytes than this is cleared between parameters.
enum { KEPT_CHART_SIZE = 1 << 22, KEPT_SIZE_FOR_SYMBOL = 256 };
enum { MANY_EDGES = 12 }; // more are not tried one by one

static void insert_arrival(Matcher *matcher, const Recognition *recognition, Origin at, SetId set)
{
    Recognizer *recognizer = &matcher->recognizer;
    uint32_t base = recognition->arrival_base, index = recognizer->arrivals.count;
    vec_reserve(matcher->arena, &recognizer->arrivals, (size_t)index + 1);
    Arrival *arrivals = recognizer->arrivals.items;
    while (index > base && arrivals[index - 1].at < at)
        index--;
    sdm_spend(&matcher->budget, recognizer->arrivals.count - index);
    if (index > base && arrivals[index - 1].at == at) {
        arrivals[index - 1].set = sdm_unite_sets(&recognizer->chart, arrivals[index - 1].set, set);
        return;
    }
    for (uint32_t later = recognizer->arrivals.count++; later > index; later--)
        arrivals[later] = arrivals[later - 1];
    arrivals[index] = (Arrival){at, set};
}

static inline void schedule(Matcher *matcher, const Recognition *recognition, Origin at, SetId set)
{
    if (matcher->recognizer.arrivals.count == recognition->arrival_base)
        vec_push(matcher->arena, &matcher->recognizer.arrivals, (Arrival){at, set});
    else
        insert_arrival(matcher, recognition, at, set);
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
static Origin match_rule_phrase(Matcher *matcher, const Recognition *recognition, const Phrase *phrase, Origin at)
{
    BaseText *text = matcher->text;
    if (phrase->count > 1)
        return sdm_is_boundary(text, at) ? sdm_match_phrase(text, phrase, at) : NO_MATCH;
    Origin end = sdm_match_characters(text, phrase, at);
    return end && sdm_may_be_name(matcher, recognition->naming, at) ? end : NO_MATCH;
}

// Sends the edge's target to each end of its terminal at a position.
static void scan(Matcher *matcher, Recognition *recognition, uint32_t edge, const Symbol *terminal, Origin at)
{
    if (terminal->kind == SYMBOL_PHRASE) {
        Origin end = match_rule_phrase(matcher, recognition, &terminal->phrase, at);
        if (end)
            schedule(matcher, recognition, end, edge_target(matcher, edge));
    } else if (terminal->class == CLASS_CALL) {
        if (sdm_reserved_at(matcher->starts, matcher->text, at).macro)
            recognition->caller = (Arrival){at, edge_target(matcher, edge)};
    } else {
        for (Origin end = sdm_match_token(matcher, recognition->naming, terminal->class, at); end;
             end = sdm_shorter_token(matcher->text, recognition->naming, terminal->class, at, end))
            schedule(matcher, recognition, end, edge_target(matcher, edge));
    }
}

static void expect_edges(const Matcher *matcher, const Recognition *recognition, Slice edges, Origin at)
{
    const Class *classes = matcher->definitions->classes.items;
    for (uint32_t edge = edges.first; edge < edges.first + edges.count && edge - edges.first <= MAX_EXPECTED; edge++) {
        const Symbol *terminal =
            &matcher->definitions->symbols.items[matcher->recognizer.chart.edges.items[edge].terminal];
        sdm_expect(recognition->fault, at,
                   terminal->kind == SYMBOL_PHRASE ? terminal->phrase.shown : classes[terminal->class].shown,
                   classes[recognition->class].shown);
    }
}

// Only the furthest point counts for a fault, so what is expected before it need not be listed.
static bool will_expect_beyond(const Matcher *matcher, const Recognition *recognition, Origin at)
{
    const Recognizer *recognizer = &matcher->recognizer;
    uint32_t base = recognition->arrival_base;
    if (recognizer->arrivals.count == base)
        return false;
    Arrival furthest = recognizer->arrivals.items[base];
    return furthest.at > at && recognizer->chart.sets.items[furthest.set].edges.count;
}

// Scans the terminal if it is that of one of the edges, which are in the order of their terminals.
static void scan_if_expected(Matcher *matcher, Recognition *recognition, Slice edges, uint32_t terminal, Origin at)
{
    const Edge *all = matcher->recognizer.chart.edges.items;
    while (edges.count > 1) {
        uint32_t half = edges.count / 2;
        bool is_later = all[edges.first + half].terminal <= terminal;
        edges = is_later ? (Slice){edges.first + half, edges.count - half} : (Slice){edges.first, half};
    }
    if (all[edges.first].terminal == terminal)
        scan(matcher, recognition, edges.first, &matcher->definitions->symbols.items[terminal], at);
}

static void scan_entries(Matcher *matcher, Recognition *recognition, Slice edges, uint32_t node, Origin at)
{
    trie_each_entry(entry, &matcher->definitions->trie, node)
        scan_if_expected(matcher, recognition, edges, entry->value, at);
}

// Asks the text which terminals stand at a position, rather than each edge whether its own does.
static void scan_many(Matcher *matcher, Recognition *recognition, Slice edges, Origin at)
{
    const Definitions *definitions = matcher->definitions;
    const Trie *trie = &definitions->trie;
    for (ClassId class = 0; class < PREDEFINED_CLASSES; class ++)
        if (definitions->class_terminals[class])
            scan_if_expected(matcher, recognition, edges, definitions->class_terminals[class], at);
    Origin cursor = at;
    if (!trie->words_joined && sdm_is_ascii_word((uint32_t)sdm_peek(matcher->text, at + 1)) &&
        sdm_is_ascii_word((uint32_t)sdm_peek(matcher->text, at))) {
        uint32_t letter = sdm_trie_follow_character(trie, definitions->terminal_root, matcher->text, &cursor);
        scan_entries(matcher, recognition, edges, letter, at);
        if (!sdm_is_boundary(matcher->text, at))
            return;
    }
    cursor = at;
    for (uint32_t node = definitions->terminal_root; (node = sdm_trie_follow(trie, node, matcher->text, &cursor));)
        scan_entries(matcher, recognition, edges, node, at);
}

static void scan_few(Matcher *matcher, Recognition *recognition, Slice edges, Origin at)
{
    int byte = sdm_peek(matcher->text, at);
    for (uint32_t id = edges.first; id < edges.first + edges.count; id++) {
        const Edge *edge = &matcher->recognizer.chart.edges.items[id];
        if (!edge->sign) {
            const Symbol *terminal = &matcher->definitions->symbols.items[edge->terminal];
            if (mask_has(&terminal->first, byte))
                scan(matcher, recognition, id, terminal, at);
        } else if (edge->sign == byte) {
            schedule(matcher, recognition, at + 1, edge_target(matcher, id));
        }
    }
}

static void visit(Matcher *matcher, Recognition *recognition, Arrival arrival)
{
    const ItemSet *set = &matcher->recognizer.chart.sets.items[arrival.set];
    Slice edges = set->edges;
    if (set->accepts)
        vec_push(matcher->arena, &matcher->ends, arrival.at);
    Origin next = sdm_skip_gap(matcher->text, arrival.at);
    if (edges.count > MANY_EDGES)
        scan_many(matcher, recognition, edges, next);
    else
        scan_few(matcher, recognition, edges, next);
    if (recognition->fault && !will_expect_beyond(matcher, recognition, next))
        expect_edges(matcher, recognition, edges, next);
}

void sdm_start_recognition(Matcher *matcher, Recognition *recognition, Origin at)
{
    Recognizer *recognizer = &matcher->recognizer;
    size_t kept = KEPT_CHART_SIZE + (size_t)matcher->definitions->symbols.count * KEPT_SIZE_FOR_SYMBOL;
    if (!recognizer->open_count++ && sdm_chart_size(&recognizer->chart) > kept)
        sdm_chart_clear(&recognizer->chart, matcher->definitions);
    recognition->arrival_base = recognizer->arrivals.count;
    recognition->caller.at = NO_ORIGIN;
    schedule(matcher, recognition, at, sdm_start_set(&recognizer->chart, recognition->class));
}

bool sdm_continue_recognition(Matcher *matcher, Recognition *recognition)
{
    Recognizer *recognizer = &matcher->recognizer;
    while (!recognition->caller.at && recognizer->arrivals.count > recognition->arrival_base) {
        sdm_spend(&matcher->budget, STEPS_FOR_TOKEN);
        visit(matcher, recognition, vec_pop(&recognizer->arrivals));
    }
    recognizer->open_count -= !recognition->caller.at;
    return !recognition->caller.at;
}

void sdm_pass_inner_call(Matcher *matcher, Recognition *recognition, const Call *call)
{
    if (call->status != CALL_UNCLOSED)
        schedule(matcher, recognition, call->end, recognition->caller.set);
    recognition->caller.at = NO_ORIGIN;
}

void sdm_abandon_recognition(Matcher *matcher, const Recognition *recognition)
{
    matcher->recognizer.arrivals.count = recognition->arrival_base;
    matcher->recognizer.open_count--;
}
