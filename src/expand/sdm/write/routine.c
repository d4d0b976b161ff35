// The interpreter of routines. Whatever a statement writes is one of three things: a string of the routine, a stretch
// of text, or a text that has been worked out. Each has a function that takes it to the routine's destination.
#include "expand/sdm/write/routine.h"

#include <inttypes.h>

#include "expand/bytes.h"
#include "expand/sdm/write/spellings.h"

enum { FIRST_LABEL = 999, LAST_SHORT_LABEL = 100 };
enum { LEAST_MAX_SIZE = 1 << 24 }; // sizes are rough, so a small --max-text is left to the output's exact count

static bool run_statements(Interpreter *interpreter, const RoutineNode *first, const RoutineNode *end);

void sdm_interpreter_start(Interpreter *interpreter, Matcher *matcher, Layout *layout, Frames *frames)
{
    uint64_t max_text = layout->expander->options.max_text;
    interpreter->matcher = matcher;
    interpreter->layout = layout;
    interpreter->frames = frames;
    interpreter->max_size = max_text > LEAST_MAX_SIZE ? max_text : LEAST_MAX_SIZE;
    interpreter->spelling.arena = layout->expander->arena;
}

static inline bool writes_text(const Interpreter *interpreter)
{
    return interpreter->destination >= TO_RESULT;
}

// The call's text, which may have moved since the routine last wrote.
static inline BaseText *current_text(const Interpreter *interpreter)
{
    BaseText *text = interpreter->matcher->text;
    sdm_set_limit(text, text->limit);
    return text;
}

_Noreturn static void refuse_size(const Interpreter *interpreter)
{
    Expander *expander = interpreter->layout->expander;
    with_kind(expander_error(expander, expander_here(expander),
                             "the expansion of %s is larger than the limit of %" PRIu64 " bytes; --max-text raises it",
                             interpreter->frame->macro->reserved.shown, expander->options.max_text),
              KIND_LIMIT);
    expander_stop(expander);
}

static inline void emit_part(Interpreter *interpreter, Part part)
{
    Layout *layout = interpreter->layout;
    if (!part.size)
        return;
    if ((interpreter->size += part.size) > interpreter->max_size)
        refuse_size(interpreter);
    if (interpreter->destination == TO_OUTPUT) {
        sdm_write_part(layout, &part);
        return;
    }
    if (layout->parts.count * sizeof(Part) > interpreter->max_size)
        refuse_size(interpreter);
    vec_push(layout->expander->arena, &layout->parts, part);
}

// A line is indented only once something is put on it.
static inline void indent(Interpreter *interpreter)
{
    if (interpreter->unindented && interpreter->destination == TO_RESULT)
        sdm_add_indentation(interpreter->frames, interpreter->matcher, interpreter->unindented);
    interpreter->unindented = NO_ORIGIN;
}

static void emit_node_part(Interpreter *interpreter, const RoutineNode *node, uint64_t size)
{
    uint32_t index = (uint32_t)(node - interpreter->layout->definitions->nodes.items);
    emit_part(interpreter, (Part){0, size, PART_NODE, index, interpreter->frame->id});
}

static inline void emit_string(Interpreter *interpreter, const RoutineNode *node)
{
    Layout *layout = interpreter->layout;
    if (writes_text(interpreter)) {
        indent(interpreter);
        sdm_start_segment(layout->results, SEGMENT_COPIED, node->at.origin);
        copy_padded(sdm_extend_results(layout->results, node->at.length), node->bytes, node->at.length);
    } else if (interpreter->destination == TO_OUTPUT && layout->only_copies) {
        mapped_append_padded(layout->expander, &layout->expander->output, node->bytes, node->at.length);
    } else {
        emit_node_part(interpreter, node, node->at.length);
    }
}

static inline void emit_typed(Interpreter *interpreter, const RoutineNode *node, Origin start, Origin end)
{
    Results *results = interpreter->layout->results;
    if (!writes_text(interpreter)) {
        emit_part(interpreter, (Part){start, end - start, PART_TEXT, 0, interpreter->frame->id});
    } else if (start < end) {
        if (interpreter->unindented && !is_line_end(*sdm_bytes_at(results, start)))
            indent(interpreter);
        sdm_add_copy(results, (Extent){start, (size_t)(end - start)});
        interpreter->unindented = is_line_end(*sdm_bytes_at(results, end - 1)) ? node->at.origin : NO_ORIGIN;
        interpreter->is_own_line = false;
    }
}

static void emit_spelling(Interpreter *interpreter, const RoutineNode *node)
{
    Results *results = interpreter->layout->results;
    Text text = buffer_text(&interpreter->spelling);
    sdm_spend(&interpreter->matcher->budget, text.length);
    if (text.length)
        indent(interpreter);
    Origin start = sdm_results_end(results);
    sdm_add_made_text(results, text, node->at.origin);
    if (!writes_text(interpreter))
        emit_typed(interpreter, node, start, start + text.length);
    if (interpreter->destination == TO_OUTPUT)
        sdm_drop_results(results, start);
    interpreter->spelling.length = 0;
}

// A `line` or a `c`. In a result a `c` is white space, until the text reaches the output.
static void emit_layout(Interpreter *interpreter, const RoutineNode *node)
{
    Results *results = interpreter->layout->results;
    if (!writes_text(interpreter)) {
        emit_node_part(interpreter, node, 1);
    } else if (node->kind == NODE_LINE) {
        sdm_add_made_text(results, text_of(interpreter->layout->line_end), node->at.origin);
        interpreter->unindented = node->at.origin;
        interpreter->is_own_line = true;
    } else {
        sdm_add_made_text(results, text_of(node->value == 1 ? "\n" : node->value ? "\n " : " "), node->at.origin);
        vec_last(&results->segments).kind = SEGMENT_COLUMN;
        vec_last(&results->segments).column = node->value;
        interpreter->unindented = NO_ORIGIN;
    }
}

// The captures that a unit starts and ends with. Both are NULL if it has not matched.
typedef struct {
    const Capture *first, *last;
} Unit;

static inline Unit find_unit(const Interpreter *interpreter, const RoutineNode *node)
{
    uint32_t first = sdm_find_capture(&interpreter->occurrences, node->value, node->scope, false);
    if (first == NO_CAPTURE)
        return (Unit){0};
    uint32_t last = node->kind == NODE_PARAMETER
                        ? first
                        : sdm_find_capture(&interpreter->occurrences, node->last, node->scope, true);
    return (Unit){&interpreter->captures[first], &interpreter->captures[last]};
}

// From its first token to its last.
static Extent unit_text(const Interpreter *interpreter, Unit unit)
{
    Origin end = unit.first ? unit.last->end : interpreter->frame->at.origin;
    Origin start =
        unit.first && unit.first->start < end ? sdm_skip_gap(current_text(interpreter), unit.first->start) : end;
    return (Extent){start, (size_t)(end - start)};
}

// A stretch goes into a result with the comments and line ends at its edges.
static inline void emit_stretch(Interpreter *interpreter, const RoutineNode *node, Unit unit)
{
    BaseText *text = current_text(interpreter);
    Origin start = unit.first->lead, end = unit.last->end;
    if (sdm_traits(text, sdm_peek(text, end)) & (TRAIT_SPACE | TRAIT_ENCLOSURE))
        end = sdm_trailing_edge(text, end);
    while (start < end && is_blank(*sdm_bytes(text, start)))
        start++;
    emit_typed(interpreter, node, start, end);
}

// The parameters in a unit have values of their own, and the text between them is as typed.
static void emit_with_values(Interpreter *interpreter, const RoutineNode *node, Unit unit)
{
    Extent typed = unit_text(interpreter, unit);
    Origin at = typed.origin;
    sdm_spend(&interpreter->matcher->budget, (uint64_t)(unit.last - unit.first));
    for (const Capture *capture = unit.first; interpreter->values && capture <= unit.last; capture++) {
        if (capture->start == capture->end)
            continue;
        emit_typed(interpreter, node, at, capture->start);
        emit_part(interpreter, interpreter->values[capture - interpreter->captures]);
        at = capture->end;
    }
    emit_typed(interpreter, node, at, typed.origin + typed.length);
}

static inline void emit_unit(Interpreter *interpreter, const RoutineNode *node)
{
    Unit unit = find_unit(interpreter, node);
    if (!unit.first)
        return;
    if (interpreter->destination == TO_RESULT && interpreter->frame->macro->numbers.items[node->value].is_stretch)
        emit_stretch(interpreter, node, unit);
    else if (node->kind != NODE_PARAMETER)
        emit_with_values(interpreter, node, unit);
    else if (interpreter->values)
        emit_part(interpreter, interpreter->values[unit.first - interpreter->captures]);
    else
        emit_typed(interpreter, node, unit.first->start, unit.first->end);
}

// They run from 999 down to 100, and then from 1000 up.
static uint64_t new_label(Interpreter *interpreter)
{
    const Settings *settings = &interpreter->layout->definitions->settings;
    uint64_t issued = interpreter->labels_issued++;
    if (settings->labels_count_up)
        return settings->first_label + issued;
    return issued <= FIRST_LABEL - LAST_SHORT_LABEL ? FIRST_LABEL - issued : LAST_SHORT_LABEL + issued;
}

static void spell_label(Interpreter *interpreter, const RoutineNode *node)
{
    uint64_t *value = &interpreter->labels.items[node->value];
    if (!*value)
        *value = 1 + (node->kind == NODE_LABEL ? new_label(interpreter) : ++interpreter->names_issued);
    if (node->kind == NODE_FRESH_NAME)
        buffer_puts(&interpreter->spelling, node->stem);
    sdm_spell_number(&interpreter->spelling, *value - 1);
}

static void spell_place(Interpreter *interpreter)
{
    Input *input = &interpreter->layout->expander->input;
    Origin outermost = interpreter->frames->stack.items->at.origin;
    buffer_printf(&interpreter->spelling, "%s:%" PRIu64, input_file(input, outermost)->name,
                  input_landmark(input, outermost).line);
}

static void spell(Interpreter *interpreter, const RoutineNode *node)
{
    Buffer *out = &interpreter->spelling;
    const Occurrences *occurrences = &interpreter->occurrences;
    if (node->kind == NODE_LABEL || node->kind == NODE_FRESH_NAME) {
        spell_label(interpreter, node);
    } else if (node->kind == NODE_COUNT) {
        sdm_spell_number(out, sdm_captures_in(occurrences, node->value, node->scope).count);
    } else if (node->kind == NODE_INDEX) {
        sdm_spell_number(out, occurrences->scopes.items[node->scope].round);
    } else if (node->kind == NODE_WHERE) {
        spell_place(interpreter);
    } else {
        Extent typed = unit_text(interpreter, find_unit(interpreter, node));
        BaseText *text = current_text(interpreter);
        if (node->kind == NODE_QUOTE)
            sdm_spell_quoted(out, text, typed,
                             &text->settings->enclosures.items[interpreter->frame->macro->literal - 1]);
        else
            sdm_spell_in_case(out, (Text){sdm_bytes(text, typed.origin), typed.length}, node->kind == NODE_UPPER);
    }
}

static const RoutineNode *after(const RoutineNode *node)
{
    return node + 1 + node->size;
}

static bool is_true(const Interpreter *interpreter, const RoutineNode *node)
{
    if (node->kind == NODE_TEST)
        return sdm_find_capture(&interpreter->occurrences, node->value, node->scope, false) != NO_CAPTURE;
    if (node->kind == NODE_EQUALS) {
        Extent typed = unit_text(interpreter, find_unit(interpreter, node));
        return sdm_match_characters(current_text(interpreter), node->phrase, typed.origin) ==
               typed.origin + typed.length;
    }
    if (node->kind == NODE_NOT)
        return !is_true(interpreter, node + 1);
    bool decisive = node->kind == NODE_OR;
    for (const RoutineNode *operand = node + 1; operand < after(node); operand = after(operand))
        if (is_true(interpreter, operand) == decisive)
            return decisive;
    return !decisive;
}

static bool run_repeat(Interpreter *interpreter, const RoutineNode *node)
{
    Occurrences *occurrences = &interpreter->occurrences;
    Slice marks = sdm_captures_in(occurrences, node->value, node->scope);
    for (uint32_t round = 0; round < marks.count; round++) {
        const uint32_t *mark = &occurrences->by_number.items[marks.first + round];
        Occurrence occurrence = {*mark, round + 1 < marks.count ? mark[1] : occurrences->scopes.items[node->scope].end,
                                 round};
        sdm_spend(&interpreter->matcher->budget, STEPS_FOR_TOKEN);
        vec_push(interpreter->layout->expander->arena, &occurrences->scopes, occurrence);
        bool is_sound = run_statements(interpreter, node + 1, after(node));
        occurrences->scopes.count--;
        if (!is_sound)
            return false;
    }
    return true;
}

// A macro with many alternatives has an `if` for each, and a call has taken few of them.
static bool has_few_cases(const Interpreter *interpreter, const RoutineNode *node)
{
    if (node->kind != NODE_IF || !node->cases || interpreter->occurrences.is_straight)
        return false;
    Occurrence scope = interpreter->occurrences.scopes.items[node[1].scope];
    return (uint64_t)(scope.end - scope.first) * (scope.end - scope.first) < node->cases->count;
}

static bool run_cases(Interpreter *interpreter, const RoutineNode *row)
{
    for (uint32_t i = 0;
         (i = sdm_next_case(&interpreter->occurrences, interpreter->captures, row, i)) < row->cases->count; i++) {
        const RoutineNode *taken = row + row->cases->items[i];
        if (!run_statements(interpreter, taken + 2, after(taken)))
            return false;
    }
    return true;
}

// Runs one of the statements that hold others. Returns the next statement, or NULL after an `error`.
static const RoutineNode *run_compound(Interpreter *interpreter, const RoutineNode *node)
{
    const RoutineNode *first = node + 1, *next = after(node);
    if (node->kind == NODE_REPEAT)
        return run_repeat(interpreter, node) ? next : NULL;
    if (has_few_cases(interpreter, node))
        return run_cases(interpreter, node) ? after(node + vec_last(node->cases)) : NULL;
    if (node->kind == NODE_IF || node->kind == NODE_IF_ELSE) {
        if (!is_true(interpreter, first))
            return next;
        first = after(first);
        next = node->kind == NODE_IF ? next : after(next);
    } else if (node->kind == NODE_BETWEEN && !vec_last(&interpreter->occurrences.scopes).round) {
        return next;
    } else if (node->kind == NODE_ERROR) {
        interpreter->destination = TO_MESSAGE;
        interpreter->values = NULL;
        interpreter->message = sdm_results_end(interpreter->layout->results);
        next = NULL;
    }
    return run_statements(interpreter, first, after(node)) ? next : NULL;
}

// False after an `error`.
static bool run_statements(Interpreter *interpreter, const RoutineNode *first, const RoutineNode *end)
{
    bool is_repeated = interpreter->occurrences.scopes.count > 1;
    for (const RoutineNode *node = first; node < end;) {
        if (is_repeated)
            sdm_spend(&interpreter->matcher->budget,
                      node->kind == NODE_IF || node->kind == NODE_IF_ELSE ? 2 + node[1].size : 1);
        if (node->kind == NODE_STRING) {
            emit_string(interpreter, node++);
        } else if (node->kind == NODE_PARAMETER || node->kind == NODE_UNIT) {
            emit_unit(interpreter, node++);
        } else if (node->kind == NODE_LINE || node->kind == NODE_COLUMN) {
            emit_layout(interpreter, node++);
        } else if (node->kind < NODE_ERROR) {
            spell(interpreter, node);
            emit_spelling(interpreter, node++);
        } else if (!(node = run_compound(interpreter, node))) {
            return false;
        }
    }
    return true;
}

bool sdm_run_routine(Interpreter *interpreter, const Call *call, const Part *values, Destination destination)
{
    Arena *arena = interpreter->layout->expander->arena;
    const Macro *macro = call->reserved.macro;
    if (!macro->routine_size)
        return true;
    const Capture *captures = call->capture_count ? &interpreter->matcher->captures.items[call->first_capture] : NULL;
    interpreter->frame = &vec_last(&interpreter->frames->stack);
    interpreter->captures = captures;
    interpreter->values = values;
    interpreter->destination = destination;
    interpreter->size = interpreter->unindented = 0;
    for (interpreter->labels.count = 0; interpreter->labels.count < macro->label_count;)
        vec_push(arena, &interpreter->labels, 0);
    if (!(interpreter->occurrences.is_straight = macro->is_straight))
        sdm_index_captures(&interpreter->occurrences, arena, macro, captures, call->capture_count);
    const RoutineNode *routine = &interpreter->layout->definitions->nodes.items[macro->routine];
    bool is_sound = run_statements(interpreter, routine, routine + macro->routine_size);
    if (!macro->is_straight)
        sdm_forget_captures(&interpreter->occurrences, captures, call->capture_count);
    if (interpreter->unindented && interpreter->is_own_line)
        indent(interpreter);
    return is_sound;
}
