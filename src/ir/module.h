// A whole program: the one record that passes from a front end to a target.
//
// A module lists data and function headers, and holds no code. Whoever needs a function's body asks for it, and the
// front end lowers it then and there into the asker's scratch arena. So memory follows the largest function, and
// several threads can compile at once. The optimizer wraps a module in another whose bodies come optimized.
#ifndef MACRAME_IR_MODULE_H
#define MACRAME_IR_MODULE_H

#include "ir/ops.h"
#include "source/source.h"

typedef uint32_t FunctionId;
typedef struct IrBody IrBody;
typedef struct IrModule IrModule;

enum { IR_MAX_RESULTS = 2 };
enum { IR_MAX_SIZE = 1 << 30 }; // of a variable; a frame that is larger is given this size, and fits on no stack

// A variable in memory. A global starts as zero; a slot of a frame starts undefined.
// Names are the user's, for reading only: they may repeat, and may hold dots. A temporary's is NULL.
typedef struct {
    const char *name;
    uint32_t size, alignment;
    IrType scalar; // for a debugger: what a global is, or is an array of; IR_VOID if it has fields
} IrVariable;

// The part of memory that a pointer leads into. Each variable on the heap has a region of its own, from
// IR_HEAP_VARIABLE on; IR_ANY_HEAP may be any of those.
enum { IR_ANYWHERE, IR_FRAMES, IR_ANY_HEAP, IR_HEAP_VARIABLE };

// What the front end promises of a pointer that is passed, loaded or returned. A zeroed one promises nothing.
typedef struct {
    uint32_t extent; // this many bytes exist from it on, and no address that is derived from it goes further
    uint32_t region;
} IrPointee;

typedef struct {
    const char *name;
    IrType type;
    IrPointee pointee;
} IrParam;

typedef struct {
    const char *name;
    Place place;
    const IrParam *params;
    uint32_t param_count, result_count;
    IrType results[IR_MAX_RESULTS];
} IrFunction;

struct IrModule {
    const Sources *sources;
    VEC(IrVariable) globals;
    VEC(Text) strings; // read-only; a target puts a zero byte after each, and gives each its own address
    VEC(IrFunction) functions;
    FunctionId entry;     // no parameters; its one result is the exit status; nothing calls it
    bool optimized;       // bodies are in the form that opt/optimize.h describes
    uint32_t vector_size; // in bytes; 0 if the bodies have no vectors

    // Fills in an empty body. It may be called many times for a function, and from several threads at once.
    void (*fill_body)(const IrModule *module, FunctionId function, IrBody *body);
    void *context;
};

// A function's body, which lives until `scratch` is reset. The caller may change it.
IrBody *ir_module_body(const IrModule *module, FunctionId function, Arena *scratch);

#endif
