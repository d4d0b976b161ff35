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

// A variable in memory. A global starts as zero; a slot of a frame starts undefined.
// Names are the user's, for reading only: they may repeat, and may hold dots. A temporary's is NULL.
typedef struct {
    const char *name;
    uint32_t size, alignment;
} IrVariable;

typedef struct {
    const char *name;
    IrType type;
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
    FunctionId entry; // no parameters; its one result is the exit status; nothing calls it
    bool optimized;   // bodies are in the form that opt/optimize.h describes

    // Fills in an empty body. It may be called many times for a function, and from several threads at once.
    void (*fill_body)(const IrModule *module, FunctionId function, IrBody *body);
    void *context;
};

// A function's body, which lives until `scratch` is reset. The caller may change it.
IrBody *ir_module_body(const IrModule *module, FunctionId function, Arena *scratch);

#endif
