// One function for each setting. A `language` is a built-in file of settings, which are parsed as if they stood there.
#include "expand/sdm/read/parse_settings.h"

#include "expand/sdm/read/languages.h"

#define MAX_FIRST_LABEL UINT64_C(999999999999999999)

static void parse_marks(Parser *parser, Phrases *marks, const char *what)
{
    do {
        Phrase mark = sdm_parse_mark(parser, what);
        if (mark.count)
            vec_push(parser->arena, marks, mark);
    } while (sdm_at(parser, TOKEN_STRING));
}

// after (words | STRING) {STRING} [but STRING {STRING}]
static void parse_tokens_before(Parser *parser, Enclosure *enclosure)
{
    sdm_expect_word(parser, "after");
    enclosure->not_after_word = sdm_accept_word(parser, "words");
    if (!enclosure->not_after_word || sdm_at(parser, TOKEN_STRING))
        parse_marks(parser, &enclosure->not_after, "a token");
    if (sdm_accept_word(parser, "but"))
        parse_marks(parser, &enclosure->but_after, "a token");
}

// condition -> word | [not] for STRING {STRING} | not after ...
// False if none starts here.
static bool parse_condition(Parser *parser, Enclosure *enclosure)
{
    if (sdm_accept_word(parser, "word"))
        return enclosure->is_word = true;
    bool negated = sdm_accept_word(parser, "not");
    if (sdm_accept_word(parser, "for")) {
        enclosure->excludes_extensions = negated;
        parse_marks(parser, &enclosure->extensions, "the end of a file's name");
        return true;
    }
    if (negated)
        parse_tokens_before(parser, enclosure);
    return negated;
}

// False if neither an escape nor a condition starts here.
static bool parse_common_clause(Parser *parser, Enclosure *enclosure)
{
    if (!sdm_accept_word(parser, "escape"))
        return parse_condition(parser, enclosure);
    enclosure->escape = sdm_parse_mark(parser, "an escape");
    return true;
}

static void add_enclosure(Parser *parser, const Enclosure *enclosure)
{
    Settings *settings = &parser->definitions->settings;
    if (!enclosure->open.count)
        return;
    vec_push(parser->arena, &settings->enclosures, *enclosure);
    settings->has_column_comments |= enclosure->column != 0;
    if (enclosure->is_literal && !parser->file->first_literal)
        parser->file->first_literal = settings->enclosures.count;
}

// comment STRING [STRING [nested] | column INTEGER] {escape STRING | condition}
static void parse_comment_setting(Parser *parser)
{
    Enclosure comment = {.open = sdm_parse_mark(parser, "a comment mark")};
    if (sdm_at(parser, TOKEN_STRING)) {
        comment.close = sdm_parse_mark(parser, "a comment mark");
        comment.nests = sdm_accept_word(parser, "nested");
    } else if (sdm_accept_word(parser, "column")) {
        comment.column = (uint32_t)sdm_parse_integer(parser, "a column", 1, MAX_COLUMN);
    }
    comment.ends_with_line = !comment.close.count;
    while (parse_common_clause(parser, &comment))
        continue;
    add_enclosure(parser, &comment);
}

// string STRING [STRING] {lines | closed | character | (code | part) STRING STRING | escape STRING | condition}
static void parse_string_setting(Parser *parser)
{
    Enclosure literal = {
        .open = sdm_parse_mark(parser, "a quotation mark"), .is_literal = true, .ends_with_line = true};
    literal.close = sdm_at(parser, TOKEN_STRING) ? sdm_parse_mark(parser, "a quotation mark") : literal.open;
    for (;;) {
        if (sdm_accept_word(parser, "lines")) {
            literal.ends_with_line = false;
        } else if (sdm_accept_word(parser, "closed")) {
            literal.must_close = true;
        } else if (sdm_accept_word(parser, "character")) {
            literal.is_character = true;
        } else if (sdm_at_word(parser, "code") || sdm_at_word(parser, "part")) {
            literal.inner_is_code = sdm_token_is_word(parser->text, sdm_take(parser), "code");
            literal.inner_open = sdm_parse_mark(parser, "an opening mark");
            literal.inner_close = sdm_parse_mark(parser, "a closing mark");
        } else if (!parse_common_clause(parser, &literal)) {
            break;
        }
    }
    add_enclosure(parser, &literal);
}

// brackets STRING STRING [loose] [not in STRING]
static void parse_brackets_setting(Parser *parser)
{
    BracketPair pair = {.open = sdm_parse_mark(parser, "an opening bracket"), .is_of_language = parser->reads_language};
    pair.close = sdm_parse_mark(parser, "a closing bracket");
    pair.is_loose = sdm_accept_word(parser, "loose");
    if (sdm_accept_word(parser, "not")) {
        sdm_expect_word(parser, "in");
        pair.not_in = sdm_parse_mark(parser, "an opening bracket");
    }
    if (pair.open.count && pair.close.count)
        vec_push(parser->arena, &parser->definitions->settings.brackets, pair);
}

// plain STRING {STRING}
static void parse_plain_setting(Parser *parser)
{
    Phrases phrases = {0};
    parse_marks(parser, &phrases, "a phrase");
    vec_each (const Phrase, phrase, &phrases)
        vec_push(parser->arena, &parser->definitions->settings.brackets,
                 (BracketPair){.open = *phrase, .is_of_language = parser->reads_language});
}

// case (sensitive | insensitive)
static void parse_case_setting(Parser *parser)
{
    bool ignores_case = sdm_accept_word(parser, "insensitive");
    if (!ignores_case && !sdm_accept_word(parser, "sensitive"))
        sdm_syntax_error(parser, "'sensitive' or 'insensitive'");
    parser->definitions->settings.case_sensitive |= !ignores_case;
    parser->file->ignores_case = ignores_case;
    parser->file->states_case = true;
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

// results final
static void parse_results_setting(Parser *parser)
{
    sdm_expect_word(parser, "final");
    parser->file->has_final_results = true;
}

// Parses a language's settings into the definitions, and returns what they say of the macros of one file.
static FileRules parse_language_text(const Parser *outer, Text settings)
{
    Buffer padded = {.arena = outer->arena};
    buffer_put(&padded, '\n');
    buffer_append(&padded, settings.bytes, settings.length);
    buffer_repeat(&padded, '\0', INPUT_PADDING);
    BaseText text = *outer->text;
    text.limit = text.readable = FIRST_RESULT + settings.length;
    text.readable_end = padded.bytes + 1 + settings.length;
    FileRules file = {.has_language = true};
    Parser parser = {outer->arena, outer->definitions, &text, &file, .reads_language = true};
    for (sdm_move_to(&parser, FIRST_RESULT); sdm_at(&parser, TOKEN_WORD); sdm_expect_semicolon(&parser))
        sdm_parse_setting(&parser);
    return file;
}

// language WORD
static void parse_language_setting(Parser *parser)
{
    uint32_t index = 0;
    while (index < LANGUAGE_COUNT && !sdm_at_word(parser, sdm_languages[index].name))
        index++;
    parser->file->has_language = true;
    if (index == LANGUAGE_COUNT) {
        sdm_syntax_error(parser, sdm_list_languages(parser->arena));
        return;
    }
    sdm_take(parser);
    FileRules *file = parser->file, *language = &parser->definitions->languages[index];
    if (!language->has_language)
        *language = parse_language_text(parser, sdm_languages[index].settings);
    file->ignores_case = file->states_case ? file->ignores_case : language->ignores_case;
    file->first_literal = file->first_literal ? file->first_literal : language->first_literal;
}

typedef struct {
    const char *word;
    void (*parse)(Parser *parser);
    bool is_basic;
} SettingForm;

static const SettingForm *setting_form(BaseText *text, Token token)
{
    static const SettingForm forms[] = {
        {"comment", parse_comment_setting, true},    {"string", parse_string_setting, true},
        {"case", parse_case_setting, true},          {"words", parse_words_setting, true},
        {"labels", parse_labels_setting, true},      {"language", parse_language_setting, false},
        {"brackets", parse_brackets_setting, false}, {"plain", parse_plain_setting, false},
        {"results", parse_results_setting, false},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        if (sdm_token_is_word(text, token, forms[i].word))
            return &forms[i];
    return NULL;
}

bool sdm_is_setting(BaseText *text, Token token)
{
    return setting_form(text, token) != NULL;
}

bool sdm_is_basic_setting(BaseText *text, Token token)
{
    const SettingForm *form = setting_form(text, token);
    return form && form->is_basic;
}

void sdm_parse_setting(Parser *parser)
{
    setting_form(parser->text, sdm_take(parser))->parse(parser);
}
