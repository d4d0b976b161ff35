// Control-flow cleanup: removes unreachable blocks, merges straight lines of blocks, and splits critical edges.
//
//     b1: x = 1; jump b3    =>  b1: x = 1; write x
//     b2: x = 2; jump b3
//     b3: write x
//
// That is the shape which optimizer.h describes. Each pass that changes the control flow ends with this one.
#include "opt/optimizer.h"

// For each block, how many edges lead to it from blocks that can be reached. The entry has one, from the caller.
static uint32_t *count_edges(Optimizer *o, const Successors *successors)
{
    uint32_t *edges = arena_array(o->scratch, uint32_t, o->body->blocks.count);
    BlockList stack = {arena_alloc(o->scratch, o->body->blocks.count * sizeof(BlockId)), 0};
    stack.items[stack.count++] = ENTRY_BLOCK;
    edges[ENTRY_BLOCK] = 1;
    while (stack.count) {
        BlockId block = vec_pop(&stack);
        cfg_each (successor, successors[block])
            if (edges[successor]++ == 0)
                stack.items[stack.count++] = successor;
    }
    return edges;
}

// Takes in the blocks that only this one jumps to. Returns whether that replaced a phi.
static bool absorb_successors(IrBody *body, BlockId block, uint32_t *edges)
{
    bool has_replaced = false;
    for (const IrInstr *jump; (jump = ir_terminator(body, block))->op == IR_JUMP && edges[jump->targets[0]] == 1;) {
        BlockId next = jump->targets[0];
        each_phi (body, next, phi) {
            ir_replace(body, phi, phi_argument(body, ir_at(body, phi), block));
            has_replaced = true;
        }
        ir_remove(body, ir_block(body, block)->last);
        ir_move_rest(body, ir_block(body, next)->first, block);
        ir_block(body, block)->is_cold |= ir_block(body, next)->is_cold && block != ENTRY_BLOCK;
        edges[next] = 0;
    }
    return has_replaced;
}

static void split_edges_to_joins(IrBody *body, BlockId block, const uint32_t *edges)
{
    for (uint32_t i = 0; i < 2 && ir_terminator(body, block)->op == IR_BRANCH; i++)
        if (edges[ir_terminator(body, block)->targets[i]] > 1)
            ir_split_edge(body, block, i);
}

// Only a block that nothing absorbs starts a chain, so no instruction moves twice.
static bool *find_absorbed(Optimizer *o, const Successors *successors, const uint32_t *edges)
{
    bool *is_absorbed = arena_array(o->scratch, bool, o->body->blocks.count);
    ir_each_block (o->body, block)
        if (edges[block] && successors[block].count == 1 && edges[successors[block].items[0]] == 1)
            is_absorbed[successors[block].items[0]] = true;
    return is_absorbed;
}

// Whether a block neither absorbs its successor nor branches to a join.
static bool is_in_shape(const Successors *successors, const uint32_t *edges)
{
    cfg_each (successor, *successors)
        if ((successors->count == 1) == (edges[successor] == 1))
            return false;
    return true;
}

bool tidy_blocks(Optimizer *o)
{
    IrBody *body = o->body;
    const Successors *successors = cfg_successors(body, o->scratch);
    uint32_t *edges = count_edges(o, successors);
    const bool *is_absorbed = find_absorbed(o, successors, edges);
    bool has_aliases = false;
    for (uint32_t i = 0, old_count = body->layout.count; i < old_count; i++) {
        BlockId block = body->layout.items[i];
        if (edges[block] && !is_absorbed[block] && !is_in_shape(&successors[block], edges)) {
            has_aliases |= absorb_successors(body, block, edges);
            split_edges_to_joins(body, block, edges);
        }
    }
    arena_reset(o->cfg_arena);
    o->cfg = cfg_analyze(body, o->cfg_arena);
    body->layout.count = o->cfg->order.count;
    memcpy(body->layout.items, o->cfg->order.items, body->layout.count * sizeof(BlockId));
    if (has_aliases)
        ir_resolve_all(body);
    return true;
}
