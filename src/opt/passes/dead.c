// Dead-code elimination, by mark and sweep.
//
//     a = x * 2    =>  b = x + 1
//     b = x + 1        return b
//     return b
//
// An instruction lives if it has an effect, can end the program, or feeds one that lives. Writing to a slot counts as
// an effect only if something may read the slot.
#include "ir/location.h"
#include "opt/optimizer.h"

typedef struct {
    Optimizer *o;
    IrBody *body;
    bool *is_live;   // by Value
    bool *is_read;   // by slot
    ValueList stack; // live, with operands yet to be marked
} Marker;

static void mark(Marker *m, Value value)
{
    if (!m->is_live[value]) {
        m->is_live[value] = true;
        m->stack.items[m->stack.count++] = value;
    }
}

// The slot that an address is in, or NULL.
static const IrInstr *slot_of(const IrBody *body, Value address)
{
    const IrInstr *root = ir_at(body, locate_bytes(body, address, 0).root);
    return root->op == IR_SLOT ? root : NULL;
}

static void note_reads(const Marker *m, IrInstr *instr)
{
    ValueList read = instr->op == IR_LOAD   ? (ValueList){&instr->a, 1}
                     : instr->op == IR_COPY ? (ValueList){&instr->b, 1}
                                            : escaping_operands(m->body, instr);
    for (uint32_t i = 0; i < read.count; i++) {
        const IrInstr *slot = slot_of(m->body, read.items[i]);
        if (slot)
            m->is_read[slot->index] = true;
    }
}

static bool is_write(const IrInstr *instr)
{
    return instr->op == IR_STORE || instr->op == IR_COPY || instr->op == IR_ZERO;
}

static bool is_needed(const IrInstr *instr)
{
    return ir_must_run(instr) || instr->op == IR_PARAM || instr->op == IR_RESULT;
}

static void mark_roots(Marker *m)
{
    IndexVec writes = {0};
    ir_each_block (m->body, block) {
        ir_each_value (m->body, block, value) {
            IrInstr *instr = ir_at(m->body, value);
            note_reads(m, instr);
            if (is_write(instr))
                vec_push(m->o->scratch, &writes, value);
            else if (is_needed(instr))
                mark(m, value);
        }
    }
    vec_each (const Value, write, &writes) {
        const IrInstr *slot = slot_of(m->body, ir_at(m->body, *write)->a);
        if (!slot || m->is_read[slot->index])
            mark(m, *write);
    }
}

// A jump's arguments live through the phis that take them.
static void mark_operands(Marker *m, IrInstr *instr)
{
    if (instr->op == IR_PHI) {
        cfg_each (predecessor, m->o->cfg->nodes[instr->block].predecessors)
            mark(m, phi_argument(m->body, instr, predecessor));
    } else if (instr->op != IR_JUMP) {
        ValueList operands = ir_operands(m->body, instr);
        for (uint32_t i = 0; i < operands.count; i++)
            mark(m, operands.items[i]);
    }
}

// Leaves the jumps to a block with just the arguments of its remaining phis, whose indices ascend.
static void compact_arguments(const Marker *m, BlockId block)
{
    IrBody *body = m->body;
    BlockList predecessors = m->o->cfg->nodes[block].predecessors;
    uint32_t count = 0;
    each_phi (body, block, phi) {
        if (ir_at(body, phi)->index != count)
            cfg_each (predecessor, predecessors)
                ir_operands(body, ir_terminator(body, predecessor)).items[count] =
                    phi_argument(body, ir_at(body, phi), predecessor);
        ir_at(body, phi)->index = count++;
    }
    cfg_each (predecessor, predecessors)
        if (ir_terminator(body, predecessor)->op == IR_JUMP)
            ir_terminator(body, predecessor)->list_count = count;
}

bool remove_dead_code(Optimizer *o)
{
    IrBody *body = o->body;
    Marker m = {o, body, arena_array(o->scratch, bool, body->instrs.count),
                arena_array(o->scratch, bool, body->slots.count),
                (ValueList){arena_alloc(o->scratch, body->instrs.count * sizeof(Value)), 0}};
    mark_roots(&m);
    while (m.stack.count)
        mark_operands(&m, ir_at(body, vec_pop(&m.stack)));
    ir_each_block (body, block) {
        ir_each_value (body, block, value)
            if (!m.is_live[value])
                ir_remove(body, value);
        compact_arguments(&m, block);
    }
    for (uint32_t slot = 0; slot < body->slots.count; slot++)
        if (!m.is_read[slot])
            body->slots.items[slot].size = 0;
    return true;
}
