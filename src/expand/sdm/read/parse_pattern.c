// Parsing an R-expression, numbering it, and compiling it to steps, all in one pass.
//
//     unit?       EITHER out, MARK, unit
//     unit#       MARK, unit, AGAIN at the MARK
//     (a | b)     EITHER second, MARK, a, JUMP out, second: MARK, b
//
// An operator comes after its unit, so its steps are inserted before those of the unit. Jumps are relative, and so
// survive that.
#include "expand/sdm/read/parser.h"

typedef struct {
    Parser *parser;
    Macro *macro;
    Buffer numbered;
} PatternParser;

static void parse_body(PatternParser *pattern);

static void insert_step(PatternParser *pattern, uint32_t index, Step step)
{
    Macro *macro = pattern->macro;
    vec_push(pattern->parser->arena, &macro->steps, step);
    memmove(macro->steps.items + index + 1, macro->steps.items + index, (macro->steps.count - 1 - index) * sizeof step);
    macro->steps.items[index] = step;
    if (step.kind != STEP_PHRASE)
        macro->closing = macro->steps.count;
}

static void add_step(PatternParser *pattern, Step step)
{
    insert_step(pattern, pattern->macro->steps.count, step);
}

// Adds an element or an operator to the numbered R-expression.
static void show(PatternParser *pattern, const char *spelling)
{
    Buffer *numbered = &pattern->numbered;
    if (numbered->length && numbered->bytes[numbered->length - 1] != '(' && *spelling != ')')
        buffer_put(numbered, ' ');
    buffer_puts(numbered, spelling);
}

static uint32_t add_number(PatternParser *pattern, NumberKind kind, Extent at, const char *spelling)
{
    uint32_t number = pattern->macro->numbers.count;
    vec_push(pattern->parser->arena, &pattern->macro->numbers, (Number){.kind = kind, .at = at});
    show(pattern, spelling);
    buffer_printf(&pattern->numbered, ":%u", number);
    return number;
}

// Makes the steps from `start` on one way of two, which captures `number`. The other way is what comes after them.
static void make_optional(PatternParser *pattern, uint32_t start, uint32_t number)
{
    insert_step(pattern, start, (Step){.kind = STEP_MARK, .number = number});
    insert_step(pattern, start,
                (Step){.kind = STEP_EITHER, .jump = (int32_t)(pattern->macro->steps.count + 1 - start)});
}

static void make_repeated(PatternParser *pattern, uint32_t start, uint32_t first_held, uint32_t number)
{
    Macro *macro = pattern->macro;
    insert_step(pattern, start, (Step){.kind = STEP_MARK, .number = number});
    add_step(pattern, (Step){.kind = STEP_AGAIN, .jump = -(int32_t)(macro->steps.count - start), .number = number});
    macro->numbers.items[number].first_held = first_held;
    for (uint32_t held = first_held; held < number; held++)
        if (!macro->numbers.items[held].repetition)
            macro->numbers.items[held].repetition = number;
}

static bool at_element(const Parser *parser)
{
    return sdm_at(parser, TOKEN_STRING) || sdm_at(parser, TOKEN_CLASS) || sdm_at_sign(parser, '(');
}

// Returns the index of its first step.
static uint32_t parse_alternative(PatternParser *pattern)
{
    uint32_t start = pattern->macro->steps.count;
    if (!at_element(pattern->parser))
        sdm_syntax_error(pattern->parser, "a string, a class or '(' (an empty alternative is written <null>)");
    parse_body(pattern);
    return start;
}

// group -> ( body {| body} )
static void parse_group(PatternParser *pattern)
{
    Parser *parser = pattern->parser;
    Macro *macro = pattern->macro;
    IndexVec jumps = {0};
    sdm_take(parser);
    show(pattern, "(");
    uint32_t start = parse_alternative(pattern);
    while (sdm_at_sign(parser, '|')) {
        add_step(pattern, (Step){.kind = STEP_JUMP});
        make_optional(pattern, start, add_number(pattern, NUMBER_ALTERNATIVE, sdm_take(parser).at, "|"));
        vec_push(parser->arena, &jumps, macro->steps.count - 1);
        start = parse_alternative(pattern);
    }
    Extent bracket = parser->token.at;
    if (!sdm_accept_sign(parser, ')'))
        sdm_syntax_error(parser, "a string, a class, '(', '|' or ')'");
    if (!jumps.count) {
        show(pattern, ")");
        return;
    }
    uint32_t number = add_number(pattern, NUMBER_ALTERNATIVE, bracket, ")");
    insert_step(pattern, start, (Step){.kind = STEP_MARK, .number = number});
    vec_each (const uint32_t, jump, &jumps)
        macro->steps.items[*jump].jump = (int32_t)(macro->steps.count - *jump);
}

// unit -> STRING | CLASS | group
static void parse_unit(PatternParser *pattern)
{
    Parser *parser = pattern->parser;
    if (sdm_at(parser, TOKEN_STRING)) {
        Phrase phrase = sdm_parse_phrase(parser);
        show(pattern, phrase.shown);
        if (phrase.count)
            add_step(pattern, (Step){.kind = STEP_PHRASE, .phrase = phrase});
    } else if (sdm_at(parser, TOKEN_CLASS)) {
        Extent at = parser->token.at;
        ClassId class = sdm_parse_class_use(parser, true);
        sdm_add_parameter_class(parser->definitions, class);
        uint32_t number = add_number(pattern, NUMBER_PARAMETER, at, parser->definitions->classes.items[class].shown);
        add_step(pattern, (Step){.kind = STEP_PARAMETER, .class = class, .number = number});
    } else {
        sdm_nest(parser);
        parse_group(pattern);
        parser->nesting--;
    }
}

// element -> unit {? | #}
static void parse_element(PatternParser *pattern)
{
    Parser *parser = pattern->parser;
    uint32_t start = pattern->macro->steps.count, first_number = pattern->macro->numbers.count;
    uint32_t nesting = parser->nesting;
    parse_unit(pattern);
    while (sdm_at_sign(parser, '?') || sdm_at_sign(parser, '#')) {
        sdm_nest(parser);
        Token sign = sdm_take(parser);
        if (sign.value == '?')
            make_optional(pattern, start, add_number(pattern, NUMBER_OPTION, sign.at, "?"));
        else
            make_repeated(pattern, start, first_number, add_number(pattern, NUMBER_REPETITION, sign.at, "#"));
    }
    parser->nesting = nesting;
}

// body -> {element}
static void parse_body(PatternParser *pattern)
{
    while (at_element(pattern->parser))
        parse_element(pattern);
}

// R-expression -> STRING body
void sdm_parse_pattern(Parser *parser, Macro *macro)
{
    PatternParser pattern = {parser, macro, {.arena = parser->arena}};
    macro->at = parser->token.at;
    macro->reserved = sdm_parse_mark(parser, "the macro's reserved string");
    macro->name = (Text){macro->reserved.shown + 1, strlen(macro->reserved.shown) - 2};
    show(&pattern, macro->reserved.shown);
    vec_push(parser->arena, &macro->numbers, (Number){0});
    parse_body(&pattern);
    if (sdm_at_sign(parser, '|'))
        sdm_syntax_error(parser, "'define' (alternatives must stand in brackets)");

    uint32_t closing = macro->closing;
    if (closing == macro->steps.count)
        add_step(&pattern, (Step){.kind = STEP_PHRASE, .phrase = parser->definitions->settings.em});
    add_step(&pattern, (Step){.kind = STEP_ACCEPT});
    macro->closing = closing;
    macro->numbered = buffer_text(&pattern.numbered);
}
