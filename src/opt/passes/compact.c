// Compaction: renumbers values and blocks in the order of the code, and gives back the room of those that are gone.
//
//     %90 = load p        =>  %1 = load p
//     %17 = add %90, 1        %2 = add %1, 1
//
// A large body then lies in memory as the passes walk it. A small one is left alone, so that its numbers stay the same
// from one printout to the next.
#include "opt/optimizer.h"

enum { LEAST_INSTRUCTIONS = 20000 };

typedef struct {
    const IrBody *old;
    IrBody *body;
    Value *new_value;
    BlockId *new_block;
} Compactor;

// Constants and slots come first, as they are met.
static Value renumbered(const Compactor *c, Value value)
{
    if (!c->new_value[value]) {
        c->new_value[value] = c->body->instrs.count;
        vec_push(c->body->arena, &c->body->instrs, *ir_at(c->old, value));
    }
    return c->new_value[value];
}

static void copy_instruction(const Compactor *c, Value value, BlockId block)
{
    IrBody *body = c->body;
    IrInstr instr = *ir_at(c->old, value);
    if (ir_has_trait(&instr, OP_LIST)) {
        ValueList operands = ir_operands(c->old, &instr);
        instr.list_start = body->lists.count;
        for (uint32_t i = 0; i < operands.count; i++)
            vec_push(body->arena, &body->lists, renumbered(c, operands.items[i]));
    }
    for (uint32_t i = 0; i < ir_ops[instr.op].operand_count; i++)
        instr.operands[i] = renumbered(c, instr.operands[i]);
    for (uint32_t i = 0; i < ir_target_count(&instr); i++)
        instr.targets[i] = c->new_block[instr.targets[i]];
    c->new_value[value] = ir_append(body, block, instr);
}

static void copy_code(const Compactor *c)
{
    IrBody *body = c->body;
    vec_push(body->arena, &body->instrs, (IrInstr){0});
    vec_push(body->arena, &body->blocks, (IrBlock){0});
    vec_reserve(body->arena, &body->lists, 1);
    ir_each_block (c->old, block) {
        c->new_block[block] = ir_add_block(body);
        ir_block(body, c->new_block[block])->is_cold = ir_block(c->old, block)->is_cold;
    }
    ir_each_block (c->old, block)
        ir_each_value (c->old, block, value)
            copy_instruction(c, value, c->new_block[block]);
}

bool compact_body(Optimizer *o)
{
    IrBody *body = o->body;
    if (body->instrs.count < LEAST_INSTRUCTIONS)
        return false;
    arena_reset(o->cfg_arena);
    IrBody old = *body;
    *body = (IrBody){.arena = old.arena, .module = old.module, .function = old.function, .slots = old.slots};
    copy_code(&(Compactor){&old, body, arena_array(o->scratch, Value, old.instrs.count),
                           arena_array(o->scratch, BlockId, old.blocks.count)});
    vec_release(old.arena, &old.instrs);
    vec_release(old.arena, &old.blocks);
    vec_release(old.arena, &old.layout);
    vec_release(old.arena, &old.lists);
    o->constants = (HashTable){0};
    o->interned_count = 0;
    intern_constants(o);
    o->cfg = cfg_analyze(body, o->cfg_arena);
    return true;
}
