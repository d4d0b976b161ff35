// The interpreter of routines. A call's captures lie in the order of the text, so an occurrence of a `#` is a range of
// them, and a number means its first capture in that range.
#include "expand/sdm/write/routine.h"

#include <inttypes.h>

enum { FIRST_LABEL = 999, LAST_SHORT_LABEL = 100 };
enum { LEAST_BUDGET = 1 << 24 }; // sizes are rough, so a small --max-text is left to the output's exact count

#define NO_CAPTURE UINT32_MAX

void sdm_interpreter_start(Interpreter *interpreter, Layout *layout)
{
    uint64_t max_text = layout->expander->options.max_text;
    interpreter->layout = layout;
    interpreter->budget = max_text > LEAST_BUDGET ? max_text : LEAST_BUDGET;
}

static void sort_captures(Interpreter *interpreter)
{
    Arena *arena = interpreter->layout->expander->arena;
    const Invocation *call = interpreter->call;
    uint32_t number_count = call->macro->numbers.count;
    vec_reserve(arena, &interpreter->number_starts, (size_t)number_count + 1);
    vec_reserve(arena, &interpreter->by_number, call->capture_count);
    uint32_t *starts = interpreter->number_starts.items;
    memset(starts, 0, (number_count + 1) * sizeof *starts);
    for (uint32_t i = 0; i < call->capture_count; i++)
        starts[call->captures[i].number]++;
    for (uint32_t number = 1; number <= number_count; number++)
        starts[number] += starts[number - 1];
    for (uint32_t i = call->capture_count; i-- > 0;)
        interpreter->by_number.items[--starts[call->captures[i].number]] = i;
}

// The place in by_number of the first capture of the node's number that is not before its scope.
static uint32_t first_in_scope(const Interpreter *interpreter, const RoutineNode *node)
{
    uint32_t low = interpreter->number_starts.items[node->value];
    uint32_t high = node->scope ? interpreter->number_starts.items[node->value + 1] : low;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (interpreter->by_number.items[middle] < interpreter->scopes.items[node->scope].first)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// The capture at a place in by_number, if it is of the node's number and in its scope; else NO_CAPTURE.
static uint32_t capture_at(const Interpreter *interpreter, const RoutineNode *node, uint32_t place)
{
    if (place >= interpreter->number_starts.items[node->value + 1])
        return NO_CAPTURE;
    uint32_t capture = interpreter->by_number.items[place];
    return capture < interpreter->scopes.items[node->scope].end ? capture : NO_CAPTURE;
}

static uint32_t find_capture(const Interpreter *interpreter, const RoutineNode *node)
{
    return capture_at(interpreter, node, first_in_scope(interpreter, node));
}

static const RoutineNode *after(const RoutineNode *node)
{
    return node + 1 + node->size;
}

static bool is_true(const Interpreter *interpreter, const RoutineNode *node)
{
    if (node->kind == NODE_TEST)
        return find_capture(interpreter, node) != NO_CAPTURE;
    if (node->kind == NODE_NOT)
        return !is_true(interpreter, node + 1);
    bool decisive = node->kind == NODE_OR;
    for (const RoutineNode *operand = node + 1; operand < after(node); operand = after(operand))
        if (is_true(interpreter, operand) == decisive)
            return decisive;
    return !decisive;
}

_Noreturn static void refuse_size(const Interpreter *interpreter)
{
    Expander *expander = interpreter->layout->expander;
    expander_fail(expander, interpreter->call->at,
                  "the expansion of %s is larger than the limit of %" PRIu64 " bytes; --max-text raises it",
                  interpreter->call->macro->reserved.shown, expander->options.max_text);
}

static inline void emit(Interpreter *interpreter, const Part *part)
{
    Layout *layout = interpreter->layout;
    if (!part->size)
        return;
    interpreter->size += part->size;
    if (interpreter->size > interpreter->budget || layout->parts.count * sizeof(Part) > interpreter->budget)
        refuse_size(interpreter);
    if (interpreter->call->is_outermost)
        sdm_write_part(layout, part);
    else
        vec_push(layout->expander->arena, &layout->parts, *part);
}

static uint64_t label_value(Interpreter *interpreter, uint32_t label)
{
    const Settings *settings = &interpreter->layout->definitions->settings;
    uint64_t *value = &interpreter->labels.items[label];
    if (!*value) {
        uint64_t issued = interpreter->labels_issued++;
        if (settings->labels_count_up)
            *value = 1 + settings->first_label + issued;
        else
            *value = 1 + (issued <= FIRST_LABEL - LAST_SHORT_LABEL ? FIRST_LABEL - issued : LAST_SHORT_LABEL + issued);
    }
    return *value - 1;
}

static void run_statements(Interpreter *interpreter, const RoutineNode *first, const RoutineNode *end);

static void run_repeat(Interpreter *interpreter, const RoutineNode *node)
{
    uint32_t place = first_in_scope(interpreter, node);
    for (uint32_t first; (first = capture_at(interpreter, node, place++)) != NO_CAPTURE;) {
        if (++interpreter->passes > interpreter->budget)
            refuse_size(interpreter);
        uint32_t next = capture_at(interpreter, node, place);
        Occurrence occurrence = {first, next == NO_CAPTURE ? interpreter->scopes.items[node->scope].end : next};
        vec_push(interpreter->layout->expander->arena, &interpreter->scopes, occurrence);
        run_statements(interpreter, node + 1, after(node));
        interpreter->scopes.count--;
    }
}

static void run_statements(Interpreter *interpreter, const RoutineNode *first, const RoutineNode *end)
{
    const RoutineNode *nodes = interpreter->layout->definitions->nodes.items;
    for (const RoutineNode *node = first; node < end; node = after(node)) {
        if (node->kind == NODE_PARAMETER) {
            uint32_t capture = find_capture(interpreter, node);
            if (capture != NO_CAPTURE)
                emit(interpreter, &interpreter->call->values[capture]);
        } else if (node->kind == NODE_IF) {
            if (is_true(interpreter, node + 1))
                run_statements(interpreter, after(node + 1), after(node));
        } else if (node->kind == NODE_REPEAT) {
            run_repeat(interpreter, node);
        } else {
            emit(interpreter, &(Part){.start = node->kind == NODE_LABEL ? label_value(interpreter, node->value) : 0,
                                      .size = node->kind == NODE_STRING ? node->at.length : 1,
                                      .kind = node->kind == NODE_LABEL ? PART_LABEL : PART_NODE,
                                      .detail = (uint32_t)(node - nodes),
                                      .call = interpreter->call->id});
        }
    }
}

// A lone part needs no group, unless it is a `c`, whose margin must end with the group. So every group branches, and
// writing one takes time in step with its size.
Part sdm_group_parts(Layout *layout, uint32_t first)
{
    Part group = {.start = first, .kind = PART_GROUP, .detail = layout->parts.count - first};
    if (group.detail == 1 && layout->parts.items[first].kind != PART_NODE)
        return vec_pop(&layout->parts);
    for (uint32_t i = first; i < layout->parts.count; i++)
        group.size += layout->parts.items[i].size;
    return group;
}

void sdm_run_routine(Interpreter *interpreter, const Invocation *call)
{
    Layout *layout = interpreter->layout;
    const Macro *macro = call->macro;
    if (!macro->routine_size)
        return;
    interpreter->call = call;
    interpreter->size = interpreter->passes = 0;
    sort_captures(interpreter);
    interpreter->scopes.count = interpreter->labels.count = 0;
    vec_push(layout->expander->arena, &interpreter->scopes, (Occurrence){0, call->capture_count});
    while (interpreter->labels.count < macro->label_count)
        vec_push(layout->expander->arena, &interpreter->labels, 0);

    const RoutineNode *routine = &layout->definitions->nodes.items[macro->routine];
    run_statements(interpreter, routine, routine + macro->routine_size);
}
