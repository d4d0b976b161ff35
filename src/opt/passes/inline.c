// Inlining: puts a copy of a small function in the place of its call.
//
//     square(x): return x * x    =>  y = n * n + 1
//     y = square(n) + 1
//
// A call in a loop may be larger, and so may a function's call of itself, which is inlined a few levels deep. Run-time
// errors keep their places. The callee is lowered afresh, and its results pass through slots, which `promote` turns
// into values.
#include "ir/build.h"
#include "opt/optimizer.h"

enum {
    SMALL_SIZE = 40,          // no dearer than a call, give or take
    HOT_SIZE = 250,           // worth copying into a loop
    RECURSIVE_SIZE = 90,      // worth copying into itself
    MAX_AGGREGATE_SIZE = 256, // a larger frame would make a recursive caller run out of stack too early
    MAX_DEPTH = 6,
    MAX_RECURSIVE_DEPTH = 3,
    MAX_HEAT = 3,
};

typedef struct {
    Value call;
    uint8_t depth; // of inlined calls around it
    uint8_t heat;  // of loops around it
} Site;

typedef struct {
    Optimizer *o;
    VEC(Site) sites[MAX_HEAT + 1]; // by heat: queues, of which the hottest is served first
    uint32_t served[MAX_HEAT + 1];
} Inliner;

// How the numbers of the callee's things become the caller's.
typedef struct {
    uint32_t values, blocks, lists, slots;
} Shift;

// A block's calls go in from last to first, so that cutting it at each of them moves no instruction twice.
static void queue_calls(Inliner *inliner, const IrBody *body, const Cfg *cfg, Site outer, Value value_shift)
{
    cfg_each (block, cfg->order) {
        uint32_t heat = outer.heat + cfg->loops.items[cfg->nodes[block].loop].depth;
        heat = heat < MAX_HEAT ? heat : MAX_HEAT;
        for (Value value = ir_block(body, block)->last; value; value = ir_at(body, value)->previous)
            if (ir_at(body, value)->op == IR_CALL)
                vec_push(inliner->o->scratch, &inliner->sites[heat],
                         (Site){value + value_shift, (uint8_t)(outer.depth + 1), (uint8_t)heat});
    }
}

static bool next_site(Inliner *inliner, Site *site)
{
    for (uint32_t heat = MAX_HEAT + 1; heat--;) {
        if (inliner->served[heat] < inliner->sites[heat].count) {
            *site = inliner->sites[heat].items[inliner->served[heat]++];
            return true;
        }
    }
    return false;
}

static bool calls_itself(const FunctionSummary *function, FunctionId id)
{
    vec_each (const FunctionId, callee, &function->callees)
        if (*callee == id)
            return true;
    return false;
}

static bool is_worth_inlining(const Optimizer *o, Site site)
{
    FunctionId id = ir_at(o->body, site.call)->callee;
    const FunctionSummary *callee = &o->summary->functions[id];
    if (callee->size > HOT_SIZE || callee->size > o->allowance / 2 || callee->aggregate_size > MAX_AGGREGATE_SIZE)
        return false;
    if (id == o->body->function)
        return callee->size <= RECURSIVE_SIZE && site.depth <= MAX_RECURSIVE_DEPTH && !callee->aggregate_size;
    return site.depth <= MAX_DEPTH && (site.heat || callee->size <= SMALL_SIZE) && !calls_itself(callee, id);
}

static uint32_t shifted(uint32_t number, uint32_t shift)
{
    return number ? number + shift : 0;
}

static IrInstr shifted_instruction(IrInstr instr, Shift shift)
{
    if (ir_has_trait(&instr, OP_LIST))
        instr.list_start += shift.lists;
    for (uint32_t i = 0; i < ir_ops[instr.op].operand_count; i++)
        instr.operands[i] += shift.values;
    for (uint32_t i = 0; i < ir_target_count(&instr); i++)
        instr.targets[i] += shift.blocks;
    if (instr.op == IR_SLOT)
        instr.index += shift.slots;
    instr.block = shifted(instr.block, shift.blocks);
    instr.previous = shifted(instr.previous, shift.values);
    instr.next = shifted(instr.next, shift.values);
    return instr;
}

static Shift append_body(IrBody *body, const IrBody *callee)
{
    Shift shift = {body->instrs.count, body->blocks.count, body->lists.count, body->slots.count};
    vec_each (const IrInstr, instr, &callee->instrs)
        vec_push(body->arena, &body->instrs, shifted_instruction(*instr, shift));
    vec_each (const IrBlock, block, &callee->blocks)
        vec_push(body->arena, &body->blocks,
                 (IrBlock){.first = shifted(block->first, shift.values), .last = shifted(block->last, shift.values)});
    ir_each_block (callee, block)
        vec_push(body->arena, &body->layout, block + shift.blocks);
    vec_each (const Value, value, &callee->lists)
        vec_push(body->arena, &body->lists, *value + shift.values);
    vec_each (const IrVariable, slot, &callee->slots)
        vec_push(body->arena, &body->slots, *slot);
    return shift;
}

// Turns the results that open `rest` into loads from new slots.
static void load_results(IrBody *body, BlockId rest, const IrFunction *callee, Value *slots)
{
    for (uint32_t i = 0; i < callee->result_count; i++)
        slots[i] = ir_temporary(body, callee->results[i]);
    ir_each_value (body, rest, value) {
        IrInstr result = *ir_at(body, value);
        if (result.op != IR_RESULT)
            break;
        ir_replace(body, value, ir_insert_before(body, value, ir_make_load(result.type, slots[result.index], 0)));
    }
}

static void return_to(IrBody *body, BlockId block, BlockId rest, const IrFunction *callee, const Value *slots)
{
    Value exit = ir_block(body, block)->last;
    for (uint32_t i = 0; i < callee->result_count; i++) {
        Value result = ir_operands(body, ir_at(body, exit)).items[i];
        ir_insert_before(body, exit, ir_make_store(callee->results[i], slots[i], 0, result));
    }
    ir_remove(body, exit);
    ir_append_jump(body, block, rest, ir_at(body, exit)->place);
}

static void inline_site(Inliner *inliner, Site site, Arena *callee_arena)
{
    IrBody *body = inliner->o->body;
    IrInstr call = *ir_at(body, site.call);
    const IrBody *callee = ir_module_body(inliner->o->summary->module, call.callee, callee_arena);
    const IrFunction *header = ir_function(callee);
    Value result_slots[IR_MAX_RESULTS] = {0};
    BlockId rest = ir_add_block(body);
    ir_move_rest(body, call.next, rest);
    load_results(body, rest, header, result_slots);

    Shift shift = append_body(body, callee);
    for (uint32_t i = 0; i < header->param_count; i++)
        ir_replace(body, ir_param(i) + shift.values, ir_operands(body, &call).items[i]);
    ir_remove(body, site.call);
    ir_append_jump(body, call.block, ENTRY_BLOCK + shift.blocks, call.place);
    ir_each_block (callee, block)
        if (ir_terminator(callee, block)->op == IR_RETURN)
            return_to(body, block + shift.blocks, rest, header, result_slots);

    const FunctionSummary *summary = &inliner->o->summary->functions[call.callee];
    inliner->o->allowance -= summary->size;
    if (summary->callees.count)
        queue_calls(inliner, callee, cfg_analyze(callee, callee_arena), site, shift.values);
}

bool inline_calls(Optimizer *o)
{
    if (!o->summary->functions[o->body->function].callees.count)
        return false;
    Inliner inliner = {.o = o};
    Arena *callee_arena = arena_child(o->scratch);
    queue_calls(&inliner, o->body, o->cfg, (Site){0}, 0);
    bool changed = false;
    for (Site site; next_site(&inliner, &site);) {
        if (is_worth_inlining(o, site)) {
            inline_site(&inliner, site, callee_arena);
            arena_reset(callee_arena);
            changed = true;
        }
    }
    if (changed)
        ir_resolve_all(o->body);
    return changed && tidy_blocks(o);
}
