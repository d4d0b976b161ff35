// Parsing conditionals. Their delimiters are ordinary words and signs, so each counts only in the part that it can end.
// A conditional that lacks one is kept as an MG_BROKEN node: it is an error only if it is ever interpreted.
#include "expand/mg/conditionals.h"

#include "expand/mg/nodes.h"
#include "expand/mg/slips.h"

// conditional -> $if text operator text then text [else text] fi
uint32_t mg_open_conditional(MgParser *parser, uint32_t at, uint32_t name, uint32_t name_end)
{
    MgOpen open = {.is_conditional = true};
    if (parser->open.count) {
        const MgOpen *outer = &vec_last(&parser->open);
        open.ends_at_comma = outer->ends_at_comma && !outer->brackets;
        open.ends_at_bracket = outer->ends_at_bracket || outer->brackets;
    }
    add_head(parser, MG_CONDITIONAL, at, name, name_end);
    uint32_t start = open_construct(parser, open, name_end);
    mg_check_part_start(parser, start);
    return start;
}

MgFlaw mg_flaw_of(const MgNode *head)
{
    if (head->kind == MG_BROKEN)
        return head->detail;
    return head->part_count == LEFT_OPERAND    ? MG_NO_OPERATOR
           : head->part_count == RIGHT_OPERAND ? MG_NO_THEN
                                               : MG_NO_FI;
}

static void mark_broken(MgNode *head)
{
    head->detail = (uint8_t)mg_flaw_of(head);
    head->kind = MG_BROKEN;
}

void mg_abandon_conditional(MgParser *parser)
{
    mark_broken(head_of(parser, &vec_pop(&parser->open)));
}

// At a delimiter between these offsets. Returns the offset of the next part.
static uint32_t next_part(MgParser *parser, MgOpen *open, uint32_t at, uint32_t end)
{
    mg_check_part_end(parser, at);
    end_part(parser, open, at);
    uint32_t start = start_part(parser, open, end);
    mg_check_part_start(parser, start);
    return start;
}

// operator -> <> | <= | >= | = | < | >
static uint32_t read_operator(MgParser *parser, MgOpen *open, uint32_t at)
{
    char first = parser->bytes[at], second = peek(parser, at + 1);
    bool or_equal = first != '=' && second == '=', or_greater = first == '<' && second == '>';
    unsigned order = first == '<' ? MG_LESS : first == '=' ? MG_EQUAL : MG_GREATER;
    head_of(parser, open)->detail = (uint8_t)(order | (or_equal ? MG_EQUAL : 0) | (or_greater ? MG_GREATER : 0));
    uint32_t end = at + 1 + (or_equal || or_greater);
    mg_check_operator(parser, at, end);
    return next_part(parser, open, at, end);
}

static uint32_t close_conditional(MgParser *parser, const MgOpen *open, uint32_t at, uint32_t end)
{
    uint32_t part = head_of(parser, open)->part_count;
    if (part < THEN_BRANCH)
        mark_broken(head_of(parser, open));
    mg_check_part_end(parser, at);
    end_part(parser, open, at);
    if (part == ELSE_BRANCH)
        parser->nodes.items[open->part - 1].size += parser->nodes.items[open->part].size;
    return close_construct(parser, end);
}

uint32_t mg_read_delimiter(MgParser *parser, MgOpen *open, uint32_t at)
{
    MgNode *head = head_of(parser, open);
    char first = parser->bytes[at];
    if (first == '<' || first == '=' || first == '>')
        return head->part_count == LEFT_OPERAND && head->kind != MG_BROKEN ? read_operator(parser, open, at) : at;
    if (is_non_ascii(first))
        mg_check_delimiter(parser, at, head->part_count == LEFT_OPERAND);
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
    return next_part(parser, open, at, end);
}

void mg_fail_conditional(Expander *expander, Extent at, MgFlaw flaw)
{
    static const char *const lacks[] = {
        [MG_NO_OPERATOR] = "operator (= <> < <= > >=)", [MG_NO_THEN] = "'then'", [MG_NO_FI] = "'fi'"};
    expander_fail(expander, at, "this conditional has no %s", lacks[flaw]);
}
