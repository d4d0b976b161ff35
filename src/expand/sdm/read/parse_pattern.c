// Parsing an R-expression, numbering it, and compiling it to steps, all in one pass.
//
//     unit?            EITHER out, MARK, unit
//     unit#            MARK, unit, AGAIN at the MARK
//     unit# by ','     JUMP to the MARK, ',', OWE, MARK, unit, AGAIN at the ','
//     (a | b)          EITHER second, MARK, a, JUMP out, second: MARK, b
//     name:(a b)       MARK, a, b, MARK
//
// An operator comes after its unit, so its steps are inserted before those of the unit. Jumps are relative, and so
// survive that.
#include "expand/sdm/read/parse_pattern.h"

typedef struct {
    Parser *parser;
    Numbering *numbering;
    Macro *macro;
    Buffer numbered;
} PatternParser;

// The element whose operators are being parsed.
typedef struct {
    uint32_t start, first_number;
    uint32_t repetition; // its latest `#`, or 0
} Element;

static void parse_body(PatternParser *pattern);

static void insert_step(PatternParser *pattern, uint32_t index, Step step)
{
    Macro *macro = pattern->macro;
    vec_push(pattern->parser->arena, &macro->steps, step);
    memmove(macro->steps.items + index + 1, macro->steps.items + index, (macro->steps.count - 1 - index) * sizeof step);
    macro->steps.items[index] = step;
    if (step.kind == STEP_PHRASE || (step.kind == STEP_MARK && macro->numbers.items[step.number].kind == NUMBER_BOUND))
        return;
    macro->plain_end = macro->steps.count;
    macro->is_straight &= step.kind == STEP_PARAMETER;
}

static void add_step(PatternParser *pattern, Step step)
{
    insert_step(pattern, pattern->macro->steps.count, step);
}

// Adds an element or an operator to the numbered R-expression.
static void show(PatternParser *pattern, const char *spelling)
{
    Buffer *numbered = &pattern->numbered;
    if (numbered->length && !strchr("(:", numbered->bytes[numbered->length - 1]) && *spelling != ')')
        buffer_put(numbered, ' ');
    buffer_puts(numbered, spelling);
}

static uint32_t add_number(PatternParser *pattern, NumberKind kind, Extent at, const char *spelling)
{
    uint32_t number = sdm_add_number(pattern->parser, pattern->numbering, kind, at);
    show(pattern, spelling);
    buffer_printf(&pattern->numbered, ":%u", pattern->macro->numbers.items[number].shown);
    return number;
}

// Makes the steps from `start` on one way of two, which captures `number`. The other way is what comes after them.
static void make_optional(PatternParser *pattern, uint32_t start, uint32_t number)
{
    insert_step(pattern, start, (Step){.kind = STEP_MARK, .number = number});
    insert_step(pattern, start,
                (Step){.kind = STEP_EITHER, .jump = (int32_t)(pattern->macro->steps.count + 1 - start)});
}

// The separator may be empty.
static void make_repeated(PatternParser *pattern, const Element *element, Phrase separator)
{
    Macro *macro = pattern->macro;
    uint32_t start = element->start, number = element->repetition;
    insert_step(pattern, start, (Step){.kind = STEP_MARK, .number = number});
    if (separator.count) {
        insert_step(pattern, start, (Step){.kind = STEP_OWE, .number = number});
        insert_step(pattern, start, (Step){.kind = STEP_PHRASE, .phrase = separator});
        insert_step(pattern, start++, (Step){.kind = STEP_JUMP, .jump = 3});
    }
    add_step(pattern, (Step){.kind = STEP_AGAIN, .jump = -(int32_t)(macro->steps.count - start), .number = number});
    macro->numbers.items[number].first_held = element->first_number;
    for (uint32_t held = element->first_number; held < number; held++)
        if (!macro->numbers.items[held].repetition)
            macro->numbers.items[held].repetition = number;
}

// The `name:` at the current token, without its colon; empty if there is none.
static Extent name_ahead(const Parser *parser)
{
    Origin start = parser->token.at.origin, end = parser->lost ? NO_MATCH : sdm_match_name(parser->text, start);
    bool has_colon = end && sdm_peek(parser->text, sdm_skip_layout(parser->text, end)) == ':';
    return (Extent){start, has_colon ? end - start : 0};
}

static bool at_unit(const Parser *parser)
{
    return sdm_at(parser, TOKEN_STRING) || sdm_at(parser, TOKEN_CLASS) || sdm_at_sign(parser, '(') ||
           sdm_at_sign(parser, '[');
}

// Returns the index of its first step.
static uint32_t parse_alternative(PatternParser *pattern)
{
    uint32_t start = pattern->macro->steps.count;
    if (!at_unit(pattern->parser) && !name_ahead(pattern->parser).length)
        sdm_syntax_error(pattern->parser, "a string, a class or '(' (an empty alternative is written <null>)");
    parse_body(pattern);
    return start;
}

// group -> ( body {| body} )
static void parse_group(PatternParser *pattern, char closer)
{
    Parser *parser = pattern->parser;
    Macro *macro = pattern->macro;
    IndexVec jumps = {0};
    sdm_take(parser);
    show(pattern, "(");
    uint32_t first = parse_alternative(pattern), start = first;
    while (sdm_at_sign(parser, '|')) {
        add_step(pattern, (Step){.kind = STEP_JUMP});
        make_optional(pattern, start, add_number(pattern, NUMBER_ALTERNATIVE, sdm_take(parser).at, "|"));
        vec_push(parser->arena, &jumps, macro->steps.count - 1);
        start = parse_alternative(pattern);
    }
    Extent bracket = parser->token.at;
    if (!sdm_accept_sign(parser, (uint32_t)closer))
        sdm_syntax_error(parser, "a string, a class, '(', '|' or ')'");
    if (!jumps.count) {
        show(pattern, ")");
        return;
    }
    uint32_t number = add_number(pattern, NUMBER_ALTERNATIVE, bracket, ")");
    insert_step(pattern, start, (Step){.kind = STEP_MARK, .number = number});
    macro->steps.items[first].alternatives = jumps.count + 1;
    vec_each (const uint32_t, jump, &jumps)
        macro->steps.items[*jump].jump = (int32_t)(macro->steps.count - *jump);
}

// `[a]` is an option in other notations. It is reported, and then read as one.
static void parse_square_group(PatternParser *pattern)
{
    Extent at = pattern->parser->token.at;
    uint32_t start = pattern->macro->steps.count;
    sdm_definition_error(pattern->parser->definitions, at,
                         "an option is written (...)? and not [...]; a bracket of the call is written '['");
    parse_group(pattern, ']');
    make_optional(pattern, start, add_number(pattern, NUMBER_OPTION, at, "?"));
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
    } else if (at_unit(parser)) {
        sdm_nest(parser);
        if (sdm_at_sign(parser, '['))
            parse_square_group(pattern);
        else
            parse_group(pattern, ')');
        parser->nesting--;
    } else {
        sdm_syntax_error(parser, "a string, a class or '(' after the name");
    }
}

// The `*` and `+` of regular expressions are reported, and then read as `#?` and `#`.
static void report_foreign_repetition(Parser *parser)
{
    Token sign = parser->token;
    const char *meant = sign.value == '*' ? "#?" : "#";
    DefinitionError *error = sdm_definition_error(
        parser->definitions, sign.at, "%s or more is written %s and not %c; a sign of the call is written '%c'",
        sign.value == '*' ? "zero" : "one", meant, (char)sign.value, (char)sign.value);
    error->fix_at = sign.at;
    error->fix = sign.at.origin == parser->previous_end ? meant : NULL;
}

// repetition -> # [?] [by STRING]
// With a separator and a `?`, a lone empty occurrence is none: `f()` has no arguments.
static void parse_repetition(PatternParser *pattern, Element *element)
{
    Parser *parser = pattern->parser;
    if (!sdm_at_sign(parser, '#'))
        report_foreign_repetition(parser);
    Token sign = sdm_take(parser);
    element->repetition = add_number(pattern, NUMBER_REPETITION, sign.at, "#");
    uint32_t option = 0;
    if (sign.value == '*' || sdm_at_sign(parser, '?'))
        option = add_number(pattern, NUMBER_OPTION, sign.value == '*' ? sign.at : sdm_take(parser).at, "?");
    Phrase separator = {0};
    if (!name_ahead(parser).length && sdm_accept_word(parser, "by")) {
        separator = sdm_parse_mark(parser, "a separator");
        show(pattern, "by");
        show(pattern, separator.shown);
    }
    make_repeated(pattern, element, separator);
    if (option && separator.count) {
        insert_step(pattern, element->start, (Step){.kind = STEP_OWE, .number = option});
        add_step(pattern, (Step){.kind = STEP_PAID, .number = option});
    }
    if (option)
        make_optional(pattern, element->start, option);
}

static uint32_t add_bound(PatternParser *pattern, Extent at)
{
    uint32_t number = sdm_add_number(pattern->parser, pattern->numbering, NUMBER_BOUND, at);
    add_step(pattern, (Step){.kind = STEP_MARK, .number = number});
    return number;
}

// named unit -> NAME : unit
static Name parse_named_unit(PatternParser *pattern, Extent at)
{
    Parser *parser = pattern->parser;
    Name name = {sdm_make_phrase(parser->arena, sdm_spelling(parser, at)), at, .first = pattern->macro->numbers.count};
    show(pattern, arena_printf(parser->arena, "%.*s:", (int)at.length, name.name.shown + 1));
    sdm_move_to(parser, at.origin + at.length);
    sdm_take(parser);
    bool is_class = sdm_at(parser, TOKEN_CLASS);
    if (!is_class)
        add_bound(pattern, at);
    parse_unit(pattern);
    name.last = is_class ? name.first : add_bound(pattern, at);
    return name;
}

// element -> (unit | named unit) {? | repetition}
static void parse_element(PatternParser *pattern)
{
    Parser *parser = pattern->parser;
    Element element = {.start = pattern->macro->steps.count, .first_number = pattern->macro->numbers.count};
    uint32_t nesting = parser->nesting;
    Name name = {.at = name_ahead(parser)};
    if (name.at.length)
        name = parse_named_unit(pattern, name.at);
    else
        parse_unit(pattern);
    while (sdm_at_sign(parser, '?') || sdm_at_sign(parser, '#') || sdm_at_sign(parser, '*') ||
           sdm_at_sign(parser, '+')) {
        sdm_nest(parser);
        if (parser->token.value == '?')
            make_optional(pattern, element.start, add_number(pattern, NUMBER_OPTION, sdm_take(parser).at, "?"));
        else if (!parser->lost)
            parse_repetition(pattern, &element);
    }
    parser->nesting = nesting;
    name.repetition = element.repetition;
    if (name.at.length)
        sdm_add_name(parser, pattern->numbering, name);
}

// body -> {element}
static void parse_body(PatternParser *pattern)
{
    while (at_unit(pattern->parser) || name_ahead(pattern->parser).length)
        parse_element(pattern);
}

// R-expression -> STRING body [before STRING]
// Unless it follows `language`, one that does not end in strings gets `em`.
void sdm_parse_pattern(Parser *parser, Numbering *numbering)
{
    Macro *macro = numbering->macro;
    PatternParser pattern = {parser, numbering, macro, {.arena = parser->arena}};
    macro->at = parser->token.at;
    macro->reserved = sdm_parse_mark(parser, "the macro's reserved string");
    macro->name = (Text){macro->reserved.shown + 1, strlen(macro->reserved.shown) - 2};
    macro->is_straight = true;
    show(&pattern, macro->reserved.shown);
    vec_push(parser->arena, &macro->numbers, (Number){0});
    parse_body(&pattern);
    if (sdm_at_sign(parser, '|'))
        sdm_syntax_error(parser, "'define' (alternatives must stand in brackets)");
    if (sdm_accept_word(parser, "before")) {
        Phrase left = sdm_parse_mark(parser, "the string that the call ends before");
        show(&pattern, "before");
        show(&pattern, left.shown);
        if (left.count)
            add_step(&pattern, (Step){.kind = STEP_PHRASE, .phrase = left, .is_left = true});
        if (!sdm_at_word(parser, "define"))
            sdm_syntax_error(parser, "'define' ('before' and its string come last)");
    }
    bool ends_in_strings = false;
    for (uint32_t i = macro->plain_end; i < macro->steps.count; i++)
        ends_in_strings |= macro->steps.items[i].kind == STEP_PHRASE;
    if (!ends_in_strings && !macro->follows_language) {
        Phrase em = parser->definitions->settings.em;
        em.ignores_case = parser->file->ignores_case;
        add_step(&pattern, (Step){.kind = STEP_PHRASE, .phrase = em});
    }
    vec_push(parser->arena, &macro->steps, (Step){.kind = STEP_ACCEPT});
    macro->numbered = buffer_string(&pattern.numbered);
}
