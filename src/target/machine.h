// What the register allocators know of a machine, and the homes that they give to values.
#ifndef MACRAME_TARGET_MACHINE_H
#define MACRAME_TARGET_MACHINE_H

#include "ir/ir.h"

// Integers and pointers go in registers 0 to 31, and floats and vectors in 32 to 63.
typedef uint8_t Register;
typedef uint64_t RegisterSet;

enum { FIRST_FLOAT_REGISTER = 32, REGISTER_COUNT = 64, NO_REGISTER = REGISTER_COUNT };

#define REGISTER_BIT(reg) ((RegisterSet)1 << (reg))

static inline bool takes_float_register(IrType type)
{
    return type == IR_FLOAT || ir_is_vector(type);
}

static inline RegisterSet registers_of_type(IrType type)
{
    return takes_float_register(type) ? (RegisterSet)UINT32_MAX << FIRST_FLOAT_REGISTER : UINT32_MAX;
}

// The set may not be empty.
static inline Register lowest_register(RegisterSet set)
{
    return (Register)__builtin_ctzll(set);
}

typedef enum {
    HOME_NONE,     // the value is not used, or is folded into the instruction that uses it
    HOME_REGISTER, // index is a Register
    HOME_SPILL,    // index counts spill slots, which the target puts in the frame
    HOME_CONSTANT, // index is a floating Value, which the target makes where it is needed
} HomeKind;

typedef struct {
    uint32_t kind : 2, index : 30;
} Home;

static inline Home home_at(HomeKind kind, uint32_t index)
{
    return (Home){kind, index};
}

static inline bool home_equal(Home a, Home b)
{
    return a.kind == b.kind && a.index == b.index;
}

// Where a value is, given the table that an allocator filled in.
static inline Home home_of(const IrBody *body, const Home *homes, Value value)
{
    return ir_has_trait(ir_at(body, value), OP_FLOATING) ? home_at(HOME_CONSTANT, value) : homes[value];
}

// A copy to a register or a spill slot, from any home. The target may use its scratch register for one whose two
// sides are both outside registers.
typedef struct {
    Home to, from;
    IrType type;
} Move;

typedef VEC(Move) MoveVec;

typedef struct {
    RegisterSet registers;                   // those that may be handed out; of equally good ones, the lowest is taken
    RegisterSet preserved;                   // those of them that a call leaves alone
    Register integer_scratch, float_scratch; // not handed out; a cycle of moves is broken through them
} Machine;

#endif
