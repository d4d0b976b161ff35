// macrame_compile: from the inputs to an executable, assembly, C or WebAssembly.
#include "driver/compile.h"

#include "driver/analysis.h"
#include "driver/c_compiler.h"
#include "driver/wasm.h"
#include "host/environment.h"
#include "target/c/c_target.h"

// Only a program that is to run depends on the host. What `show` and `explain` write is the same everywhere.
static MacrameTarget target_on_this_host(MacrameTarget target)
{
    if (target != MACRAME_TARGET_NATIVE || X64_IS_HOST)
        return target;
    return HOST_IS_WASM ? MACRAME_TARGET_WASM : MACRAME_TARGET_C;
}

bool generate_code(Job *job, Code *code)
{
    job->request.target = target_on_this_host(job->request.target);
    Analysis analysis = {0};
    if (!analyse(job, &analysis, true))
        return false;
    Lowering *lowering = lowering_create(job, analysis.program, (PassWatcher){0});
    const IrModule *module = lowering_module(lowering);
    Listing listing = listing_create(job->scratch, job->sources);
    const char *fault = NULL;
    *code = (Code){.backend = backend_of(&job->request)};
    switch (code->backend) {
    case BACKEND_X64:
        code->image = x64_compile(job->scratch, module, 0, &fault);
        break;
    case BACKEND_MIPS:
        code->mips_sizes = mips_write_module(job->scratch, module, mips_runtime_of(&job->request), &listing);
        break;
    case BACKEND_C:
        c_write_program(job->scratch, module, &listing.text);
        break;
    case BACKEND_WASM:
        fault = wasm_encode(link_wasm_module(job->scratch, module), &listing.text);
        if (fault && module->optimized) { // phis and copied code may be what has made a function too large
            listing.text.length = 0;
            fault = wasm_encode(link_wasm_module(job->scratch, program_module(analysis.program)), &listing.text);
        }
        break;
    }
    if (fault)
        return job_fail(job, MACRAME_SOURCE_ERRORS, NULL, "%s", fault);
    code->text = buffer_text(&listing.text);
    return lowering_finish(lowering);
}

static bool write_image(Job *job, const X64Image *image)
{
    X64Executable executable = x64_executable(job->scratch, image);
    for (size_t i = 0; i < executable.count; i++)
        if (!job_write(job, executable.pieces[i]))
            return false;
    return true;
}

static bool compile(Job *job, const void *context)
{
    (void)context;
    bool is_native = job->request.target == MACRAME_TARGET_NATIVE;
    Code code;
    if (!generate_code(job, &code))
        return false;
    if (!is_native)
        return job_write(job, code.text);
    if (X64_IS_HOST && code.backend == BACKEND_X64)
        return write_image(job, code.image);
    if (code.backend == BACKEND_WASM)
        return job_write(job, wasm_node_script(job->scratch, code.text));
    Buffer executable = {.arena = job->scratch};
    return c_compile(job, code.text, C_TO_EXECUTABLE, &executable) && job_write(job, buffer_text(&executable));
}

const MacrameResult *macrame_compile(const MacrameRequest *request)
{
    return job_perform(request, compile, NULL);
}
