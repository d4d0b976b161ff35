// Scheduling, the last pass: puts instructions where the targets make the best code of them, as optimize.h promises.
//
//     c = i < n                         =>  store element(a, i, from 0), x
//     j = i + 1                             c = i < n
//     store element(a, j, from 1), x        branch c
//     branch c
#include "opt/edit/duplicate.h"

typedef struct {
    Optimizer *o;
    Value *first_user; // by sum, not counting the elements that took it in
    bool *must_stay;   // by sum: its first user does not dominate the others
} SumPlacer;

static bool is_plain_sum(const IrBody *body, const IrInstr *instr)
{
    return adds_constant(body, instr) && (instr->flags & IR_EXACT);
}

// a(i + 1) needs no addition if the array is taken to start one lower.
static void fold_index(const SumPlacer *p, IrInstr *element)
{
    const IrBody *body = p->o->body;
    const IrInstr *sum = ir_at(body, element->b);
    if (!is_plain_sum(body, sum) || p->first_user[element->b])
        return;
    int64_t low = (int64_t)element->low - ir_at(body, sum->b)->integer;
    if (fits_int(low) && fits_int(low * element->stride * 2)) {
        element->low = (int32_t)low;
        element->b = sum->a;
        element->flags = sum->flags & IR_NATURAL;
    }
}

static void note_uses(const SumPlacer *p, Value user)
{
    const IrBody *body = p->o->body;
    ValueList operands = ir_operands(body, ir_at(body, user));
    for (const Value *used = operands.items; used < operands.items + operands.count; used++) {
        Value first = p->first_user[*used];
        if (!first)
            p->first_user[*used] = user;
        else if (!cfg_dominates(p->o->cfg, ir_at(body, first)->block, ir_at(body, user)->block))
            p->must_stay[*used] = true;
    }
}

// A counter that steps after the last use of its old value keeps its register.
static void sink_step(const SumPlacer *p, Value sum)
{
    IrBody *body = p->o->body;
    const CfgNode *nodes = p->o->cfg->nodes;
    const IrInstr *instr = ir_at(body, sum);
    Value user = p->first_user[sum];
    if (!user)
        ir_remove(body, sum);
    else if (ir_at(body, instr->a)->op == IR_PHI && !p->must_stay[sum] &&
             nodes[ir_at(body, user)->block].loop == nodes[instr->block].loop)
        ir_move_before(body, user, sum);
}

static void place_sums(Optimizer *o)
{
    IrBody *body = o->body;
    SumPlacer p = {o, arena_array(o->scratch, Value, body->instrs.count),
                   arena_array(o->scratch, bool, body->instrs.count)};
    IndexVec sums = {0};
    ir_each_block (body, block) {
        ir_each_value (body, block, value) {
            if (ir_at(body, value)->op == IR_ELEMENT)
                fold_index(&p, ir_at(body, value));
            else if (is_plain_sum(body, ir_at(body, value)))
                vec_push(o->scratch, &sums, value);
            note_uses(&p, value);
        }
    }
    vec_each (const Value, sum, &sums)
        sink_step(&p, *sum);
}

// Comparing again is cheaper than keeping the outcome, and lets the target fuse the two instructions.
static void attach_comparison(IrBody *body, Value user, uint32_t *uses)
{
    Value condition = ir_at(body, user)->a;
    IrInstr compare = *ir_at(body, condition);
    if (compare.op != IR_COMPARE)
        return;
    if (--uses[condition] == 0) {
        ir_move_before(body, user, condition);
    } else {
        Value copy = ir_insert_before(body, user, compare);
        ir_at(body, user)->a = copy;
    }
}

// With a return of its own, an early exit needs none of the frame that the rest of the function has.
static void copy_returns(Optimizer *o)
{
    Value *copies = NULL;
    cfg_each (block, o->cfg->order) {
        BlockList predecessors = o->cfg->nodes[block].predecessors;
        if (predecessors.count < 2 || ir_at(o->body, ir_first_after_phis(o->body, block))->op != IR_RETURN)
            continue;
        copies = copies ? copies : arena_array(o->scratch, Value, o->body->instrs.count);
        cfg_each (predecessor, predecessors)
            copy_into_predecessor(o->body, predecessor, copies);
    }
    if (copies)
        tidy_blocks(o);
}

static void describe_block(const Optimizer *o, BlockId id)
{
    IrBlock *block = ir_block(o->body, id);
    block->loop_depth = (uint16_t)o->cfg->loops.items[o->cfg->nodes[id].loop].depth;
    block->is_loop_head = cfg_loop_headed_by(o->cfg, id) != NULL;
    block->is_cold |= ir_terminator(o->body, id)->op == IR_NO_RETURN;
}

bool schedule_code(Optimizer *o)
{
    IrBody *body = o->body;
    if (!o->options->for_c_compiler) {
        copy_returns(o);
        place_sums(o);
    }
    uint32_t *uses = ir_count_uses(body, o->scratch);
    ir_each_block (body, block) {
        describe_block(o, block);
        ir_each_value (body, block, value)
            if (ir_at(body, value)->op == IR_BRANCH || ir_at(body, value)->op == IR_SELECT)
                attach_comparison(body, value, uses);
    }
    return true;
}
