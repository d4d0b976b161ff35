// What the files that turn a body into instructions share.
//
// Both levels use the same code for each IR instruction. It finds its operands by their homes, and an operand that has
// none is folded: it becomes an addressing mode, a memory operand, or the flags of a comparison. The result may have
// the register of any operand. The levels differ in who gives out the homes. At -O1 an operand is in a register
// wherever it must be. At -O0 any may be spilled, and so the staging registers are kept free to bring it in.
#ifndef MACRAME_TARGET_X64_GENERATE_GENERATOR_H
#define MACRAME_TARGET_X64_GENERATE_GENERATOR_H

#include "target/moves.h"
#include "target/x64/assemble/assembler.h"
#include "target/x64/generate/convention.h"
#include "target/x64/generate/thunks.h"

enum { STAGING = RAX, ADDRESS_STAGING = RDX, FLOAT_STAGING = XMM14 };

// From the stack pointer up: arguments for calls, spill slots, the body's slots, saved registers, the return address.
typedef struct {
    uint32_t spills, spills_size; // where the spill slots start, and their bytes
    uint32_t spill_size;          // of each
    uint32_t *slots;              // their offsets
    uint64_t size;                // up to the saved registers
    RegisterSet saved;
    bool has_calls;
} Frame;

typedef enum { DETOUR_FAILURE, DETOUR_MINUS_ONE, DETOUR_UNORDERED } DetourKind;

// Code for a rare case, which goes after the function's last block.
typedef struct {
    uint8_t kind;
    uint8_t routine; // of DETOUR_FAILURE
    bool is_framed;  // the frame is there when it starts
    Label start, resume;
    const IrInstr *instr;                 // NULL for the stack check
    Operand arguments[FAILURE_ARGUMENTS]; // for a failure that shows values; one in memory is loaded into SCRATCH
    Value origins[FAILURE_ARGUMENTS];     // only for a listing: what their Operand.origin stood for
} Detour;

typedef struct {
    Label label;
    double number;
} FloatConstant;

typedef struct {
    Register reg;        // NO_REGISTER if it is on the stack
    uint32_t stack_word; // and then where
} Arrival;

typedef struct {
    Assembler *code;
    const DataLayout *data;
    const IrBody *body;
    const Home *homes;
    Arrival *arrivals; // by parameter
    Frame frame;
    bool is_framed; // at the end of the code so far
    VEC(Detour) detours;
    VEC(FloatConstant) constants;
    MoveOrderer orderer;
    MoveVec moves;
} Generator;

static inline const IrInstr *instr_of(const Generator *gen, Value value)
{
    return ir_at(gen->body, value);
}

static inline bool is_folded(const Generator *gen, Value value)
{
    return gen->homes[value].kind == HOME_NONE && instr_of(gen, value)->block != NO_BLOCK;
}

static inline Symbol routine_symbol(const Generator *gen, unsigned routine)
{
    return gen->body->module->functions.count + routine;
}

static inline Width width_of(IrType type)
{
    return type == IR_POINTER ? QWORD : type == IR_BYTE ? BYTE : DWORD;
}

// Tells the listing which source the next instructions are for.
static inline void set_place(const Generator *gen, Place place)
{
    if (gen->code->printer && place)
        gen->code->printer->place = place;
}

// function.c
// Appends a function's code, and returns its frame. A block's label is its BlockId.
Frame x64_generate(Assembler *code, const DataLayout *data, const IrBody *body);
// The code of an instruction that is not a terminator.
void gen_instruction(Generator *gen, Value value);

// quick.c and optimized.c
void gen_quickly(Generator *gen);
void gen_optimized(Generator *gen);

// operands.c
Operand gen_float_constant(Generator *gen, double number);
// A slot's address is no operand: it gives the slot itself, to take the address of.
Operand gen_constant(Generator *gen, Value value);
// The value's own register; or else a scratch register for a constant, and `staging` for a spilled value.
Register gen_in_register(Generator *gen, Value value, Register staging);
// These two may change the flags, and use a scratch register if neither side is a register.
void gen_transfer(Generator *gen, IrType type, Operand to, Operand from);
void gen_copy_home(Generator *gen, IrType type, Operand to, Home from);
void gen_moves(Generator *gen, const Move *moves, uint32_t count);
// Does the moves that were added to the orderer.
void gen_parallel_moves(Generator *gen);

// memory.c
// The memory that a load or a store accesses, or that an offset or an element points to.
Operand gen_address(Generator *gen, const IrInstr *instr);
// Whether an element's address is an addressing mode, with no instruction to prepare its index.
bool is_plain_element(const IrBody *body, const IrInstr *element);
void gen_load(Generator *gen, const IrInstr *load, Register result);
void gen_store(Generator *gen, const IrInstr *store);
void gen_block_operation(Generator *gen, const IrInstr *instr);

// arithmetic.c
void gen_arithmetic(Generator *gen, const IrInstr *instr, Register result);

// vector.c
// Whether either operand may be the one in memory.
bool vector_commutes(const IrInstr *instr);
// One of IR_VECTOR_OPS, or the load or store of a vector.
void gen_vector_operation(Generator *gen, const IrInstr *instr, Register result);
void gen_vector_transfer(Generator *gen, Operand to, Operand from);
// Sets the flags for IR_VANY, and returns the condition under which it is true.
Condition gen_any_lane(Generator *gen, const IrInstr *any);

// conditions.c
void gen_comparison(Generator *gen, const IrInstr *compare, Register result);
void gen_select(Generator *gen, const IrInstr *select, Register result);
// `next` is the label that follows the branch.
void gen_branch(Generator *gen, const IrInstr *branch, Label if_true, Label if_false, Label next);
void gen_check_index(Generator *gen, const IrInstr *check);
void gen_check_bounds(Generator *gen, const IrInstr *check);

// calls.c
void gen_lay_out_frame(Generator *gen, uint32_t stack_arguments, uint32_t spill_count, RegisterSet saved);
void gen_prologue(Generator *gen);
// Tells the unwind table whether the code from here on has the frame.
void gen_note_frame(Generator *gen, bool is_framed);
void gen_find_arrivals(Generator *gen);
void gen_parameter(Generator *gen, const IrInstr *parameter, Register result);
void gen_call(Generator *gen, const IrInstr *call);
// IR_RETURN or IR_NO_RETURN.
void gen_exit(Generator *gen, const IrInstr *instr);

// detours.c
void gen_fail_if(Generator *gen, Condition condition, unsigned routine, const IrInstr *instr);
// Returns the label of the failure, for another jump to share.
Label gen_fail_index_if(Generator *gen, Condition condition, const IrInstr *check, Register index);
// After checked arithmetic, with the two numbers that target/overflow.h describes. `how` adds to their meaning.
void gen_fail_if_overflow(Generator *gen, const IrInstr *instr, Operand first, Operand second, unsigned how);
// Returns the label at which the detour comes back, for the caller to place.
Label gen_detour_if(Generator *gen, Condition condition, DetourKind kind, const IrInstr *instr);
void gen_detours(Generator *gen);

static inline Operand gen_home(Generator *gen, Home home)
{
    if (home.kind == HOME_REGISTER)
        return reg((Register)home.index);
    if (home.kind == HOME_SPILL)
        return memory(RSP, (int32_t)(gen->frame.spills + home.index * gen->frame.spill_size));
    return gen_constant(gen, home.index);
}

// A value that is not the address of a slot. A folded load may use SCRATCH and ADDRESS_STAGING.
static inline Operand gen_operand(Generator *gen, Value value)
{
    Home home = gen->homes[value];
    if (home.kind != HOME_NONE)
        return gen_home(gen, home);
    const IrInstr *instr = instr_of(gen, value);
    return instr->op == IR_INT_CONST ? immediate(instr->integer)
           : instr->op == IR_LOAD    ? gen_address(gen, instr)
                                     : gen_constant(gen, value);
}

// As gen_transfer, unless the value is in place already.
static inline void gen_copy(Generator *gen, IrType type, Operand to, Operand from)
{
    if (to.kind != OPERAND_REGISTER || !is_register(from, to.base))
        gen_transfer(gen, type, to, from);
}

#endif
