// From values and their homes to operands, and copies between them.
#include "target/x64/generate/generator.h"

#include <math.h>

enum { CONSTANTS_COMPARED = 16 };

static bool is_same_float(double a, double b)
{
    return a == b && !signbit(a) == !signbit(b);
}

// A constant is shared if it was among the last few.
Operand gen_float_constant(Generator *gen, double number)
{
    uint32_t count = gen->constants.count;
    for (uint32_t i = count > CONSTANTS_COMPARED ? count - CONSTANTS_COMPARED : 0; i < count; i++)
        if (is_same_float(gen->constants.items[i].number, number))
            return labelled(gen->constants.items[i].label);
    Label label = asm_new_label(gen->code);
    vec_push(gen->body->arena, &gen->constants, (FloatConstant){label, number});
    return labelled(label);
}

Operand gen_constant(Generator *gen, Value value)
{
    const IrInstr *constant = instr_of(gen, value);
    if (constant->op == IR_INT_CONST || constant->op == IR_NULL)
        return immediate(constant->op == IR_NULL ? 0 : constant->integer);
    if (constant->op == IR_FLOAT_CONST)
        return gen_float_constant(gen, ir_float_value(constant));
    Operand operand = constant->op == IR_SLOT     ? memory(RSP, (int32_t)gen->frame.slots[constant->index])
                      : constant->op == IR_GLOBAL ? immediate((int32_t)gen->data->globals[constant->index])
                                                  : immediate((int32_t)gen->data->strings[constant->index]);
    if (gen->code->printer)
        operand.origin = print_note_origin(gen->code->printer, value);
    return operand;
}

static Register scratch_for(IrType type)
{
    return type == IR_FLOAT ? FLOAT_SCRATCH : SCRATCH;
}

Register gen_in_register(Generator *gen, Value value, Register staging)
{
    Home home = home_of(gen->body, gen->homes, value);
    if (home.kind == HOME_REGISTER)
        return (Register)home.index;
    IrType type = instr_of(gen, value)->type;
    Register to = home.kind == HOME_CONSTANT ? scratch_for(type) : staging;
    gen_copy_home(gen, type, reg(to), home);
    return to;
}

void gen_transfer(Generator *gen, IrType type, Operand to, Operand from)
{
    if (ir_is_vector(type)) {
        gen_vector_transfer(gen, to, from);
        return;
    }
    if (is_memory(to) && is_memory(from)) {
        gen_transfer(gen, type, reg(scratch_for(type)), from);
        from = reg(scratch_for(type));
    }
    if (type == IR_FLOAT)
        asm_binary(gen->code, is_memory(to) || is_memory(from) ? MOVSD : MOVAPS, DWORD, to, from);
    else if (to.kind != OPERAND_REGISTER || from.kind != OPERAND_IMMEDIATE)
        asm_binary(gen->code, MOV, width_of(type), to, from);
    else
        asm_binary(gen->code, from.number ? MOV : XOR, DWORD, to, from.number ? from : to);
}

void gen_copy_home(Generator *gen, IrType type, Operand to, Home from)
{
    const IrInstr *constant = instr_of(gen, from.kind == HOME_CONSTANT ? from.index : NO_VALUE);
    if (constant->op == IR_SLOT) {
        Operand address = is_memory(to) ? reg(SCRATCH) : to;
        asm_binary(gen->code, LEA, QWORD, address, gen_home(gen, from));
        gen_copy(gen, type, to, address);
    } else if (constant->op != IR_FLOAT_CONST || !is_same_float(ir_float_value(constant), 0.0)) {
        gen_copy(gen, type, to, gen_home(gen, from));
    } else if (is_memory(to)) {
        asm_binary(gen->code, MOV, QWORD, to, immediate(0));
    } else {
        asm_binary(gen->code, XORPS, DWORD, to, to);
    }
}

void gen_moves(Generator *gen, const Move *moves, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        gen_copy_home(gen, moves[i].type, gen_home(gen, moves[i].to), moves[i].from);
}

void gen_parallel_moves(Generator *gen)
{
    if (!gen->orderer.pending.count)
        return;
    gen->moves.count = 0;
    moves_order(&gen->orderer, &gen->moves);
    gen_moves(gen, gen->moves.items, gen->moves.count);
}
