// Loop-invariant code motion: what is the same in every round moves to the preheader, inner loops first.
//
//     loop                     =>  t = load scale
//         a(i) = load scale        loop
//         i = i + 1                    a(i) = t; i = i + 1
//
// Arithmetic that cannot fail may move from anywhere. A load may move if the loop is sure to make it, or else if the IR
// proves its address valid. A check may move only from the start of the header, ahead of all output and all other
// checks, so that the program still ends at the same place after the same output.
#include "opt/analysis/loops.h"

typedef struct {
    Optimizer *o;
    const Aliases *aliases;
    const Loop *loop;
    LoopEffects writes;
    bool knows_writes;
    bool is_sure_to_run;  // in the first round, with nothing before it that may guard an access
    bool is_first_effect; // nor anything else that can be seen
} Hoister;

static bool has_invariant_operands(const Hoister *h, IrInstr *instr)
{
    ValueList operands = ir_operands(h->o->body, instr);
    for (uint32_t i = 0; i < operands.count; i++)
        if (!is_invariant(h->o, h->loop, operands.items[i]))
            return false;
    return true;
}

static bool may_hoist_load(Hoister *h, const IrInstr *load)
{
    Location location = locate_access(h->o->body, load);
    if (!h->is_sure_to_run && !is_always_valid(h->o->body, &location))
        return false;
    if (!h->knows_writes)
        find_loop_effects(h->aliases, h->loop, write_effect, &h->writes);
    h->knows_writes = true;
    return !loop_may_touch(h->aliases, &h->writes, &location);
}

// Whether it is harmless, and worth it, to compute a value that the loop might not have.
static bool may_speculate(const Hoister *h, const IrInstr *instr)
{
    const IrInstr *divisor = ir_at(h->o->body, instr->b);
    if (instr->op == IR_DIV || instr->op == IR_MOD)
        return divisor->op == IR_INT_CONST && divisor->integer > 0;
    return instr->type != IR_POINTER || !h->o->options->for_c_compiler;
}

static bool may_hoist(Hoister *h, IrInstr *instr)
{
    bool is_candidate = ir_has_trait(instr, OP_PURE) || instr->op == IR_LOAD || ir_is_index_check(instr);
    // A comparison costs nothing beside its branch.
    if (!is_candidate || instr->op == IR_COMPARE || !has_invariant_operands(h, instr))
        return false;
    if (instr->op == IR_LOAD)
        return may_hoist_load(h, instr);
    if (ir_is_index_check(instr) || ir_may_fail(instr))
        return h->is_first_effect;
    return h->is_first_effect || (h->is_sure_to_run && instr->type == IR_POINTER) || may_speculate(h, instr);
}

// What was proved of an operation may hold only where it stood.
static void forget_proofs(IrInstr *instr)
{
    instr->flags &= instr->op == IR_DIV || instr->op == IR_MOD ? ~IR_NATURAL : IR_SPECULATIVE;
}

static void hoist_block(Hoister *h, BlockId block)
{
    IrBody *body = h->o->body;
    Value position = ir_block(body, loop_preheader(h->o->cfg, h->loop))->last;
    h->is_sure_to_run = h->is_first_effect = block == h->loop->header;
    ir_each_value (body, block, value) {
        IrInstr *instr = ir_at(body, value);
        if (may_hoist(h, instr)) {
            if (!h->is_first_effect)
                forget_proofs(instr);
            if (!h->is_sure_to_run && instr->op == IR_LOAD)
                mark_speculative(h->o, value);
            ir_move_before(body, position, value);
        } else if (ir_may_guard_access(instr)) {
            h->is_sure_to_run = h->is_first_effect = false;
        } else if (ir_may_fail(instr)) {
            h->is_first_effect = false;
        }
    }
}

bool hoist_invariants(Optimizer *o)
{
    if (!has_loops(o))
        return false;
    Aliases aliases = find_aliases(o);
    Hoister *h = arena_alloc(o->scratch, sizeof(Hoister));
    h->o = o;
    h->aliases = &aliases;
    for (LoopId id = 1; id < o->cfg->loops.count; id++) {
        h->loop = &o->cfg->loops.items[id];
        h->knows_writes = false;
        cfg_each (block, h->loop->blocks)
            if (o->cfg->nodes[block].loop == id)
                hoist_block(h, block);
    }
    return true;
}
