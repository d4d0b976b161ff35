// Parsing a semantic routine, and checking the numbers that it uses against the R-expression.
#include "expand/sdm/read/parser.h"

enum { NOT_SIGN = 0xAC, AND_SIGN = 0x2227, OR_SIGN = 0x2228 };

typedef struct {
    Parser *parser;
    Macro *macro;
    IndexVec repeats; // the numbers of the open `repeat` statements, outermost first; 0 for a wrong one
    IndexVec labels;  // the N of each `lN`
    HashTable label_ids;
} RoutineParser;

static bool parse_statement(RoutineParser *routine);
static void parse_condition(RoutineParser *routine);

static uint32_t add_node(RoutineParser *routine, RoutineNode node)
{
    Definitions *definitions = routine->parser->definitions;
    vec_push(definitions->arena, &definitions->nodes, node);
    definitions->has_columns |= node.kind == NODE_COLUMN;
    definitions->has_lines |= node.kind == NODE_COLUMN || node.kind == NODE_LINE;
    return definitions->nodes.count - 1;
}

// Makes the nodes added since this one its descendants.
static void close_node(RoutineParser *routine, uint32_t index)
{
    Definitions *definitions = routine->parser->definitions;
    definitions->nodes.items[index].size = definitions->nodes.count - index - 1;
}

static void note_number(DefinitionError *error, const Number *number, const char *note)
{
    error->note_at = number->at;
    error->note = note;
}

static bool check_kind(const RoutineParser *routine, const RoutineNode *node)
{
    static const char *const kinds[] = {[NUMBER_PARAMETER] = "a parameter",
                                        [NUMBER_OPTION] = "a '?'",
                                        [NUMBER_REPETITION] = "a '#'",
                                        [NUMBER_ALTERNATIVE] = "an alternative"};
    const Number *number = &routine->macro->numbers.items[node->value];
    NumberKind needed = node->kind == NODE_REPEAT ? NUMBER_REPETITION : NUMBER_PARAMETER;
    if (node->kind == NODE_TEST || number->kind == needed)
        return true;
    DefinitionError *error = sdm_definition_error(
        routine->parser->definitions, node->at, "'%s' needs the number of %s, but %u is that of %s",
        node->kind == NODE_REPEAT ? "repeat" : "$", kinds[needed], node->value, kinds[number->kind]);
    note_number(error, number, "this has that number");
    return false;
}

// A `repeat` runs within the innermost open one whose unit holds it. Any other use needs one of its own `#`.
static void find_scope(const RoutineParser *routine, RoutineNode *node)
{
    const Number *numbers = routine->macro->numbers.items;
    uint32_t own = numbers[node->value].repetition;
    for (node->scope = own ? routine->repeats.count : 0; node->scope > 0; node->scope--) {
        uint32_t open = routine->repeats.items[node->scope - 1];
        bool holds = numbers[open].first_held <= node->value && node->value < open;
        if (!open || open == own || (holds && node->kind == NODE_REPEAT))
            return;
    }
    if (own && node->kind != NODE_REPEAT)
        note_number(sdm_definition_error(routine->parser->definitions, node->at,
                                         "number %u is under a '#', so it can be used only inside 'repeat %u'",
                                         node->value, own),
                    &numbers[own], "this is the '#'");
}

// Parses the number in a statement or a condition that starts at `start`. The node's value is 0 if it is wrong.
static RoutineNode parse_number(RoutineParser *routine, RoutineNodeKind kind, Origin start)
{
    Parser *parser = routine->parser;
    RoutineNode node = {.kind = kind};
    if (!sdm_at(parser, TOKEN_INTEGER)) {
        sdm_syntax_error(parser, "a number of the R-expression");
        return node;
    }
    Token token = sdm_take(parser);
    uint32_t last = routine->macro->numbers.count - 1;
    node.at = sdm_extent_from(parser, start);
    if (token.value < 1 || token.value > last) {
        const char *digits =
            expander_show(parser->text->expander, (Text){sdm_bytes(parser->text, token.at.origin), token.at.length});
        const char *range = last ? arena_printf(parser->arena, "its last is %u", last) : "it has none";
        sdm_definition_error(parser->definitions, node.at, "the R-expression of %s has no number %s: %s",
                             routine->macro->reserved.shown, digits, range);
        return node;
    }
    node.value = (uint32_t)token.value;
    if (check_kind(routine, &node))
        find_scope(routine, &node);
    else
        node.value = 0;
    return node;
}

// factor -> {not} (INTEGER | ( condition ))
static void parse_factor(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    bool negated = false;
    while (sdm_accept_sign(parser, NOT_SIGN) || sdm_accept_word(parser, "not"))
        negated = !negated;
    uint32_t negation = negated ? add_node(routine, (RoutineNode){.kind = NODE_NOT}) : 0;
    if (sdm_at_sign(parser, '(')) {
        sdm_nest(parser);
        sdm_take(parser);
        parse_condition(routine);
        if (!sdm_accept_sign(parser, ')'))
            sdm_syntax_error(parser, "'and', 'or' or ')'");
        parser->nesting--;
    } else {
        add_node(routine, parse_number(routine, NODE_TEST, parser->token.at.origin));
    }
    if (negated)
        close_node(routine, negation);
}

// term -> factor {and factor}
static void parse_term(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    uint32_t term = add_node(routine, (RoutineNode){.kind = NODE_AND});
    do
        parse_factor(routine);
    while (sdm_accept_sign(parser, '^') || sdm_accept_sign(parser, AND_SIGN) || sdm_accept_word(parser, "and"));
    close_node(routine, term);
}

// condition -> term {or term}
static void parse_condition(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    uint32_t condition = add_node(routine, (RoutineNode){.kind = NODE_OR});
    do
        parse_term(routine);
    while (sdm_accept_word(parser, "v") || sdm_accept_sign(parser, OR_SIGN) || sdm_accept_word(parser, "or"));
    close_node(routine, condition);
}

// statements -> {statement}
static void parse_statements(RoutineParser *routine)
{
    while (parse_statement(routine))
        continue;
}

static void parse_statements_to_end(RoutineParser *routine)
{
    parse_statements(routine);
    if (!sdm_accept_word(routine->parser, "end"))
        sdm_syntax_error(routine->parser, "a statement or 'end'");
}

// if-statement -> if condition then (statement | begin statements end)
static void parse_if(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    sdm_nest(parser);
    uint32_t statement = add_node(routine, (RoutineNode){.kind = NODE_IF, .at = sdm_take(parser).at});
    parse_condition(routine);
    if (!sdm_accept_word(parser, "then"))
        sdm_syntax_error(parser, "'and', 'or' or 'then'");
    if (sdm_accept_word(parser, "begin"))
        parse_statements_to_end(routine);
    else if (!parse_statement(routine))
        sdm_syntax_error(parser, "a statement or 'begin'");
    close_node(routine, statement);
    parser->nesting--;
}

// repeat-statement -> repeat INTEGER statements end
static void parse_repeat(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    sdm_nest(parser);
    RoutineNode node = parse_number(routine, NODE_REPEAT, sdm_take(parser).at.origin);
    uint32_t statement = add_node(routine, node);
    vec_push(parser->arena, &routine->repeats, node.value);
    parse_statements_to_end(routine);
    routine->repeats.count--;
    close_node(routine, statement);
    parser->nesting--;
}

// A line end in a string is a `line`.
static void parse_string(RoutineParser *routine)
{
    Token token = sdm_take(routine->parser);
    Text contents = sdm_token_contents(routine->parser, token);
    char *bytes = arena_array(routine->parser->arena, char, contents.length + SCAN_WIDTH);
    memcpy(bytes, contents.bytes, contents.length);
    for (size_t start = 0, end; start < contents.length; start = end) {
        RoutineNodeKind kind = sdm_is_line_end((unsigned char)bytes[start]) ? NODE_LINE : NODE_STRING;
        end = start + 1 + (bytes[start] == '\r' && bytes[start + 1] == '\n');
        while (kind == NODE_STRING && end < contents.length && !sdm_is_line_end((unsigned char)bytes[end]))
            end++;
        Extent at = {token.at.origin + 1 + start, end - start};
        add_node(routine, (RoutineNode){.kind = kind, .at = at, .bytes = bytes + start});
    }
}

// Labels are counted from 0 in the order in which the routine names them.
static uint32_t label_index(RoutineParser *routine, uint32_t label)
{
    uint32_t hash = hash_mix(0, label);
    HashProbe probe = hash_probe(&routine->label_ids, hash);
    for (uint32_t id; (id = hash_next(&routine->label_ids, &probe));)
        if (routine->labels.items[id - 1] == label)
            return id - 1;
    vec_push(routine->parser->arena, &routine->labels, label);
    hash_insert(routine->parser->arena, &routine->label_ids, hash, routine->labels.count);
    return routine->labels.count - 1;
}

// statement -> STRING | $ INTEGER | c INTEGER | l INTEGER | line | if-statement | repeat-statement
// False if none starts here.
static bool parse_statement(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    Origin start = parser->token.at.origin;
    if (sdm_at(parser, TOKEN_STRING)) {
        parse_string(routine);
    } else if (sdm_accept_sign(parser, '$')) {
        add_node(routine, parse_number(routine, NODE_PARAMETER, start));
    } else if (sdm_accept_word(parser, "c")) {
        uint32_t column = (uint32_t)sdm_parse_integer(parser, "a column", 0, MAX_COLUMN);
        add_node(routine, (RoutineNode){.kind = NODE_COLUMN, .value = column, .at = sdm_extent_from(parser, start)});
    } else if (sdm_accept_word(parser, "l")) {
        uint32_t label = label_index(routine, (uint32_t)sdm_parse_integer(parser, "a label's number", 0, UINT32_MAX));
        add_node(routine, (RoutineNode){.kind = NODE_LABEL, .value = label, .at = sdm_extent_from(parser, start)});
    } else if (sdm_accept_word(parser, "line")) {
        add_node(routine, (RoutineNode){.kind = NODE_LINE, .at = sdm_extent_from(parser, start)});
    } else if (sdm_at_word(parser, "if")) {
        parse_if(routine);
    } else if (sdm_at_word(parser, "repeat")) {
        parse_repeat(routine);
    } else {
        return false;
    }
    return true;
}

void sdm_parse_routine(Parser *parser, Macro *macro)
{
    RoutineParser routine = {.parser = parser, .macro = macro};
    macro->routine = parser->definitions->nodes.count;
    parse_statements(&routine);
    macro->routine_size = parser->definitions->nodes.count - macro->routine;
    macro->label_count = routine.labels.count;
}
