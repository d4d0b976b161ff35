// Loop rotation, or inversion: moves the test of a loop from its start to its end.
//
//     while i < n do    =>  if i < n then
//         body                  repeat body until not i < n
//
// A round then takes one branch instead of two, and code that is hoisted before the loop runs only if the loop does.
// First each loop gets one preheader and one latch. The pass runs before `promote`, so there are no phis to mend.
#include "opt/analysis/loops.h"
#include "opt/edit/duplicate.h"

enum { MAX_HEADER_SIZE = 40, PLAIN_TEST_SIZE = 12 };

// Leads all the edges that enter the header from inside the loop, or all from outside, through one block.
static bool gather_edges(Optimizer *o, const Loop *loop, bool from_inside)
{
    BlockList predecessors = o->cfg->nodes[loop->header].predecessors;
    uint32_t count = 0;
    cfg_each (block, predecessors)
        count += cfg_loop_holds(o->cfg, loop, block) == from_inside;
    if (count == 1)
        return false;
    BlockId gathering = ir_add_block(o->body);
    ir_append_jump(o->body, gathering, loop->header, ir_at(o->body, ir_block(o->body, loop->header)->first)->place);
    cfg_each (block, predecessors)
        if (cfg_loop_holds(o->cfg, loop, block) == from_inside)
            ir_terminator(o->body, block)->targets[0] = gathering;
    return true;
}

static bool shape_loops(Optimizer *o)
{
    bool changed = false;
    for (LoopId id = 1; id < o->cfg->loops.count; id++) {
        changed |= gather_edges(o, &o->cfg->loops.items[id], false);
        changed |= gather_edges(o, &o->cfg->loops.items[id], true);
    }
    return changed && tidy_blocks(o);
}

// Whether the loop's test is at its end already, with at most a step of the counter after it.
static bool is_tested_last(const Optimizer *o, const Loop *loop)
{
    BlockId latch = loop_latch(o->cfg, loop);
    BlockList before = o->cfg->nodes[latch].predecessors;
    if (before.count != 1 || !loop_exit_of(o, loop, before.items[0]))
        return false;
    uint32_t latch_size = block_size(o->body, latch, MAX_HEADER_SIZE);
    uint32_t header_size = block_size(o->body, loop->header, MAX_HEADER_SIZE);
    return latch_size == 1 || (header_size > PLAIN_TEST_SIZE && header_size > latch_size);
}

static bool is_worth_rotating(const Optimizer *o, const Loop *loop)
{
    return loop_exit_of(o, loop, loop->header) &&
           block_size(o->body, loop->header, MAX_HEADER_SIZE) <= MAX_HEADER_SIZE && !is_tested_last(o, loop);
}

bool rotate_loops(Optimizer *o)
{
    if (!has_loops(o))
        return false;
    bool is_reshaped = shape_loops(o);
    uint32_t *region_of = arena_array(o->scratch, uint32_t, o->body->blocks.count);
    IndexVec preheaders = {0};
    for (LoopId id = 1; id < o->cfg->loops.count; id++) {
        const Loop *loop = &o->cfg->loops.items[id];
        if (is_worth_rotating(o, loop)) {
            region_of[loop->header] = id;
            vec_push(o->scratch, &preheaders, loop_preheader(o->cfg, loop));
        }
    }
    if (!preheaders.count)
        return is_reshaped;
    close_regions(o, region_of);
    Value *copies = arena_array(o->scratch, Value, o->body->instrs.count);
    vec_each (const BlockId, preheader, &preheaders)
        copy_into_predecessor(o->body, *preheader, copies);
    return tidy_blocks(o);
}
