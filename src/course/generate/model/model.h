// A program as the generator holds it, for either language: enough to print it, and to mend it where it fails.
#ifndef MACRAME_COURSE_GENERATE_MODEL_MODEL_H
#define MACRAME_COURSE_GENERATE_MODEL_MODEL_H

#include "base/vec.h"

typedef struct DataType DataType;
typedef struct Expression Expression;
typedef struct Statement Statement;
typedef struct Unit Unit;

typedef VEC(Expression *) Expressions;
typedef VEC(Statement *) Statements;

typedef struct {
    const char *text;     // no other name has it
    const char *borrowed; // the text of an outer name, which it is printed as, and hides; or NULL
    Unit *unit;           // that declares it
} Identifier;

typedef enum {
    DATA_INT,
    DATA_FLOAT,
    DATA_BOOL,
    DATA_CHAR,
    DATA_STRING,
    DATA_ARRAY,
    DATA_RECORD,
    SCALAR_KINDS = DATA_ARRAY
} DataKind;

struct DataType {
    DataKind kind;
    Identifier name;
    VEC(DataType *) parts; // an array's element, or a record's fields
    int32_t low, high;     // of an array; if its bounds vary, it has at least these on the program's first input
    Expression *bounds[2];
    int64_t scalars;
    bool varies; // its size is known only at run time
    bool is_private;
    Unit *setter, *writer; // of a private type: all that the outside can do with it
};

typedef enum { MODE_VARIABLE, MODE_CONSTANT, MODE_IN, MODE_OUT, MODE_IN_OUT } Mode;

typedef struct {
    Identifier name;
    DataType *type;
    Mode mode;
    bool is_used;
    bool is_captured; // a procedure other than its own uses it
    bool is_reserved; // it steers a loop or a recursion, so statements at large leave it alone
    bool is_hidden;   // by an inner name
} Variable;

// clang-format off
typedef enum {
    OP_OR, OP_AND,
    OP_EQ, OP_NE, OP_LT, OP_GE, OP_GT, OP_LE, // each beside its opposite
    OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_MOD,
    OP_NOT, OP_NEGATE, OP_AFFIRM,
    OP_NUMBER, OP_LITERAL, OP_VARIABLE, OP_INDEX, OP_FIELD, OP_CALL
} Operation;
// clang-format on

// One may stand in several places.
struct Expression {
    Operation op;
    DataType *type;
    Expression *left, *right;
    int32_t number;      // an integer's value, or a field's position
    const char *literal; // of any other type, as it is written
    Variable *variable;
    Unit *callee;
    Expressions arguments;
};

typedef enum {
    DO_ASSIGN,        // left := right
    DO_CALL,          // left
    DO_READ,          // items
    DO_WRITE,         // items
    DO_IF,            // left; blocks
    DO_LOOP,          // left, in M; blocks[0]
    DO_EXIT,          // left, if it has a condition; loop
    DO_RETURN,        // left, if it has a value
    DECLARE_VARIABLE, // variable; right, if it has a first value
    DECLARE_TYPE,
    DECLARE_PRIVATE_TYPE,
    DECLARE_HEADER,
    DECLARE_UNIT,
} Action;

struct Statement {
    Action action;
    bool is_removed;
    Expression *left, *right;
    Expressions items;
    Statements blocks[2];
    const char *label; // of a loop, or NULL
    Statement *loop;   // that an exit names, or NULL
    Variable *variable;
    DataType *type;
    Unit *unit;
};

typedef enum {
    SECTION_VISIBLE,
    SECTION_PRIVATE,
    SECTION_DECLARATIONS,
    SECTION_PROLOGUE, // gives variables their first values
    SECTION_BODY,
    SECTION_COUNT
} Section;

// A procedure, a function or a package. The whole program is one too, which has only declarations.
struct Unit {
    Identifier name;
    bool is_package;
    bool is_finished; // from now on its names need the package's before them, and its private types are private
    bool is_pure;     // it changes nothing but its own variables and its results
    bool is_closed;   // nor does it read anything else
    VEC(Variable *) formals;
    DataType *result;
    Unit *recurs_to; // it calls this, itself or a partner, as long as its first formal is positive; or NULL
    Statements sections[SECTION_COUNT];
};

static inline bool is_scalar_data(const DataType *type)
{
    return type->kind < DATA_ARRAY;
}

static inline bool is_text_data(const DataType *type)
{
    return type->kind == DATA_ARRAY && type->parts.items[0]->kind == DATA_CHAR;
}

static inline bool is_opaque_data(const DataType *type)
{
    return type->is_private && type->name.unit->is_finished;
}

static inline int32_t array_length(const DataType *array)
{
    return array->high - array->low + 1;
}

static inline bool is_relation(Operation op)
{
    return op >= OP_EQ && op <= OP_LE;
}

#endif
