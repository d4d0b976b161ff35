// The outline of a definition file: settings, rules and macros, and where the text after them starts.
#include "expand/sdm/read/parser.h"

#define MAX_FIRST_LABEL UINT64_C(999999999999999999)

static void expect_semicolon(Parser *parser)
{
    if (!sdm_accept_sign(parser, ';'))
        sdm_syntax_error(parser, "';'");
}

static void add_enclosure(Parser *parser, const Enclosure *enclosure)
{
    if (enclosure->open.count)
        vec_push(parser->arena, &parser->definitions->settings.enclosures, *enclosure);
}

// comment STRING [STRING | column INTEGER]
static void parse_comment_setting(Parser *parser)
{
    Enclosure comment = {.open = sdm_parse_mark(parser, "a comment mark")};
    if (sdm_at(parser, TOKEN_STRING))
        comment.close = sdm_parse_mark(parser, "a comment mark");
    else if (sdm_accept_word(parser, "column"))
        comment.column = (uint32_t)sdm_parse_integer(parser, "a column", 1, MAX_COLUMN);
    parser->definitions->settings.has_column_comments |= comment.column != 0;
    add_enclosure(parser, &comment);
}

// string STRING [escape STRING]
static void parse_string_setting(Parser *parser)
{
    Enclosure literal = {.open = sdm_parse_mark(parser, "a quotation mark"), .is_literal = true};
    literal.close = literal.open;
    if (sdm_accept_word(parser, "escape"))
        literal.escape = sdm_parse_mark(parser, "an escape");
    add_enclosure(parser, &literal);
}

// case sensitive
static void parse_case_setting(Parser *parser)
{
    sdm_expect_word(parser, "sensitive");
    parser->definitions->settings.case_sensitive = true;
}

// words joined
static void parse_words_setting(Parser *parser)
{
    sdm_expect_word(parser, "joined");
    parser->definitions->settings.words_joined = true;
}

// labels from INTEGER
static void parse_labels_setting(Parser *parser)
{
    sdm_expect_word(parser, "from");
    parser->definitions->settings.labels_count_up = true;
    parser->definitions->settings.first_label = sdm_parse_integer(parser, "the first label", 0, MAX_FIRST_LABEL);
}

typedef struct {
    const char *word;
    void (*parse)(Parser *parser);
} SettingForm;

static const SettingForm *setting_form(BaseText *text, Token token)
{
    static const SettingForm forms[] = {
        {"comment", parse_comment_setting}, {"string", parse_string_setting}, {"case", parse_case_setting},
        {"words", parse_words_setting},     {"labels", parse_labels_setting},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        if (sdm_token_is_word(text, token, forms[i].word))
            return &forms[i];
    return NULL;
}

static bool is_rule_start(BaseText *text, Token token)
{
    if (token.kind != TOKEN_CLASS)
        return false;
    Token next = sdm_token_at(text, token.at.origin + token.at.length);
    return next.kind == TOKEN_SIGN && next.value == ':';
}

static bool is_macro_start(BaseText *text, Token token)
{
    if (!sdm_token_is_word(text, token, "macro"))
        return false;
    TokenKind next = sdm_token_at(text, token.at.origin + token.at.length).kind;
    return next == TOKEN_STRING || next == TOKEN_OPEN_STRING;
}

static bool starts_item(BaseText *text, Token token)
{
    return setting_form(text, token) || is_rule_start(text, token) || sdm_token_is_word(text, token, "end") ||
           sdm_token_is_word(text, token, "macro");
}

// After an error in a setting or a rule, skips to the next one.
static void finish_item(Parser *parser)
{
    while (parser->lost && parser->token.kind != TOKEN_END) {
        Token token = parser->token;
        if (starts_item(parser->text, token)) {
            parser->lost = false;
        } else {
            sdm_take(parser);
            parser->lost = token.kind != TOKEN_SIGN || token.value != ';';
        }
    }
    parser->long_string = (Extent){0};
}

// alternative -> {STRING | CLASS}
static void parse_alternative(Parser *parser, ClassId class)
{
    Definitions *definitions = parser->definitions;
    vec_push(parser->arena, &definitions->classes.items[class].rules, definitions->symbols.count);
    while (sdm_at(parser, TOKEN_STRING) ||
           (sdm_at(parser, TOKEN_CLASS) && !is_rule_start(parser->text, parser->token))) {
        Extent at = parser->token.at;
        Symbol symbol = {.kind = sdm_at(parser, TOKEN_STRING) ? SYMBOL_PHRASE : SYMBOL_CLASS};
        if (symbol.kind == SYMBOL_PHRASE)
            symbol.phrase = sdm_parse_phrase(parser);
        else
            symbol.class = sdm_parse_class_use(parser, false);
        if (symbol.class == CLASS_ALL || symbol.class == CLASS_BALANCED)
            sdm_definition_error(definitions, at, "%s can stand only in an R-expression, not in a rule",
                                 definitions->classes.items[symbol.class].shown);
        else if (symbol.kind == SYMBOL_PHRASE ? symbol.phrase.count > 0 : symbol.class != CLASS_NULL)
            vec_push(parser->arena, &definitions->symbols, symbol);
    }
    vec_push(parser->arena, &definitions->symbols, (Symbol){.kind = SYMBOL_END, .class = class});
}

// rule -> CLASS (: | ::=) alternative {| alternative} ;
static void parse_rule(Parser *parser)
{
    Token name = sdm_take(parser);
    ClassId id = sdm_class_named(parser->definitions, sdm_token_contents(parser, name));
    Class *class = &parser->definitions->classes.items[id];
    if (id >= CLASS_NULL && id < PREDEFINED_CLASSES)
        sdm_definition_error(parser->definitions, name.at, "the predefined class %s cannot be redefined", class->shown);
    else if (!class->defined_at.length)
        class->defined_at = name.at;

    if (!sdm_accept_sign(parser, ':'))
        sdm_syntax_error(parser, "':' after the name of the class");
    else if (sdm_accept_sign(parser, ':') && !sdm_accept_sign(parser, '='))
        sdm_syntax_error(parser, "the '=' of '::='");
    do
        parse_alternative(parser, id);
    while (sdm_accept_sign(parser, '|'));
    if (sdm_at(parser, TOKEN_SIGN) && !sdm_at_sign(parser, ';'))
        sdm_syntax_error(parser, "a string, a class, '|' or the semicolon that ends the rule");
    expect_semicolon(parser);
}

// heading -> {setting ;} [{rule} end]
static void parse_heading(Parser *parser)
{
    bool has_rules = false;
    for (;; finish_item(parser)) {
        const SettingForm *form = setting_form(parser->text, parser->token);
        if (form) {
            if (has_rules)
                sdm_definition_error(parser->definitions, parser->token.at, "settings must come before the grammar");
            sdm_take(parser);
            form->parse(parser);
            expect_semicolon(parser);
        } else if (sdm_at(parser, TOKEN_CLASS)) {
            has_rules = true;
            parse_rule(parser);
        } else if (sdm_at_word(parser, "end") || sdm_at_word(parser, "macro") || parser->token.kind == TOKEN_END) {
            break;
        } else {
            sdm_syntax_error(parser, has_rules ? "a rule or 'end'" : "a setting, a rule or 'macro'");
        }
    }
    if (!sdm_accept_word(parser, "end") && has_rules)
        sdm_syntax_error(parser, "a rule, or 'end' to close the grammar");
    parser->lost = parser->lost && parser->token.kind == TOKEN_END;
}

// macro -> macro R-expression define routine endmacro
// It stops at the `endmacro`, since what follows that may be text. After an error it may stop at the next macro.
static void parse_macro(Parser *parser)
{
    Macro macro = {0};
    sdm_expect_word(parser, "macro");
    sdm_parse_pattern(parser, &macro);
    if (!sdm_accept_word(parser, "define"))
        sdm_syntax_error(parser, "a string, a class, '(' or 'define'");
    sdm_parse_routine(parser, &macro);
    if (!sdm_at_word(parser, "endmacro"))
        sdm_syntax_error(parser, "a statement or 'endmacro'");
    if (macro.reserved.count && !parser->lost)
        vec_push(parser->arena, &parser->definitions->macros, macro);

    while (parser->token.kind != TOKEN_END && !sdm_token_is_word(parser->text, parser->token, "endmacro") &&
           !is_macro_start(parser->text, parser->token))
        sdm_take(parser);
    parser->lost = false;
    parser->long_string = (Extent){0};
}

// The token after an `endmacro`, if it is a word. Anything else is text, which must not be read as a string.
static Token word_after(BaseText *text, Token endmacro)
{
    Origin start = sdm_skip_layout(text, endmacro.at.origin + endmacro.at.length);
    if (!sdm_is_letter((uint32_t)sdm_peek(text, start)))
        return (Token){TOKEN_SIGN, {start, sdm_character(text, start).length}, 0};
    return sdm_token_at(text, start);
}

static void warn(const Parser *parser, Extent at, const char *message)
{
    Expander *expander = parser->text->expander;
    report_at(expander->diagnostics, SEVERITY_WARNING, input_locate(&expander->input, at), message);
}

// Returns the start of the line after the last `endmacro`. `next` is the first token after that word.
static Origin start_of_text(Parser *parser, Token next)
{
    BaseText *text = parser->text;
    Origin at = parser->token.at.origin;
    for (int byte; (byte = sdm_peek(text, at)) != END_OF_TEXT && !sdm_is_line_end((uint32_t)byte);)
        at++;
    if (next.at.origin < at)
        warn(parser, next.at, "this is ignored: the text starts on the line after the last 'endmacro'");
    else if (text->expander->loading && (setting_form(text, next) || sdm_token_is_word(text, next, "macro") ||
                                         sdm_peek(text, next.at.origin) == '<'))
        warn(parser, next.at, "this is text, not a definition: only 'macro' and a string can follow 'endmacro'");
    at += sdm_peek(text, at) == '\r';
    return at + (sdm_peek(text, at) == '\n');
}

// Gives up the text before a position, of which only the places are still needed.
static void release_to(Parser *parser, Origin position)
{
    Extent *typed = &vec_last(&parser->definitions->texts);
    typed->length = position - typed->origin;
    parser->text->expander->input.next = sdm_bytes(parser->text, position);
}

// Returns where the text starts.
static Origin parse_macros(Parser *parser)
{
    while (parser->token.kind != TOKEN_END) {
        release_to(parser, parser->token.at.origin);
        parse_macro(parser);
        if (!sdm_at_word(parser, "endmacro"))
            continue;
        Token next = word_after(parser->text, parser->token);
        if (!is_macro_start(parser->text, next))
            return start_of_text(parser, next);
        sdm_take(parser);
    }
    return parser->token.at.origin;
}

void sdm_parse_definitions(Definitions *definitions, BaseText *text)
{
    const Input *input = &text->expander->input;
    Origin start = input_origin(input, input->next);
    Parser parser = {.arena = definitions->arena, .definitions = definitions, .text = text, .previous_end = start};
    vec_push(parser.arena, &definitions->texts, (Extent){start, 0});
    parser.token = sdm_token_at(text, start);
    parse_heading(&parser);
    release_to(&parser, parse_macros(&parser));
}

bool sdm_starts_with_definitions(BaseText *text)
{
    const Input *input = &text->expander->input;
    Origin start = sdm_skip_layout(text, input_origin(input, input->next));
    int byte = sdm_peek(text, start);
    return (byte == '<' || sdm_is_letter((uint32_t)byte)) && starts_item(text, sdm_token_at(text, start));
}
