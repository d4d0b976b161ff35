// The texts of a routine. A string or a template becomes a series of nodes: plain text, line ends, and in a template
// also parameters and fresh names.
#include "expand/sdm/read/parse_text.h"

#include "expand/sdm/read/hints.h"

enum { MAX_STEM = 12 }; // so that a fresh name has at most the 31 characters that every base language allows

uint32_t sdm_add_node(RoutineParser *routine, RoutineNode node)
{
    Definitions *definitions = routine->parser->definitions;
    vec_push(definitions->arena, &definitions->nodes, node);
    definitions->has_columns |= node.kind == NODE_COLUMN;
    definitions->has_lines |= node.kind == NODE_COLUMN || node.kind == NODE_LINE;
    return definitions->nodes.count - 1;
}

uint32_t sdm_label_index(RoutineParser *routine, Text key)
{
    uint32_t hash = hash_bytes(key.bytes, key.length);
    HashProbe probe = hash_probe(&routine->label_ids, hash);
    for (uint32_t id; (id = hash_next(&routine->label_ids, &probe));)
        if (text_equal(routine->labels.items[id - 1], key))
            return id - 1;
    vec_push(routine->parser->arena, &routine->labels, key);
    hash_insert(routine->parser->arena, &routine->label_ids, hash, routine->labels.count);
    return routine->labels.count - 1;
}

// A line end in the text is a `line`.
static void add_plain_text(RoutineParser *routine, Origin origin, Origin end_origin)
{
    size_t length = (size_t)(end_origin - origin);
    char *bytes = arena_array(routine->parser->arena, char, length + 2 * SCAN_WIDTH);
    memcpy(bytes, sdm_bytes(routine->parser->text, origin), length);
    for (size_t start = 0, end; start < length; start = end) {
        RoutineNodeKind kind = sdm_is_line_end((unsigned char)bytes[start]) ? NODE_LINE : NODE_STRING;
        end = start + 1 + (bytes[start] == '\r' && bytes[start + 1] == '\n');
        while (kind == NODE_STRING && end < length && !sdm_is_line_end((unsigned char)bytes[end]))
            end++;
        sdm_add_node(routine, (RoutineNode){.kind = kind, .at = {origin + start, end - start}, .bytes = bytes + start});
    }
}

// The reference of the `$name` or `${name}` at a position, and where that ends. It is empty if the `$` is plain.
static Extent match_parameter(BaseText *text, Origin dollar, Origin *end)
{
    bool is_braced = sdm_peek(text, dollar + 1) == '{';
    Extent reference = sdm_reference_at(text, dollar + 1 + is_braced);
    *end = reference.origin + reference.length + is_braced;
    return is_braced && sdm_peek(text, *end - 1) != '}' ? (Extent){0} : reference;
}

// A fresh name is the word's letters and digits, and then a mark and a number. No base language asks for more.
static void add_fresh_name(RoutineParser *routine, Extent at)
{
    Parser *parser = routine->parser;
    char *word = arena_copy(parser->arena, sdm_bytes(parser->text, at.origin), at.length);
    bool is_exact = parser->definitions->settings.case_sensitive && !parser->file->ignores_case;
    Buffer stem = {.arena = parser->arena};
    for (char *letter = word + 1; *letter; letter++) {
        if (stem.length < MAX_STEM && (sdm_is_letter((unsigned char)*letter) || (stem.length && is_digit(*letter))))
            buffer_put(&stem, *letter);
        *letter = is_exact ? *letter : (char)sdm_fold((unsigned char)*letter);
    }
    buffer_puts(&stem, "Zq");
    uint32_t label = sdm_label_index(routine, text_of(word));
    sdm_add_node(routine,
                 (RoutineNode){.kind = NODE_FRESH_NAME, .value = label, .at = at, .stem = buffer_string(&stem)});
}

// template -> ` {text | $NAME | ${NAME} | @WORD | $$ | @@ | ``} `
static void parse_template(RoutineParser *routine, Token token)
{
    BaseText *text = routine->parser->text;
    Origin plain = token.at.origin + 1, stop = sdm_token_end(token) - 1;
    for (Origin at = plain, end; at < stop; at++) {
        int byte = sdm_peek(text, at);
        Extent reference;
        if ((byte == '$' || byte == '@' || byte == '`') && sdm_peek(text, at + 1) == byte) {
            end = at + 2;
            add_plain_text(routine, plain, at + 1);
        } else if (byte == '$' && (reference = match_parameter(text, at, &end)).length) {
            add_plain_text(routine, plain, at);
            RoutineNode node = {.kind = NODE_PARAMETER, .at = {at, end - at}};
            sdm_add_node(routine, sdm_resolve(routine->parser, routine->numbering, node, reference));
        } else if (byte == '@' && (end = sdm_match_name(text, at + 1))) {
            add_plain_text(routine, plain, at);
            add_fresh_name(routine, (Extent){at, end - at});
        } else {
            continue;
        }
        plain = end;
        at = end - 1;
    }
    add_plain_text(routine, plain, stop);
}

static void parse_string(RoutineParser *routine, Token token)
{
    Parser *parser = routine->parser;
    add_plain_text(routine, token.at.origin + 1, sdm_token_end(token) - 1);
    sdm_check_written_string(parser->text, token, parser->token);
    for (Origin at = token.at.origin, end; at < sdm_token_end(token); at++) {
        if (sdm_peek(parser->text, at) != '$')
            continue;
        uint32_t number = sdm_parameter_of(parser, routine->numbering, match_parameter(parser->text, at, &end));
        if (number)
            vec_push(parser->arena, &routine->dollars, (PlainDollar){{at, end - at}, token, number});
    }
}

bool sdm_parse_text(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    bool is_string = sdm_at(parser, TOKEN_STRING);
    if (!is_string && !sdm_at(parser, TOKEN_TEMPLATE))
        return false;
    (is_string ? parse_string : parse_template)(routine, sdm_take(parser));
    return true;
}

// The string as a template, if the `$` is all that would change its meaning; else NULL.
static const char *as_template(const Parser *parser, Token string)
{
    Text contents = sdm_token_contents(parser, string);
    char *template = arena_printf(parser->arena, "`%.*s`", (int)contents.length, contents.bytes);
    bool is_alone = strchr(template, '$') == strrchr(template, '$');
    return is_alone && strcspn(template + 1, "`@\r\n") == contents.length ? template : NULL;
}

void sdm_check_dollars(RoutineParser *routine)
{
    Parser *parser = routine->parser;
    const Macro *macro = routine->numbering->macro;
    if (!routine->dollars.count || parser->lost)
        return;
    bool *is_written = arena_array(parser->arena, bool, macro->numbers.count);
    for (uint32_t i = macro->routine; i < macro->routine + macro->routine_size; i++) {
        const RoutineNode *node = &parser->definitions->nodes.items[i];
        if (node->kind >= NODE_PARAMETER && node->kind <= NODE_LOWER)
            is_written[node->value] = true;
    }
    Expander *expander = parser->text->expander;
    vec_each (const PlainDollar, dollar, &routine->dollars) {
        if (is_written[dollar->number])
            continue;
        is_written[dollar->number] = true;
        Diagnostic *warning = expander_warning(
            expander, dollar->at, "%s is plain text in a string; to write the parameter, use a template: `...`",
            expander_show(expander, sdm_spelling(parser, dollar->at)));
        const char *template = as_template(parser, dollar->string);
        if (template)
            expander_fix(expander, warning, dollar->string.at, template);
    }
}
