// Which of a body's instructions become statements, and which become parts of expressions: for the targets that write
// expression trees and have variables in place of registers, C and WebAssembly.
#ifndef MACRAME_TARGET_NESTING_H
#define MACRAME_TARGET_NESTING_H

#include "ir/ir.h"

// How a variable is declared. One that is only ever loaded and stored whole, as one type, has that IrType as its shape.
enum { SHAPE_UNUSED = IR_VOID, SHAPE_ARRAY = UINT8_MAX };
typedef uint8_t Shape;

typedef enum {
    FORM_DROPPED,   // it has no use and no effect
    FORM_STATEMENT, // it is done where it stands; its value, if it has one, goes to a variable
    FORM_NESTED,    // it is written inside its only user
} ValueForm;

typedef struct {
    uint8_t *forms; // ValueForm, by Value
    Shape *slots;
} Nesting;

// The result lives in the body's arena.
Nesting plan_nesting(const IrBody *body);
// Adds one use to the shape of a variable: as operand `position` of `user`.
void note_shape(Shape *shape, IrVariable variable, const IrInstr *user, uint32_t position);

#endif
