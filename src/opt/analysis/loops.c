// A loop's exits, and its effects on memory.
#include "opt/analysis/loops.h"

BlockId loop_exit_of(const Optimizer *o, const Loop *loop, BlockId block)
{
    const IrInstr *terminator = ir_terminator(o->body, block);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++)
        if (!cfg_loop_holds(o->cfg, loop, terminator->targets[i]))
            return terminator->targets[i];
    return NO_BLOCK;
}

bool spends_time_in_calls(const Optimizer *o, const Loop *loop)
{
    cfg_each (block, loop->blocks) {
        bool runs_each_round = cfg_dominates(o->cfg, block, loop_latch(o->cfg, loop));
        ir_each_value (o->body, block, value) {
            IrOp op = ir_at(o->body, value)->op;
            if (op == IR_CALL || (op == IR_RUNTIME && runs_each_round))
                return true;
        }
    }
    return false;
}

static void add_effect(LoopEffects *effects, Effect effect)
{
    if (!effect.location.size) {
        effects->items[0].footprint.globals |= effect.footprint.globals;
        effects->items[0].footprint.indirect |= effect.footprint.indirect;
        return;
    }
    for (uint32_t i = 1; i < effects->count; i++)
        if (is_same_location(&effects->items[i].location, &effect.location))
            return;
    if (effects->count == MAX_LOOP_EFFECTS)
        effects->is_complete = false;
    else
        effects->items[effects->count++] = effect;
}

void find_loop_effects(const Aliases *aliases, const Loop *loop, Effect (*effect_of)(const Aliases *, const IrInstr *),
                       LoopEffects *effects)
{
    const IrBody *body = aliases->body;
    effects->items[0] = (Effect){0};
    effects->count = 1;
    effects->is_complete = loop->blocks.count <= MAX_LOOP_BLOCKS;
    for (uint32_t i = 0; i < loop->blocks.count && effects->is_complete; i++)
        ir_each_value (body, loop->blocks.items[i], value)
            if (touches_memory(ir_at(body, value)))
                add_effect(effects, effect_of(aliases, ir_at(body, value)));
}

bool loop_may_touch(const Aliases *aliases, const LoopEffects *effects, const Location *location)
{
    bool touches = !effects->is_complete;
    for (uint32_t i = 0; i < effects->count && !touches; i++)
        touches = may_touch(aliases, &effects->items[i], location);
    return touches;
}
