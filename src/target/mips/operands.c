// Gets values to and from their homes. Either allocator may leave an operand or a result outside the registers, and
// constants have none, so instructions fetch through scratch registers.
#include "target/mips/writer.h"

Home mips_home(const MipsWriter *writer, Value value)
{
    return home_of(writer->function.body, writer->function.homes, value);
}

bool mips_is_int_constant(const MipsWriter *writer, Value value, int32_t *integer)
{
    const IrInstr *instr = ir_at(writer->function.body, value);
    *integer = instr->integer;
    return instr->op == IR_INT_CONST;
}

const char *mips_load_mnemonic(IrType access)
{
    return access == IR_FLOAT ? "l.d" : access == IR_BYTE ? "lbu" : "lw";
}

const char *mips_store_mnemonic(IrType access)
{
    return access == IR_FLOAT ? "s.d" : access == IR_BYTE ? "sb" : "sw";
}

static bool fits_immediate(int32_t number)
{
    return number >= INT16_MIN && number <= INT16_MAX;
}

void mips_add_constant(MipsWriter *writer, Register to, Register from, int32_t constant)
{
    if (!fits_immediate(constant)) {
        mips_emit(writer, "li %r, %d", ADDRESS_SCRATCH, constant);
        mips_emit(writer, "addu %r, %r, %r", to, from, ADDRESS_SCRATCH);
    } else if (constant != 0) {
        mips_emit(writer, "addiu %r, %r, %d", to, from, constant);
    } else if (to != from) {
        mips_emit(writer, "move %r, %r", to, from);
    }
}

// SPIM would expand a large offset itself, but takes one of 32768 to 65535 for a negative one.
void mips_access(MipsWriter *writer, const char *mnemonic, Register reg, Register base, int32_t offset,
                 const char *comment)
{
    if (!fits_immediate(offset)) {
        mips_add_constant(writer, ADDRESS_SCRATCH, base, offset);
        base = ADDRESS_SCRATCH;
        offset = 0;
    }
    mips_emit(writer, comment ? "%s %r, %d(%r) # %s" : "%s %r, %d(%r)", mnemonic, reg, offset, base, comment);
}

static void make_constant(MipsWriter *writer, Register to, Value value)
{
    const IrInstr *constant = ir_at(writer->function.body, value);
    switch (constant->op) {
    case IR_FLOAT_CONST:
        mips_emit(writer, "l.d %r, %s # %s", to, mips_float_label(writer, value),
                  arena_printf(writer->function.arena, "%.15g", ir_float_value(constant)));
        break;
    case IR_SLOT:
        mips_add_constant(writer, to, SP, (int32_t)writer->function.frame.slots[constant->index]);
        break;
    case IR_GLOBAL:
        mips_emit(writer, "%s %r, %s", writer->data.on_heap[constant->index] ? "lw" : "la", to,
                  mips_global_label(writer, constant->index));
        break;
    case IR_STRING:
        mips_emit(writer, "la %r, %s", to, mips_string_label(writer, constant->index));
        break;
    default:
        mips_emit(writer, "li %r, %d", to, constant->op == IR_NULL ? 0 : constant->integer);
    }
}

static int32_t spill_offset(const MipsWriter *writer, Home home)
{
    return (int32_t)(writer->function.frame.spills + (uint32_t)home.index * DOUBLE_SIZE);
}

static Register fetch_home(MipsWriter *writer, Home home, IrType type, Register scratch)
{
    if (home.kind == HOME_REGISTER)
        return (Register)home.index;
    if (home.kind == HOME_SPILL) {
        mips_access(writer, mips_load_mnemonic(type), scratch, SP, spill_offset(writer, home), NULL);
        return scratch;
    }
    const IrInstr *constant = ir_at(writer->function.body, home.index);
    if (constant->op == IR_NULL || (constant->op == IR_INT_CONST && constant->integer == 0))
        return ZERO;
    make_constant(writer, scratch, home.index);
    return scratch;
}

void mips_move(MipsWriter *writer, Move move)
{
    if (move.to.kind == HOME_SPILL) {
        Register scratch = move.type == IR_FLOAT ? RIGHT_FLOAT_SCRATCH : MOVE_SCRATCH;
        Register from = fetch_home(writer, move.from, move.type, scratch);
        mips_access(writer, mips_store_mnemonic(move.type), from, SP, spill_offset(writer, move.to), NULL);
    } else if (move.to.kind == HOME_REGISTER) {
        Register to = (Register)move.to.index, from = fetch_home(writer, move.from, move.type, to);
        if (from != to)
            mips_emit(writer, "%s %r, %r", move.type == IR_FLOAT ? "mov.d" : "move", to, from);
    }
}

static IrType type_of(const MipsWriter *writer, Value value)
{
    return ir_at(writer->function.body, value)->type;
}

void mips_write_moves(MipsWriter *writer)
{
    MoveVec moves = {0};
    moves_order(&writer->function.orderer, &moves);
    vec_each (Move, move, &moves)
        mips_move(writer, *move);
}

void mips_load_into(MipsWriter *writer, Register to, Value value)
{
    mips_move(writer, (Move){home_at(HOME_REGISTER, to), mips_home(writer, value), type_of(writer, value)});
}

Register mips_fetch(MipsWriter *writer, Value value, Register scratch)
{
    return fetch_home(writer, mips_home(writer, value), type_of(writer, value), scratch);
}

Register mips_destination(const MipsWriter *writer, Value value)
{
    Home home = mips_home(writer, value);
    if (home.kind == HOME_REGISTER)
        return (Register)home.index;
    return type_of(writer, value) == IR_FLOAT ? LEFT_FLOAT_SCRATCH : LEFT_SCRATCH;
}

void mips_deliver(MipsWriter *writer, Value value, Register from)
{
    mips_move(writer, (Move){mips_home(writer, value), home_at(HOME_REGISTER, from), type_of(writer, value)});
}
