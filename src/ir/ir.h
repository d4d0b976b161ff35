// The body of a function: typed instructions in static single assignment form, free of any language or machine.
//
// Instructions lie in one array, and a value is the index of the instruction that makes it. Those of a block are
// linked in order, and the last is a terminator. A jump carries the values for its target's phis; a branch carries
// none, so its targets have no phis. Front ends keep variables in slots and make no phis; the optimizer does.
//
// Memory is typed: bytes are read with the access type that wrote them, unless IR_ZERO or IR_COPY did. An access that
// runs stays inside the variable that its address was derived from, and inside each array that the address indexes.
// An offset is always in range, so only an IR_ELEMENT can make an address that must not be used: see location.h.
#ifndef MACRAME_IR_IR_H
#define MACRAME_IR_IR_H

#include "ir/module.h"

typedef uint32_t Value;
typedef uint32_t BlockId;

enum { NO_VALUE = 0, NO_BLOCK = 0, ENTRY_BLOCK = 1 };

// Flags of integer arithmetic. With neither of the first two, a result that is out of range wraps.
enum {
    IR_CHECKED = 1 << 0, // overflow is a run-time error
    IR_EXACT = 1 << 1,   // proved not to overflow; for IR_DIV and IR_MOD, not to be the least integer and -1
    IR_NONZERO = 1 << 2, // the divisor is proved not to be 0
    IR_NATURAL = 1 << 3, // not negative: a of a sum or a scaling, b of an element, both of a division
};

// An overflow is reported as the program wrote it. So a checked operation that is rewritten keeps, in `written`, this
// bit if its operands have changed places, and its first IrOp if it has had a constant b replaced by another.
enum { IR_WRITTEN_SWAPPED = 1 << 7 };

// The flag of a load or a store that the latest pass has put where it may run although the program would not have made
// it. The verifier demands a proof that its bytes exist.
enum { IR_SPECULATIVE = 1 << 4 };
// The flag of an access in a vector loop, whose offset leads to the elements of later rounds of the loop.
enum { IR_OTHER_ROUNDS = 1 << 5 };

typedef struct {
    uint8_t op;   // IrOp
    uint8_t type; // IrType of the value
    uint8_t flags;
    union {
        uint8_t relation;  // IrRelation
        uint8_t access;    // IrType
        uint8_t alignment; // of both addresses of IR_COPY and IR_ZERO
        uint8_t written;   // of checked arithmetic: see IR_WRITTEN_SWAPPED
    };
    union {
        Value operands[3];
        struct {
            Value a, b;
            union {
                Value c;
                int32_t integer, offset, written_constant;
                uint32_t index, size, callee;
                uint32_t float_bits[2];
                BlockId targets[2];
                struct {
                    int32_t low;
                    union {
                        int32_t high, stride;
                    };
                    uint32_t count; // of the array's elements; 0 if only the running program knows it
                };
                struct {
                    uint32_t index_or_offset;
                    IrPointee pointee; // of a pointer that is a parameter, a result or a load
                };
                struct {
                    uint32_t multiplier, shift; // the shift is 32 to 62
                };
            };
        };
        struct {
            uint32_t list_start, list_count; // in the body's lists
        };
    };
    Place place;
    BlockId block; // NO_BLOCK if it is floating or removed
    Value previous, next;
} IrInstr;

typedef struct {
    Value first, last;
    uint16_t loop_depth; // this and the next two are set in optimized bodies
    bool is_loop_head;
    bool is_cold; // expected never to run
} IrBlock;

struct IrBody {
    Arena *arena;
    const IrModule *module;
    FunctionId function;
    VEC(IrInstr) instrs; // by Value
    VEC(IrBlock) blocks; // by BlockId
    IndexVec layout;     // the blocks in use, in the order of the code; each value's block comes before its uses
    IndexVec lists;
    VEC(IrVariable) slots; // one of size 0 is no longer used

    BlockId current; // where the builder adds instructions; NO_BLOCK after a terminator
    Place place;     // the place that it gives them
};

typedef struct {
    Value *items;
    uint32_t count;
} ValueList;

// Pointers to instructions and to their operands go stale when an instruction is added.
static inline IrInstr *ir_at(const IrBody *body, Value value)
{
    return &body->instrs.items[value];
}

static inline IrBlock *ir_block(const IrBody *body, BlockId block)
{
    return &body->blocks.items[block];
}

static inline IrInstr *ir_terminator(const IrBody *body, BlockId block)
{
    return ir_at(body, ir_block(body, block)->last);
}

static inline const IrFunction *ir_function(const IrBody *body)
{
    return &body->module->functions.items[body->function];
}

static inline bool ir_has_trait(const IrInstr *instr, unsigned traits)
{
    return ir_ops[instr->op].traits & traits;
}

static inline ValueList ir_operands(const IrBody *body, IrInstr *instr)
{
    if (ir_has_trait(instr, OP_LIST))
        return (ValueList){body->lists.items + instr->list_start, instr->list_count};
    return (ValueList){instr->operands, ir_ops[instr->op].operand_count};
}

// How many of a terminator's targets are in use.
static inline uint32_t ir_target_count(const IrInstr *terminator)
{
    return terminator->op == IR_BRANCH ? 2 : terminator->op == IR_JUMP;
}

static inline double ir_float_value(const IrInstr *constant)
{
    double value;
    memcpy(&value, constant->float_bits, sizeof value);
    return value;
}

// What is promised of a value, if it is a pointer that comes from outside the body's own address arithmetic.
static inline IrPointee ir_pointee(const IrInstr *instr)
{
    bool is_promised = instr->op == IR_PARAM || instr->op == IR_LOAD || instr->op == IR_RESULT;
    return is_promised && instr->type == IR_POINTER ? instr->pointee : (IrPointee){0};
}

// Whether arithmetic can end the program with a run-time error.
static inline bool ir_may_fail(const IrInstr *instr)
{
    return (instr->flags & IR_CHECKED) ||
           ((instr->op == IR_DIV || instr->op == IR_MOD) && !(instr->flags & IR_NONZERO));
}

static inline bool ir_is_index_check(const IrInstr *instr)
{
    return instr->op == IR_CHECK_INDEX || instr->op == IR_CHECK_BOUNDS;
}

// Whether an instruction may be all that keeps the program from a bad address after it. An overflow check is not:
// where there is one, an index is checked too, unless it is computed from the result.
static inline bool ir_may_guard_access(const IrInstr *instr)
{
    bool may_divide_by_zero = (instr->op == IR_DIV || instr->op == IR_MOD) && !(instr->flags & IR_NONZERO);
    return may_divide_by_zero || ir_is_index_check(instr) || instr->op == IR_CALL || instr->op == IR_RUNTIME;
}

// One of IR_VECTOR_OPS, or the load or store of a vector.
static inline bool ir_is_vector_operation(const IrInstr *instr)
{
    return instr->op >= IR_HAS_VECTORS ||
           ((instr->op == IR_LOAD || instr->op == IR_STORE) && ir_is_vector(instr->access));
}

// Whether an instruction needs code even if nothing uses its value.
static inline bool ir_must_run(const IrInstr *instr)
{
    return ir_has_trait(instr, OP_EFFECT | OP_TERMINATOR) || ir_may_fail(instr);
}

#define ir_each_block(body, block)                                                                                     \
    for (uint32_t block##_at = 0, block;                                                                               \
         block##_at < (body)->layout.count && (block = (body)->layout.items[block##_at]); block##_at++)

// The loop may remove or move the instruction that it is at.
#define ir_each_value(body, block, value)                                                                              \
    for (Value value = ir_block(body, block)->first, value##_next;                                                     \
         value && (value##_next = ir_at(body, value)->next, true); value = value##_next)

#endif
