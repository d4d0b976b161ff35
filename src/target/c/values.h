// Which of a body's instructions become C statements, and which become parts of expressions.
#ifndef MACRAME_TARGET_C_VALUES_H
#define MACRAME_TARGET_C_VALUES_H

#include "ir/ir.h"

// How a variable is declared. One that is only ever loaded and stored whole, as one type, has that IrType as its shape.
enum { C_UNUSED = IR_VOID, C_ARRAY = IR_BYTE + 1 };
typedef uint8_t CShape;

typedef enum {
    C_DROPPED,   // it has no use and no effect
    C_STATEMENT, // it is done where it stands; its value, if it has one, goes to a variable
    C_NESTED,    // it is written inside its only user
} CForm;

typedef struct {
    uint8_t *forms; // CForm, by Value
    CShape *slots;
} CValues;

// The result lives in the body's arena.
CValues c_plan_values(const IrBody *body);
// Adds one use to the shape of a variable: as operand `position` of `user`.
void c_note_use(CShape *shape, IrVariable variable, const IrInstr *user, uint32_t position);

#endif
