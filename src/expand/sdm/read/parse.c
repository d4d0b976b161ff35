// The outline of a definition file: settings, rules and macros, and where the text after them starts.
#include "expand/sdm/read/parse.h"

#include <strings.h>

#include "expand/include.h"
#include "expand/sdm/read/hints.h"
#include "expand/sdm/read/parse_pattern.h"
#include "expand/sdm/read/parse_routine.h"
#include "expand/sdm/read/parse_settings.h"

enum { SLIP_REACH = 1 << 14 }; // bytes

static void parse_file(Definitions *definitions, BaseText *text);

static bool is_rule_start(BaseText *text, Token token)
{
    if (token.kind != TOKEN_CLASS)
        return false;
    Token next = sdm_token_at(text, sdm_token_end(token));
    return next.kind == TOKEN_SIGN && next.value == ':';
}

static bool is_macro_start(BaseText *text, Token token)
{
    if (!sdm_token_is_word(text, token, "macro"))
        return false;
    TokenKind next = sdm_token_at(text, sdm_token_end(token)).kind;
    return next == TOKEN_STRING || next == TOKEN_OPEN_STRING;
}

static bool starts_item(BaseText *text, Token token)
{
    return sdm_is_setting(text, token) || sdm_token_is_word(text, token, "include") || is_rule_start(text, token) ||
           sdm_token_is_word(text, token, "end") || sdm_token_is_word(text, token, "macro");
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
        Symbol symbol = {.kind = sdm_at(parser, TOKEN_STRING) ? SYMBOL_PHRASE : SYMBOL_CLASS};
        if (symbol.kind == SYMBOL_PHRASE)
            symbol.phrase = sdm_parse_phrase(parser);
        else
            symbol.class = sdm_parse_class_use(parser, false);
        if (symbol.kind == SYMBOL_PHRASE ? symbol.phrase.count > 0 : symbol.class != CLASS_NULL)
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
    if (id >= CLASS_NULL && id < CLASS_ITEM)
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
    sdm_expect_semicolon(parser);
}

static bool note_inclusion(Definitions *definitions, const SourceText *file)
{
    for (uint32_t i = 0; i < definitions->included.count; i++)
        if (definitions->included.items[i] == file)
            return false;
    vec_push(definitions->arena, &definitions->included, file);
    return true;
}

// include STRING
static void parse_include(Parser *parser)
{
    Expander *expander = parser->text->expander;
    sdm_take(parser);
    if (!sdm_at(parser, TOKEN_STRING)) {
        sdm_syntax_error(parser, "the name of a file in quotes");
        return;
    }
    Token name = sdm_take(parser);
    const SourceText *file = expander_open_include(expander, sdm_token_contents(parser, name), name.at);
    if (note_inclusion(parser->definitions, file)) {
        Bookmark bookmark = input_enter_whole(&expander->input, file);
        sdm_set_limit(parser->text, NO_LIMIT);
        parse_file(parser->definitions, parser->text);
        input_leave_whole(&expander->input, bookmark);
        sdm_set_limit(parser->text, NO_LIMIT);
    }
    expander_close_include(expander);
}

// heading -> {(setting | include) ;} [{rule} end]
static void parse_heading(Parser *parser)
{
    bool has_rules = false;
    for (;; finish_item(parser)) {
        bool is_include = sdm_token_is_word(parser->text, parser->token, "include");
        if (is_include || sdm_is_setting(parser->text, parser->token)) {
            if (has_rules)
                sdm_definition_error(parser->definitions, parser->token.at, "settings must come before the grammar");
            (is_include ? parse_include : sdm_parse_setting)(parser);
            sdm_expect_semicolon(parser);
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

// The same however the file's lines end.
static uint32_t hash_without_layout(const BaseText *text, Extent extent)
{
    uint32_t hash = 0;
    for (const char *at = sdm_bytes(text, extent.origin), *end = at + extent.length; at < end; at++)
        hash = is_white_space(*at) ? hash : hash_mix(hash, (unsigned char)*at);
    return hash;
}

// macro -> macro R-expression define routine endmacro
// It stops at the `endmacro`, since what follows that may be text. After an error it may stop at the next macro.
static void parse_macro(Parser *parser)
{
    const FileRules *file = parser->file;
    Macro macro = {.follows_language = file->has_language,
                   .is_read_again = file->has_language && !file->has_final_results,
                   .literal = file->first_literal,
                   .is_included = parser->text->expander->included.count > 0};
    Numbering numbering = {.macro = &macro};
    Origin start = parser->token.at.origin;
    sdm_expect_word(parser, "macro");
    sdm_parse_pattern(parser, &numbering);
    if (!sdm_accept_word(parser, "define"))
        sdm_syntax_error(parser, "a string, a class, '(' or 'define'");
    sdm_parse_routine(parser, &numbering);
    if (!sdm_at_word(parser, "endmacro"))
        sdm_syntax_error(parser, "a statement or 'endmacro'");
    macro.text_hash = parser->lost ? 0 : hash_without_layout(parser->text, sdm_extent_from(parser, start));
    parser->definitions->has_language |= macro.follows_language;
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
    Origin start = sdm_skip_layout(text, sdm_token_end(endmacro));
    if (!sdm_is_letter((uint32_t)sdm_peek(text, start)))
        return (Token){TOKEN_SIGN, {start, sdm_character(text, start).length}, 0};
    return sdm_token_at(text, start);
}

// Returns the start of the line after the last `endmacro`. `next` is the first token after that word.
static Origin start_of_text(Parser *parser, Token next)
{
    BaseText *text = parser->text;
    Origin at = parser->token.at.origin;
    for (int byte; (byte = sdm_peek(text, at)) != END_OF_TEXT && !sdm_is_line_end((uint32_t)byte);)
        at++;
    Expander *expander = text->expander;
    bool is_dropped = expander->loading || expander->included.count;
    if (!sdm_warn_of_lost_macros(text, next, is_dropped)) {
        if (next.at.origin < at)
            expander_warning(expander, next.at,
                             "this is ignored: the text starts on the line after the last 'endmacro'");
        else if (is_dropped && (starts_item(text, next) || sdm_peek(text, next.at.origin) == '<'))
            expander_warning(expander, next.at,
                             "this is text, not a definition: only 'macro' and a string can follow 'endmacro'");
    }
    at += sdm_peek(text, at) == '\r';
    return at + (sdm_peek(text, at) == '\n');
}

// Gives up the text before a position, of which only the places are still needed.
static void release_to(Parser *parser, Origin position)
{
    Extent *typed = &parser->definitions->texts.items[parser->file->text_index];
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

static void parse_file(Definitions *definitions, BaseText *text)
{
    const Input *input = &text->expander->input;
    Origin start = input_origin(input, input->next);
    FileRules file = {.text_index = definitions->texts.count};
    Parser parser = {.arena = definitions->arena, .definitions = definitions, .text = text, .file = &file};
    vec_push(parser.arena, &definitions->texts, (Extent){start, 0});
    sdm_move_to(&parser, start);
    parse_heading(&parser);
    release_to(&parser, parse_macros(&parser));
}

// Prose may start with any word. The settings that real source needs are told from it by the two tokens after theirs.
static bool starts_definitions(BaseText *text, Token token)
{
    if (!starts_item(text, token))
        return false;
    if (token.kind != TOKEN_WORD || sdm_is_basic_setting(text, token) || sdm_token_is_word(text, token, "macro") ||
        sdm_token_is_word(text, token, "end"))
        return true;
    Token second = sdm_token_at(text, sdm_token_end(token)), third = sdm_token_at(text, sdm_token_end(second));
    return (third.kind == TOKEN_SIGN && third.value == ';') ||
           (second.kind == TOKEN_STRING && third.kind == TOKEN_STRING);
}

// Definitions with a slip in their first word must get an error, not pass for text.
static bool holds_definitions(BaseText *text, Origin start)
{
    const Expander *expander = text->expander;
    if (expander->loading || sdm_peek(text, start) == END_OF_TEXT)
        return expander->loading;
    const char *extension = strrchr(input_file(&expander->input, start)->name, '.');
    if (expander->loaded_count && (!extension || strcasecmp(extension, ".sdm") != 0))
        return false;
    Origin first = sdm_skip_layout(text, start);
    int byte = sdm_peek(text, first);
    if ((byte == '<' || sdm_is_letter((uint32_t)byte)) && starts_definitions(text, sdm_token_at(text, first)))
        return true;
    uint64_t reach = expander->options.max_text / 2 < SLIP_REACH ? expander->options.max_text / 2 : SLIP_REACH;
    return sdm_find_word(text, start, start + reach + strlen("endmacro") - 1, "endmacro");
}

void sdm_read_definitions(Definitions *definitions, BaseText *text)
{
    const Input *input = &text->expander->input;
    if (holds_definitions(text, input_origin(input, input->next)))
        parse_file(definitions, text);
}

void sdm_predefine(Definitions *definitions, Input *input, const Predefinition *given)
{
    Arena *arena = definitions->arena;
    Origin name = input_add_whole(input, given->source) + (Origin)(given->name.bytes - given->source->bytes);
    Macro macro = {.reserved = sdm_make_phrase(arena, given->name),
                   .name = given->name,
                   .at = {name, given->name.length},
                   .follows_language = true,
                   .is_straight = true,
                   .routine = definitions->nodes.count};
    if (!macro.reserved.count)
        return;
    macro.numbered = macro.reserved.shown;
    vec_push(arena, &macro.numbers, (Number){0});
    vec_push(arena, &macro.steps, (Step){.kind = STEP_ACCEPT});
    char *bytes = arena_array(arena, char, given->text.length + 2 * SCAN_WIDTH);
    if (given->text.length) {
        memcpy(bytes, given->text.bytes, given->text.length);
        Extent at = {name + (Origin)(given->text.bytes - given->name.bytes), given->text.length};
        vec_push(arena, &definitions->nodes, (RoutineNode){.kind = NODE_STRING, .at = at, .bytes = bytes});
        macro.routine_size = 1;
    }
    definitions->has_language = true;
    vec_each (Macro, older, &definitions->macros) {
        if (sdm_phrases_equal(&older->reserved, &macro.reserved, true)) {
            *older = macro;
            return;
        }
    }
    vec_push(arena, &definitions->macros, macro);
}
