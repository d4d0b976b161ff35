// A checked program: four tables of symbols (names, literals, types, objects), its routines, and its syntax tree.
// Each is a flat array, and refers to the others by index. Index 0 stands for none.
#ifndef MACRAME_LANG_PROGRAM_H
#define MACRAME_LANG_PROGRAM_H

#include "ir/module.h"
#include "lang/options.h"
#include "source/diagnostics.h"

typedef uint32_t Name;
typedef uint32_t LiteralId;
typedef uint32_t TypeId;
typedef uint32_t ObjectId;
typedef uint32_t ScopeId;
typedef uint32_t DescriptorId;
typedef uint32_t RoutineId; // also its FunctionId in the IR
typedef struct Dialect Dialect;
typedef struct Program Program;

enum { NO_NAME = 0, NO_LITERAL = 0, NO_OBJECT = 0, NO_FIELD = 0, ENTRY_ROUTINE = 0 };
enum { MAX_DATA_SIZE = IR_MAX_SIZE };

// A word, whatever its letter case. Keywords are here too.
typedef struct {
    uint64_t head;        // its first eight bytes, in lower case
    const char *spelling; // the first one met
    uint32_t length;
    ObjectId binding;             // what it means at the place being parsed
    ScopeId reported_in;          // the body in which it was last reported as unknown
    uint8_t kind, meaning, value; // of its token
    bool is_excused;              // a syntax error may have hidden its declaration
} NameEntry;

// A double holds any scalar exactly. For a string it is an index into the module's strings.
typedef struct {
    double value;
    TypeId type;
} Literal;

// A basic type's kind is also its TypeId. What has TYPE_ERROR has been reported, and passes every check.
typedef enum {
    TYPE_ERROR,
    TYPE_NONE,
    TYPE_INT,
    TYPE_REAL,
    TYPE_CHAR,
    TYPE_BOOL,
    TYPE_STRING,
    TYPE_ARRAY,
    TYPE_RECORD,
    TYPE_FIELD,
    TYPE_PRIVATE,
    BASIC_TYPE_COUNT = TYPE_ARRAY
} TypeKind;

typedef struct {
    uint8_t kind;         // TypeKind
    uint8_t access;       // the IrType of a scalar in memory; IR_VOID for an array or a record
    uint8_t alignment;    // 0 until it is laid out
    bool is_open : 1;     // a private type whose full type shows at the place being parsed
    bool is_damaged : 1;  // it has had its error
    bool in_progress : 1; // it is being laid out
    Name name;
    Place place;
    TypeId inner; // an array's element, a field's type, or the full type of a private one
    union {
        struct {
            int32_t low, high; // of an array; one that its descriptor holds is the least or the greatest integer
        };
        struct {
            TypeId next_field; // of a record, its first
            TypeId record;     // of a field
        };
        Place full_place; // of a private type
    };
    DescriptorId descriptor; // if its size is known only at run time: its own, or else that of its elements
    union {
        uint64_t size;   // in bytes; with a descriptor, in multiples of the size that this holds
        uint64_t offset; // of a field
    };
} Type;

typedef enum {
    OBJECT_VARIABLE,
    OBJECT_CONSTANT,
    OBJECT_IN, // the four kinds of formal; M's `const` is the first, and its `var` the last
    OBJECT_OUT,
    OBJECT_IN_OUT,
    OBJECT_REFERENCE,
    OBJECT_ROUTINE,
    OBJECT_READER, // the predefined routines
    OBJECT_WRITER,
    OBJECT_TYPE,
    OBJECT_PACKAGE,
    OBJECT_LABEL,
    OBJECT_KIND_COUNT
} ObjectKind;

enum {
    OBJECT_USED = 1 << 0,
    OBJECT_CAPTURED = 1 << 1,    // used by a routine other than its owner
    OBJECT_KNOWN = 1 << 2,       // a constant with a `value`
    OBJECT_DAMAGED = 1 << 3,     // its declaration had an error, so its uses are not checked
    OBJECT_REPEATED = 1 << 4,    // its name was taken
    OBJECT_HIDDEN = 1 << 5,      // not in the visible part of its package
    OBJECT_PENDING = 1 << 6,     // a header without its body, a private type without its full type, or an open package
    OBJECT_OVERWRITTEN = 1 << 7, // its first use is sure to come, and assigns all of it
};

typedef enum {
    STORAGE_SLOT,
    STORAGE_PARAMETER, // the IR parameter itself, which never changes
    STORAGE_FRAME,     // in the record that its owner shares with inner routines
    STORAGE_GLOBAL,
} Storage;

typedef enum {
    PASS_NOTHING, // it is no formal
    PASS_VALUE,
    PASS_ADDRESS,
    PASS_RESULT,    // a scalar that comes back as a result of the call
    PASS_TEMPORARY, // one that comes back in a temporary of the caller's, for the results are used up
} Passing;

typedef struct {
    uint8_t kind; // ObjectKind
    uint8_t flags;
    uint8_t storage, passing; // set when the module is made
    Name name;
    TypeId type; // of a routine, its result's
    Place place;
    ScopeId scope;
    ObjectId shadowed; // the binding that it hides
    RoutineId owner;
    uint32_t local; // its number among the owner's variables
    union {
        double value;
        Place changed_at;  // of a variable or a formal while it is parsed: its latest change in the text, if any
        uint32_t location; // the index of a global, or the offset in a frame
        RoutineId routine;
        ScopeId members; // of a package
    };
} Object;

// A node, or a leaf. A leaf is a symbol of one of the tables, and takes no memory of its own.
typedef uint32_t Tree;
typedef enum { TREE_NODE, TREE_OBJECT, TREE_LITERAL, TREE_FIELD } TreeTag; // the last is for an ARRAYDEF's type too
enum { NO_TREE = 0, TREE_TAG_BITS = 2 };

// X(kind, symbol, left, right). A child is (o)ne tree or none, a (s)equence, or (-) no child.
// clang-format off
#define NODE_KINDS(X) \
    X(NODE_ADD,      "ADD",     'o', 'o') \
    X(NODE_SUB,      "SUB",     'o', 'o') \
    X(NODE_MUL,      "MUL",     'o', 'o') \
    X(NODE_DIV,      "DIV",     'o', 'o') \
    X(NODE_MOD,      "MOD",     'o', 'o') \
    X(NODE_EQ,       "EQ",      'o', 'o') /* these six are in the order of IrRelation */ \
    X(NODE_NE,       "NE",      'o', 'o') \
    X(NODE_LT,       "LT",      'o', 'o') \
    X(NODE_LE,       "LE",      'o', 'o') \
    X(NODE_GT,       "GT",      'o', 'o') \
    X(NODE_GE,       "GE",      'o', 'o') \
    X(NODE_NEG,      "NEG",     'o', '-') \
    X(NODE_POS,      "POS",     'o', '-') \
    X(NODE_NOT,      "NOT",     'o', '-') \
    X(NODE_AND,      "AND",     'o', 'o') \
    X(NODE_OR,       "OR",      'o', 'o') \
    X(NODE_INDEX,    "INDEX",   'o', 'o') \
    X(NODE_DOT,      "DOT",     'o', 'o') /* record, field */ \
    X(NODE_ERROR,    "ERROR",   '-', '-') /* left is the Name that is unknown */ \
    X(NODE_CALL,     "CALL",    'o', 's') /* routine, arguments */ \
    X(NODE_ARGUMENT, "ARG",     'o', '-') \
    X(NODE_READ,     "READ",    '-', 's') \
    X(NODE_WRITE,    "WRITE",   '-', 's') \
    X(NODE_READLN,   "READLN",  '-', 's') \
    X(NODE_WRITELN,  "WRITELN", '-', 's') \
    X(NODE_ASSIGN,   "ASGN",    'o', 'o') \
    X(NODE_IF,       "IF",      'o', 's') /* condition; statements, or one ELSE */ \
    X(NODE_ELSE,     "ELSE",    's', 's') /* the two branches */ \
    X(NODE_WHILE,    "WHILE",   'o', 's') \
    X(NODE_LOOP,     "LOOP",    'o', 's') /* label, statements */ \
    X(NODE_EXIT,     "EXIT",    'o', 'o') /* label, condition */ \
    X(NODE_RETURN,   "RET",     'o', '-') \
    X(NODE_DECLARE,  "DECL",    'o', '-') /* the variable becomes zero here */ \
    X(NODE_ARRAY,    "ARRAYDEF",'o', 'o') /* type, RANGE: its bounds are evaluated here */ \
    X(NODE_RANGE,    "RANGE",   'o', 'o') \
    X(NODE_ROUTINE,  "FUNCDEF", 'o', 's') \
    X(NODE_PACKAGE,  "PACKDEF", 'o', 's')
// clang-format on

#define NODE_ENUMERATOR(kind, symbol, left, right) kind,
typedef enum { NODE_KINDS(NODE_ENUMERATOR) NODE_KIND_COUNT } NodeKind;

typedef enum { TRUTH_VARIES, TRUTH_ALWAYS, TRUTH_NEVER } Truth;

typedef struct {
    uint8_t kind; // NodeKind
    union {
        bool needs_copy;    // an ARG: an aggregate whose sharing with the callee could show
        bool repeats_value; // an ASGN: it shares its initializer with the one before it
        bool may_be_set;    // a DECL: a call may have changed the variable already
        uint8_t truth;      // an IF, a WHILE or an EXIT: the Truth of its condition; a LOOP: that it has no EXIT
    };
    uint16_t loop_depth; // an EXIT: how many loops lie around the one that it leaves
    Place place;
    Tree left, right;
    union {
        TypeId type;  // of an expression
        Tree sibling; // of a statement or an argument
    };
} Node;

// A procedure or a function. The first routine is the entry: it owns what is static, and its body is the whole tree.
typedef struct {
    ObjectId object;
    ObjectId first_formal; // the others follow it in the table
    uint32_t formal_count, local_count;
    Tree body;
    Place end;
    RoutineId parent;
    uint16_t depth;      // how many routines lie around it
    uint16_t reach;      // the depth of the outermost frame that it needs; its own depth if it needs no static link
    uint32_t frame_size; // of the record that it shares with inner routines; 0 if there is none
    uint32_t display;    // the global that points to its newest frame, plus 1; 0 if links alone lead there
    bool shares_link;    // inner routines reach further out, so the record starts with the static link
    bool calls_early;    // it has made a call that may reach a variable before its declaration does
    bool uses_heap;      // it declares an array with run-time bounds, or a variable of one
    bool zeroes_frame;   // it has such a variable
} Routine;

// The dope vector of an array type with run-time bounds: hidden variables of the routine that declares the type.
// All arrays of the type share it, so a variable holds just the address of its elements.
typedef struct {
    TypeId type;
    RoutineId owner;
    Tree node;            // the ARRAYDEF
    Tree sized_at;        // the ARRAYDEF that gives the last of the bounds on which its size depends
    uint32_t rank;        // greater than that of its elements' descriptor
    ObjectId first, last; // the bounds; NO_OBJECT for one that the type holds
    ObjectId size;        // in bytes
} Descriptor;

typedef struct {
    RoutineId caller;
    Tree node;
} CallSite;

// A routine names an array or a record that is not its own. A change is listed besides, with the part that changes.
typedef struct {
    RoutineId routine;
    Tree variable;
    bool changes;
} OuterUse;

// Where a scope lies in the text. With these, and with the place from which each object's name means it, an editor can
// look up any name, also one that the parser passed over.
typedef struct {
    Place start;      // the end of the token before it
    Place end, after; // the end of its last token, and the start of the next; both 0 if it was never closed
    ScopeId parent;
} ScopeExtent;

typedef struct {
    ObjectId object;
    Place from;
} Binding;

struct Program {
    Arena *arena;
    const Dialect *dialect;
    LanguageOptions options;
    const SourceText *const *texts;
    uint32_t text_count;
    uint32_t syntax_error_count; // above 0 if the tree is not that of the text

    VEC(NameEntry) names;
    VEC(Literal) literals;
    VEC(Type) types;
    VEC(Object) objects;
    VEC(Routine) routines;
    VEC(Node) nodes;
    VEC(Descriptor) descriptors;
    uint32_t ranked_count; // of descriptors
    VEC(CallSite) calls;   // these two are kept only if the language passes by copy
    VEC(OuterUse) outer_uses;
    VEC(ScopeExtent) extents; // by ScopeId, less 1; these two are kept only with options.records_scopes
    VEC(Binding) bindings;
    HashTable name_index, literal_index, type_index, member_index;

    ObjectId main;
    IrModule module; // has only its sources and strings until it is asked for
};

// Pointers into a table go stale when it grows.
static inline NameEntry *name_at(const Program *program, Name name)
{
    return &program->names.items[name];
}

static inline Literal *literal_at(const Program *program, LiteralId literal)
{
    return &program->literals.items[literal];
}

static inline Type *type_at(const Program *program, TypeId type)
{
    return &program->types.items[type];
}

static inline Object *object_at(const Program *program, ObjectId object)
{
    return &program->objects.items[object];
}

static inline Routine *routine_at(const Program *program, RoutineId routine)
{
    return &program->routines.items[routine];
}

static inline Descriptor *descriptor_at(const Program *program, DescriptorId descriptor)
{
    return &program->descriptors.items[descriptor];
}

static inline bool object_is_data(const Object *object)
{
    return object->kind <= OBJECT_REFERENCE;
}

// Whether a routine's statements can change it by another name, or by a call.
static inline bool object_is_shared(const Object *object, RoutineId user)
{
    return object->owner != user || object->kind == OBJECT_REFERENCE ||
           (object->kind >= OBJECT_IN && object->type >= BASIC_TYPE_COUNT);
}

static inline Span object_span(const Program *program, const Object *object)
{
    return (Span){object->place, name_at(program, object->name)->length};
}

#endif
