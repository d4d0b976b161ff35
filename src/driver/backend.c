// Handing a program to a back end. Bodies are made on demand and on several threads, so the verifier watches them as
// they pass, and the first fault that it finds is reported afterwards.
#include "driver/backend.h"

#include <stdatomic.h>
#include <stdio.h>

#include "host/processor.h"
#include "ir/verify.h"
#include "opt/optimize.h"
#include "target/c/c_target.h"
#include "target/x64/x64.h"

#ifdef MACRAME_VERIFY
enum { VERIFIES = true };
#else
enum { VERIFIES = false };
#endif
enum { FAULT_SIZE = 512 };

struct Lowering {
    IrModule watched; // the front end's module, with a watch on its bodies
    const IrModule *lowered, *module;
    Job *job;
    PassWatcher watcher;
    atomic_bool has_fault;
    char fault[FAULT_SIZE];
};

Backend backend_of(const MacrameRequest *request)
{
    if (request->target == MACRAME_TARGET_MIPS)
        return BACKEND_MIPS;
    if (request->target == MACRAME_TARGET_WASM)
        return BACKEND_WASM;
    bool needs_c = request->target == MACRAME_TARGET_C || request->level == MACRAME_O2 || request->debug;
    return needs_c ? BACKEND_C : BACKEND_X64;
}

MipsRuntime mips_runtime_of(const MacrameRequest *request)
{
    return request->runtime == MACRAME_RUNTIME_SYSCALLS ? MIPS_SYSCALLS : MIPS_LIBRARY;
}

static void after_pass(void *context, const char *pass, const IrBody *body)
{
    Lowering *lowering = context;
    const char *fault = VERIFIES ? ir_verify(body) : NULL;
    if (fault && !atomic_exchange(&lowering->has_fault, true))
        snprintf(lowering->fault, sizeof lowering->fault, "the IR of '%s' is broken after '%s': %s",
                 ir_function(body)->name, pass, fault);
    if (lowering->watcher.see)
        lowering->watcher.see(lowering->watcher.context, pass, body);
}

static void fill_watched_body(const IrModule *module, FunctionId function, IrBody *body)
{
    Lowering *lowering = module->context;
    lowering->lowered->fill_body(lowering->lowered, function, body);
    after_pass(lowering, optimizer_pass(0)->name, body);
}

// A debugger needs the code in the order of the source, unless -O2 asks for speed all the same.
static bool is_optimized(const MacrameRequest *request)
{
    bool for_debugger = request->debug && backend_of(request) == BACKEND_C;
    return request->level == MACRAME_O2 || (request->level == MACRAME_O1 && !for_debugger);
}

// At -O2 the C compiler would take minutes for a huge function, or leave it unoptimized. -O1 does better than both.
static bool is_better_at_o1(const Job *job, const IrModule *lowered)
{
    const MacrameRequest *request = &job->request;
    if (request->level != MACRAME_O2 || request->target != MACRAME_TARGET_NATIVE || request->debug)
        return false;
    OptimizerOptions options = {.for_c_compiler = true};
    return c_has_huge_function(job->scratch, optimize_module(job->scratch, lowered, options));
}

// Every processor that a C compiler has vectors for has those of 16 bytes.
OptimizerOptions optimizer_options(const MacrameRequest *request, bool has_avx2)
{
    OptimizerOptions options = {.for_c_compiler = backend_of(request) == BACKEND_C};
    if (backend_of(request) == BACKEND_X64)
        options.vector_size = has_avx2 ? X64_VECTOR_SIZE : 0;
    else if (options.for_c_compiler && request->level == MACRAME_O2)
        options.vector_size = has_avx2 ? X64_VECTOR_SIZE : X64_VECTOR_SIZE / 2;
    return options;
}

Lowering *lowering_create(Job *job, Program *program, PassWatcher watcher)
{
    Lowering *lowering = arena_new(job->scratch, Lowering);
    lowering->job = job;
    lowering->watcher = watcher;
    lowering->module = lowering->lowered = program_module(program);
    if (is_better_at_o1(job, lowering->lowered))
        job->request.level = MACRAME_O1;
    bool is_watched = VERIFIES || watcher.see;
    if (is_optimized(&job->request)) {
        OptimizerOptions options =
            optimizer_options(&job->request, job->request.cpu == MACRAME_CPU_NATIVE && processor_has_avx2());
        options.after_pass = is_watched ? after_pass : NULL;
        options.context = lowering;
        lowering->module = optimize_module(job->scratch, lowering->lowered, options);
    } else if (is_watched) {
        lowering->watched = *lowering->lowered;
        lowering->watched.fill_body = fill_watched_body;
        lowering->watched.context = lowering;
        lowering->module = &lowering->watched;
    }
    return lowering;
}

const IrModule *lowering_module(const Lowering *lowering)
{
    return lowering->module;
}

bool lowering_finish(Lowering *lowering)
{
    return !lowering->has_fault || job_fail(lowering->job, MACRAME_INTERNAL_ERROR, "this is a fault in macrame itself",
                                            "internal error: %s", lowering->fault);
}
