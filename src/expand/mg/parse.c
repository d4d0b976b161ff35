// One pass from left to right, with a stack of the open constructs. Each read_ function takes the offset of a
// character, and returns the offset after what it has used: the same one if the character means nothing there.
#include "expand/mg/parse.h"

#include "expand/mg/conditionals.h"
#include "expand/mg/nodes.h"
#include "expand/mg/slips.h"

void mg_parser_init(MgParser *parser, Expander *expander, const char *discriminants)
{
    *parser =
        (MgParser){.expander = expander, .traced = expander->options.trace != NULL, .clean.arena = expander->arena};
    alphabet_add(&parser->alphabet, discriminants, MG_CALL_MARK);
    parser->backslash_role = parser->alphabet.roles['\\'];
    alphabet_add(&parser->alphabet, "\\[],", MG_ESCAPE);
    alphabet_stops(&parser->alphabet, &parser->source_stops,
                   ROLES(MG_CALL_MARK, MG_DEFINITION_MARK, MG_PARAMETER_MARK, MG_ESCAPE));
    parser->bracket_stops = parser->source_stops;
    alphabet_stops(&parser->alphabet, &parser->bracket_stops, ROLES(MG_OPEN, MG_CLOSE, MG_COMMA));
    parser->conditional_stops = parser->bracket_stops;
    for (const char *start = "<=>tef"; *start; start++) // of the operators, and of then, else and fi
        byte_set_add(&parser->conditional_stops, (unsigned char)*start);
    for (unsigned byte = FIRST_NON_ASCII; byte <= UINT8_MAX; byte++) // pasted characters
        byte_set_add(&parser->conditional_stops, (unsigned char)byte);
}

// What follows a discriminant has been read from `name` to `stop`.
static inline void check_head(MgParser *parser, MgRole role, uint32_t name, uint32_t stop)
{
    if (is_non_ascii(parser->bytes[stop]))
        mg_check_head(parser, role, name);
}

// call -> $name | $name[text,...] | $+[text,...]
static inline uint32_t read_call(MgParser *parser, uint32_t at, uint32_t name)
{
    uint32_t name_end = skip_name(parser, name);
    if (spells(parser, name, name_end, "if"))
        return mg_open_conditional(parser, at, name, name_end);
    bool is_arithmetic = name_end == name;
    if (is_arithmetic) {
        char sign = parser->bytes[name_end++];
        if (sign != '+' && sign != '-' && sign != '*' && sign != '/') {
            check_head(parser, MG_CALL_MARK, name, name);
            return at;
        }
    }
    uint32_t bracket = skip_blanks(parser, name_end);
    check_head(parser, MG_CALL_MARK, name, bracket);
    bool has_parameters = parser->bytes[bracket] == '[';
    if (is_arithmetic && !has_parameters)
        return at;
    add_head(parser, is_arithmetic ? MG_ARITHMETIC : MG_CALL, at, name, name_end);
    if (!has_parameters)
        return name_end;
    return open_construct(parser, (MgOpen){.ends_at_comma = true, .ends_at_bracket = true}, bracket + 1);
}

// definition -> @name[text]
static uint32_t read_definition(MgParser *parser, uint32_t at, uint32_t name)
{
    uint32_t name_end = skip_name(parser, name);
    uint32_t bracket = name_end > name ? skip_blanks(parser, name_end) : name;
    check_head(parser, MG_DEFINITION_MARK, name, bracket);
    if (name_end == name || parser->bytes[bracket] != '[')
        return at;
    add_head(parser, MG_DEFINITION, at, name, name_end);
    return open_construct(parser, (MgOpen){.ends_at_bracket = true}, bracket + 1);
}

// parameter -> &digit
static uint32_t read_parameter(MgParser *parser, uint32_t at, uint32_t digit)
{
    if (!is_digit(peek(parser, digit))) {
        check_head(parser, MG_PARAMETER_MARK, digit, digit);
        return at;
    }
    end_text(parser, at, digit + 1);
    add_node(parser, MG_PARAMETER, at, digit + 1)->detail = (uint8_t)(parser->bytes[digit] - '0');
    return digit + 1;
}

static inline Symbol symbol_at(const MgParser *parser, uint32_t at)
{
    return alphabet_read(&parser->alphabet, parser->bytes - UTF8_MAX_LENGTH, parser->bytes + at,
                         parser->bytes + parser->length);
}

static uint32_t read_escape(MgParser *parser, uint32_t at)
{
    peek(parser, at + 1);
    Symbol escaped = symbol_at(parser, at + 1);
    if ((escaped.role == MG_ESCAPE ? parser->backslash_role : escaped.role) == ROLE_NONE)
        return at;
    end_text(parser, at, at + 1);
    return at + 1 + escaped.length;
}

static inline uint32_t read_comma(MgParser *parser, uint32_t at)
{
    MgOpen *open = &vec_last(&parser->open);
    if (open->brackets || !open->ends_at_comma)
        return at;
    for (; open->is_conditional; open--)
        mg_abandon_conditional(parser);
    end_part(parser, open, at);
    return start_part(parser, open, at + 1);
}

static inline uint32_t read_closing_bracket(MgParser *parser, uint32_t at)
{
    MgOpen *open = &vec_last(&parser->open);
    for (; open->is_conditional && !open->brackets && open->ends_at_bracket; open--)
        mg_abandon_conditional(parser);
    if (open->brackets) {
        if (--open->brackets == 0 && !open->cover_end)
            open->cover_end = at + 1;
        return at + 1;
    }
    if (open->is_conditional)
        return at;
    end_part(parser, open, at);
    return close_construct(parser, at + 1);
}

static inline uint32_t read_role(MgParser *parser, uint32_t at, Symbol symbol)
{
    if (symbol.role == MG_ESCAPE) {
        uint32_t next = read_escape(parser, at);
        if (next > at)
            return next;
        symbol.role = parser->backslash_role;
    }
    if (symbol.role == MG_CALL_MARK)
        return read_call(parser, at, at + symbol.length);
    if (symbol.role == MG_CLOSE)
        return read_closing_bracket(parser, at);
    if (symbol.role == MG_COMMA)
        return read_comma(parser, at);
    if (symbol.role == MG_PARAMETER_MARK)
        return read_parameter(parser, at, at + symbol.length);
    if (symbol.role == MG_DEFINITION_MARK)
        return read_definition(parser, at, at + symbol.length);
    if (symbol.role == MG_OPEN)
        vec_last(&parser->open).brackets++;
    return at + (symbol.role == MG_OPEN);
}

static inline bool awaits_delimiter(const MgParser *parser)
{
    return parser->open.count && vec_last(&parser->open).is_conditional && !vec_last(&parser->open).brackets;
}

// Always moves on.
static inline uint32_t read_special(MgParser *parser, uint32_t at)
{
    Symbol symbol = symbol_at(parser, at);
    uint32_t next = read_role(parser, at, symbol);
    if (next == at && awaits_delimiter(parser))
        next = mg_read_delimiter(parser, &vec_last(&parser->open), at);
    return next > at ? next : at + symbol.length;
}

static _Noreturn void fail_unclosed(MgParser *parser)
{
    Expander *expander = parser->expander;
    const MgNode *head = parser->nodes.items;
    Extent at = {input_origin(&expander->input, parser->bytes), head->length};
    if (parser->open.items->is_conditional)
        mg_fail_conditional(expander, at, mg_flaw_of(head));
    expander_fail(expander, at, "unclosed %s of '%s': its '[' has no ']'",
                  head->kind == MG_DEFINITION ? "definition" : "call",
                  expander_show(expander, (Text){parser->bytes + head->mark_length, head->name_length}));
}

// These two give the offset of the next character that may mean something, or one at or past the end of the window. In
// a conditional there are too many kinds of them for vectors.
static inline uint32_t find_in_conditional(const MgParser *parser, uint32_t at)
{
    while (at < parser->length && !parser->conditional_stops.has[(unsigned char)parser->bytes[at]])
        at++;
    return at;
}

// In brackets they lie close together, so all of a block are found at once.
static inline uint32_t find_in_brackets(MgParser *parser, uint32_t at)
{
    for (; at < parser->length; at = parser->block_end) {
        if (at >= parser->block_end) {
            parser->block_stops =
                scan_members_before(&parser->bracket_stops, parser->bytes + at, parser->bytes + parser->length);
            parser->block_end = at + SCAN_WIDTH;
        }
        unsigned ahead = parser->block_stops >> (at + SCAN_WIDTH - parser->block_end);
        if (ahead)
            return at + (uint32_t)__builtin_ctz(ahead);
    }
    return at;
}

// Reads on until there is such a character for the innermost open construct.
static inline uint32_t find_special(MgParser *parser, uint32_t at)
{
    for (;;) {
        at = awaits_delimiter(parser) ? find_in_conditional(parser, at) : find_in_brackets(parser, at);
        if (at < parser->length)
            return at;
        at = (uint32_t)parser->length;
        if (!read_more(parser))
            fail_unclosed(parser);
    }
}

FLATTENED size_t mg_parse(MgParser *parser)
{
    Expander *expander = parser->expander;
    see_window(parser);
    parser->nodes.count = parser->text_start = 0;
    uint32_t at = 0;
    for (;;) {
        at = read_special(parser, at);
        if (!parser->open.count)
            break;
        at = find_special(parser, at);
    }
    if (at + expander->held > expander->options.max_text)
        expander_refuse_text(expander);
    end_text(parser, at, at);
    add_node(parser, MG_STOP, at, at);
    return at;
}
