// What the files of the MIPS target share: the state of the writing, and what each file does for the others.
#ifndef MACRAME_TARGET_MIPS_WRITER_H
#define MACRAME_TARGET_MIPS_WRITER_H

#include "source/listing.h"
#include "target/allocation.h"
#include "target/frame_layout.h"
#include "target/mips/mips.h"
#include "target/mips/registers.h"
#include "target/moves.h"
#include "target/overflow.h"

enum { WORD_SIZE = 4, DOUBLE_SIZE = 8, WORD_BITS = 32 };
enum { LONGEST_EXPANSION = 4 }; // machine instructions for a pseudo-instruction with a label or a large constant

#define INDENT "        "
#define QUOTE_PREFIX INDENT "# "

typedef struct MipsLibrary MipsLibrary;

// The data segment, which is gathered while the code is written and follows it.
typedef struct {
    Buffer words;            // the lines of places and floats
    size_t size;             // an upper bound on the bytes of all data
    bool *on_heap;           // by global: its label is that of a word that points to it
    bool *string_is_used;    // by string
    bool *name_is_used;      // by FunctionId
    bool *call_is_used;      // by CallId: some place needs its notes
    VEC(const char *) files; // that places name
    PositionCursor cursor;
} MipsData;

// Where things lie in a frame, as offsets from $sp.
typedef struct {
    uint32_t size, arguments_size;
    uint32_t saved[REGISTER_COUNT]; // by Register
    uint32_t spills, spill_count;
    uint32_t *slots; // by slot
    RegisterSet saved_registers;
    bool checks_stack;
} MipsFrame;

// Where an argument is passed: in a register, or else at an offset from the caller's $sp.
typedef struct {
    Register reg;
    uint32_t offset;
} MipsArgument;

// How many arguments have been placed. Start it zeroed.
typedef struct {
    uint32_t integers, floats, stack_size;
} MipsConvention;

// A check's way out, which is written after the function's body.
typedef struct {
    const char *label, *routine;
    Value check;      // NO_VALUE for that of the stack
    Home operands[3]; // those that the routine takes, in $a0 to $a2
    OverflowReport overflow;
} MipsFailure;

// What holds for one function.
typedef struct {
    const IrBody *body;
    Arena *arena;
    const char *label;
    const Home *homes;
    MipsArgument *parameters;
    MipsFrame frame;
    MoveOrderer orderer;
    VEC(MipsFailure) failures;
    const char **float_labels; // by Value
    BlockId *destinations;     // by BlockId: the block itself, or the one that it only jumps to
    BlockId next_block;        // the one that the current block falls into
    Place place;               // that the next instruction is made for
    uint32_t label_count;
    uint32_t words; // an upper bound on its machine instructions so far
    bool is_long;   // a branch may not reach across it
} MipsFunction;

typedef struct {
    Arena *arena;
    const IrModule *module;
    Listing *out;
    MipsRuntime runtime;
    MipsLibrary *library;
    MipsData data;
    MipsFunction function;
} MipsWriter;

// Every global takes a multiple of eight bytes, so that all are aligned.
static inline uint32_t mips_padded_size(const IrVariable *global)
{
    return (global->size + DOUBLE_SIZE - 1) / DOUBLE_SIZE * DOUBLE_SIZE;
}

// emit.c: lines and labels.
// Writes the source line of the current place, if it is a new one.
void mips_quote_place(MipsWriter *writer);
// Writes one instruction. The format takes %r for a Register, %d for an int32_t and %s, and # starts a comment.
void mips_emit(MipsWriter *writer, const char *format, ...);
void mips_emit_label(MipsWriter *writer, const char *label);
// A branch to any label of the function. `operands` may be empty.
void mips_emit_branch(MipsWriter *writer, const char *mnemonic, const char *operands, const char *label);
// The text of a branch's operands. The second may be NO_REGISTER.
const char *mips_operands(MipsWriter *writer, Register first, Register second);
const char *mips_register_name(Register reg);
const char *mips_function_label(const MipsWriter *writer, FunctionId function);
const char *mips_global_label(const MipsWriter *writer, uint32_t global);
// A label of the current function that no other has.
const char *mips_new_label(MipsWriter *writer, const char *purpose);

// operands.c: getting values to and from their homes.
Home mips_home(const MipsWriter *writer, Value value);
bool mips_is_int_constant(const MipsWriter *writer, Value value, int32_t *integer);
void mips_move(MipsWriter *writer, Move move);
// Makes the moves that have been added to the function's orderer, as if all at once.
void mips_write_moves(MipsWriter *writer);
void mips_load_into(MipsWriter *writer, Register to, Value value);
// The register that holds the value. It is `scratch` if the value had to be fetched.
Register mips_fetch(MipsWriter *writer, Value value, Register scratch);
// The register in which to make a value, and then to give to mips_deliver.
Register mips_destination(const MipsWriter *writer, Value value);
void mips_deliver(MipsWriter *writer, Value value, Register from);
// These two take any offset, and may change ADDRESS_SCRATCH.
void mips_add_constant(MipsWriter *writer, Register to, Register from, int32_t constant);
void mips_access(MipsWriter *writer, const char *mnemonic, Register reg, Register base, int32_t offset,
                 const char *comment);
const char *mips_load_mnemonic(IrType access);
const char *mips_store_mnemonic(IrType access);

// frame.c: frames and calls.
MipsArgument mips_place_argument(MipsConvention *convention, IrType type);
void mips_lay_out_frame(MipsWriter *writer, uint32_t spill_count, RegisterSet used);
// Its parts come in the order of their offsets.
FrameLayout mips_list_frame(const MipsFunction *function, Arena *arena);
void mips_write_prologue(MipsWriter *writer);
void mips_write_parameter(MipsWriter *writer, Value value);
void mips_write_call(MipsWriter *writer, Value value);
void mips_write_result(MipsWriter *writer, Value value);
void mips_write_return(MipsWriter *writer, Value value);

// arithmetic.c
void mips_write_arithmetic(MipsWriter *writer, Value value);

// memory.c: IR_OFFSET to IR_ZERO.
void mips_write_memory(MipsWriter *writer, Value value);

// control.c: comparisons, branches and checks.
// A label to branch to when the instruction fails, which leads to the library's `fail_KIND`.
const char *mips_failure(MipsWriter *writer, Value check, const char *kind);
// The same for arithmetic that overflows. `first` holds the first number of target/overflow.h.
const char *mips_overflow_failure(MipsWriter *writer, Value check, Home first);
void mips_write_failures(MipsWriter *writer);
const char *mips_block_label(const MipsWriter *writer, BlockId block);
void mips_write_control(MipsWriter *writer, Value value);

// function.c
// Gives the values their homes and lays out the frame. NULL for a body that is not optimized.
Allocation *mips_plan_body(MipsWriter *writer, FunctionId id, Arena *scratch);
void mips_write_body(MipsWriter *writer, FunctionId id, Arena *scratch);

// data.c. The three that give a label see to it that the data is written.
void mips_plan_data(MipsWriter *writer);
const char *mips_string_label(MipsWriter *writer, uint32_t string);
const char *mips_float_label(MipsWriter *writer, Value constant);
// With NO_VALUE, the place is the function's.
const char *mips_place_label(MipsWriter *writer, Value instruction);
void mips_write_data(MipsWriter *writer);

// library.c: the run-time library.
MipsLibrary *mips_library_create(Arena *arena, MipsRuntime runtime);
// Notes that the program needs a routine, and returns its label.
const char *mips_library_use(MipsLibrary *library, const char *name);
// Calls a routine, or with no library writes the system call that does its work.
void mips_call_library(MipsWriter *writer, const char *name);
void mips_library_write(const MipsWriter *writer);

#endif
