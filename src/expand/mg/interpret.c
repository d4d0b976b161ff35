// MG's interpreter: one loop over the nodes of a construct, in which each function does what a node says and returns
// the next one. Levels are on the heap, so the loop never recurses.
#include "expand/arithmetic.h"
#include "expand/mg/conditionals.h"
#include "expand/mg/leaves.h"
#include "expand/mg/slips.h"
#include "expand/mg/values.h"

// Parameters can double without any call, so each construct of the source may substitute only this many more than
// --max-calls. A definition in a parameter is made anew each time, and takes as long as several substitutions.
enum { SPARE_SUBSTITUTIONS = 10000000, DEFINITION_COST = 2 };

static inline const MgNode *after(const MgNode *node)
{
    return node + node->size;
}

static inline Extent extent_of(const Mg *mg, const MgNode *node)
{
    return mg_extent(mg->status.text, node);
}

static inline bool wants_origins(const Mg *mg)
{
    return mg->expander->tracks_origins && mg_yields_output(mg);
}

static inline void yield(Mg *mg, Text text, Origin origin, bool copied)
{
    mapped_append_padded(mg->expander, mg->status.target, text.bytes, text.length);
    if (wants_origins(mg))
        mapped_note(mg->expander, mg->status.target, text.length, origin, mg->status.record, copied);
}

static inline void yield_typed(Mg *mg, const MgText *text, const MgNode *node)
{
    yield(mg, mg_spelling(text, node), text->origin + node->offset, true);
}

static void grow_levels(Mg *mg)
{
    expander_check_records(mg->expander, mg->levels.count * sizeof(MgLevel));
    vec_reserve(mg->expander->arena, &mg->levels, (size_t)mg->levels.count + 1);
    mg->top = &vec_last(&mg->levels);
}

// There is always room for one more, so a refusal to grow finds every open call on the stack.
static inline MgLevel *open_level(Mg *mg, const MgNode *site)
{
    MgLevel *level = ++mg->top;
    level->site = site;
    level->below = mg->status;
    level->scope = (Scope){.level = mg->levels.count++};
    if (mg->levels.count == mg->levels.capacity)
        grow_levels(mg);
    return mg->top;
}

// The result can be read until the next level opens.
static inline const MgLevel *close_level(Mg *mg)
{
    if (mg->top->scope.newest)
        definitions_end(&mg->definitions, &mg->top->scope);
    const MgLevel *level = mg->top--;
    mg->levels.count--;
    mg->status = level->below;
    if (mg->traced)
        mg_trace_close(mg, level);
    return level;
}

static MgText *copy_from_source(Mg *mg, const MgNode *head)
{
    size_t size = sizeof(MgText) + head->size * sizeof(MgNode) + head->length + SCAN_WIDTH;
    MgText *text = storage_create(&mg->definitions, size, head->length);
    for (uint32_t i = 0; i < head->size; i++) {
        text->nodes[i] = head[i];
        text->nodes[i].offset -= head->offset;
    }
    char *bytes = memcpy(text->nodes + head->size, mg->source->bytes + head->offset, head->length);
    memset(bytes + head->length, 0, SCAN_WIDTH);
    text->bytes = bytes;
    text->origin = mg->source->origin + head->offset;
    return text;
}

static const MgNode *define(Mg *mg, const MgNode *site)
{
    MgText *text = mg->status.text;
    const MgNode *head = site;
    if (text_equal(mg_name(text, head), text_of("if")))
        expander_fail(mg->expander, extent_of(mg, site), "'if' cannot be defined: it starts a conditional");
    if (text == mg->source) {
        text = copy_from_source(mg, site);
        head = text->nodes;
    }
    MacroBody body = {mg_spelling(text, head + 1), mg_extent(text, head), &text->storage,
                      (uint32_t)(head + 2 - text->nodes), mg->shortens_leaves ? mg_leaf_needs(head + 1) : 0};
    Scope *scope = mg->global ? &mg->levels.items->scope : &mg->levels.items[mg->top->scope.level].scope;
    mg->substitutions_left -= mg->substitutions_left < DEFINITION_COST ? 0 : DEFINITION_COST;
    definitions_add(&mg->definitions, scope, mg_name(text, head), &body);
    mg->effect_count++;
    return after(site);
}

// A parameter that is only handed on is the very same one, so dragging it takes one step however far it has come.
static inline void store_parameters(Mg *mg, const MgNode *site)
{
    vec_reserve(mg->expander->arena, &mg->parameters, (size_t)mg->parameters.count + MG_PARAMETERS);
    MgParameter *parameter = mg->parameters.items + mg->parameters.count;
    const MgParameter *end = parameter + site->part_count;
    mg->parameters.count += site->part_count;
    for (const MgNode *part = site + 1; parameter < end; part = after(part), parameter++) {
        const MgParameter *same = mg->traced ? NULL : mg_handed_on(mg, part);
        if (same) {
            *parameter = *same;
        } else {
            parameter->part = part;
            parameter->call = mg->levels.count;
            parameter->value_length = MG_NO_VALUE;
        }
    }
}

static _Noreturn void fail_undefined(Mg *mg, const MgNode *site)
{
    Arena *arena = mg->expander->arena;
    const char *mark = alphabet_spell(arena, &mg->parser.alphabet, MG_CALL_MARK);
    definitions_fail(&mg->definitions, mg_name(mg->status.text, site), extent_of(mg, site),
                     arena_printf(arena, "\\%s", mark));
}

static inline void open_call(Mg *mg, const MgNode *site)
{
    Expander *expander = mg->expander;
    uint32_t first_parameter = mg->parameters.count;
    if (site->part_count)
        store_parameters(mg, site);
    MgLevel *level = open_level(mg, site);
    level->parameter = first_parameter;
    if (!expander_try_call(expander))
        expander_refuse_call(expander, extent_of(mg, site));
    if (expander->mapped && mg_yields_output(mg)) {
        level->start = expander_output_length(expander);
        mg->status.record = expander_begin_record(expander, mg->status.record);
    }
    mg->status.supplier = mg->levels.count - 1;
}

// The one built-in name, which any definition hides.
static const MgNode *enter_undefined(Mg *mg, const MgNode *site)
{
    Text name = mg_name(mg->status.text, site);
    if (!text_equal(name, text_of("include")))
        fail_undefined(mg, site);
    if (!site->part_count)
        expander_fail_missing(mg->expander, extent_of(mg, site), name, 1, 0);
    open_call(mg, site);
    return mg_start_include(mg);
}

static inline const MgNode *enter_body(Mg *mg, const MgNode *site)
{
    const Definition *definition = definitions_find(&mg->definitions, mg_name(mg->status.text, site));
    mg->effect_count++;
    if (!definition)
        return enter_undefined(mg, site);
    if (definition->body.leaf_needs && mg_call_leaf(mg, site, &definition->body))
        return after(site);
    open_call(mg, site);
    MgText *text = mg->status.text = (MgText *)definition->body.storage;
    text->storage.users++;
    if (mg->traced)
        mg_trace_open(mg, definition->body.text);
    return &text->nodes[definition->body.detail];
}

static void end_record(Mg *mg, const MgLevel *call)
{
    if (call->start == expander_output_length(mg->expander))
        expander_forget_record(mg->expander, mg->status.record);
    else
        expander_complete_record(mg->expander, mg->status.record, mg_level_name(call),
                                 mg_extent(call->below.text, call->site));
}

static inline const MgNode *leave_body(Mg *mg)
{
    Expander *expander = mg->expander;
    MgText *text = mg->status.text;
    if (expander->mapped && mg_yields_output(mg))
        end_record(mg, mg->top);
    expander_leave_call(expander);
    const MgLevel *level = close_level(mg);
    mg->parameters.count = level->parameter;
    storage_release(&mg->definitions, &text->storage);
    return after(level->site);
}

// `&0`, or else an error.
static void yield_name(Mg *mg, const MgNode *site)
{
    Expander *expander = mg->expander;
    const MgLevel *call = &mg->levels.items[mg->status.supplier];
    if (!mg->status.supplier) {
        const char *typed = expander_show(expander, mg_spelling(mg->status.text, site));
        expander_fail(expander, extent_of(mg, site),
                      "missing parameter: this '%s' is in no macro's body; write '\\%s' for plain text", typed, typed);
    }
    if (site->detail)
        expander_fail_missing(expander, extent_of(mg, site), mg_level_name(call), site->detail, call->site->part_count);
    yield(mg, mg_level_name(call), mg_extent(call->below.text, call->site).origin + call->site->mark_length, true);
}

static _Noreturn void refuse_substitution(Mg *mg, const MgNode *site)
{
    with_kind(expander_error(mg->expander, extent_of(mg, site),
                             "parameter substitutions exceed the limit on macro calls; --max-calls raises it"),
              KIND_LIMIT);
    expander_stop(mg->expander);
}

static inline const MgNode *enter_parameter(Mg *mg, const MgNode *site)
{
    const MgParameter *parameter = mg_supplied(mg, site->detail);
    if (!parameter) {
        yield_name(mg, site);
        return site + 1;
    }
    const MgStatus *typed = mg_typed_in(mg, parameter);
    if (mg_is_plain(parameter->part)) {
        yield_typed(mg, typed->text, parameter->part);
        return site + 1;
    }
    Text value;
    if (!wants_origins(mg) && mg_recall(mg, parameter, &value)) {
        yield(mg, value, NO_ORIGIN, false);
        return site + 1;
    }
    if (mg->substitutions_left-- == 0)
        refuse_substitution(mg, site);
    MgText *text = typed->text;
    uint32_t supplier = typed->supplier;
    MgLevel *level = open_level(mg, site);
    level->parameter = (uint32_t)(parameter - mg->parameters.items);
    level->start = mg_target_length(mg);
    level->mark = mg->effect_count;
    mg->status.text = text;
    mg->status.supplier = supplier;
    if (mg->traced)
        mg_trace_open(mg, mg_spelling(text, parameter->part));
    return parameter->part + 1;
}

static inline const MgNode *leave_parameter(Mg *mg)
{
    const MgLevel *level = close_level(mg);
    if (level->mark == mg->effect_count && !mg->traced) {
        const MappedText *target = mg->status.target;
        uint64_t length = mg_target_length(mg) - level->start;
        if (length <= target->length) // else some of it has been flushed
            mg_remember(mg, &mg->parameters.items[level->parameter],
                        (Text){target->bytes + target->length - length, length});
    }
    return level->site + 1;
}

static inline const MgNode *enter_operand(Mg *mg, const MgNode *site, const MgNode *part, size_t start)
{
    MgLevel *level = open_level(mg, site);
    level->start = start;
    level->mark = mg->operands.length;
    mg->status.target = &mg->operands;
    if (mg->traced)
        mg_trace_open(mg, mg_spelling(mg->status.text, part));
    return part + 1;
}

// Operands that are known need no levels, unless those are traced.
static inline bool knows_operands(const Mg *mg, const MgNode *site, Text *left, Text *right)
{
    return !mg->traced && mg_known_operand(mg, site + 1, left) && mg_known_operand(mg, after(site + 1), right);
}

// False if it must go the long way, which finds any fault.
static inline bool compute_known(Mg *mg, const MgNode *site)
{
    Text left, right;
    if (!knows_operands(mg, site, &left, &right) || !expander_may_call(mg->expander))
        return false;
    NumberSpace space;
    Text digits = arithmetic_try(&space, mg_name(mg->status.text, site).bytes[0], left, right);
    if (!digits.length)
        return false;
    mg->expander->call_count++;
    yield(mg, digits, extent_of(mg, site).origin, false);
    return true;
}

static inline const MgNode *enter_arithmetic(Mg *mg, const MgNode *site)
{
    if (site->part_count < 2)
        expander_fail_missing(mg->expander, extent_of(mg, site), mg_name(mg->status.text, site), 2, site->part_count);
    if (compute_known(mg, site))
        return after(site);
    if (!expander_try_call(mg->expander))
        expander_refuse_call(mg->expander, extent_of(mg, site));
    if (mg->traced)
        mg_trace_arithmetic(mg, TRACE_ENTER, site, mg_spelling(mg->status.text, site));
    return enter_operand(mg, site, site + 1, mg->operands.length);
}

static inline const MgNode *leave_left_operand(Mg *mg, const MgNode *end)
{
    if (!mg->traced && !mg->top->scope.newest) { // the level is as good as new
        mg->top->mark = mg->operands.length;
        return end + 2;
    }
    const MgLevel *level = close_level(mg);
    return enter_operand(mg, level->site, end + 1, level->start);
}

static inline Text left_operand(const Mg *mg)
{
    return (Text){mg->operands.bytes + mg->top->start, mg->top->mark - mg->top->start};
}

static inline Text right_operand(const Mg *mg)
{
    return (Text){mg->operands.bytes + mg->top->mark, mg->operands.length - mg->top->mark};
}

static inline const MgNode *compute(Mg *mg)
{
    Expander *expander = mg->expander;
    const MgNode *site = mg->top->site;
    int64_t left = arithmetic_read(expander, left_operand(mg));
    int64_t right = arithmetic_read(expander, right_operand(mg));
    NumberSpace space;
    Text digits = arithmetic_write(&space, arithmetic_apply(expander, mg_level_name(mg->top).bytes[0], left, right));
    expander_leave_call(expander);
    mg->operands.length = close_level(mg)->start;
    yield(mg, digits, extent_of(mg, site).origin, false);
    if (mg->traced)
        mg_trace_arithmetic(mg, TRACE_LEAVE, site, digits);
    return after(site);
}

static inline const MgNode *choose_branch(Mg *mg, const MgNode *site, Text left, Text right)
{
    const MgNode *then_part = after(after(site + 1));
    bool has_non_ascii = false, holds = site->detail & mg_order(arithmetic_compare(left, right, &has_non_ascii));
    if (has_non_ascii)
        mg_check_comparison(&mg->parser, extent_of(mg, site), (Text[]){left, right}, site->detail, holds);
    if (holds)
        return then_part + 1;
    return after(then_part); // the other branch, if there is one
}

static inline const MgNode *enter_conditional(Mg *mg, const MgNode *site)
{
    Text left, right;
    if (knows_operands(mg, site, &left, &right))
        return choose_branch(mg, site, left, right);
    return enter_operand(mg, site, site + 1, mg->operands.length);
}

static inline const MgNode *compare(Mg *mg)
{
    const MgNode *branch = choose_branch(mg, mg->top->site, left_operand(mg), right_operand(mg));
    mg->operands.length = close_level(mg)->start;
    return branch;
}

// Does the work of --trim before a node runs. Returns the node that is to run.
static const MgNode *trim(Mg *mg, const MgNode *node)
{
    TrimmedLine *line = &mg->expander->line;
    for (; node->kind == MG_TEXT; node++) {
        MgNode rest = *node;
        uint32_t dropped = (uint32_t)trim_free_text(line, mg->status.target, mg_spelling(mg->status.text, node));
        rest.offset += dropped;
        rest.length -= dropped;
        yield_typed(mg, mg->status.text, &rest);
    }
    mg->line_at_call = *line;
    if (node->kind == MG_DEFINITION)
        trim_note_definition(line, *line);
    else if (node->kind != MG_STOP && node->kind != MG_END_FILE)
        trim_keep_line(line);
    return node;
}

FLATTENED void mg_interpret(Mg *mg, const MgNode *node)
{
    if (__builtin_add_overflow(mg->expander->options.max_calls, SPARE_SUBSTITUTIONS, &mg->substitutions_left))
        mg->substitutions_left = UINT64_MAX;
    for (;;) {
        if (mg->trims)
            node = trim(mg, node);
        switch ((MgNodeKind)node->kind) {
        case MG_TEXT:
            yield_typed(mg, mg->status.text, node++);
            break;
        case MG_PARAMETER:
            node = enter_parameter(mg, node);
            break;
        case MG_CALL:
            node = enter_body(mg, node);
            break;
        case MG_ARITHMETIC:
            node = enter_arithmetic(mg, node);
            break;
        case MG_DEFINITION:
            node = define(mg, node);
            break;
        case MG_CONDITIONAL:
            node = enter_conditional(mg, node);
            break;
        case MG_BROKEN:
            mg_fail_conditional(mg->expander, extent_of(mg, node), node->detail);
        case MG_PART:
            node++;
            break;
        case MG_INCLUDE:
            node = mg_open_file(mg);
            break;
        case MG_END_FILE:
            mg_close_file(mg);
            // fall through
        case MG_END_BODY:
            node = leave_body(mg);
            break;
        case MG_END_PARAMETER:
            node = leave_parameter(mg);
            break;
        case MG_END_LEFT:
            node = leave_left_operand(mg, node);
            break;
        case MG_END_RIGHT:
            node = mg->top->site->kind == MG_ARITHMETIC ? compute(mg) : compare(mg);
            break;
        case MG_END_BRANCH:
            node = after(node);
            break;
        case MG_STOP:
            return;
        }
    }
}
