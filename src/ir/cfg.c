// Finds an order of the blocks, then the loops, then the dominator tree. All of it takes near linear time and no
// recursion, since a body may have a million blocks.
#include "ir/cfg.h"

static BlockList new_list(Arena *arena, uint32_t room)
{
    return (BlockList){arena_alloc(arena, room * sizeof(BlockId)), 0};
}

Successors *cfg_successors(const IrBody *body, Arena *arena)
{
    Successors *successors = arena_alloc(arena, body->blocks.count * sizeof(Successors));
    ir_each_block (body, block) {
        const IrInstr *terminator = ir_terminator(body, block);
        successors[block] = (Successors){{terminator->targets[0], terminator->targets[1]}, ir_target_count(terminator)};
    }
    return successors;
}

// Reverse postorder. A branch's second target is searched first, so that its first target comes first.
static void find_order(Cfg *cfg, const IrBody *body, const Successors *successors, Arena *arena)
{
    BlockList stack = new_list(arena, body->blocks.count);
    BlockId *end = new_list(arena, body->blocks.count).items + body->blocks.count;
    BlockId *start = end;
    stack.items[stack.count++] = ENTRY_BLOCK;
    cfg->nodes[ENTRY_BLOCK].position = 1;
    while (stack.count) {
        const BlockId *targets = successors[vec_last(&stack)].items;
        uint32_t left = successors[vec_last(&stack)].count;
        while (left && cfg->nodes[targets[left - 1]].position)
            left--;
        if (left) {
            cfg->nodes[targets[left - 1]].position = 1;
            stack.items[stack.count++] = targets[left - 1];
        } else {
            *--start = vec_pop(&stack);
        }
    }
    cfg->order = (BlockList){start, (uint32_t)(end - start)};
    cfg_each (block, cfg->order)
        cfg->nodes[block].position = block_at + 1;
}

static void find_predecessors(Cfg *cfg, const Successors *successors, Arena *arena)
{
    cfg_each (block, cfg->order)
        cfg_each (successor, successors[block])
            cfg->nodes[successor].predecessors.count++;
    BlockId *room = new_list(arena, 2 * cfg->order.count).items;
    cfg_each (block, cfg->order) {
        BlockList *predecessors = &cfg->nodes[block].predecessors;
        predecessors->items = room;
        room += predecessors->count;
        predecessors->count = 0;
    }
    cfg_each (block, cfg->order) {
        cfg_each (successor, successors[block]) {
            BlockList *predecessors = &cfg->nodes[successor].predecessors;
            predecessors->items[predecessors->count++] = block;
        }
    }
}

static void push_predecessors(const Cfg *cfg, BlockId block, uint32_t from_position, BlockList *stack)
{
    cfg_each (predecessor, cfg->nodes[block].predecessors)
        if (cfg->nodes[predecessor].position >= from_position)
            stack->items[stack->count++] = predecessor;
}

// Walks backward from a loop's back edges, which are on the stack, to its header. An inner loop counts as one block.
static void collect_loop(Cfg *cfg, LoopId id, BlockList *stack)
{
    Loop *loop = &cfg->loops.items[id];
    cfg->nodes[loop->header].loop = id;
    while (stack->count) {
        BlockId block = vec_pop(stack);
        LoopId inner = cfg->nodes[block].loop;
        while (cfg->loops.items[inner].parent)
            inner = cfg->loops.items[inner].parent;
        if (inner == id)
            continue;
        if (inner) {
            block = cfg->loops.items[inner].header;
            cfg->loops.items[inner].parent = id;
            loop->is_innermost = false;
        } else {
            cfg->nodes[block].loop = id;
        }
        loop->blocks.count += inner ? cfg->loops.items[inner].blocks.count : 1;
        push_predecessors(cfg, block, 0, stack);
    }
}

static void find_loops(Cfg *cfg, Arena *arena)
{
    BlockList stack = new_list(arena, 2 * cfg->order.count);
    vec_push(arena, &cfg->loops, (Loop){0});
    for (uint32_t position = cfg->order.count; position; position--) {
        BlockId header = cfg->order.items[position - 1];
        push_predecessors(cfg, header, position, &stack);
        if (stack.count) {
            vec_push(arena, &cfg->loops, (Loop){.header = header, .blocks.count = 1, .is_innermost = true});
            collect_loop(cfg, cfg->loops.count - 1, &stack);
        }
    }
}

// Reorders the blocks so that each loop's stand together. A loop takes its room in its parent's at its header.
static void group_loops(Cfg *cfg, Arena *arena)
{
    BlockList *all = &cfg->loops.items[NO_LOOP].blocks;
    *all = new_list(arena, cfg->order.count);
    cfg_each (block, cfg->order) {
        Loop *loop = &cfg->loops.items[cfg->nodes[block].loop];
        if (loop->header == block) {
            Loop *parent = &cfg->loops.items[loop->parent];
            loop->depth = parent->depth + 1;
            loop->blocks.items = parent->blocks.items + parent->blocks.count;
            parent->blocks.count += loop->blocks.count;
            loop->blocks.count = 0;
        }
        loop->blocks.items[loop->blocks.count++] = block;
        cfg->nodes[block].position = (uint32_t)(loop->blocks.items + loop->blocks.count - all->items);
    }
    cfg->order = *all;
}

// A block's depth in the dominator tree, and a far ancestor. The skips have the lengths of skew binary numbers, so
// any ancestor is a logarithmic number of steps away, which keeps the end of a long ELSIF chain cheap.
typedef struct {
    uint32_t depth;
    BlockId skip;
} Ancestry;

static BlockId common_dominator(const Cfg *cfg, const Ancestry *tree, BlockId a, BlockId b)
{
    while (tree[a].depth != tree[b].depth) {
        BlockId *deeper = tree[a].depth > tree[b].depth ? &a : &b;
        uint32_t wanted = tree[deeper == &a ? b : a].depth;
        *deeper = tree[tree[*deeper].skip].depth >= wanted ? tree[*deeper].skip : cfg->nodes[*deeper].dominator;
    }
    while (a != b) {
        bool may_skip = tree[a].skip != tree[b].skip;
        a = may_skip ? tree[a].skip : cfg->nodes[a].dominator;
        b = may_skip ? tree[b].skip : cfg->nodes[b].dominator;
    }
    return a;
}

// A back edge comes from a block that its target dominates, so the forward edges decide, in one pass.
static void find_dominators(Cfg *cfg, Ancestry *tree)
{
    tree[ENTRY_BLOCK] = (Ancestry){0, ENTRY_BLOCK};
    for (uint32_t i = 1; i < cfg->order.count; i++) {
        CfgNode *node = &cfg->nodes[cfg->order.items[i]];
        BlockId parent = node->predecessors.items[0];
        cfg_each (predecessor, node->predecessors)
            if (cfg->nodes[predecessor].position < node->position)
                parent = common_dominator(cfg, tree, parent, predecessor);
        node->dominator = parent;
        Ancestry far = tree[tree[parent].skip];
        bool equal_skips = tree[parent].depth - far.depth == far.depth - tree[far.skip].depth;
        tree[cfg->order.items[i]] = (Ancestry){tree[parent].depth + 1, equal_skips ? far.skip : parent};
    }
}

// Going backward, each subtree's size is known before its parent needs it; the later children go to the far end.
static void number_tree(Cfg *cfg, Arena *arena)
{
    for (uint32_t i = cfg->order.count; i--;) {
        CfgNode *node = &cfg->nodes[cfg->order.items[i]];
        node->tree_size++;
        if (node->dominator) {
            cfg->nodes[node->dominator].tree_size += node->tree_size;
            node->tree_position = cfg->nodes[node->dominator].tree_size; // for now, from the parent's end
        }
    }
    cfg->tree_order = (BlockList){new_list(arena, cfg->order.count).items, cfg->order.count};
    cfg_each (block, cfg->order) {
        CfgNode *node = &cfg->nodes[block];
        const CfgNode *parent = &cfg->nodes[node->dominator];
        node->tree_position = node->dominator ? parent->tree_position + parent->tree_size - node->tree_position : 1;
        cfg->tree_order.items[node->tree_position - 1] = block;
    }
}

Cfg *cfg_analyze(const IrBody *body, Arena *arena)
{
    Cfg *cfg = arena_new(arena, Cfg);
    cfg->nodes = arena_array(arena, CfgNode, body->blocks.count);
    const Successors *successors = cfg_successors(body, arena);
    find_order(cfg, body, successors, arena);
    find_predecessors(cfg, successors, arena);
    find_loops(cfg, arena);
    group_loops(cfg, arena);
    find_dominators(cfg, arena_alloc(arena, body->blocks.count * sizeof(Ancestry)));
    number_tree(cfg, arena);
    return cfg;
}
