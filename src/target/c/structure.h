// A body's control flow as C's loops and conditionals, with gotos for the rest.
#ifndef MACRAME_TARGET_C_STRUCTURE_H
#define MACRAME_TARGET_C_STRUCTURE_H

#include "ir/ir.h"

typedef enum { C_BLOCK, C_LOOP, C_IF, C_ELSE, C_END, C_GOTO, C_BREAK, C_CONTINUE } CStepKind;

// C_BLOCK is a block's code without its jump or branch. C_END closes the innermost C_LOOP, C_IF or C_ELSE.
typedef struct {
    CStepKind kind;
    BlockId block;    // the one that is written, or that is left
    BlockId target;   // where C_IF and the last three kinds lead
    bool conditional; // it is taken only if the block's branch chooses the target
} CStep;

typedef struct {
    VEC(CStep) steps;
    bool *has_label; // by BlockId
} CStructure;

// The result lives in the body's arena.
CStructure c_plan_structure(const IrBody *body);

#endif
