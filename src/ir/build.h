// How a front end fills in a body. Each function adds one instruction at the end of the current block, with the place
// in body->place. A new body is in its entry block, after the parameters.
//
// Code after a terminator cannot be reached; the builder opens a block for it, so that front ends need not care.
#ifndef MACRAME_IR_BUILD_H
#define MACRAME_IR_BUILD_H

#include "ir/ir.h"

// An address with its constant part kept aside, so that a field costs no instruction.
typedef struct {
    Value base;
    int32_t offset;
} IrAddress;

BlockId ir_new_block(IrBody *body);
// Goes on in `block`, which comes next in the layout. If the current block has no terminator, it jumps there.
void ir_start_block(IrBody *body, BlockId block);

static inline Value ir_param(uint32_t index)
{
    return index + 1;
}

Value ir_int(IrBody *body, int32_t integer);
Value ir_float(IrBody *body, double real);
// The zero of a type.
Value ir_zero_value(IrBody *body, IrType type);
// A new slot in the frame. Keep the value: it is the slot's only address.
Value ir_slot(IrBody *body, IrVariable variable);
Value ir_global(IrBody *body, uint32_t index);
Value ir_string(IrBody *body, uint32_t index);

// Integer or float arithmetic, and IR_TO_FLOAT. For a unary operation b is NO_VALUE.
Value ir_arithmetic(IrBody *body, IrOp op, unsigned flags, Value a, Value b);
Value ir_compare(IrBody *body, IrRelation relation, Value a, Value b);

Value ir_address_value(IrBody *body, IrAddress address);
IrAddress ir_element(IrBody *body, IrAddress array, Value index, int32_t low, int32_t stride, uint32_t count);
void ir_check_index(IrBody *body, Value index, int32_t low, int32_t high);
void ir_check_bounds(IrBody *body, Value index, Value low, Value high);
Value ir_load(IrBody *body, IrType access, IrAddress address);
Value ir_load_pointer(IrBody *body, IrAddress address, IrPointee pointee);
void ir_store(IrBody *body, IrType access, IrAddress address, Value value);
void ir_copy(IrBody *body, IrAddress to, IrAddress from, uint32_t size, uint32_t alignment);
void ir_zero(IrBody *body, IrAddress address, uint32_t size, uint32_t alignment);

// Takes as many arguments as the callee has parameters. Result i is the returned value plus i.
Value ir_call(IrBody *body, FunctionId callee, const Value *arguments);
// Takes as many arguments as the routine has operands, and returns its result if it has one.
Value ir_runtime(IrBody *body, IrRoutine routine, const Value *arguments);

void ir_jump(IrBody *body, BlockId target);
void ir_branch(IrBody *body, Value condition, BlockId if_true, BlockId if_false);
// Takes as many values as the function has results.
void ir_return(IrBody *body, const Value *results);
void ir_no_return(IrBody *body);

#endif
