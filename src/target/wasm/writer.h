// The state of the translation from IR to WebAssembly, and what its files use of each other.
#ifndef MACRAME_TARGET_WASM_WRITER_H
#define MACRAME_TARGET_WASM_WRITER_H

#include "ir/cfg.h"
#include "target/nesting.h"
#include "target/wasm/code.h"

enum { WASM_STACK_SIZE = 256 << 20 };

// One of the two IR modules that are linked: the program, or the library.
typedef struct {
    const IrModule *module;
    uint32_t *functions; // by FunctionId: its index in the module
    uint32_t *globals;   // addresses
    uint32_t *strings;   // addresses; 0 while nothing has used it
} WasmUnit;

// The texts of sites that are in the data already.
typedef struct {
    const char *file;
    uint32_t file_address;
    uint32_t *notes; // by CallId
    PositionCursor cursor;
    IndexVec words; // of the latest site
} WasmSites;

// Where a value is kept: in a local, or else in the frame.
typedef struct {
    uint32_t local;
    bool is_spilled;
    uint32_t offset;
} WasmHome;

// What holds for the function that is being translated.
typedef struct {
    WasmFunction made;
    WasmUnit *unit;
    const IrBody *body;
    const Cfg *cfg;
    Nesting nesting;
    WasmHome *homes;      // by Value, for those that are statements
    uint32_t *slots;      // by slot: its local, or if its shape is SHAPE_ARRAY its offset in the frame
    uint32_t frame_size;  // 0 if it has no frame
    uint32_t frame_local; // holds the frame's address
    Place place;          // that the next instruction is made for
} WasmBody;

typedef struct {
    Arena *arena;
    WasmModule *module;
    WasmUnit program, library;
    IndexVec wanted;         // the library's functions that have an index, in the order of those
    uint32_t stack_overflow; // the index of the function that reports one
    WasmSites sites;
    WasmBody current;
} WasmWriter;

static inline WasmType wasm_type(IrType type)
{
    return type == IR_FLOAT ? WASM_F64 : WASM_I32;
}

static inline void wasm_emit_with(WasmWriter *writer, WasmOp op, int64_t operand)
{
    vec_push(writer->arena, &writer->current.made.code, (WasmInstr){op, writer->current.place, operand, NULL});
}

static inline void wasm_emit(WasmWriter *writer, WasmOp op)
{
    wasm_emit_with(writer, op, 0);
}

// A number that is out of range wraps, as the instructions that use it do.
static inline void wasm_emit_int(WasmWriter *writer, int64_t integer)
{
    wasm_emit_with(writer, WASM_I32_CONST, (int32_t)(uint32_t)integer);
}

// module.c: linking. The arguments are on the stack.
void wasm_call(WasmWriter *writer, FunctionId callee);
void wasm_call_library(WasmWriter *writer, const char *name);

// memory.c: the layout of memory, and its data. Those that give an address see to it that the data is there.
void wasm_place_globals(WasmWriter *writer);
uint32_t wasm_string_address(WasmWriter *writer, uint32_t string);
uint32_t wasm_site_address(WasmWriter *writer, Place place);
// An array with a `FunctionSite` for each function of the program.
uint32_t wasm_function_sites_address(WasmWriter *writer);
void wasm_place_stack(WasmWriter *writer);

// function.c: fills in writer->current.made, which has its header.
void wasm_write_body(WasmWriter *writer);
void wasm_leave_frame(WasmWriter *writer);

// locals.c
void wasm_assign_locals(WasmWriter *writer);
// These move a statement's value between its home and the operand stack.
void wasm_get(WasmWriter *writer, Value value);
void wasm_set(WasmWriter *writer, Value value);

// statements.c: a block without its jump or branch, but with the values that a jump gives to phis.
void wasm_write_block(WasmWriter *writer, BlockId block);

// expressions.c. These push a value onto the operand stack.
void wasm_push(WasmWriter *writer, Value value);
// What an instruction computes, once its checks have passed.
void wasm_push_computation(WasmWriter *writer, Value value);
void wasm_push_condition(WasmWriter *writer, Value condition, bool negated);
// An integer as an i64.
void wasm_push_wide(WasmWriter *writer, Value value);
// False if the value is another constant.
bool wasm_may_be(const WasmWriter *writer, Value value, int32_t integer);

// access.c: addresses, loads and stores.
// What an IR_SLOT, IR_GLOBAL, IR_OFFSET or IR_ELEMENT computes.
void wasm_push_pointer(WasmWriter *writer, Value pointer);
void wasm_write_access(WasmWriter *writer, const IrInstr *instr);
void wasm_write_transfer(WasmWriter *writer, const IrInstr *instr);

// checks.c
// Arithmetic that may fail, into its local.
void wasm_write_checked(WasmWriter *writer, Value value);
void wasm_write_index_check(WasmWriter *writer, const IrInstr *check);
void wasm_write_no_return(WasmWriter *writer);

#endif
