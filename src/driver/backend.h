// The second half of the pipeline: which back end a request needs, and the module that it is given.
#ifndef MACRAME_DRIVER_BACKEND_H
#define MACRAME_DRIVER_BACKEND_H

#include "driver/job.h"
#include "ir/ir.h"
#include "lang/language.h"
#include "opt/options.h"
#include "target/mips/mips.h"

typedef enum { BACKEND_X64, BACKEND_MIPS, BACKEND_C, BACKEND_WASM } Backend;

// Native code comes from the C compiler at -O2, for a debugger, and on a host that is not x86-64 Linux.
Backend backend_of(const MacrameRequest *request);
MipsRuntime mips_runtime_of(const MacrameRequest *request);

// For a processor that has AVX2, or one that may not.
OptimizerOptions optimizer_options(const MacrameRequest *request, bool has_avx2);

// Sees each body as lowered, and after each pass.
typedef struct {
    void (*see)(void *context, const char *pass, const IrBody *body);
    void *context;
} PassWatcher;

typedef struct Lowering Lowering;

// The module of a program without errors, optimized as the request says. The watcher may be zero.
// It may lower the request from -O2 to -O1, so backend_of is to be asked after it.
Lowering *lowering_create(Job *job, Program *program, PassWatcher watcher);
const IrModule *lowering_module(const Lowering *lowering);
// To be called once the bodies have been used. In a test build, fails if the verifier refused one of them.
bool lowering_finish(Lowering *lowering);

#endif
