// One pass from left to right, with a stack of the open constructs. Positions are offsets from the start of the
// outermost one, since the window may move whenever more of it is read. Each read_ function takes the offset of a
// character, and returns the offset after what it has used: the same one if the character means nothing there.
#include "expand/mg/parse.h"

enum { LEFT_OPERAND, RIGHT_OPERAND, THEN_BRANCH, ELSE_BRANCH }; // the parts of a conditional

void mg_parser_init(MgParser *parser, Expander *expander, const char *discriminants)
{
    *parser = (MgParser){.expander = expander, .traced = expander->options.trace != NULL};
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
}

static void see_window(MgParser *parser)
{
    const Input *input = &parser->expander->input;
    parser->bytes = input->next;
    parser->length = (size_t)(input->end - input->next);
    parser->block_end = 0;
}

static bool read_more(MgParser *parser)
{
    expander_check_stretch(parser->expander, parser->length);
    bool more = expander_read(parser->expander);
    see_window(parser);
    return more;
}

// The byte at an offset that is at most the window's length. Zero at the end of the text.
static inline char peek(MgParser *parser, uint32_t at)
{
    if (at == parser->length)
        read_more(parser);
    return parser->bytes[at];
}

static inline uint32_t skip_name(MgParser *parser, uint32_t at)
{
    do {
        at += (uint32_t)scan_name_length(parser->bytes + at);
    } while (at == parser->length && read_more(parser));
    return at;
}

static inline uint32_t skip_blanks(MgParser *parser, uint32_t at)
{
    for (char byte; (byte = peek(parser, at)) == ' ' || byte == '\t';)
        at++;
    return at;
}

static void grow_nodes(MgParser *parser)
{
    expander_check_records(parser->expander, parser->nodes.count * (sizeof(MgNode) + sizeof(MgOpen) / 2));
    vec_reserve(parser->expander->arena, &parser->nodes, (size_t)parser->nodes.count + 1);
}

static inline MgNode *add_node(MgParser *parser, MgNodeKind kind, uint32_t start, uint32_t end)
{
    if (parser->nodes.count == parser->nodes.capacity)
        grow_nodes(parser);
    MgNode *node = &parser->nodes.items[parser->nodes.count++];
    *node = (MgNode){.kind = (uint8_t)kind, .offset = start, .length = end - start, .size = 1};
    return node;
}

// Ends the free text at `end`. The next starts at `next`.
static inline void end_text(MgParser *parser, uint32_t end, uint32_t next)
{
    if (end > parser->text_start)
        add_node(parser, MG_TEXT, parser->text_start, end);
    parser->text_start = next;
}

static inline MgNode *head_of(const MgParser *parser, const MgOpen *open)
{
    return &parser->nodes.items[open->head];
}

static inline uint32_t start_part(MgParser *parser, MgOpen *open, uint32_t at)
{
    while (open->is_conditional && is_white_space(peek(parser, at)))
        at++;
    open->part = parser->nodes.count;
    open->cover_end = 0;
    add_node(parser, MG_PART, at, at);
    parser->text_start = at;
    return at;
}

static inline MgNodeKind end_kind(const MgNode *head)
{
    if (head->kind == MG_CALL)
        return MG_END_PARAMETER;
    if (head->kind == MG_DEFINITION)
        return MG_END_BODY;
    if (head->part_count >= THEN_BRANCH)
        return MG_END_BRANCH;
    return head->part_count == LEFT_OPERAND ? MG_END_LEFT : MG_END_RIGHT;
}

// Takes the opening bracket off a part. It is the first byte of the part's first text.
static void uncover(MgParser *parser, MgNode *part)
{
    if (parser->text_start == part->offset++) {
        parser->text_start++;
    } else {
        part[1].offset++;
        part[1].length--;
    }
}

static inline void end_part(MgParser *parser, const MgOpen *open, uint32_t end)
{
    MgNode *head = head_of(parser, open), *part = &parser->nodes.items[open->part];
    while (open->is_conditional && end > parser->text_start && is_white_space(parser->bytes[end - 1]))
        end--;
    if (open->cover_end == end && parser->bytes[part->offset] == '[' && head->kind != MG_DEFINITION) {
        uncover(parser, part);
        end--;
    }
    part->length = end - part->offset;
    MgNodeKind kind = end_kind(head);
    head->part_count += head->part_count < MG_PARAMETERS;
    if (kind == MG_END_PARAMETER && parser->nodes.count == open->part + 1 && parser->text_start == part->offset &&
        !parser->traced)
        return;
    end_text(parser, end, end);
    add_node(parser, kind, end, end);
    parser->nodes.items[open->part].size = parser->nodes.count - open->part;
}

// The last node is its head, and its first part starts at `at`.
static inline uint32_t open_construct(MgParser *parser, MgOpen open, uint32_t at)
{
    open.head = parser->nodes.count - 1;
    vec_push(parser->expander->arena, &parser->open, open);
    return start_part(parser, &vec_last(&parser->open), at);
}

static inline uint32_t close_construct(MgParser *parser, uint32_t end)
{
    const MgOpen *open = &vec_pop(&parser->open);
    MgNode *head = head_of(parser, open);
    head->length = end - head->offset;
    head->size = parser->nodes.count - open->head;
    parser->text_start = end;
    return end;
}

static inline void add_head(MgParser *parser, MgNodeKind kind, uint32_t at, uint32_t name, uint32_t name_end)
{
    end_text(parser, at, name_end);
    MgNode *head = add_node(parser, kind, at, name_end);
    head->mark_length = (uint8_t)(name - at);
    head->name_length = name_end - name;
}

static inline bool spells(const MgParser *parser, uint32_t start, uint32_t end, const char *word)
{
    return end - start == strlen(word) && memcmp(parser->bytes + start, word, strlen(word)) == 0;
}

// conditional -> $if text operator text then text [else text] fi
static uint32_t open_conditional(MgParser *parser, uint32_t at, uint32_t name, uint32_t name_end)
{
    MgOpen open = {.is_conditional = true};
    if (parser->open.count) {
        const MgOpen *outer = &vec_last(&parser->open);
        open.ends_at_comma = outer->ends_at_comma && !outer->brackets;
        open.ends_at_bracket = outer->ends_at_bracket || outer->brackets;
    }
    add_head(parser, MG_CONDITIONAL, at, name, name_end);
    return open_construct(parser, open, name_end);
}

// call -> $name | $name[text,...] | $+[text,...]
static inline uint32_t read_call(MgParser *parser, uint32_t at, uint32_t name)
{
    uint32_t name_end = skip_name(parser, name);
    if (spells(parser, name, name_end, "if"))
        return open_conditional(parser, at, name, name_end);
    bool is_arithmetic = name_end == name;
    if (is_arithmetic) {
        char sign = parser->bytes[name_end++];
        if (sign != '+' && sign != '-' && sign != '*' && sign != '/')
            return at;
    }
    uint32_t bracket = skip_blanks(parser, name_end);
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
    if (name_end == name || parser->bytes[bracket] != '[')
        return at;
    add_head(parser, MG_DEFINITION, at, name, name_end);
    return open_construct(parser, (MgOpen){.ends_at_bracket = true}, bracket + 1);
}

// parameter -> &digit
static uint32_t read_parameter(MgParser *parser, uint32_t at, uint32_t digit)
{
    if (!is_digit(peek(parser, digit)))
        return at;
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

// What an open conditional lacks if it ends here.
static MgFlaw flaw_of(const MgNode *head)
{
    if (head->kind == MG_BROKEN)
        return head->detail;
    return head->part_count == LEFT_OPERAND    ? MG_NO_OPERATOR
           : head->part_count == RIGHT_OPERAND ? MG_NO_THEN
                                               : MG_NO_FI;
}

static void mark_broken(MgNode *head)
{
    head->detail = (uint8_t)flaw_of(head);
    head->kind = MG_BROKEN;
}

// The parameter or the brackets around it end first. It is an error only if it is ever interpreted.
static void abandon_conditional(MgParser *parser)
{
    mark_broken(head_of(parser, &vec_pop(&parser->open)));
}

static inline uint32_t read_comma(MgParser *parser, uint32_t at)
{
    MgOpen *open = &vec_last(&parser->open);
    if (open->brackets || !open->ends_at_comma)
        return at;
    for (; open->is_conditional; open--)
        abandon_conditional(parser);
    end_part(parser, open, at);
    return start_part(parser, open, at + 1);
}

static inline uint32_t read_closing_bracket(MgParser *parser, uint32_t at)
{
    MgOpen *open = &vec_last(&parser->open);
    for (; open->is_conditional && !open->brackets && open->ends_at_bracket; open--)
        abandon_conditional(parser);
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

// operator -> <> | <= | >= | = | < | >
static uint32_t read_operator(MgParser *parser, MgOpen *open, uint32_t at)
{
    char first = parser->bytes[at], second = peek(parser, at + 1);
    bool or_equal = first != '=' && second == '=', or_greater = first == '<' && second == '>';
    unsigned order = first == '<' ? MG_LESS : first == '=' ? MG_EQUAL : MG_GREATER;
    head_of(parser, open)->detail = (uint8_t)(order | (or_equal ? MG_EQUAL : 0) | (or_greater ? MG_GREATER : 0));
    end_part(parser, open, at);
    return start_part(parser, open, at + 1 + (or_equal || or_greater));
}

static uint32_t close_conditional(MgParser *parser, const MgOpen *open, uint32_t at, uint32_t end)
{
    uint32_t part = head_of(parser, open)->part_count;
    if (part < THEN_BRANCH)
        mark_broken(head_of(parser, open));
    end_part(parser, open, at);
    if (part == ELSE_BRANCH)
        parser->nodes.items[open->part - 1].size += parser->nodes.items[open->part].size;
    return close_construct(parser, end);
}

// An operator, `then`, `else` or `fi`, each only in the part that it can end.
static uint32_t read_delimiter(MgParser *parser, MgOpen *open, uint32_t at)
{
    MgNode *head = head_of(parser, open);
    char first = parser->bytes[at];
    if (first == '<' || first == '=' || first == '>')
        return head->part_count == LEFT_OPERAND && head->kind != MG_BROKEN ? read_operator(parser, open, at) : at;
    if (is_name_byte(parser->bytes[at - 1]))
        return at;
    uint32_t end = skip_name(parser, at);
    if (spells(parser, at, end, "fi"))
        return close_conditional(parser, open, at, end);
    bool is_then = spells(parser, at, end, "then"), is_else = spells(parser, at, end, "else");
    if (is_then && head->part_count == LEFT_OPERAND)
        mark_broken(head);
    if (!(is_then && head->part_count == RIGHT_OPERAND) && !(is_else && head->part_count == THEN_BRANCH))
        return at;
    end_part(parser, open, at);
    return start_part(parser, open, end);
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
        next = read_delimiter(parser, &vec_last(&parser->open), at);
    return next > at ? next : at + symbol.length;
}

void mg_fail_conditional(Expander *expander, Extent at, MgFlaw flaw)
{
    static const char *const lacks[] = {
        [MG_NO_OPERATOR] = "operator (= <> < <= > >=)", [MG_NO_THEN] = "'then'", [MG_NO_FI] = "'fi'"};
    expander_fail(expander, at, "this conditional has no %s", lacks[flaw]);
}

static _Noreturn void fail_unclosed(MgParser *parser)
{
    Expander *expander = parser->expander;
    const MgNode *head = parser->nodes.items;
    Extent at = {input_origin(&expander->input, parser->bytes), head->length};
    if (parser->open.items->is_conditional)
        mg_fail_conditional(expander, at, flaw_of(head));
    expander_fail(expander, at, "unclosed %s of '%s': its '[' has no ']'",
                  head->kind == MG_DEFINITION ? "definition" : "call",
                  expander_show(expander, (Text){parser->bytes + head->mark_length, head->name_length}));
}

// The offset of the next character that may mean something in the innermost open construct. In a conditional those
// are too many for vectors. Elsewhere they lie close together, so all of a block are found at once.
static inline uint32_t find_special(MgParser *parser, uint32_t at)
{
    bool in_conditional = awaits_delimiter(parser);
    for (;;) {
        while (in_conditional && at < parser->length &&
               !parser->conditional_stops.has[(unsigned char)parser->bytes[at]])
            at++;
        if (at >= parser->length) {
            at = (uint32_t)parser->length;
            if (!read_more(parser))
                fail_unclosed(parser);
            continue;
        }
        if (in_conditional)
            return at;
        if (at >= parser->block_end) {
            parser->block_stops =
                scan_members_before(&parser->bracket_stops, parser->bytes + at, parser->bytes + parser->length);
            parser->block_end = at + SCAN_WIDTH;
        }
        unsigned ahead = parser->block_stops >> (at + SCAN_WIDTH - parser->block_end);
        if (ahead)
            return at + (uint32_t)__builtin_ctz(ahead);
        at = parser->block_end;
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
