// Writes the new code. It is one straight line with loops in it, so whatever has been written is at hand later: the
// builder folds constants, never computes a value twice, and puts each before the loops that it does not change in.
#ifndef MACRAME_OPT_VECTOR_BUILDER_H
#define MACRAME_OPT_VECTOR_BUILDER_H

#include "opt/optimizer.h"

enum { MAX_OPEN_LOOPS = 2 };

typedef struct {
    BlockId header; // blocks are numbered as they are made, so those from here on are inside
    Value entry;    // the jump to it
} OpenLoop;

typedef struct {
    Optimizer *o;
    Place place;
    BlockId block;  // where the line has got to
    BlockId failed; // where it goes if a requirement does not hold
    OpenLoop loops[MAX_OPEN_LOOPS];
    uint32_t depth;
    HashTable known; // the values on the line; forget them where a way joins it that has not computed them
} Builder;

// Adds an instruction where the line is, as it stands.
Value build_here(Builder *b, IrInstr instr);
// For an operation that depends on its operands alone.
Value build(Builder *b, IrInstr instr);
// Integer arithmetic that wraps.
Value build_int(Builder *b, IrOp op, Value x, Value y);
Value build_compare(Builder *b, Value x, IrRelation relation, Value y);
Value build_select(Builder *b, Value condition, Value if_true, Value if_false);
// An operation whose result has the type of x. One with a single operand takes NO_VALUE as y.
Value build_vector(Builder *b, IrOp op, Value x, Value y);
// An operation on one vector that has a number: a count, a half, or a distance.
Value build_numbered(Builder *b, IrOp op, IrType type, Value x, uint32_t number);
Value build_splat(Builder *b, Value scalar);

bool is_built_outside_loops(const Builder *b, Value value);

// The line goes on only if the condition is as wanted.
void require(Builder *b, Value condition, bool wanted);

// A block that jumps to `target` with the values.
BlockId add_way_to(Builder *b, BlockId target, const Value *values, uint32_t count);
void jump_to(Builder *b, BlockId target, const Value *values, uint32_t count);
// Goes on in an empty block, and replaces each value by a phi of its type.
void start_join(Builder *b, BlockId block, Value *values, uint32_t count);

// Replaces the values by the phis of a new loop.
void build_loop_start(Builder *b, Value *values, uint32_t count);
// One more phi for the innermost open loop, which has some code already.
Value add_loop_phi(Builder *b, Value first);
// Goes round with the values while the condition is as wanted. The line goes on after the loop.
void build_loop_end(Builder *b, Value condition, bool wanted, const Value *values, uint32_t count);

static inline Value int_value(const Builder *b, int32_t integer)
{
    return constant_int(b->o, integer);
}

static inline Value build_ints(Builder *b, int32_t integer)
{
    return build_splat(b, int_value(b, integer));
}

#endif
