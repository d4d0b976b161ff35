// Loop vectorization: several rounds of a loop run at once, each in one lane of a vector.
//
//     while i < n do                         while i + 8 <= n do
//         c[i] := a[i] + b[i];                   v := a[i .. i + 7] + b[i .. i + 7];
//         i := i + 1                             if any lane has overflowed then exit;
//                                                c[i .. i + 7] := v;  i := i + 8
//                                            while i < n do
//                                                c[i] := a[i] + b[i];  i := i + 1
//
// The vector code never reports an error, and the scalar loop stays behind it unchanged. A group of rounds is a
// transaction: it first loads and computes, then makes sure that none of its rounds would have failed or left the loop,
// and only then stores. If it is in any doubt it stores nothing, and the scalar loop takes over at the group's first
// round. No round that reads or writes is in a group. So an error has its old place, after its old output.
//
// Where an inner loop cannot be vectorized, as in the product of matrices, the loop around it may be: each lane then
// runs the inner loop for one round of the outer, in the old order, which even floats allow.
//
// plan.c and the files that it calls decide what is sound. stages.c and the files that it calls write the code.
#include "opt/vector/stages.h"

enum { GROWTH_FOR_EACH_NODE = 4 };

typedef struct {
    Optimizer *o;
    Aliases aliases;
    NodeTable table;
    Plan **plans; // by LoopId: the last that was tried
    Results *results;
    Plan *spare;
} Vectorizer;

static bool is_chosen(const Vectorizer *v, LoopId id)
{
    return v->plans[id] && !v->plans[id]->refusal;
}

// A plan is large, so one that is refused is kept only if its reason will be reported.
static void make_plan(Vectorizer *v, LoopId id)
{
    Plan *plan = v->spare ? v->spare : arena_alloc(v->o->scratch, sizeof(Plan));
    *plan = (Plan){.o = v->o, .aliases = &v->aliases, .table = v->table, .loop = &v->o->cfg->loops.items[id]};
    bool is_kept = plan_loop(plan) || v->o->options->on_loop;
    v->plans[id] = is_kept ? plan : NULL;
    v->spare = is_kept ? NULL : plan;
}

// An inner loop that takes its elements one by one, or ends in adding up its lanes, gives way to an outer loop that has
// its elements side by side.
static void choose_between(Vectorizer *v, LoopId inner, LoopId outer)
{
    if (is_chosen(v, inner) && !v->plans[inner]->has_gathers && v->plans[inner]->cell_count)
        return;
    make_plan(v, outer);
    if (!is_chosen(v, outer) || !v->plans[inner])
        return;
    if (is_chosen(v, inner) && v->plans[outer]->has_gathers)
        v->plans[outer] = NULL;
    else
        refuse(v->plans[inner], NO_VALUE, "it runs in each lane of the loop around it");
}

static bool choose_loops(Vectorizer *v)
{
    const Cfg *cfg = v->o->cfg;
    LoopId *only_child = arena_array(v->o->scratch, LoopId, cfg->loops.count); // or itself, if it has several
    bool has_any = false;
    for (LoopId id = 1; id < cfg->loops.count; id++) {
        const Loop *loop = &cfg->loops.items[id];
        if (ir_block(v->o->body, loop->header)->is_cold)
            continue;
        if (loop->is_innermost)
            make_plan(v, id);
        else if (only_child[id] && only_child[id] != id)
            choose_between(v, only_child[id], id);
        only_child[loop->parent] = only_child[loop->parent] || !loop->is_innermost ? loop->parent : id;
        if (!is_chosen(v, id))
            continue;
        uint32_t growth = v->plans[id]->node_count * GROWTH_FOR_EACH_NODE;
        if (growth > v->o->allowance)
            refuse(v->plans[id], NO_VALUE, "the program has grown enough");
        else
            v->o->allowance -= growth;
        has_any |= is_chosen(v, id);
    }
    return has_any;
}

static BlockId only_exit(const Optimizer *o, const Loop *loop)
{
    BlockId only = NO_BLOCK;
    cfg_each (block, loop->blocks) {
        BlockId exit = loop_exit_of(o, loop, block);
        if (exit && only)
            return NO_BLOCK;
        only = exit ? exit : only;
    }
    return only;
}

static Value result_phi(Vectorizer *v, Results *results, Value value, Value *phi_of)
{
    IrBody *body = v->o->body;
    if (!phi_of[value]) {
        IrInstr phi = {.op = IR_PHI, .type = ir_at(body, value)->type, .index = results->values.count};
        phi_of[value] = ir_insert_before(body, ir_first_after_phis(body, results->exit), phi);
        vec_push(v->o->scratch, &results->values, value);
    }
    return phi_of[value];
}

// Loop-closed SSA form: what follows a loop sees its values only through phis, which the vector code can reach too.
static void close_loops(Vectorizer *v)
{
    IrBody *body = v->o->body;
    const Cfg *cfg = v->o->cfg;
    LoopId *owner = arena_array(v->o->scratch, LoopId, body->blocks.count);
    for (LoopId id = 1; id < cfg->loops.count; id++)
        if (is_chosen(v, id) && !is_search(v->plans[id]) &&
            (v->results[id].exit = only_exit(v->o, &cfg->loops.items[id])))
            cfg_each (block, cfg->loops.items[id].blocks)
                owner[block] = id;
    Value *phi_of = arena_array(v->o->scratch, Value, body->instrs.count);
    ir_each_block (body, block) {
        ir_each_value (body, block, user) {
            for (uint32_t i = 0; i < ir_operands(body, ir_at(body, user)).count; i++) {
                Value value = ir_operands(body, ir_at(body, user)).items[i];
                LoopId id = owner[ir_at(body, value)->block];
                if (!id || id == owner[block])
                    continue;
                Value phi = result_phi(v, &v->results[id], value, phi_of);
                ir_operands(body, ir_at(body, user)).items[i] = phi;
            }
        }
    }
}

// Closing the loops has changed some operands, so the plans are made again.
static void transform(Vectorizer *v)
{
    uint32_t count = v->o->cfg->loops.count;
    CountedLoop *counted = arena_array(v->o->scratch, CountedLoop, count);
    v->results = arena_array(v->o->scratch, Results, count);
    close_loops(v);
    for (LoopId id = 1; id < count; id++) {
        if (is_chosen(v, id)) {
            counted[id] = v->plans[id]->counted;
            make_plan(v, id);
        }
    }
    for (LoopId id = 1; id < count; id++)
        if (is_chosen(v, id))
            add_vector_loops(v->plans[id], &v->results[id]);
    for (LoopId id = 1; id < count; id++)
        pass_results(v->o, &counted[id], &v->results[id]);
}

bool vectorize_loops(Optimizer *o)
{
    if (!has_loops(o) || (!o->options->vector_size && !o->options->on_loop))
        return false;
    uint32_t count = o->body->instrs.count;
    Vectorizer v = {.o = o, .aliases = find_aliases(o), .table = {arena_array(o->scratch, uint8_t, count), count}};
    v.plans = arena_array(o->scratch, Plan *, o->cfg->loops.count);
    bool has_any = o->options->vector_size && choose_loops(&v);
    if (o->options->on_loop)
        report_loops(o, v.plans);
    if (!has_any)
        return false;
    transform(&v);
    return tidy_blocks(o);
}
