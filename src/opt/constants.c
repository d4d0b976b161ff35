// One value for each constant, so that passes compare operands by their numbers alone.
#include "opt/optimizer.h"

enum { USUAL_CONSTANTS = 64 };

// The first value that is the same constant, or NO_VALUE. Every kind of constant keeps its payload in float_bits.
static Value find_constant(const Optimizer *o, const IrInstr *wanted, uint32_t *hash)
{
    *hash = hash_mix(wanted->float_bits[1] + wanted->op, wanted->float_bits[0]);
    HashProbe probe = hash_probe(&o->constants, *hash);
    for (Value value; (value = hash_next(&o->constants, &probe));) {
        const IrInstr *known = ir_at(o->body, value);
        if (known->op == wanted->op && memcmp(known->float_bits, wanted->float_bits, sizeof known->float_bits) == 0)
            return value;
    }
    return NO_VALUE;
}

void intern_constants(Optimizer *o)
{
    hash_reserve(o->body->arena, &o->constants, USUAL_CONSTANTS);
    for (Value value = o->interned_count; value < o->body->instrs.count; value++) {
        const IrInstr *instr = ir_at(o->body, value);
        if (!ir_has_trait(instr, OP_FLOATING) || instr->op == IR_SLOT)
            continue;
        uint32_t hash;
        Value first = find_constant(o, instr, &hash);
        if (!first)
            hash_insert(o->body->arena, &o->constants, hash, value);
        else if (first != value)
            ir_replace(o->body, value, first);
    }
    o->interned_count = o->body->instrs.count;
}

static Value constant(Optimizer *o, IrInstr instr)
{
    uint32_t hash;
    Value known = find_constant(o, &instr, &hash);
    if (known)
        return known;
    vec_push(o->body->arena, &o->body->instrs, instr);
    hash_insert(o->body->arena, &o->constants, hash, o->body->instrs.count - 1);
    return o->body->instrs.count - 1;
}

Value constant_int(Optimizer *o, int32_t integer)
{
    IrInstr instr = {.op = IR_INT_CONST, .type = IR_INT, .float_bits = {0, 0}};
    instr.integer = integer;
    return constant(o, instr);
}

Value constant_float(Optimizer *o, double real)
{
    IrInstr instr = {.op = IR_FLOAT_CONST, .type = IR_FLOAT};
    memcpy(instr.float_bits, &real, sizeof real);
    return constant(o, instr);
}

Value constant_zero(Optimizer *o, IrType type)
{
    if (type == IR_POINTER)
        return constant(o, (IrInstr){.op = IR_NULL, .type = IR_POINTER});
    return type == IR_FLOAT ? constant_float(o, 0.0) : constant_int(o, 0);
}
