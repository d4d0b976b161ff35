// Where it can, a check reads a short stretch twice, as it is and with ASCII for its pasted characters, and warns only
// if the two readings differ. No check reads more of the input, which could wait for a terminal.
#include "expand/mg/slips.h"

#include "expand/arithmetic.h"
#include "expand/slips.h"

enum { MAX_HEAD = 100, MAX_WORD = 12 }; // bytes

static Text text_between(const MgParser *parser, size_t start, size_t end)
{
    return (Text){parser->bytes + start, (end < parser->length ? end : parser->length) - start};
}

static Extent extent_at(const MgParser *parser, size_t at, size_t length)
{
    return (Extent){input_origin(&parser->expander->input, parser->bytes + at), length};
}

// `start` is the offset of the text in which the slip was found.
static void warn(MgParser *parser, size_t start, Slip slip, const char *effect)
{
    if (slip.what)
        slip_warn(parser->expander, slip.what, extent_at(parser, start + slip.offset, slip.length), effect);
}

static Text cleaned(MgParser *parser, Text text)
{
    parser->clean.length = 0;
    pasted_clean(&parser->clean, text);
    return (Text){buffer_string(&parser->clean), parser->clean.length};
}

// A number that tells the readings of what follows a discriminant apart. It is 0 for free text.
static size_t shape_of_head(MgRole role, Text text)
{
    if (role == MG_PARAMETER_MARK)
        return text.length && is_digit(*text.bytes);
    size_t name = 0;
    while (name < text.length && is_name_byte(text.bytes[name]))
        name++;
    bool is_sign = role == MG_CALL_MARK && text.length && *text.bytes && strchr("+-*/", *text.bytes);
    size_t next = name + is_sign;
    while (next < text.length && is_blank(text.bytes[next]))
        next++;
    bool has_bracket = next < text.length && text.bytes[next] == '[';
    bool is_construct = has_bracket ? name || is_sign : name && role == MG_CALL_MARK;
    return is_construct ? 2 * name + has_bracket : 0;
}

void mg_check_head(MgParser *parser, MgRole role, uint32_t name)
{
    static const char *const effects[] = {[MG_CALL_MARK] = "breaks this call",
                                          [MG_DEFINITION_MARK] = "keeps this from being a definition",
                                          [MG_PARAMETER_MARK] = "keeps this from being a parameter"};
    Text head = text_between(parser, name, (size_t)name + MAX_HEAD);
    Slip slip = slip_first(head);
    if (slip.what && shape_of_head(role, head) != shape_of_head(role, cleaned(parser, head)))
        warn(parser, name, slip, effects[role]);
}

static const char STAYS[] = "is not white space, so it stays in this part of the conditional";

void mg_check_part_end(MgParser *parser, uint32_t at)
{
    while (is_white_space(parser->bytes[at - 1]))
        at--;
    if (is_non_ascii(parser->bytes[at - 1]))
        warn(parser, 0, slip_at_end(text_between(parser, 0, at)), STAYS);
}

void mg_check_part_start(MgParser *parser, uint32_t at)
{
    if (is_non_ascii(parser->bytes[at]))
        warn(parser, at, slip_at_start(text_between(parser, at, parser->length)), STAYS);
}

void mg_check_operator(MgParser *parser, uint32_t at, uint32_t end)
{
    static const struct {
        char typed[sizeof "=="], meant[sizeof "<>"];
    } habits[] = {{"!=", "<>"}, {"==", "="}, {"=<", "<="}, {"=>", ">="}, {"><", "<>"}, {"/=", "<>"}, {"~=", "<>"}};
    for (size_t i = 0; i < COUNT_OF(habits) && end == at + 1; i++) {
        const char *typed = habits[i].typed;
        uint32_t start = typed[0] == '=' || typed[0] == '>' ? at : at - 1;
        if (parser->bytes[start] != typed[0] || parser->bytes[start + 1] != typed[1])
            continue;
        Extent both = extent_at(parser, start, 2);
        Diagnostic *warning =
            expander_warning(parser->expander, both,
                             "MG has no '%s': the operator here is '%c', and '%c' is part of an operand; write '%s'",
                             typed, parser->bytes[at], typed[start == at], habits[i].meant);
        expander_fix(parser->expander, warning, both, habits[i].meant);
    }
}

static bool is_keyword(Text word)
{
    return text_equal(word, text_of("then")) || text_equal(word, text_of("else")) || text_equal(word, text_of("fi"));
}

void mg_check_delimiter(MgParser *parser, uint32_t at, bool awaits_operator)
{
    Slip slip = {0};
    bool is_inside = utf8_is_continuation(parser->bytes[at]) && is_non_ascii(parser->bytes[at - 1]);
    if (is_inside || !(slip.what = pasted_first(text_between(parser, at, parser->length), &slip.length)))
        return;
    if (slip.what->kind == PASTED_SIGN && awaits_operator && strchr("<=>", *slip.what->ascii))
        warn(parser, at, slip, "is no operator");
    if (slip.what->kind != PASTED_LIGATURE && slip.what->kind != PASTED_INVISIBLE)
        return;
    uint32_t start = at, end = at + slip.length;
    while (at - start < MAX_WORD && is_name_byte(parser->bytes[start - 1]))
        start--;
    while (end - at < MAX_WORD && end < parser->length && is_name_byte(parser->bytes[end]))
        end++;
    bool is_split = slip.what->kind == PASTED_LIGATURE || (start < at && end > at + slip.length);
    if (is_split && is_keyword(cleaned(parser, text_between(parser, start, end))))
        warn(parser, at, slip, "keeps this word from being a part of the conditional");
}

void mg_check_comparison(MgParser *parser, Extent at, const Text operands[2], unsigned wanted, bool outcome)
{
    const Pasted *pasted = slip_first(operands[0]).what;
    if (!slips_are_wanted(parser->expander) || (!pasted && !(pasted = slip_first(operands[1]).what)))
        return;
    size_t middle = cleaned(parser, operands[0]).length;
    pasted_clean(&parser->clean, operands[1]);
    Text left = {parser->clean.bytes, middle}, right = {left.bytes + middle, parser->clean.length - middle};
    bool unused = false, is_unseen = pasted->kind == PASTED_INVISIBLE || pasted->kind == PASTED_LIGATURE;
    if ((is_unseen || (arithmetic_is_number(left) && arithmetic_is_number(right))) &&
        outcome != ((wanted & mg_order(arithmetic_compare(left, right, &unused))) != 0))
        slip_warn_of_call(parser->expander, pasted, at, "in an operand changes the outcome of this comparison");
}

void mg_check_dropped(Expander *expander, size_t length)
{
    const Input *input = &expander->input;
    bool is_address = length == 1 && is_name_byte(input->next[-1]);
    if (!is_address)
        slip_check_dropped(expander, (Text){input->next, (size_t)(input->end - input->next)}, length,
                           input_origin(input, input->next));
}
