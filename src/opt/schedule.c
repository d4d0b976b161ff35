// The last pass: gives a body the form that optimize.h promises to the targets.
#include "opt/duplicate.h"

typedef struct {
    Optimizer *o;
    IrBody *body;
    uint32_t *uses;
    uint32_t *index_uses; // as the index of an element
} Scheduler;

static void drop_use(const Scheduler *s, Value value)
{
    if (--s->uses[value] == 0)
        ir_remove(s->body, value);
}

// Comparing again is cheaper than keeping the outcome, and lets the target fuse the two instructions.
static void attach_comparison(const Scheduler *s, Value user)
{
    Value condition = ir_at(s->body, user)->a;
    IrInstr compare = *ir_at(s->body, condition);
    if (compare.op != IR_COMPARE)
        return;
    if (s->uses[condition] == 1) {
        ir_move_before(s->body, user, condition);
        return;
    }
    s->uses[condition]--;
    Value copy = ir_insert_before(s->body, user, compare);
    ir_at(s->body, user)->a = copy;
}

// a(i + 1) needs no addition if the array is taken to start one lower.
static void fold_index(const Scheduler *s, IrInstr *element)
{
    Value sum = element->b;
    const IrInstr *index = ir_at(s->body, sum);
    if (!adds_constant(s->body, index) || !(index->flags & IR_EXACT) || s->uses[sum] != s->index_uses[sum])
        return;
    int64_t low = (int64_t)element->low - ir_at(s->body, index->b)->integer;
    if (!fits_int(low) || !fits_int(low * element->stride * 2))
        return;
    element->low = (int32_t)low;
    element->b = index->a;
    element->flags = 0;
    s->uses[index->a]++;
    s->index_uses[sum]--;
    drop_use(s, sum);
}

static void fold_indices(Scheduler *s)
{
    IndexVec elements = {0};
    s->index_uses = arena_array(s->o->scratch, uint32_t, s->body->instrs.count);
    ir_each_block (s->body, block) {
        ir_each_value (s->body, block, value) {
            if (ir_at(s->body, value)->op == IR_ELEMENT) {
                s->index_uses[ir_at(s->body, value)->b]++;
                vec_push(s->o->scratch, &elements, value);
            }
        }
    }
    vec_each (const Value, element, &elements)
        fold_index(s, ir_at(s->body, *element));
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
    if (!o->options->for_c_compiler)
        copy_returns(o);
    Scheduler s = {.o = o, .body = o->body, .uses = ir_count_uses(o->body, o->scratch)};
    if (!o->options->for_c_compiler)
        fold_indices(&s);
    ir_each_block (o->body, block) {
        describe_block(o, block);
        ir_each_value (o->body, block, value)
            if (ir_at(o->body, value)->op == IR_BRANCH || ir_at(o->body, value)->op == IR_SELECT)
                attach_comparison(&s, value);
    }
    return true;
}
