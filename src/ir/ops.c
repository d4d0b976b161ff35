// The tables that ops.h declares.
#include "ir/ops.h"

#define IR_OP_INFO(op, name, result, operands, traits) [op] = {name, operands, result, sizeof(operands) - 1, traits},
const IrOpInfo ir_ops[IR_OP_COUNT] = {IR_OPS(IR_OP_INFO)};

enum { CHARACTERS = 1 << IR_BYTE, ANYTHING = UINT8_MAX };

const IrRoutineInfo ir_routines[IR_ROUTINE_COUNT] = {
    [IR_WRITE_INT] = {"write_int", "i", .result_type = 'v'},
    [IR_WRITE_FLOAT] = {"write_float", "f", .result_type = 'v'},
    [IR_WRITE_BOOL] = {"write_bool", "i", .result_type = 'v'},
    [IR_WRITE_CHAR] = {"write_char", "i", .result_type = 'v'},
    [IR_WRITE_STRING] = {"write_string", "p", .result_type = 'v', .reads = CHARACTERS},
    [IR_WRITE_CHARS] = {"write_chars", "pi", .result_type = 'v', .reads = CHARACTERS},
    [IR_READ_INT] = {"read_int", "", .result_type = 'i', .may_fail = 1},
    [IR_READ_FLOAT] = {"read_float", "", .result_type = 'f', .may_fail = 1},
    [IR_READ_BOOL] = {"read_bool", "", .result_type = 'i', .may_fail = 1},
    [IR_READ_CHAR] = {"read_char", "", .result_type = 'i', .may_fail = 1},
    [IR_READ_WORD] = {"read_word", "pi", .result_type = 'v', .may_fail = 1, .writes = CHARACTERS},
    [IR_SKIP_LINE] = {"skip_line", "", .result_type = 'v'},
    [IR_MEASURE] = {"measure", "iii", .result_type = 'i', .may_fail = 1},
    [IR_ALLOCATE] = {"allocate", "i", .result_type = 'p', .may_fail = 1},
    [IR_RELEASE] = {"release", "p", .result_type = 'v'},
    [IR_MOVE] = {"move", "ppi", .result_type = 'v', .reads = ANYTHING, .writes = ANYTHING},
    [IR_CLEAR] = {"clear", "pi", .result_type = 'v', .writes = ANYTHING},
};

IrType ir_type_of_letter(char letter)
{
    if (letter == 'I' || letter == 'F')
        return letter == 'I' ? IR_INTS : IR_FLOATS;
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
