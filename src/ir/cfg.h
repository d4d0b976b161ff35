// The control-flow graph of a body: predecessors, dominators and loops.
//
// The languages have no goto and no pass makes a jump into a loop, so every loop has one header, which dominates it.
#ifndef MACRAME_IR_CFG_H
#define MACRAME_IR_CFG_H

#include "ir/ir.h"

typedef uint32_t LoopId;

enum { NO_LOOP = 0 };

typedef struct {
    BlockId *items;
    uint32_t count;
} BlockList;

typedef struct {
    BlockList predecessors; // those that can be reached, in order; so a back edge comes after the edges that enter
    BlockId dominator;      // the immediate one
    LoopId loop;            // the innermost that holds the block
    uint32_t position;      // in the order, counted from 1; 0 if the block cannot be reached
    uint32_t tree_position, tree_size; // the block's subtree, within tree_order
} CfgNode;

typedef struct {
    BlockId header;
    LoopId parent;
    uint32_t depth;   // 1 for an outermost loop
    BlockList blocks; // a part of the order that starts with the header, inner loops included
    bool is_innermost;
} Loop;

typedef struct {
    CfgNode *nodes;       // by BlockId
    BlockList order;      // only back edges lead backward, and each loop's blocks stand together
    BlockList tree_order; // preorder of the dominator tree; here too only back edges lead backward
    VEC(Loop) loops;      // by LoopId; an inner loop comes before its parent. Entry 0 stands for the whole body.
} Cfg;

// A copy of a block's targets. A search through a large body finds these in the cache, where the terminators are not.
typedef struct {
    BlockId items[2];
    uint32_t count;
} Successors;

// By BlockId, for the blocks of the layout.
Successors *cfg_successors(const IrBody *body, Arena *arena);

Cfg *cfg_analyze(const IrBody *body, Arena *arena);

// A block dominates itself.
static inline bool cfg_dominates(const Cfg *cfg, BlockId dominator, BlockId block)
{
    return cfg->nodes[block].tree_position - cfg->nodes[dominator].tree_position < cfg->nodes[dominator].tree_size;
}

// False for NO_BLOCK, where floating values are.
static inline bool cfg_loop_holds(const Cfg *cfg, const Loop *loop, BlockId block)
{
    return cfg->nodes[block].position - cfg->nodes[loop->header].position < loop->blocks.count;
}

// The loop that a block is the header of, or NULL.
static inline const Loop *cfg_loop_headed_by(const Cfg *cfg, BlockId block)
{
    const Loop *loop = &cfg->loops.items[cfg->nodes[block].loop];
    return loop->header == block ? loop : NULL;
}

#define cfg_each(block, list)                                                                                          \
    for (uint32_t block##_at = 0, block; block##_at < (list).count && (block = (list).items[block##_at]); block##_at++)

#endif
