// Finds the loops' spans, what each block can reach, and how far each value lives. All in linear time.
#include "target/liveness.h"

enum {
    FAR_BIT = 63,
    MAX_USES_TRIED = 16, // a value with more uses ahead counts as live
    MAX_LOOPS_LEFT = 4,  // uses that are more loops away are all equally far
};

static uint64_t seen_from(uint64_t reaches, uint32_t distance)
{
    if (distance >= FAR_BIT)
        return (uint64_t)1 << FAR_BIT;
    return reaches << distance | (uint64_t)(reaches >> (FAR_BIT - distance) != 0) << FAR_BIT;
}

// Also notes in loop_ends, by head, the last step of each loop.
static void follow_edges(Liveness *liveness, uint32_t *loop_ends)
{
    const IrBody *body = liveness->allocation->body;
    for (uint32_t rank = body->layout.count; rank-- > 0;) {
        BlockId block = body->layout.items[rank];
        const IrInstr *terminator = ir_terminator(body, block);
        uint64_t reaches = 1;
        for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
            BlockId target = terminator->targets[i];
            const BlockFlow *ahead = &liveness->blocks[target];
            if (ahead->reaches)
                reaches |= seen_from(ahead->reaches, ahead->rank - rank);
            else if (!loop_ends[target])
                loop_ends[target] = liveness->allocation->blocks[block].last;
        }
        liveness->blocks[block] = (BlockFlow){.reaches = reaches, .rank = rank, .avoids_calls = true};
    }
}

// Spans are stretched where they would overlap, so that they nest.
static void find_loops(Liveness *liveness, const uint32_t *loop_ends)
{
    const Allocation *allocation = liveness->allocation;
    Arena *arena = allocation->body->arena;
    vec_push(arena, &liveness->loops, (LoopSpan){.last_step = UINT32_MAX});
    uint32_t loop = 0;
    ir_each_block (allocation->body, block) {
        uint32_t first = allocation->blocks[block].first, end = loop_ends[block];
        LoopSpan *loops = liveness->loops.items;
        while (loops[loop].last_step < first)
            loop = loops[loop].outer;
        if (end) {
            for (uint32_t outer = loop; loops[outer].last_step < end; outer = loops[outer].outer)
                loops[outer].last_step = end;
            vec_push(arena, &liveness->loops, (LoopSpan){.first_step = first, .last_step = end, .outer = loop});
            loop = liveness->loops.count - 1;
        }
        liveness->blocks[block].loop = loop;
    }
}

static const BlockFlow *flow_at(const Liveness *liveness, uint32_t step)
{
    const Allocation *allocation = liveness->allocation;
    return &liveness->blocks[allocation->steps[step].block];
}

// A value that a loop uses but does not make lives through the whole loop.
static void extend_through_loops(const Liveness *liveness, Lifetime *life)
{
    const LoopSpan *loops = liveness->loops.items;
    for (uint32_t loop = flow_at(liveness, life->end)->loop; loops[loop].first_step > life->defined;) {
        life->end = loops[loop].last_step + 1;
        loop = loops[loop].outer;
    }
}

typedef struct {
    uint32_t call, clobber; // the next step of each kind
} Hazards;

static void measure_block(Liveness *liveness, BlockId block, Hazards *next)
{
    const Allocation *allocation = liveness->allocation;
    StepRange range = allocation->blocks[block];
    uint32_t loop = liveness->blocks[block].loop;
    bool is_cold = ir_block(allocation->body, block)->is_cold;
    for (uint32_t at = range.last; at >= range.first; at--) {
        const Step *step = &allocation->steps[at];
        Lifetime *life = &allocation->lifetimes[step->value];
        if (life->next_use) {
            extend_through_loops(liveness, life);
            life->crosses_call = next->call < life->end;
            life->crosses_clobber = next->clobber < life->end;
        }
        if (!step->clobbers || is_cold)
            continue;
        *(step->is_call ? &next->call : &next->clobber) = at;
        liveness->loops.items[loop].clobbers |= step->clobbers;
        liveness->loops.items[loop].has_call |= loop && step->is_call;
        liveness->clobbers |= step->is_call ? 0 : step->clobbers;
    }
}

static bool has_call(const Allocation *allocation, BlockId block)
{
    for (const Step *step = allocation_first(allocation, block); step <= allocation_last(allocation, block); step++)
        if (step->is_call)
            return true;
    return false;
}

// Forward, the blocks to which a call leads are ruled out; backward, those that lead to nothing else.
static void find_ways_without_calls(Liveness *liveness)
{
    const IrBody *body = liveness->allocation->body;
    BlockFlow *flows = liveness->blocks;
    ir_each_block (body, block) {
        const IrInstr *terminator = ir_terminator(body, block);
        flows[block].avoids_calls &=
            !liveness->loops.items[flows[block].loop].has_call && !has_call(liveness->allocation, block);
        for (uint32_t i = 0; i < ir_target_count(terminator); i++)
            flows[terminator->targets[i]].avoids_calls &= flows[block].avoids_calls;
    }
    for (uint32_t rank = body->layout.count; rank-- > 0;) {
        const IrInstr *terminator = ir_terminator(body, body->layout.items[rank]);
        uint32_t count = ir_target_count(terminator);
        flows[terminator->block].avoids_calls &=
            count ? flows[terminator->targets[0]].avoids_calls || flows[terminator->targets[count - 1]].avoids_calls
                  : terminator->op == IR_RETURN;
    }
}

Liveness liveness_analyse(Allocation *allocation)
{
    const IrBody *body = allocation->body;
    Liveness liveness = {.allocation = allocation, .blocks = arena_array(body->arena, BlockFlow, body->blocks.count)};
    uint32_t *loop_ends = arena_array(body->arena, uint32_t, body->blocks.count);
    follow_edges(&liveness, loop_ends);
    find_loops(&liveness, loop_ends);

    Hazards next = {UINT32_MAX, UINT32_MAX};
    for (uint32_t rank = body->layout.count; rank-- > 0;)
        measure_block(&liveness, body->layout.items[rank], &next);
    LoopSpan *loops = liveness.loops.items;
    for (uint32_t loop = liveness.loops.count - 1; loop > 0; loop--) {
        loops[loops[loop].outer].clobbers |= loops[loop].clobbers;
        loops[loops[loop].outer].has_call |= loops[loop].outer && loops[loop].has_call;
    }
    find_ways_without_calls(&liveness);
    return liveness;
}

bool liveness_reaches_use(const Liveness *liveness, Value value, BlockId block)
{
    const Use *uses = liveness->allocation->uses.items;
    const BlockFlow *here = &liveness->blocks[block];
    uint32_t tried = 0;
    for (uint32_t use = liveness->allocation->lifetimes[value].next_use; use; use = uses[use].next) {
        uint32_t distance = flow_at(liveness, uses[use].step)->rank - here->rank;
        if (here->reaches >> (distance < FAR_BIT ? distance : FAR_BIT) & 1 || ++tried == MAX_USES_TRIED)
            return true;
    }
    return false;
}

uint64_t liveness_distance(const Liveness *liveness, Value value, BlockId block, uint32_t step)
{
    const Lifetime *life = &liveness->allocation->lifetimes[value];
    uint32_t next = life->next_use ? liveness->allocation->uses.items[life->next_use].step : UINT32_MAX;
    const LoopSpan *loop = &liveness->loops.items[liveness->blocks[block].loop];
    uint64_t exits = 0;
    for (; next > loop->last_step && exits < MAX_LOOPS_LEFT; exits++) {
        bool is_used_next_round = life->defined < loop->first_step && life->touched >= loop->first_step;
        if (is_used_next_round)
            return exits * LOOP_EXIT_DISTANCE + (loop->last_step - step) + (life->touched - loop->first_step);
        loop = &liveness->loops.items[loop->outer];
    }
    return exits * LOOP_EXIT_DISTANCE + (next - step);
}
