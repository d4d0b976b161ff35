// The statements and conditions of a routine, by recursive descent.
#include "expand/sdm/read/parse_routine.h"

#include <inttypes.h>

#include "expand/sdm/read/parse_text.h"

enum { NOT_SIGN = 0xAC, AND_SIGN = 0x2227, OR_SIGN = 0x2228 };
enum { MANY_CASES = 32 };

static bool parse_statement(RoutineParser *routine);
static void parse_condition(RoutineParser *routine);

// Makes the nodes added since this one its descendants.
static void close_node(RoutineParser *routine, uint32_t index)
{
    Definitions *definitions = routine->parser->definitions;
    definitions->nodes.items[index].size = definitions->nodes.count - index - 1;
}

// The same for an `and` or an `or`, which is left out if it has one operand.
static void close_operator(RoutineParser *routine, uint32_t index)
{
    Definitions *definitions = routine->parser->definitions;
    RoutineNode *node = &definitions->nodes.items[index];
    close_node(routine, index);
    if (node->size && node->size == node[1].size + 1) {
        memmove(node, node + 1, node->size * sizeof *node);
        definitions->nodes.count--;
    }
}

static Extent reference_ahead(const Parser *parser)
{
    return parser->lost ? (Extent){0} : sdm_reference_at(parser->text, parser->token.at.origin);
}

static bool at_known_name(const RoutineParser *routine)
{
    Extent reference = reference_ahead(routine->parser);
    return reference.length && sdm_find_name(routine->parser, routine->numbering, reference);
}

// reference -> INTEGER | NAME
// It stands in a statement or a condition that starts at `start`. The node's value is 0 if it is wrong.
static RoutineNode parse_reference(RoutineParser *routine, RoutineNodeKind kind, Origin start)
{
    Parser *parser = routine->parser;
    Extent reference = reference_ahead(parser);
    bool is_keyword = (sdm_at_word(parser, "endmacro") || sdm_at_word(parser, "then")) && !at_known_name(routine);
    if (!reference.length || is_keyword) {
        sdm_syntax_error(parser, "a number or a name of the R-expression");
        return (RoutineNode){.kind = kind};
    }
    sdm_move_to(parser, reference.origin + reference.length);
    RoutineNode node = {.kind = kind, .at = sdm_extent_from(parser, start)};
    return sdm_resolve(parser, routine->numbering, node, reference);
}

// comparison -> $ reference = STRING
static void parse_comparison(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    RoutineNode node = parse_reference(routine, NODE_EQUALS, sdm_take(parser).at.origin);
    if (!sdm_accept_sign(parser, '='))
        sdm_syntax_error(parser, "'=' (to ask whether it matched, leave out the '$')");
    if (!sdm_at(parser, TOKEN_STRING)) {
        sdm_syntax_error(parser, "a string");
        return;
    }
    Phrase *phrase = arena_new(parser->arena, Phrase);
    *phrase = sdm_parse_phrase(parser);
    node.phrase = phrase;
    sdm_add_node(routine, node);
}

// factor -> {not} (reference | comparison | ( condition ))
static void parse_factor(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    bool negated = false;
    while (sdm_accept_sign(parser, NOT_SIGN) || (!at_known_name(routine) && sdm_accept_word(parser, "not")))
        negated = !negated;
    uint32_t negation = negated ? sdm_add_node(routine, (RoutineNode){.kind = NODE_NOT}) : 0;
    if (sdm_at_sign(parser, '(')) {
        sdm_nest(parser);
        sdm_take(parser);
        parse_condition(routine);
        if (!sdm_accept_sign(parser, ')'))
            sdm_syntax_error(parser, "'and', 'or' or ')'");
        parser->nesting--;
    } else if (sdm_at_sign(parser, '$')) {
        parse_comparison(routine);
    } else {
        sdm_add_node(routine, parse_reference(routine, NODE_TEST, parser->token.at.origin));
    }
    if (negated)
        close_node(routine, negation);
}

// term -> factor {and factor}
static void parse_term(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    uint32_t term = sdm_add_node(routine, (RoutineNode){.kind = NODE_AND});
    do
        parse_factor(routine);
    while (sdm_accept_sign(parser, '^') || sdm_accept_sign(parser, AND_SIGN) || sdm_accept_word(parser, "and"));
    close_operator(routine, term);
}

// condition -> term {or term}
static void parse_condition(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    uint32_t condition = sdm_add_node(routine, (RoutineNode){.kind = NODE_OR});
    do
        parse_term(routine);
    while (sdm_accept_word(parser, "v") || sdm_accept_sign(parser, OR_SIGN) || sdm_accept_word(parser, "or"));
    close_operator(routine, condition);
}

// Keeps a row of cases if it is long, and starts a new one.
static void end_cases(RoutineParser *routine, uint32_t first, IndexVec *cases)
{
    if (cases->count < MANY_CASES) {
        cases->count = 0;
        return;
    }
    IndexVec *kept = arena_new(routine->parser->arena, IndexVec);
    *kept = *cases;
    *cases = (IndexVec){0};
    routine->parser->definitions->nodes.items[first].cases = kept;
}

// statements -> {statement}
static void parse_statements(RoutineParser *routine)
{
    const Definitions *definitions = routine->parser->definitions;
    IndexVec cases = {0};
    uint32_t first = 0;
    for (uint32_t index; index = definitions->nodes.count, parse_statement(routine);) {
        if (index == definitions->nodes.count)
            continue;
        const RoutineNode *node = &definitions->nodes.items[index];
        const RoutineNode *previous = cases.count ? &definitions->nodes.items[first + vec_last(&cases)] : NULL;
        bool is_case = node->kind == NODE_IF && node->size && node[1].kind == NODE_TEST;
        if (previous && !(is_case && node[1].value > previous[1].value && node[1].scope == previous[1].scope))
            end_cases(routine, first, &cases);
        first = cases.count ? first : index;
        if (is_case)
            vec_push(routine->parser->arena, &cases, index - first);
    }
    end_cases(routine, first, &cases);
}

static void parse_statements_to_end(RoutineParser *routine)
{
    parse_statements(routine);
    if (!sdm_accept_word(routine->parser, "end"))
        sdm_syntax_error(routine->parser, "a statement or 'end'");
}

// branch -> statement | begin statements end
static void parse_branch(RoutineParser *routine, uint32_t owner)
{
    if (sdm_accept_word(routine->parser, "begin"))
        parse_statements_to_end(routine);
    else if (!parse_statement(routine))
        sdm_syntax_error(routine->parser, "a statement or 'begin'");
    close_node(routine, owner);
}

// if-statement -> if condition then branch [else branch]
static void parse_if(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    sdm_nest(parser);
    uint32_t statement = sdm_add_node(routine, (RoutineNode){.kind = NODE_IF, .at = sdm_take(parser).at});
    parse_condition(routine);
    if (!sdm_accept_word(parser, "then"))
        sdm_syntax_error(parser, "'and', 'or' or 'then'");
    parse_branch(routine, statement);
    if (sdm_accept_word(parser, "else")) {
        parser->definitions->nodes.items[statement].kind = NODE_IF_ELSE;
        parse_branch(routine, sdm_add_node(routine, (RoutineNode){.kind = NODE_ELSE}));
    }
    parser->nesting--;
}

// The string or the template after a word, as the descendants of a node.
static void parse_text_of(RoutineParser *routine, RoutineNodeKind kind)
{
    uint32_t owner = sdm_add_node(routine, (RoutineNode){.kind = kind, .at = sdm_take(routine->parser).at});
    if (!sdm_parse_text(routine))
        sdm_syntax_error(routine->parser, "a string or a template");
    close_node(routine, owner);
}

// repeat-statement -> repeat reference [by text] statements end
static void parse_repeat(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    sdm_nest(parser);
    RoutineNode node = parse_reference(routine, NODE_REPEAT, sdm_take(parser).at.origin);
    uint32_t statement = sdm_add_node(routine, node);
    vec_push(parser->arena, &routine->numbering->repeats, node.value);
    if (sdm_at_word(parser, "by"))
        parse_text_of(routine, NODE_BETWEEN);
    parse_statements_to_end(routine);
    routine->numbering->repeats.count--;
    close_node(routine, statement);
    parser->nesting--;
}

// function -> (quote | upper | lower | count | index) [$] reference
// False if none starts here.
static bool parse_function(RoutineParser *routine)
{
    static const struct {
        const char *word;
        RoutineNodeKind kind;
    } functions[] = {
        {"quote", NODE_QUOTE}, {"upper", NODE_UPPER}, {"lower", NODE_LOWER},
        {"count", NODE_COUNT}, {"index", NODE_INDEX},
    };
    Parser *parser = routine->parser;
    Origin start = parser->token.at.origin;
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (sdm_accept_word(parser, functions[i].word)) {
            sdm_accept_sign(parser, '$');
            sdm_add_node(routine, parse_reference(routine, functions[i].kind, start));
            return true;
        }
    }
    return false;
}

// statement -> text | $ reference | c INTEGER | l INTEGER | line | where | error text | function
//            | if-statement | repeat-statement
// False if none starts here.
static bool parse_statement(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    Origin start = parser->token.at.origin;
    if (sdm_accept_sign(parser, '$')) {
        sdm_add_node(routine, parse_reference(routine, NODE_PARAMETER, start));
    } else if (sdm_accept_word(parser, "c")) {
        uint32_t column = (uint32_t)sdm_parse_integer(parser, "a column", 0, MAX_COLUMN);
        sdm_add_node(routine,
                     (RoutineNode){.kind = NODE_COLUMN, .value = column, .at = sdm_extent_from(parser, start)});
    } else if (sdm_accept_word(parser, "l")) {
        uint64_t number = sdm_parse_integer(parser, "a label's number", 0, UINT32_MAX);
        uint32_t label = sdm_label_index(routine, text_of(arena_printf(parser->arena, "%" PRIu64, number)));
        sdm_add_node(routine, (RoutineNode){.kind = NODE_LABEL, .value = label, .at = sdm_extent_from(parser, start)});
    } else if (sdm_at_word(parser, "line") || sdm_at_word(parser, "where")) {
        RoutineNodeKind kind = sdm_at_word(parser, "line") ? NODE_LINE : NODE_WHERE;
        sdm_add_node(routine, (RoutineNode){.kind = kind, .at = sdm_take(parser).at});
    } else if (sdm_at_word(parser, "error")) {
        routine->numbering->macro->has_error = true;
        parse_text_of(routine, NODE_ERROR);
    } else if (sdm_at_word(parser, "if")) {
        parse_if(routine);
    } else if (sdm_at_word(parser, "repeat")) {
        parse_repeat(routine);
    } else {
        return sdm_parse_text(routine) || parse_function(routine);
    }
    return true;
}

void sdm_parse_routine(Parser *parser, Numbering *numbering)
{
    Macro *macro = numbering->macro;
    RoutineParser routine = {.parser = parser, .numbering = numbering};
    macro->routine = parser->definitions->nodes.count;
    parse_statements(&routine);
    macro->routine_size = parser->definitions->nodes.count - macro->routine;
    macro->label_count = routine.labels.count;
    sdm_check_dollars(&routine);
}
