// What has become of each loop, in words for the person who wrote it.
//
// Passes copy, rotate and inline loops, but a branch keeps its place. So a loop of the optimized code is traced to its
// source by a branch that leaves it.
#include <stdlib.h>

#include "base/terminal.h"
#include "opt/optimize.h"
#include "opt/vector/plan.h"

static Place exit_place(const Optimizer *o, const Loop *loop)
{
    for (uint32_t i = loop->blocks.count; i-- > 0;) {
        BlockId block = loop->blocks.items[i];
        if (&o->cfg->loops.items[o->cfg->nodes[block].loop] == loop && loop_exit_of(o, loop, block))
            return ir_terminator(o->body, block)->place;
    }
    return NO_PLACE;
}

// Of the loop's own statements, not those of the loops inside it.
static void describe_index_checks(const Optimizer *o, LoopId id, Buffer *out)
{
    uint32_t count = 0;
    bool has_elements = false;
    cfg_each (block, o->cfg->loops.items[id].blocks) {
        if (o->cfg->nodes[block].loop != id || ir_block(o->body, block)->is_cold)
            continue;
        ir_each_value (o->body, block, value) {
            count += ir_is_index_check(ir_at(o->body, value));
            has_elements |= ir_at(o->body, value)->op == IR_ELEMENT;
        }
    }
    if (count)
        buffer_printf(out, "%u index check%s in the loop\n", count, count == 1 ? " stays" : "s stay");
    else if (has_elements && o->cfg->loops.items[id].is_innermost)
        buffer_puts(out, "no index is checked in the loop\n");
}

static void describe_vectors(const Plan *plan, Buffer *out)
{
    static const char *const reductions[IR_OP_COUNT] = {
        [IR_VADD] = "sum", [IR_VMIN] = "minimum", [IR_VMAX] = "maximum"};
    bool has_checks = false;
    bool has_conditions = false;
    buffer_printf(out, "vectorized: %u rounds at once", plan->lanes * plan->copies);
    if (is_search(plan))
        buffer_printf(out, ", after %u one by one, until some lane would leave", SCALAR_ROUNDS_OF_SEARCH);
    else if (plan->copies > 1)
        buffer_printf(out, ", and then %u", plan->lanes);
    buffer_puts(out, plan->inner.loop ? ", side by side through the loop inside it\n" : "\n");
    each_node (plan, node) {
        if (node->reduction && !node->extreme && !node->assigned)
            buffer_printf(out, "each lane keeps a %s of its own\n", reductions[node->reduction]);
        has_checks |= node->is_partial_sum || ((node->varies & BY_DATA) && ir_may_fail(instr_at(plan, node->value)));
        has_conditions |= node->is_conditional;
    }
    if (has_conditions)
        buffer_puts(out, "both sides of a condition are computed, and each lane takes its own\n");
    if (plan->has_gathers)
        buffer_puts(out, "elements that are not side by side are fetched one by one\n");
    if (plan->test_count)
        buffer_puts(out, "its arrays may overlap; if they do, the rounds run one by one\n");
    if (has_checks)
        buffer_puts(out, "if any lane may fail, the rounds run one by one from there\n");
}

static void describe_refusal(const Optimizer *o, const Plan *plan, Buffer *out)
{
    const char *reason = plan                      ? plan->refusal
                         : o->options->vector_size ? "it holds other loops"
                                                   : "this target has no vectors";
    buffer_printf(out, "not vectorized: %s", reason);
    if (plan && plan->culprit) {
        Position position = sources_position(o->body->module->sources, plan->culprit, &(PositionCursor){0});
        buffer_printf(out, " (line %u)", position.line);
    }
    buffer_put(out, '\n');
}

void report_loops(const Optimizer *o, Plan *const *plans)
{
    for (LoopId id = 1; id < o->cfg->loops.count; id++) {
        const Loop *loop = &o->cfg->loops.items[id];
        Buffer sentences = {.arena = o->scratch};
        if (ir_block(o->body, loop->header)->is_cold)
            continue;
        if (plans[id] && !plans[id]->refusal) {
            describe_vectors(plans[id], &sentences);
        } else if (loop->parent && plans[loop->parent] && !plans[loop->parent]->refusal) {
            buffer_puts(&sentences, "it runs in each lane of the loop around it\n");
        } else {
            describe_refusal(o, plans[id], &sentences);
            describe_index_checks(o, id, &sentences);
        }
        o->options->on_loop(o->options->context, o->body, exit_place(o, loop), buffer_text(&sentences));
    }
}

// What has become of a loop in one function: its own, or one that it was copied into.
typedef struct {
    FunctionId function;
    Text sentences;
} Fate;

typedef struct {
    FunctionId function;
    Place place;
    bool has_exit;
    VEC(Fate) fates;
} SourceLoop;

typedef struct {
    Place place;
    uint32_t loop;
} Exit;

typedef struct {
    Arena *arena;
    VEC(SourceLoop) loops;
    VEC(Exit) exits;
    HashTable exit_at; // by place: 1 + an index in `exits`
} Survey;

// The jump into a loop has the place of its statement.
static void find_source_loops(Survey *survey, const IrBody *body)
{
    const Cfg *cfg = cfg_analyze(body, body->arena);
    uint32_t *index_of = arena_array(body->arena, uint32_t, cfg->loops.count);
    ir_each_block (body, block) {
        LoopId id = cfg->nodes[block].loop;
        if (id && cfg_loop_headed_by(cfg, block)) {
            index_of[id] = survey->loops.count;
            Place place = ir_terminator(body, cfg->nodes[block].predecessors.items[0])->place;
            vec_push(survey->arena, &survey->loops, (SourceLoop){.function = body->function, .place = place});
        }
        const IrInstr *last = ir_terminator(body, block);
        if (!id || last->op != IR_BRANCH)
            continue;
        const Loop *loop = &cfg->loops.items[id];
        survey->loops.items[index_of[id]].has_exit |=
            !cfg_loop_holds(cfg, loop, last->targets[0]) || !cfg_loop_holds(cfg, loop, last->targets[1]);
        vec_push(survey->arena, &survey->exits, (Exit){last->place, index_of[id]});
        hash_insert(survey->arena, &survey->exit_at, hash_mix(0, last->place), survey->exits.count);
    }
}

static void add_fate(Survey *survey, SourceLoop *loop, FunctionId function, Text sentences)
{
    vec_each (Fate, fate, &loop->fates) {
        if (fate->sentences.length == sentences.length &&
            !memcmp(fate->sentences.bytes, sentences.bytes, sentences.length)) {
            fate->function = function == loop->function ? function : fate->function;
            return;
        }
    }
    sentences.bytes = arena_copy(survey->arena, sentences.bytes, sentences.length);
    vec_push(survey->arena, &loop->fates, (Fate){function, sentences});
}

static void hear_of_loop(void *context, const IrBody *body, Place test, Text sentences)
{
    Survey *survey = context;
    HashProbe probe = hash_probe(&survey->exit_at, hash_mix(0, test));
    for (uint32_t id; (id = hash_next(&survey->exit_at, &probe));) {
        if (survey->exits.items[id - 1].place == test) {
            add_fate(survey, &survey->loops.items[survey->exits.items[id - 1].loop], body->function, sentences);
            return;
        }
    }
}

static void list_fate(const IrModule *module, const SourceLoop *loop, const Fate *fate, Buffer *out)
{
    bool is_copy = fate->function != loop->function;
    if (is_copy)
        buffer_printf(out, "    where it is copied into %s:\n", module->functions.items[fate->function].name);
    for (const char *line = fate->sentences.bytes; *line; line = strchr(line, '\n') + 1)
        buffer_printf(out, "%*s%.*s\n", is_copy ? 8 : 4, "", (int)strcspn(line, "\n"), line);
}

static void list_loop(const IrModule *module, const SourceLoop *loop, Listing *out)
{
    Position position = sources_position(module->sources, loop->place, &out->cursor);
    listing_mark(out, loop->place);
    write_visible(&out->text, text_of(position.file ? position.file : ""));
    buffer_printf(&out->text, ":%u:%u: loop in %s\n", position.line, position.column,
                  module->functions.items[loop->function].name);
    if (!loop->fates.count)
        buffer_puts(&out->text, loop->has_exit
                                    ? "    no loop is left: its rounds are written out, or it never repeats\n"
                                    : "    not vectorized: no test of its own ends it\n");
    for (int own = 1; own >= 0; own--)
        vec_each (const Fate, fate, &loop->fates)
            if ((fate->function == loop->function) == own)
                list_fate(module, loop, fate, &out->text);
}

static int by_place(const void *a, const void *b)
{
    const SourceLoop *x = a;
    const SourceLoop *y = b;
    return (x->place > y->place) - (x->place < y->place);
}

void optimizer_list_loops(Arena *arena, const IrModule *module, OptimizerOptions options, Listing *out)
{
    Survey survey = {.arena = arena_child(arena)};
    Arena *scratch = arena_child(survey.arena);
    options.on_loop = hear_of_loop;
    options.context = &survey;
    options.after_pass = NULL;
    const IrModule *optimized = optimize_module(survey.arena, module, options);
    for (FunctionId function = 0; function < module->functions.count; function++) {
        find_source_loops(&survey, ir_module_body(module, function, scratch));
        arena_reset(scratch);
    }
    for (FunctionId function = 0; survey.loops.count && function < module->functions.count; function++) {
        ir_module_body(optimized, function, scratch);
        arena_reset(scratch);
    }
    if (survey.loops.count)
        qsort(survey.loops.items, survey.loops.count, sizeof(SourceLoop), by_place);
    else
        buffer_puts(&out->text, "the program has no loops\n");
    vec_each (const SourceLoop, loop, &survey.loops)
        list_loop(module, loop, out);
    arena_free(survey.arena);
}
