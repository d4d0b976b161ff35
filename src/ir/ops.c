// The tables that ops.h declares.
#include "ir/ops.h"

#define IR_OP_INFO(op, name, result, operands, traits) [op] = {name, operands, result, sizeof(operands) - 1, traits},
const IrOpInfo ir_ops[IR_OP_COUNT] = {IR_OPS(IR_OP_INFO)};

const IrRoutineInfo ir_routines[IR_ROUTINE_COUNT] = {
    [IR_WRITE_INT] = {"write_int", "i", 'v', 0},       [IR_WRITE_FLOAT] = {"write_float", "f", 'v', 0},
    [IR_WRITE_BOOL] = {"write_bool", "i", 'v', 0},     [IR_WRITE_CHAR] = {"write_char", "i", 'v', 0},
    [IR_WRITE_STRING] = {"write_string", "p", 'v', 0}, [IR_WRITE_CHARS] = {"write_chars", "pi", 'v', 0},
    [IR_READ_INT] = {"read_int", "", 'i', 1},          [IR_READ_FLOAT] = {"read_float", "", 'f', 1},
    [IR_READ_BOOL] = {"read_bool", "", 'i', 1},        [IR_READ_CHAR] = {"read_char", "", 'i', 1},
    [IR_READ_WORD] = {"read_word", "pi", 'v', 1},      [IR_SKIP_LINE] = {"skip_line", "", 'v', 0},
};

IrType ir_type_of_letter(char letter)
{
    return letter == 'i' ? IR_INT : letter == 'f' ? IR_FLOAT : letter == 'p' ? IR_POINTER : IR_VOID;
}

IrRelation ir_swapped(IrRelation relation)
{
    static const IrRelation swapped[] = {IR_EQ, IR_NE, IR_GT, IR_GE, IR_LT, IR_LE};
    return swapped[relation];
}

IrRelation ir_negated(IrRelation relation)
{
    static const IrRelation negated[] = {IR_NE, IR_EQ, IR_GE, IR_GT, IR_LE, IR_LT};
    return negated[relation];
}
