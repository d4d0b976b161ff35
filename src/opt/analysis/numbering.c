// One hash table serves the whole walk. An entry whose block no longer dominates will never dominate again, so the
// next instruction like it takes its place.
#include "opt/analysis/numbering.h"

// What an operation has besides its operands.
static uint64_t attributes_of(const IrInstr *instr)
{
    switch (instr->op) {
    case IR_ELEMENT:
    case IR_CHECK_INDEX:
    case IR_SCALE:
        return (uint64_t)instr->multiplier << 32 | instr->shift;
    case IR_OFFSET:
    case IR_CALL:
        return instr->index;
    case IR_COMPARE:
        return instr->relation;
    default:
        return 0;
    }
}

static uint32_t hash_instruction(const IrBody *body, IrInstr *instr)
{
    uint64_t hash = (attributes_of(instr) * IR_OP_COUNT + instr->op) * GOLDEN_RATIO;
    ValueList operands = ir_operands(body, instr);
    for (uint32_t i = 0; i < operands.count; i++)
        hash = (hash + operands.items[i]) * GOLDEN_RATIO;
    return (uint32_t)(hash >> 32);
}

static bool does_the_same(const IrBody *body, IrInstr *a, IrInstr *b)
{
    if (a->op != b->op || attributes_of(a) != attributes_of(b) || (a->op == IR_ELEMENT && a->count != b->count))
        return false;
    ValueList a_operands = ir_operands(body, a);
    ValueList b_operands = ir_operands(body, b);
    for (uint32_t i = 0; i < a_operands.count; i++)
        if (a_operands.items[i] != b_operands.items[i])
            return false;
    return true;
}

Value number_instruction(const Optimizer *o, HashTable *table, Value value)
{
    IrInstr *instr = ir_at(o->body, value);
    uint32_t hash = hash_instruction(o->body, instr);
    HashProbe probe = hash_probe(table, hash);
    for (Value earlier; (earlier = hash_next(table, &probe));) {
        IrInstr *known = ir_at(o->body, earlier);
        if (!does_the_same(o->body, known, instr))
            continue;
        bool loses_check = (instr->flags & IR_CHECKED) && !never_wraps(known);
        if (cfg_dominates(o->cfg, known->block, instr->block) && !loses_check)
            return earlier;
        hash_replace(table, probe, value);
        return NO_VALUE;
    }
    hash_insert(o->scratch, table, hash, value);
    return NO_VALUE;
}
