// Puts braces around runs of blocks, which keep the order of the layout. A goto may enter or leave any braces, so every
// choice of runs gives correct code, and a good one gives readable code.
#include "target/c/structure.h"

// Past this depth there are only gotos. C compilers need not take more than 127 levels.
enum { DEEPEST_BRACES = 24 };

// The blocks at positions start to end - 1 of the layout.
typedef struct {
    uint32_t start, end;
    BlockId follower;             // where control goes when it falls out at the end
    BlockId loop_head, loop_exit; // where `continue` and `break` go
    uint32_t depth;
} Region;

typedef struct {
    const IrBody *body;
    uint32_t *positions; // by BlockId
    uint32_t *loop_ends; // by BlockId: the position after the last block that leads back to it, or 0
    CStructure result;
} Planner;

static void plan_region(Planner *planner, Region region);

static void add_step(Planner *planner, CStep step)
{
    vec_push(planner->body->arena, &planner->result.steps, step);
}

static BlockId block_at(const Planner *planner, Region region, uint32_t position)
{
    return position < region.end ? planner->body->layout.items[position] : region.follower;
}

// Where a block is, if control can fall to it from the region's start; else 0.
static uint32_t position_ahead(const Planner *planner, Region region, BlockId block)
{
    uint32_t position = planner->positions[block];
    if (position > region.start && position < region.end)
        return position;
    return block == region.follower ? region.end : 0;
}

static Region inner_region(const Planner *planner, Region outer, uint32_t start, uint32_t end)
{
    return (Region){start, end, block_at(planner, outer, end), outer.loop_head, outer.loop_exit, outer.depth + 1};
}

static void add_transfer(Planner *planner, Region region, BlockId from, BlockId target, bool conditional)
{
    CStepKind kind = target == region.loop_head ? C_CONTINUE : target == region.loop_exit ? C_BREAK : C_GOTO;
    planner->result.has_label[target] |= kind == C_GOTO;
    add_step(planner, (CStep){kind, from, target, conditional});
}

// This and the next two plan what begins at the region's start, and return the position after it.
static uint32_t plan_loop(Planner *planner, Region region, BlockId head)
{
    uint32_t end = planner->loop_ends[head] < region.end ? planner->loop_ends[head] : region.end;
    add_step(planner, (CStep){.kind = C_LOOP, .block = head});
    plan_region(planner, (Region){region.start, end, head, head, block_at(planner, region, end), region.depth + 1});
    add_step(planner, (CStep){.kind = C_END});
    return end;
}

// Whether a run after a branch is one block that only jumps on. In an optimized body nothing else leads to it.
static bool is_empty(const Planner *planner, Region run)
{
    if (!planner->body->module->optimized || run.end != run.start + 1)
        return run.end == run.start;
    const IrInstr *first = ir_at(planner->body, ir_block(planner->body, block_at(planner, run, run.start))->first);
    return first->op == IR_JUMP && first->list_count == 0 && first->targets[0] == run.follower;
}

// The branch leads to the next block, or to the one at `middle`. If the first run jumps over the second, that is
// `else`.
static uint32_t plan_if(Planner *planner, Region region, uint32_t middle)
{
    const IrInstr *last = ir_terminator(planner->body, block_at(planner, region, middle - 1));
    uint32_t join = last->op == IR_JUMP ? position_ahead(planner, region, last->targets[0]) : 0;
    uint32_t end = join > middle ? join : middle;
    Region first = inner_region(planner, region, region.start + 1, middle);
    Region second = inner_region(planner, region, middle, end);
    first.follower = second.follower;
    bool has_else = !is_empty(planner, second);
    if (has_else && is_empty(planner, first)) {
        first = second;
        has_else = false;
    }

    BlockId block = block_at(planner, region, region.start);
    add_step(planner, (CStep){C_IF, block, block_at(planner, region, first.start), true});
    plan_region(planner, first);
    if (has_else) {
        add_step(planner, (CStep){.kind = C_ELSE});
        plan_region(planner, second);
    }
    add_step(planner, (CStep){.kind = C_END});
    return end;
}

static uint32_t plan_block(Planner *planner, Region region, BlockId block)
{
    const IrInstr *last = ir_terminator(planner->body, block);
    BlockId next = block_at(planner, region, region.start + 1);
    add_step(planner, (CStep){.kind = C_BLOCK, .block = block});
    if (ir_target_count(last) == 0)
        return region.start + 1;

    bool near_is_second = last->op == IR_BRANCH && last->targets[0] != next;
    BlockId near = last->targets[near_is_second], far = last->targets[!near_is_second];
    if (last->op == IR_BRANCH) {
        uint32_t middle = position_ahead(planner, region, far);
        if (near == next && middle > region.start + 1 && region.depth < DEEPEST_BRACES)
            return plan_if(planner, region, middle);
        add_transfer(planner, region, block, far, true);
    }
    if (near != next)
        add_transfer(planner, region, block, near, false);
    return region.start + 1;
}

static void plan_region(Planner *planner, Region region)
{
    while (region.start < region.end) {
        BlockId block = block_at(planner, region, region.start);
        if (planner->loop_ends[block] && block != region.loop_head && region.depth < DEEPEST_BRACES)
            region.start = plan_loop(planner, region, block);
        else
            region.start = plan_block(planner, region, block);
    }
}

CStructure c_plan_structure(const IrBody *body)
{
    Planner planner = {
        .body = body,
        .positions = arena_array(body->arena, uint32_t, body->blocks.count),
        .loop_ends = arena_array(body->arena, uint32_t, body->blocks.count),
        .result.has_label = arena_array(body->arena, bool, body->blocks.count),
    };
    for (uint32_t position = 0; position < body->layout.count; position++)
        planner.positions[body->layout.items[position]] = position;
    ir_each_block (body, block) {
        const IrInstr *last = ir_terminator(body, block);
        for (uint32_t i = 0; i < ir_target_count(last); i++)
            if (planner.positions[last->targets[i]] <= planner.positions[block])
                planner.loop_ends[last->targets[i]] = planner.positions[block] + 1;
    }
    plan_region(&planner, (Region){.end = body->layout.count});
    return planner.result;
}
