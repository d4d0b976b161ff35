// Lowers each function once to see what it touches, then passes that on from callees to their callers.
//
// It also bounds the integers in each global, over the whole run: they start as 0, and change only by the stores that
// are seen here. If all of those are like `a[i] := x mod 100`, then no product of two elements can overflow.
#include "opt/analysis/summary.h"

#include "base/parallel.h"
#include "ir/location.h"

enum { SCALAR_SIZE = 8, FUNCTIONS_IN_BATCH = 128, MAX_EXPRESSION_DEPTH = 4, RECENT_STORES = 16 };

typedef struct {
    Arena *arena;
    const IrBody *body;
    FunctionSummary *function;
} Survey;

Footprint routine_footprint(IrRoutine routine, bool is_write)
{
    return (Footprint){.indirect = is_write ? ir_routines[routine].writes : ir_routines[routine].reads};
}

bool is_pure_function(const FunctionSummary *function)
{
    return !function->does_io && !(function->reads.globals | function->writes.globals) &&
           !(function->reads.indirect | function->writes.indirect);
}

// Returns whether the footprint grew.
static bool include_footprint(Footprint *footprint, Footprint more)
{
    bool grows = (more.globals & ~footprint->globals) || (more.indirect & ~footprint->indirect);
    footprint->globals |= more.globals;
    footprint->indirect |= more.indirect;
    return grows;
}

static const IrInstr *root_of(const Survey *s, Value address)
{
    return ir_at(s->body, locate_bytes(s->body, address, 0).root);
}

static void note_access(const Survey *s, Footprint *footprint, Value address, IrType access)
{
    const IrInstr *root = root_of(s, address);
    if (root->op == IR_GLOBAL)
        footprint->globals |= global_bit(root->index);
    else if (root->op != IR_SLOT && root->op != IR_STRING)
        footprint->indirect |= access_bits(access);
}

static Interval bounded_expression(const Summary *summary, const IrBody *body, Value value, int depth)
{
    const IrInstr *instr = ir_at(body, value);
    if (instr->op == IR_INT_CONST)
        return (Interval){instr->integer, instr->integer};
    if (instr->op == IR_LOAD && instr->access == IR_BYTE)
        return (Interval){0, UINT8_MAX};
    if (instr->op == IR_LOAD && summary) {
        const IrInstr *root = ir_at(body, locate_bytes(body, instr->a, 0).root);
        return root->op == IR_GLOBAL ? summary->contents[root->index] : ANY_INT;
    }
    if (instr->op < IR_ADD || instr->op > IR_AND || depth == MAX_EXPRESSION_DEPTH)
        return ANY_INT;
    Interval a = bounded_expression(summary, body, instr->a, depth + 1);
    Interval b = instr->op == IR_NEG ? a : bounded_expression(summary, body, instr->b, depth + 1);
    Interval result = interval_of_operation(instr->op, a, b);
    return interval_within(result, ANY_INT) ? result : ANY_INT;
}

Interval expression_interval(const Summary *summary, const IrBody *body, Value value)
{
    return bounded_expression(summary, body, value, 0);
}

// NO_VALUE stands for any integers.
static void note_stored_integers(const Survey *s, Value address, Value stored)
{
    const IrInstr *root = root_of(s, address);
    if (root->op == IR_SLOT)
        return;
    FunctionSummary *function = s->function;
    Interval values = expression_interval(NULL, s->body, stored);
    if (root->op != IR_GLOBAL) {
        function->stored_indirectly = interval_join(function->stored_indirectly, values);
        return;
    }
    for (uint32_t back = 1; back <= RECENT_STORES && back <= function->stored.count; back++) {
        StoredIntegers *known = &function->stored.items[function->stored.count - back];
        if (known->global == root->index) {
            known->values = interval_join(known->values, values);
            return;
        }
    }
    vec_push(s->arena, &function->stored, (StoredIntegers){root->index, values});
}

static void note_escapes(const Survey *s, IrInstr *instr)
{
    ValueList operands = escaping_operands(s->body, instr);
    for (uint32_t i = 0; i < operands.count; i++) {
        const IrInstr *root = root_of(s, operands.items[i]);
        if (root->op == IR_GLOBAL)
            vec_push(s->arena, &s->function->escaping_globals, root->index);
    }
}

static void note_instruction(const Survey *s, IrInstr *instr)
{
    FunctionSummary *function = s->function;
    function->size++;
    note_escapes(s, instr);
    switch (instr->op) {
    case IR_LOAD:
        note_access(s, &function->reads, instr->a, instr->access);
        break;
    case IR_STORE:
        note_access(s, &function->writes, instr->a, instr->access);
        if (instr->access == IR_INT)
            note_stored_integers(s, instr->a, instr->b);
        break;
    case IR_COPY:
        note_stored_integers(s, instr->a, NO_VALUE);
        note_access(s, &function->reads, instr->b, IR_VOID);
        // fall through
    case IR_ZERO:
        note_access(s, &function->writes, instr->a, IR_VOID);
        break;
    case IR_CALL:
        vec_push(s->arena, &function->callees, instr->callee);
        break;
    case IR_RUNTIME:
        function->does_io = true;
        if (ir_routines[instr->callee].writes & access_bits(IR_INT))
            function->stored_indirectly = ANY_INT;
        include_footprint(&function->reads, routine_footprint(instr->callee, false));
        include_footprint(&function->writes, routine_footprint(instr->callee, true));
        break;
    default:
        break;
    }
}

static void survey_function(Summary *summary, FunctionId id, Arena *arena, Arena *scratch)
{
    const IrBody *body = ir_module_body(summary->module, id, scratch);
    Survey survey = {arena, body, &summary->functions[id]};
    ir_each_block (body, block)
        ir_each_value (body, block, value)
            note_instruction(&survey, ir_at(body, value));
    vec_each (const IrVariable, slot, &body->slots)
        if (slot->size > SCALAR_SIZE)
            survey.function->aggregate_size += slot->size;
}

static void survey_batch(void *context, Worker *worker, uint32_t batch)
{
    Summary *summary = context;
    FunctionId first = batch * FUNCTIONS_IN_BATCH;
    for (FunctionId id = first; id < first + FUNCTIONS_IN_BATCH && id < summary->module->functions.count; id++) {
        survey_function(summary, id, worker->arena, worker->scratch);
        arena_reset(worker->scratch);
    }
}

static void gather_escapes(Summary *summary, const FunctionSummary *function)
{
    vec_each (const uint32_t, global, &function->escaping_globals) {
        summary->global_escapes[*global] = true;
        summary->escaped_globals |= global_bit(*global);
    }
}

// A pointer may lead into any global that escapes.
static void gather_contents(Summary *summary)
{
    Interval indirect = {0, 0};
    for (FunctionId id = 0; id < summary->module->functions.count; id++) {
        indirect = interval_join(indirect, summary->functions[id].stored_indirectly);
        vec_each (const StoredIntegers, stored, &summary->functions[id].stored)
            summary->contents[stored->global] = interval_join(summary->contents[stored->global], stored->values);
    }
    for (uint32_t global = 0; global < summary->module->globals.count; global++)
        if (summary->global_escapes[global])
            summary->contents[global] = interval_join(summary->contents[global], indirect);
}

static bool include_callee(FunctionSummary *caller, const FunctionSummary *callee)
{
    bool grows = callee->does_io && !caller->does_io;
    caller->does_io |= callee->does_io;
    grows |= include_footprint(&caller->reads, callee->reads);
    grows |= include_footprint(&caller->writes, callee->writes);
    return grows;
}

// A function returns to the work list only when it gains one of a fixed number of bits.
static void pass_on_to_callers(FunctionSummary *functions, uint32_t count, Arena *scratch)
{
    IndexVec *callers = arena_array(scratch, IndexVec, count);
    IndexVec work = {0};
    for (FunctionId id = count; id--;) {
        vec_each (const FunctionId, callee, &functions[id].callees)
            vec_push(scratch, &callers[*callee], id);
        vec_push(scratch, &work, id);
    }
    while (work.count) {
        FunctionId callee = vec_pop(&work);
        vec_each (const FunctionId, caller, &callers[callee])
            if (include_callee(&functions[*caller], &functions[callee]))
                vec_push(scratch, &work, *caller);
    }
}

const Summary *summarize_module(Arena *arena, const IrModule *module, unsigned threads)
{
    Summary *summary = arena_new(arena, Summary);
    summary->module = module;
    summary->functions = arena_array(arena, FunctionSummary, module->functions.count);
    summary->global_escapes = arena_array(arena, bool, module->globals.count);
    summary->contents = arena_array(arena, Interval, module->globals.count);
    parallel_for(arena, threads, (module->functions.count - 1) / FUNCTIONS_IN_BATCH + 1, survey_batch, summary);
    for (FunctionId id = 0; id < module->functions.count; id++)
        gather_escapes(summary, &summary->functions[id]);
    gather_contents(summary);
    Arena *scratch = arena_child(arena);
    pass_on_to_callers(summary->functions, module->functions.count, scratch);
    arena_free(scratch);
    return summary;
}
