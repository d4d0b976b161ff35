// The one table of operations. It feeds the printer, the verifier and the passes.
#ifndef MACRAME_IR_OPS_H
#define MACRAME_IR_OPS_H

#include <stdbool.h>
#include <stdint.h>

// An INT has 32 bits, and also holds Booleans (0 or 1) and characters (0 to 255). A POINTER takes 8 bytes of memory
// on every target, so that layouts are the same everywhere. BYTE is only a way to access memory: its value is an INT.
// INTS and FLOATS are vectors of the module's vector_size. BYTES is a way to access as many bytes as INTS has lanes.
typedef enum { IR_VOID, IR_INT, IR_FLOAT, IR_POINTER, IR_BYTE, IR_INTS, IR_FLOATS, IR_BYTES } IrType;

// With a NaN, only IR_NE holds. Pointers have only IR_EQ and IR_NE.
typedef enum { IR_EQ, IR_NE, IR_LT, IR_LE, IR_GT, IR_GE } IrRelation;

enum {
    OP_FLOATING = 1 << 0, // lies in no block: a constant, which a target makes wherever it is used
    OP_PURE = 1 << 1,     // depends on its operands alone, though it may end the program if it is checked
    OP_COMMUTATIVE = 1 << 2,
    OP_EFFECT = 1 << 3,     // stays even if its value is not used
    OP_TERMINATOR = 1 << 4, // the last instruction of a block
    OP_LIST = 1 << 5,       // its operands are a list
};

// X(op, name, result, operands, traits). A type is a letter: int, float, pointer, void, Ints, Floats, or * for any.
// The comment gives the meaning, and names the fields of IrInstr that the operation uses.
// clang-format off
#define IR_OPS(X) \
    X(IR_NOP,         "nop",      'v', "",    0)                        /* a removed instruction, in no block */ \
    X(IR_ALIAS,       "alias",    '*', "*",   0)                        /* replaced by a; seen only inside a pass */ \
    X(IR_INT_CONST,   "int",      'i', "",    OP_FLOATING)              /* integer */ \
    X(IR_FLOAT_CONST, "float",    'f', "",    OP_FLOATING)              /* float_bits */ \
    X(IR_NULL,        "null",     'p', "",    OP_FLOATING)              /* the pointer that zeroed memory holds */ \
    X(IR_SLOT,        "slot",     'p', "",    OP_FLOATING)              /* address of the body's slots[index] */ \
    X(IR_GLOBAL,      "global",   'p', "",    OP_FLOATING)              /* address of the module's globals[index] */ \
    X(IR_STRING,      "string",   'p', "",    OP_FLOATING)              /* address of the module's strings[index] */ \
    X(IR_PARAM,       "param",    '*', "",    0)                        /* parameter `index`; these open the entry */ \
    X(IR_PHI,         "phi",      '*', "",    0)                        /* argument `index` of the jump to here */ \
    X(IR_ADD,         "add",      'i', "ii",  OP_PURE | OP_COMMUTATIVE) /* these six have flags */ \
    X(IR_SUB,         "sub",      'i', "ii",  OP_PURE) \
    X(IR_MUL,         "mul",      'i', "ii",  OP_PURE | OP_COMMUTATIVE) \
    X(IR_DIV,         "div",      'i', "ii",  OP_PURE)                  /* truncates; fails if b is 0 */ \
    X(IR_MOD,         "mod",      'i', "ii",  OP_PURE)                  /* sign of a; fails if b is 0; 0 if b is -1 */ \
    X(IR_NEG,         "neg",      'i', "i",   OP_PURE) \
    X(IR_AND,         "and",      'i', "ii",  OP_PURE | OP_COMMUTATIVE) \
    X(IR_SHL,         "shl",      'i', "ii",  OP_PURE)                  /* in a shift, b is a constant 1 to 31 */ \
    X(IR_SHR,         "shr",      'i', "ii",  OP_PURE)                  /* brings in zeros */ \
    X(IR_SAR,         "sar",      'i', "ii",  OP_PURE)                  /* brings in the sign */ \
    X(IR_SCALE,       "scale",    'i', "i",   OP_PURE)                  /* floor(a * multiplier / 2^shift), exactly */ \
    X(IR_FADD,        "fadd",     'f', "ff",  OP_PURE | OP_COMMUTATIVE) \
    X(IR_FSUB,        "fsub",     'f', "ff",  OP_PURE) \
    X(IR_FMUL,        "fmul",     'f', "ff",  OP_PURE | OP_COMMUTATIVE) \
    X(IR_FDIV,        "fdiv",     'f', "ff",  OP_PURE) \
    X(IR_FNEG,        "fneg",     'f', "f",   OP_PURE) \
    X(IR_TO_FLOAT,    "tofloat",  'f', "i",   OP_PURE) \
    X(IR_COMPARE,     "compare",  'i', "**",  OP_PURE)                  /* a relation b, as 0 or 1 */ \
    X(IR_SELECT,      "select",   'i', "iii", OP_PURE)                  /* a ? b : c */ \
    X(IR_OFFSET,      "offset",   'p', "p",   OP_PURE)                  /* a + offset */ \
    X(IR_ELEMENT,     "element",  'p', "pi",  OP_PURE)                  /* a + (b - low) * stride, one of `count` */ \
    X(IR_LOAD,        "load",     '*', "p",   0)                        /* the `access` at a + offset */ \
    X(IR_STORE,       "store",    'v', "p*",  OP_EFFECT)                /* the `access` at a + offset becomes b */ \
    X(IR_COPY,        "copy",     'v', "pp",  OP_EFFECT)                /* size bytes from b to a: apart, or equal */ \
    X(IR_ZERO,        "zero",     'v', "p",   OP_EFFECT)                /* size bytes at a */ \
    X(IR_CHECK_INDEX, "check",    'v', "i",   OP_EFFECT)                /* fails unless low <= a <= high */ \
    X(IR_CHECK_BOUNDS,"check",    'v', "iii", OP_EFFECT)                /* fails unless b <= a <= c */ \
    X(IR_CALL,        "call",     'v', "",    OP_EFFECT | OP_LIST)      /* the module's functions[callee] */ \
    X(IR_RUNTIME,     "runtime",  'v', "",    OP_EFFECT | OP_LIST)      /* ir_routines[callee] */ \
    X(IR_RESULT,      "result",   '*', "",    0)                        /* result `index`; these follow their call */ \
    X(IR_JUMP,        "jump",     'v', "",    OP_TERMINATOR | OP_LIST)  /* to targets[0], with its phis' values */ \
    X(IR_BRANCH,      "branch",   'v', "i",   OP_TERMINATOR)            /* to targets[0] if a is 1, else targets[1] */ \
    X(IR_RETURN,      "return",   'v', "",    OP_TERMINATOR | OP_LIST) \
    X(IR_NO_RETURN,   "noreturn", 'v', "",    OP_TERMINATOR)            /* fails: the end came without returning */ \
    IR_VECTOR_OPS(X)

// Only the vectorizer makes these, and only for a target that asks for vectors. They work on each lane, wrap, and never
// fail. A mask is INTS with all bits set in the lanes where it holds; for a lane of floats, that is two lanes.
#define IR_VECTOR_OPS(X) \
    X(IR_HAS_VECTORS, "hasvectors", 'i', "",  0)                        /* 0 if the target has none after all */ \
    X(IR_END_VECTORS, "endvectors", 'v', "",  OP_EFFECT)                /* no vector is alive here */ \
    X(IR_DISTANCE,    "distance", 'i', "pp",  OP_PURE)                  /* the low 32 bits of a - b */ \
    X(IR_VLANES,      "vlanes",   'I', "",    OP_PURE)                  /* 0, 1, 2, ... */ \
    X(IR_VSPLAT,      "vsplat",   '*', "*",   OP_PURE)                  /* the scalar a in each lane */ \
    X(IR_VINSERT,     "vinsert",  '*', "**",  OP_PURE)                  /* a, with the scalar b in lane `index` */ \
    X(IR_VFIRST,      "vfirst",   '*', "*",   OP_PURE)                  /* lane 0 */ \
    X(IR_VANY,        "vany",     'i', "I",   OP_PURE)                  /* whether some lane is not 0 */ \
    X(IR_VSWAP,       "vswap",    '*', "*",   OP_PURE)                  /* lane n gets lane n xor `index` */ \
    X(IR_VSHL,        "vshl",     'I', "I",   OP_PURE)                  /* by `index` bits */ \
    X(IR_VSHR,        "vshr",     'I', "I",   OP_PURE) \
    X(IR_VSAR,        "vsar",     'I', "I",   OP_PURE) \
    X(IR_VTO_FLOAT,   "vtofloat", 'F', "I",   OP_PURE)                  /* of half `index` of the lanes */ \
    X(IR_VWIDEN,      "vwiden",   'I', "I",   OP_PURE)                  /* that half of a mask, for floats */ \
    X(IR_VTO_INT,     "vtoint",   'I', "FF",  OP_PURE)                  /* a and then b, truncated; each must fit */ \
    X(IR_VNARROW,     "vnarrow",  'I', "II",  OP_PURE)                  /* two masks for floats as one for integers */ \
    X(IR_VABS,        "vabs",     'I', "I",   OP_PURE) \
    X(IR_VADD,        "vadd",     '*', "**",  OP_PURE | OP_COMMUTATIVE) \
    X(IR_VSUB,        "vsub",     '*', "**",  OP_PURE) \
    X(IR_VMUL,        "vmul",     '*', "**",  OP_PURE | OP_COMMUTATIVE) \
    X(IR_VDIV,        "vdiv",     'F', "FF",  OP_PURE) \
    X(IR_VMIN,        "vmin",     '*', "**",  OP_PURE)                  /* a < b ? a : b */ \
    X(IR_VMAX,        "vmax",     '*', "**",  OP_PURE)                  /* a > b ? a : b */ \
    X(IR_VMUL_HIGH,   "vmulhigh", 'I', "II",  OP_PURE | OP_COMMUTATIVE) /* the upper half of the signed product */ \
    X(IR_VAND,        "vand",     'I', "II",  OP_PURE | OP_COMMUTATIVE) \
    X(IR_VOR,         "vor",      'I', "II",  OP_PURE | OP_COMMUTATIVE) \
    X(IR_VXOR,        "vxor",     'I', "II",  OP_PURE | OP_COMMUTATIVE) \
    X(IR_VUNLESS,     "vunless",  'I', "II",  OP_PURE)                  /* the bits of b that a lacks */ \
    X(IR_VCOMPARE,    "vcompare", 'I', "**",  OP_PURE)                  /* a mask: IR_EQ, IR_GT, or for floats IR_GE */ \
    X(IR_VSELECT,     "vselect",  '*', "I**", OP_PURE)                  /* the mask a ? b : c */
// clang-format on

#define IR_OP_ENUMERATOR(op, name, result, operands, traits) op,
typedef enum { IR_OPS(IR_OP_ENUMERATOR) IR_OP_COUNT } IrOp;

typedef struct {
    const char *name;
    const char *operand_types;
    char result_type;
    uint8_t operand_count; // 0 for a list
    uint8_t traits;
} IrOpInfo;

extern const IrOpInfo ir_ops[IR_OP_COUNT];

// The run-time library, as IR_RUNTIME calls it. A routine that fails does so at the place of its call.
typedef enum {
    IR_WRITE_INT,
    IR_WRITE_FLOAT,
    IR_WRITE_BOOL,
    IR_WRITE_CHAR,
    IR_WRITE_STRING, // (text): up to its zero byte; nothing for the null pointer
    IR_WRITE_CHARS,  // (text, size): up to a zero byte, or all
    IR_READ_INT,
    IR_READ_FLOAT,
    IR_READ_BOOL,
    IR_READ_CHAR,
    IR_READ_WORD, // (text, size): a word, and zeros after it
    IR_SKIP_LINE,
    IR_MEASURE,  // (low, high, element size): an array's size; fails if low > high, or if that is over IR_MAX_SIZE
    IR_ALLOCATE, // (size): zeroed bytes on the heap, aligned for any type; the address is new even if the size is 0
    IR_RELEASE,  // (address): frees what IR_ALLOCATE returned, and all that it has returned since
    IR_MOVE,     // (to, from, size): as IR_COPY; with size 0 the addresses may be null
    IR_CLEAR,    // (to, size): as IR_ZERO, and the same
    IR_ROUTINE_COUNT
} IrRoutine;

typedef struct {
    const char *name;
    const char *operand_types;
    char result_type;
    uint8_t may_fail;
    uint8_t reads, writes; // through its pointers: a set of access types, as 1 << IrType
} IrRoutineInfo;

extern const IrRoutineInfo ir_routines[IR_ROUTINE_COUNT];

// The type that a letter of the tables stands for; IR_VOID for `*`.
IrType ir_type_of_letter(char letter);

static inline bool ir_is_vector(IrType type)
{
    return type >= IR_INTS;
}

// The type of the value that an access loads or stores.
static inline IrType ir_accessed_type(IrType access)
{
    return access == IR_BYTE ? IR_INT : access == IR_BYTES ? IR_INTS : access;
}

// Not for vectors.
static inline uint32_t ir_type_size(IrType type)
{
    return type == IR_BYTE ? 1 : type == IR_INT ? 4 : 8;
}

// b swapped(relation) a is a relation b.
IrRelation ir_swapped(IrRelation relation);
// The opposite relation. It is not the opposite for floats, except of IR_EQ and IR_NE.
IrRelation ir_negated(IrRelation relation);

#endif
