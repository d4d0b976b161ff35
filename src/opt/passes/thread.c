// Jump threading: a jump that brings a constant to a test of it goes straight to where the test leads.
//
//     b1: jump b3                        =>  b1: jump b4
//     b3: found = phi [b1: 1] [b2: x]        b3: branch x ? b4 : b5
//         branch found ? b4 : b5
//
// The jump gets its own copy of the test, which `simplify` then decides. This removes the flag from `found := true; ...
// exit when found`, and the result from an inlined Boolean function.
#include "opt/edit/duplicate.h"

enum { MAX_TEST_SIZE = 12, MAX_PREDECESSORS = 8 };

// The phi of the block that alone decides its branch, or NO_VALUE.
static Value deciding_phi(const IrBody *body, BlockId block)
{
    const IrInstr *branch = ir_terminator(body, block);
    if (branch->op != IR_BRANCH)
        return NO_VALUE;
    const IrInstr *condition = ir_at(body, branch->a);
    Value tested = condition->op == IR_COMPARE && ir_is_int_const(body, condition->b) ? condition->a : branch->a;
    return ir_at(body, tested)->op == IR_PHI && ir_at(body, tested)->block == block ? tested : NO_VALUE;
}

// A copy of a loop's header would be a second way into the loop.
static bool may_copy(const Optimizer *o, BlockId block)
{
    return o->cfg->nodes[block].predecessors.count <= MAX_PREDECESSORS && !cfg_loop_headed_by(o->cfg, block) &&
           block_size(o->body, block, MAX_TEST_SIZE) <= MAX_TEST_SIZE;
}

bool thread_jumps(Optimizer *o)
{
    IrBody *body = o->body;
    uint32_t *region_of = arena_array(o->scratch, uint32_t, body->blocks.count);
    IndexVec jumpers = {0};
    ir_each_block (body, block) {
        Value phi = deciding_phi(body, block);
        if (!phi || !may_copy(o, block))
            continue;
        cfg_each (predecessor, o->cfg->nodes[block].predecessors) {
            if (ir_is_int_const(body, phi_argument(body, ir_at(body, phi), predecessor))) {
                region_of[block] = block;
                vec_push(o->scratch, &jumpers, predecessor);
            }
        }
    }
    if (!jumpers.count)
        return false;
    close_regions(o, region_of);
    Value *copies = arena_array(o->scratch, Value, body->instrs.count);
    vec_each (const BlockId, jumper, &jumpers)
        copy_into_predecessor(body, *jumper, copies);
    return tidy_blocks(o);
}
