// A plain routine has no effects, so the calls in a parameter can be expanded whenever it is written: by recursion, and
// with no frames or parts.
#include "expand/sdm/write/plain_routine.h"

#include "expand/bytes.h"

enum { MAX_INNER_CALLS = 1 << 12 };

bool sdm_is_usual(const Definitions *definitions, const Macro *macro)
{
    bool usual = macro->numbers.count <= MAX_QUICK_NUMBERS;
    for (uint32_t i = macro->routine; i < macro->routine + macro->routine_size; i++) {
        const RoutineNode *node = &definitions->nodes.items[i];
        usual &= node->kind <= NODE_PARAMETER || (node->kind >= NODE_IF && node->kind < NODE_EQUALS) ||
                 (node->kind == NODE_EQUALS && macro->numbers.items[node->value].kind == NUMBER_PARAMETER);
    }
    vec_each (const Step, step, &macro->steps)
        usual &= step->kind != STEP_AGAIN && !step->is_left;
    return usual;
}

bool sdm_is_inert(const Starts *starts, const Macro *macro)
{
    bool inert = starts->word_slots && !starts->has_sign_macros, ends_in_word = false;
    for (uint32_t i = macro->routine; inert && i < macro->routine + macro->routine_size; i++) {
        const RoutineNode *node = &starts->definitions->nodes.items[i];
        if (node->kind == NODE_STRING)
            inert = !(ends_in_word && is_name_byte(*node->bytes)) &&
                    !sdm_may_hold_reserved(starts, node->bytes, node->bytes + node->at.length);
        else
            inert = node->kind == NODE_PARAMETER && !ends_in_word;
        ends_in_word = node->kind != NODE_STRING || is_name_byte(node->bytes[node->at.length - 1]);
    }
    return inert;
}

// SCAN_WIDTH bytes after the text must be readable.
static inline bool write_text(PlainWriter *writer, const char *start, const char *end)
{
    if (end - start > writer->out_end - writer->out)
        return false;
    copy_padded(writer->out, start, (size_t)(end - start));
    writer->out += end - start;
    return true;
}

static inline bool write_from(PlainWriter *writer, Origin source, const char *start, const char *end)
{
    if (writer->to_result && start < end) {
        Results *results = &writer->quick.text->results;
        results->length = (size_t)(writer->out - results->bytes);
        sdm_start_segment(results, SEGMENT_COPIED, source);
    }
    return write_text(writer, start, end);
}

static bool expand_parameter(PlainWriter *writer, QuickText text, bool em_awaited)
{
    for (const char *at = text.start;; text.start = at) {
        QuickToken token = sdm_find_call_quickly(&writer->quick, &at, text.end);
        if (!token.end || !write_text(writer, text.start, token.macro ? at : text.end))
            return false;
        if (!token.macro)
            return true;
        PlainCall inner;
        at = sdm_match_plain(writer, token, em_awaited, &inner);
        if (!at || at > text.end || ++writer->calls > MAX_INNER_CALLS || !sdm_write_plain_call(writer, &inner))
            return false;
    }
}

static inline bool write_parameter(PlainWriter *writer, PlainCall *call, uint32_t number)
{
    uint32_t bit = 1U << number;
    if (!(call->captures.matched & bit))
        return true;
    QuickText text = call->captures.texts[number];
    if (call->macro->is_read_again) // a line that follows the parameter would have to be indented
        return (text.start == text.end || !is_line_end(text.end[-1])) &&
               write_from(writer, sdm_position_of(writer->quick.text, text.start), text.start, text.end);
    call->unwritten &= ~bit;
    if (call->captures.with_calls & bit)
        return expand_parameter(writer, text, call->awaits_em);
    return !(call->captures.unsearched & bit && sdm_may_hold_reserved(writer->quick.starts, text.start, text.end)) &&
           write_text(writer, text.start, text.end);
}

static const RoutineNode *after(const RoutineNode *node)
{
    return node + 1 + node->size;
}

static bool is_true(const PlainWriter *writer, const QuickCall *call, const RoutineNode *node)
{
    if (node->kind == NODE_TEST)
        return call->matched >> node->value & 1;
    if (node->kind == NODE_EQUALS) {
        if (!(call->matched >> node->value & 1))
            return !node->phrase->count;
        BaseText *text = writer->quick.text;
        Origin start = sdm_position_of(text, call->texts[node->value].start);
        Origin end = sdm_position_of(text, call->texts[node->value].end);
        Origin equal = sdm_match_characters(text, node->phrase, sdm_skip_gap(text, start));
        return node->phrase->count ? equal && equal <= end && sdm_skip_gap(text, equal) >= end : equal >= end;
    }
    if (node->kind == NODE_NOT)
        return !is_true(writer, call, node + 1);
    bool decisive = node->kind == NODE_OR;
    for (const RoutineNode *operand = node + 1; operand < after(node); operand = after(operand))
        if (is_true(writer, call, operand) == decisive)
            return decisive;
    return !decisive;
}

// The statements of an `if` lie in line, so a true one is simply entered, and an `else` that is run into is passed.
bool sdm_run_plain_routine(PlainWriter *writer, PlainCall *call)
{
    const Macro *macro = call->macro;
    const RoutineNode *nodes = writer->quick.starts->definitions->nodes.items;
    call->unwritten = macro->is_read_again ? 0 : call->captures.with_calls | call->captures.unsearched;
    for (uint32_t index = macro->routine, end = index + macro->routine_size; index < end; index++) {
        const RoutineNode *node = &nodes[index];
        if (node->kind == NODE_STRING) {
            if (!write_from(writer, node->at.origin, node->bytes, node->bytes + node->at.length))
                return false;
        } else if (node->kind == NODE_PARAMETER) {
            if (!write_parameter(writer, call, node->value))
                return false;
        } else if (node->kind != NODE_ELSE && is_true(writer, &call->captures, node + 1)) {
            index += 1 + node[1].size;
        } else {
            index += node->size + (node->kind == NODE_IF_ELSE);
        }
    }
    return !call->unwritten;
}

bool sdm_write_plain_call(PlainWriter *writer, PlainCall *call)
{
    char *start = writer->out;
    if (!sdm_run_plain_routine(writer, call))
        return false;
    *writer->out = '\0'; // ends the last word
    return !call->macro->is_read_again || (call->macro->is_inert && writer->quick.is_clean) ||
           !sdm_may_hold_reserved(writer->quick.starts, start, writer->out);
}
