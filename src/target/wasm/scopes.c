// WebAssembly has no goto: a branch can only leave a `block` or repeat a `loop` that holds it.
//
// In the graph's order only back edges lead backward, and each loop's blocks stand together. So each loop gets a
// `loop`, and the target of a forward branch gets a `block` that ends just before it and starts at its first
// predecessor. Where that start would cut through another scope, it moves back to that scope's start, so the scopes
// nest.
//
//     b1: branch c, b2, b3          block $b4
//     b2: jump b4                     block $b3
//     b3: jump b4                       (b1)  br_if $b3 (not c)   (b2)  br $b4
//     b4:                             end  (b3)
//                                   end  (b4)
//
// A start never moves out of a loop that holds the target, because only a loop's header is reached from outside it.
#include "target/wasm/scopes.h"

typedef struct {
    Arena *arena;
    const WasmScope **starting;
    VEC(const WasmScope *) outermost; // of the scopes that have ended, in order
} Planner;

// Scopes are added in the order of their ends, so each holds all those before it that it overlaps.
static void add_scope(Planner *planner, WasmScope scope)
{
    while (planner->outermost.count && vec_last(&planner->outermost)->end > scope.start) {
        const WasmScope *held = vec_pop(&planner->outermost);
        scope.start = held->start < scope.start ? held->start : scope.start;
    }
    scope.inner = planner->starting[scope.start];
    planner->starting[scope.start] = memcpy(arena_new(planner->arena, WasmScope), &scope, sizeof scope);
    vec_push(planner->arena, &planner->outermost, planner->starting[scope.start]);
}

static uint32_t position_of(const Cfg *cfg, BlockId block)
{
    return cfg->nodes[block].position - 1;
}

static void add_loops_that_end(Planner *planner, const Cfg *cfg, uint32_t end)
{
    for (LoopId id = cfg->nodes[cfg->order.items[end - 1]].loop; id != NO_LOOP; id = cfg->loops.items[id].parent) {
        const Loop *loop = &cfg->loops.items[id];
        uint32_t start = position_of(cfg, loop->header);
        if (start + loop->blocks.count != end)
            return;
        add_scope(planner, (WasmScope){loop->header, true, start, end, NULL});
    }
}

// Control falls into a block from the one before it, which needs no label.
static void add_block_before(Planner *planner, const Cfg *cfg, uint32_t end)
{
    BlockId target = cfg->order.items[end];
    uint32_t start = end;
    cfg_each (predecessor, cfg->nodes[target].predecessors)
        start = position_of(cfg, predecessor) < start ? position_of(cfg, predecessor) : start;
    if (start + 1 < end)
        add_scope(planner, (WasmScope){target, false, start, end, NULL});
}

const WasmScope **wasm_plan_scopes(const Cfg *cfg, Arena *arena)
{
    Planner planner = {.arena = arena, .starting = arena_array(arena, const WasmScope *, cfg->order.count)};
    for (uint32_t end = 1; end <= cfg->order.count; end++) {
        add_loops_that_end(&planner, cfg, end);
        if (end < cfg->order.count)
            add_block_before(&planner, cfg, end);
    }
    return planner.starting;
}
