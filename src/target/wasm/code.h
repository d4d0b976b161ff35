// A WebAssembly module in memory. The translation makes one, and encode.c and print.c write it in the two formats.
#ifndef MACRAME_TARGET_WASM_CODE_H
#define MACRAME_TARGET_WASM_CODE_H

#include "target/wasm/wasm.h"

// The values are those of the binary format.
typedef enum { WASM_I32 = 0x7F, WASM_F64 = 0x7C } WasmType;

// What follows an instruction's opcode.
typedef enum {
    WASM_PLAIN,
    WASM_SCOPE,    // nothing of note; the operand names the label in the text
    WASM_LABEL,    // how many scopes lie between a branch and its target
    WASM_FUNCTION, // this and the next two are indices
    WASM_LOCAL,
    WASM_GLOBAL,
    WASM_INTEGER,
    WASM_REAL,   // its bits
    WASM_OFFSET, // of a load or a store
} WasmOperand;

// X(op, name, opcode, operand). The opcode is all the bytes before the operand: for a scope they include its empty
// type, for a load or a store its alignment, and for an instruction on the whole memory that memory's index.
// clang-format off
#define WASM_OPS(X) \
    X(WASM_UNREACHABLE,  "unreachable",       "\x00",             WASM_PLAIN) \
    X(WASM_NOP,          "nop",               "\x01",             WASM_PLAIN) \
    X(WASM_BLOCK,        "block",             "\x02\x40",         WASM_SCOPE) \
    X(WASM_LOOP,         "loop",              "\x03\x40",         WASM_SCOPE) \
    X(WASM_IF,           "if",                "\x04\x40",         WASM_SCOPE) \
    X(WASM_END,          "end",               "\x0B",             WASM_PLAIN) \
    X(WASM_BR,           "br",                "\x0C",             WASM_LABEL) \
    X(WASM_BR_IF,        "br_if",             "\x0D",             WASM_LABEL) \
    X(WASM_RETURN,       "return",            "\x0F",             WASM_PLAIN) \
    X(WASM_CALL,         "call",              "\x10",             WASM_FUNCTION) \
    X(WASM_DROP,         "drop",              "\x1A",             WASM_PLAIN) \
    X(WASM_SELECT,       "select",            "\x1B",             WASM_PLAIN) \
    X(WASM_LOCAL_GET,    "local.get",         "\x20",             WASM_LOCAL) \
    X(WASM_LOCAL_SET,    "local.set",         "\x21",             WASM_LOCAL) \
    X(WASM_LOCAL_TEE,    "local.tee",         "\x22",             WASM_LOCAL) \
    X(WASM_GLOBAL_GET,   "global.get",        "\x23",             WASM_GLOBAL) \
    X(WASM_GLOBAL_SET,   "global.set",        "\x24",             WASM_GLOBAL) \
    X(WASM_I32_LOAD,     "i32.load",          "\x28\x02",         WASM_OFFSET) \
    X(WASM_I64_LOAD,     "i64.load",          "\x29\x03",         WASM_OFFSET) \
    X(WASM_F64_LOAD,     "f64.load",          "\x2B\x03",         WASM_OFFSET) \
    X(WASM_I32_LOAD8,    "i32.load8_u",       "\x2D\x00",         WASM_OFFSET) \
    X(WASM_I32_STORE,    "i32.store",         "\x36\x02",         WASM_OFFSET) \
    X(WASM_I64_STORE,    "i64.store",         "\x37\x03",         WASM_OFFSET) \
    X(WASM_F64_STORE,    "f64.store",         "\x39\x03",         WASM_OFFSET) \
    X(WASM_I32_STORE8,   "i32.store8",        "\x3A\x00",         WASM_OFFSET) \
    X(WASM_MEMORY_SIZE,  "memory.size",       "\x3F\x00",         WASM_PLAIN) \
    X(WASM_MEMORY_GROW,  "memory.grow",       "\x40\x00",         WASM_PLAIN) \
    X(WASM_I32_CONST,    "i32.const",         "\x41",             WASM_INTEGER) \
    X(WASM_I64_CONST,    "i64.const",         "\x42",             WASM_INTEGER) \
    X(WASM_F64_CONST,    "f64.const",         "\x44",             WASM_REAL) \
    X(WASM_I32_EQZ,      "i32.eqz",           "\x45",             WASM_PLAIN) \
    X(WASM_I32_EQ,       "i32.eq",            "\x46",             WASM_PLAIN) \
    X(WASM_I32_NE,       "i32.ne",            "\x47",             WASM_PLAIN) \
    X(WASM_I32_LT,       "i32.lt_s",          "\x48",             WASM_PLAIN) \
    X(WASM_I32_GT,       "i32.gt_s",          "\x4A",             WASM_PLAIN) \
    X(WASM_I32_GT_U,     "i32.gt_u",          "\x4B",             WASM_PLAIN) \
    X(WASM_I32_LE,       "i32.le_s",          "\x4C",             WASM_PLAIN) \
    X(WASM_I32_GE,       "i32.ge_s",          "\x4E",             WASM_PLAIN) \
    X(WASM_I64_NE,       "i64.ne",            "\x52",             WASM_PLAIN) \
    X(WASM_F64_EQ,       "f64.eq",            "\x61",             WASM_PLAIN) \
    X(WASM_F64_NE,       "f64.ne",            "\x62",             WASM_PLAIN) \
    X(WASM_F64_LT,       "f64.lt",            "\x63",             WASM_PLAIN) \
    X(WASM_F64_GT,       "f64.gt",            "\x64",             WASM_PLAIN) \
    X(WASM_F64_LE,       "f64.le",            "\x65",             WASM_PLAIN) \
    X(WASM_F64_GE,       "f64.ge",            "\x66",             WASM_PLAIN) \
    X(WASM_I32_ADD,      "i32.add",           "\x6A",             WASM_PLAIN) \
    X(WASM_I32_SUB,      "i32.sub",           "\x6B",             WASM_PLAIN) \
    X(WASM_I32_MUL,      "i32.mul",           "\x6C",             WASM_PLAIN) \
    X(WASM_I32_DIV,      "i32.div_s",         "\x6D",             WASM_PLAIN) \
    X(WASM_I32_DIV_U,    "i32.div_u",         "\x6E",             WASM_PLAIN) \
    X(WASM_I32_REM,      "i32.rem_s",         "\x6F",             WASM_PLAIN) \
    X(WASM_I32_REM_U,    "i32.rem_u",         "\x70",             WASM_PLAIN) \
    X(WASM_I32_AND,      "i32.and",           "\x71",             WASM_PLAIN) \
    X(WASM_I32_OR,       "i32.or",            "\x72",             WASM_PLAIN) \
    X(WASM_I32_XOR,      "i32.xor",           "\x73",             WASM_PLAIN) \
    X(WASM_I32_SHL,      "i32.shl",           "\x74",             WASM_PLAIN) \
    X(WASM_I32_SHR,      "i32.shr_s",         "\x75",             WASM_PLAIN) \
    X(WASM_I32_SHR_U,    "i32.shr_u",         "\x76",             WASM_PLAIN) \
    X(WASM_I64_ADD,      "i64.add",           "\x7C",             WASM_PLAIN) \
    X(WASM_I64_SUB,      "i64.sub",           "\x7D",             WASM_PLAIN) \
    X(WASM_I64_MUL,      "i64.mul",           "\x7E",             WASM_PLAIN) \
    X(WASM_I64_DIV,      "i64.div_s",         "\x7F",             WASM_PLAIN) \
    X(WASM_I64_SHR,      "i64.shr_s",         "\x87",             WASM_PLAIN) \
    X(WASM_F64_NEG,      "f64.neg",           "\x9A",             WASM_PLAIN) \
    X(WASM_F64_FLOOR,    "f64.floor",         "\x9C",             WASM_PLAIN) \
    X(WASM_F64_ADD,      "f64.add",           "\xA0",             WASM_PLAIN) \
    X(WASM_F64_SUB,      "f64.sub",           "\xA1",             WASM_PLAIN) \
    X(WASM_F64_MUL,      "f64.mul",           "\xA2",             WASM_PLAIN) \
    X(WASM_F64_DIV,      "f64.div",           "\xA3",             WASM_PLAIN) \
    X(WASM_I32_WRAP,     "i32.wrap_i64",      "\xA7",             WASM_PLAIN) \
    X(WASM_I32_TRUNC,    "i32.trunc_f64_s",   "\xAA",             WASM_PLAIN) \
    X(WASM_I64_EXTEND,   "i64.extend_i32_s",  "\xAC",             WASM_PLAIN) \
    X(WASM_I64_EXTEND_U, "i64.extend_i32_u",  "\xAD",             WASM_PLAIN) \
    X(WASM_F64_CONVERT,  "f64.convert_i32_s", "\xB7",             WASM_PLAIN) \
    X(WASM_MEMORY_COPY,  "memory.copy",       "\xFC\x0A\x00\x00", WASM_PLAIN) \
    X(WASM_MEMORY_FILL,  "memory.fill",       "\xFC\x0B\x00",     WASM_PLAIN)
// clang-format on

#define WASM_OP_ENUMERATOR(op, name, opcode, operand) op,
typedef enum { WASM_OPS(WASM_OP_ENUMERATOR) WASM_OP_COUNT } WasmOp;

typedef struct {
    const char *name;
    Text opcode;
    WasmOperand operand;
} WasmOpInfo;

extern const WasmOpInfo wasm_ops[WASM_OP_COUNT];

typedef struct {
    WasmOp op;
    Place place;
    int64_t operand;
    const char *comment; // the variable that it reaches, or NULL
} WasmInstr;

typedef struct {
    const char *name; // the user's, or NULL
    WasmType type;
} WasmLocal;

typedef struct {
    const char *name;
    const char *export_name; // or NULL
    bool is_library;
    Place place;
    uint32_t param_count, result_count;
    WasmType results[IR_MAX_RESULTS];
    VEC(WasmLocal) locals; // the parameters first
    VEC(WasmInstr) code;
} WasmFunction;

// The globals. Frames lie in memory from the stack's start downward, and no program's frame lies below the limit.
enum { WASM_STACK_POINTER, WASM_STACK_LIMIT, WASM_GLOBAL_COUNT };

enum { WASM_PAGE_SIZE = 64 << 10 };

#define WASI_MODULE "wasi_snapshot_preview1"

struct WasmModule {
    VEC(WasmFunction) functions;
    uint32_t import_count; // the first functions are WASI's, and have no code
    uint64_t globals[WASM_GLOBAL_COUNT];
    uint64_t memory_size, data_address;
    Buffer data;
};

#endif
